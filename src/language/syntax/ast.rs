//! The syntax tree.

use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_rational::BigRational;

use super::symbol::Symbol;
use crate::base::big_numbers::{self, parse_digits};
use crate::base::flag::Flag;
use crate::base::limits;
use crate::base::source::Span;

#[derive(Debug)]
pub(crate) struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum StmtKind {
    Empty,
    Print(Vec<Expr>),
    Assign(Vec<Expr>, Vec<Expr>),
    /// `i++` or `i--`.
    Step(Expr, Op),
    Declare(Declaration),
    Block(Vec<Stmt>),
    If(Expr, Vec<Stmt>),
    /// `else` or `else if`. It is a statement of its own because at the prompt its `if` has
    /// already run by the time it is typed.
    Else(Option<Expr>, Vec<Stmt>),
    Loop(Box<Loop>),
    Proc(Arc<Procedure>),
    /// The example section that follows a procedure, with its braces.
    Example(Span),
    /// `< "file";`
    Include(Expr),
    Return(Vec<Expr>),
    Break,
    Continue,
}

#[derive(Debug)]
pub(crate) struct Declaration {
    pub type_name: Symbol,
    /// Each is a name, perhaps with indices as in `f(1..2)` or sizes as in `m[2][3]`.
    pub names: Vec<Expr>,
    pub values: Option<Vec<Expr>>,
}

/// A `for` loop; a `while` loop is one without start and step.
#[derive(Debug)]
pub(crate) struct Loop {
    pub start: Option<Stmt>,
    pub condition: Expr,
    pub step: Option<Stmt>,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub(crate) struct Procedure {
    pub name: Symbol,
    /// Without a parameter list, all arguments go to `#`.
    pub parameters: Option<Vec<Parameter>>,
    pub help: Option<String>,
    pub body: Vec<Stmt>,
    /// The body with its braces.
    pub span: Span,
    /// The example section, once that has been read.
    pub example: OnceLock<Span>,
    /// Whether it comes from the built-in libraries.
    pub is_built_in: Flag,
}

#[derive(Debug)]
pub(crate) struct Parameter {
    pub type_name: Option<Symbol>,
    pub name: Symbol,
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    depth: u32,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    Int(i32),
    BigInt(Arc<BigInt>),
    Decimal(Arc<BigRational>),
    String(Arc<String>),
    Name(Symbol),
    /// The letters of `2xy`, which are read as a monomial before they are looked up as a name.
    Suffix(Symbol),
    /// The name that a string spells.
    Backtick(Box<Expr>),
    /// A call, or an indexed name such as `x(1)`.
    Call(Box<Expr>, Vec<Expr>),
    Index(Box<Expr>, Vec<Expr>),
    /// One or more expressions in round brackets.
    Group(Vec<Expr>),
    Vector(Vec<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    /// The exact quotient of two integer literals.
    Fraction(Box<Expr>, Box<Expr>),
    /// Operations of equal precedence, from left to right.
    Chain(Box<Expr>, Vec<(Op, Expr)>),
    /// A stretch of a long sum, with its first sign, that stays text: see [`super::terms`].
    Terms,
    /// `x -> { result }`.
    Function(Arc<Procedure>),
    /// Stands for text beyond a limit, which it names.
    Excessive(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Add,
    Subtract,
    Multiply,
    /// Multiplication without a sign. [`Expr::product`] turns it into `Multiply`.
    Implied,
    Divide,
    Div,
    Mod,
    Power,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    And,
    Or,
    Range,
    Repeat,
}

impl Op {
    pub fn sign(self) -> &'static str {
        match self {
            Op::Add => "+",
            Op::Subtract => "-",
            Op::Multiply | Op::Implied => "*",
            Op::Divide => "/",
            Op::Div => "div",
            Op::Mod => "mod",
            Op::Power => "^",
            Op::Equal => "==",
            Op::NotEqual => "!=",
            Op::Less => "<",
            Op::LessEqual => "<=",
            Op::Greater => ">",
            Op::GreaterEqual => ">=",
            Op::And => "and",
            Op::Or => "or",
            Op::Range => "..",
            Op::Repeat => ":",
        }
    }
}

impl Expr {
    /// Cuts off a tree that is too deep, so that whatever walks or drops one may recurse.
    pub fn new(kind: ExprKind, span: Span) -> Expr {
        let mut depth = 0;
        kind.for_each_child(|child| depth = depth.max(child.depth + 1));
        if depth as usize > limits::nesting() {
            let kind = ExprKind::Excessive("this expression is nested too deeply");
            return Expr { kind, span, depth };
        }
        Expr { kind, span, depth }
    }

    pub fn command(command: Expr, arguments: Vec<Expr>, end: usize) -> Expr {
        let span = Span::new(command.span.start(), end.max(command.span.end()));
        Expr::new(ExprKind::Call(Box::new(command), arguments), span)
    }

    pub fn chain(first: Expr, mut links: Vec<(Op, Expr)>) -> Expr {
        let Some((_, last)) = links.last() else {
            return first;
        };
        let span = first.span.to(last.span);
        links.shrink_to_fit();
        Expr::new(ExprKind::Chain(Box::new(first), links), span)
    }

    /// Groups a product as people read it: in `1/2x` the fraction comes first, and in `f/2x`
    /// the implied product does.
    pub fn product(first: Expr, links: Vec<(Op, Expr)>) -> Expr {
        if links.iter().all(|link| link.0 == Op::Multiply) {
            return Expr::chain(first, links);
        }
        let mut factors = vec![(Op::Multiply, first)];
        for (op, factor) in links {
            let is_fraction = op == Op::Divide && factor.is_literal();
            match factors
                .pop_if(|last| is_fraction && last.0 == Op::Multiply && last.1.is_literal())
            {
                Some((op, top)) => {
                    let span = top.span.to(factor.span);
                    let kind = ExprKind::Fraction(Box::new(top), Box::new(factor));
                    factors.push((op, Expr::new(kind, span)));
                }
                None => factors.push((op, factor)),
            }
        }
        let mut factors = factors.into_iter().peekable();
        let mut grouped = Vec::new();
        while let Some((op, factor)) = factors.next() {
            let implied = std::iter::from_fn(|| factors.next_if(|next| next.0 == Op::Implied));
            let implied = implied.map(|(_, next)| (Op::Multiply, next)).collect();
            grouped.push((op, Expr::chain(factor, implied)));
        }
        let (_, first) = grouped.remove(0);
        Expr::chain(first, grouped)
    }

    /// An integer written out, perhaps with a sign or as a power such as `10^6`.
    fn is_literal(&self) -> bool {
        match &self.kind {
            ExprKind::Int(_) | ExprKind::BigInt(_) => true,
            ExprKind::Negate(inner) => inner.is_literal(),
            ExprKind::Power(base, exponent) => base.is_literal() && exponent.is_literal(),
            _ => false,
        }
    }

    /// The expression inside any round brackets that hold nothing else.
    pub fn ungrouped(&self) -> &Expr {
        match &self.kind {
            ExprKind::Group(items) if items.len() == 1 => items[0].ungrouped(),
            _ => self,
        }
    }

    /// The entries of `(a, b, c)`, or the expression itself.
    pub fn entries(&self) -> &[Expr] {
        match &self.ungrouped().kind {
            ExprKind::Group(items) => items,
            _ => std::slice::from_ref(self.ungrouped()),
        }
    }

    pub fn is_terms(&self) -> bool {
        matches!(self.kind, ExprKind::Terms)
    }

    /// The name that this spells without being evaluated: `f`, `x(1)(2)` or `` `"a b"` ``.
    pub fn spelling(&self) -> Option<Symbol> {
        match &self.kind {
            ExprKind::Backtick(inner) => match &inner.kind {
                ExprKind::String(text) => Some(Symbol::new(text)),
                _ => None,
            },
            ExprKind::Call(stem, indices) => match indices[..] {
                [
                    Expr {
                        kind: ExprKind::Int(index),
                        ..
                    },
                ] => Some(Symbol::new(&format!("{}({index})", stem.spelling()?))),
                _ => None,
            },
            _ => self.as_name(),
        }
    }

    pub fn as_name(&self) -> Option<Symbol> {
        match self.kind {
            ExprKind::Name(name) | ExprKind::Suffix(name) => Some(name),
            _ => None,
        }
    }
}

impl ExprKind {
    pub fn integer(digits: &str) -> ExprKind {
        match digits.parse() {
            Ok(small) => ExprKind::Int(small),
            Err(_) => ExprKind::BigInt(Arc::new(parse_digits(digits))),
        }
    }

    pub fn function(name: Symbol, result: Expr) -> ExprKind {
        let span = result.span;
        ExprKind::Function(Arc::new(Procedure {
            name: Symbol::new("_"),
            parameters: Some(vec![Parameter {
                type_name: None,
                name,
            }]),
            help: None,
            body: vec![Stmt {
                kind: StmtKind::Return(vec![result]),
                span,
            }],
            span,
            example: OnceLock::new(),
            is_built_in: Flag::default(),
        }))
    }

    pub fn superscript(text: &str) -> ExprKind {
        let plain = |c| {
            "⁰¹²³⁴⁵⁶⁷⁸⁹"
                .chars()
                .zip('0'..)
                .find(|d| d.0 == c)
                .map_or('-', |d| d.1)
        };
        let exponent = text.chars().map(plain).collect::<String>().parse();
        exponent.map_or(
            ExprKind::Excessive("this exponent is too large"),
            ExprKind::Int,
        )
    }

    pub fn decimal(text: &str) -> ExprKind {
        match decimal_value(text) {
            Some(value) => ExprKind::Decimal(Arc::new(value)),
            None => ExprKind::Excessive("this number's exponent is too large"),
        }
    }

    fn for_each_child(&self, mut visit: impl FnMut(&Expr)) {
        match self {
            ExprKind::Backtick(inner) | ExprKind::Negate(inner) | ExprKind::Not(inner) => {
                visit(inner)
            }
            ExprKind::Call(head, items) | ExprKind::Index(head, items) => {
                visit(head);
                items.iter().for_each(visit);
            }
            ExprKind::Group(items) | ExprKind::Vector(items) => items.iter().for_each(visit),
            ExprKind::Power(left, right) | ExprKind::Fraction(left, right) => {
                visit(left);
                visit(right);
            }
            ExprKind::Function(procedure) => {
                if let [
                    Stmt {
                        kind: StmtKind::Return(results),
                        ..
                    },
                ] = &procedure.body[..]
                {
                    results.iter().for_each(visit);
                }
            }
            ExprKind::Chain(first, links) => {
                visit(first);
                links.iter().for_each(|link| visit(&link.1));
            }
            _ => {}
        }
    }
}

/// The exact value of a decimal such as `1.9e-6`, unless its exponent is too large.
pub(crate) fn decimal_value(text: &str) -> Option<BigRational> {
    if let Some(magnitude) = text.strip_prefix('-') {
        return decimal_value(magnitude).map(|value| -value);
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent.replace('−', "-").parse::<i32>().ok();
    let exponent = exponent.filter(|e| e.unsigned_abs() <= limits::DECIMAL_EXPONENT)?;
    let shift = i64::from(exponent) - fraction.len() as i64;
    let scale = big_numbers::power(&10.into(), shift.unsigned_abs());
    let digits = parse_digits(&format!("{whole}{fraction}"));
    Some(match shift {
        0.. => BigRational::from(digits * scale),
        _ => big_numbers::fraction(digits, scale),
    })
}

/// The value of a string literal. As in Singular, a backslash only protects the next character.
pub(crate) fn unescape(literal: &str) -> String {
    let mut text = String::with_capacity(literal.len());
    let mut characters = literal.chars();
    while let Some(c) = characters.next() {
        text.push(if c == '\\' {
            characters.next().unwrap_or(c)
        } else {
            c
        });
    }
    text
}
