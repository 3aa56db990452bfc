//! The arguments of `solve` as a problem: relations, ideals and lists of them, then perhaps the
//! unknowns, with settings anywhere after the first argument.

mod operands;
mod without_ring;

use std::sync::Arc;

use polysol_core::solve::{Comparison, Problem};

use super::Interpreter;
use crate::base::error::{At, Error, Result};
use crate::base::source::Span;
use crate::language::problems::{Relation, disjunction, relation};
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::value::{Ideal, Poly, Ring, Type, Value};
use operands::Operand;

/// What a built-in that takes a problem is given.
pub(crate) struct Posed {
    /// The basering, or the ring of the unknowns that were found without one.
    pub ring: Arc<Ring>,
    /// It includes the relations of a quotient ring.
    pub problem: Problem,
    /// The ideal that is all of the problem, if one is. It may know its bases already.
    pub ideal: Option<Arc<Ideal>>,
    /// The ints and strings.
    pub settings: Vec<Value>,
}

struct Poser<'a> {
    interpreter: &'a mut Interpreter,
    posed: Posed,
    /// How many values and relations have become part of the problem.
    parts: usize,
}

impl Interpreter {
    pub fn pose(&mut self, arguments: &[Expr]) -> Result<Posed> {
        if arguments.is_empty() {
            return Err(Error::new("there is nothing to solve")
                .note("write equations, as in `solve(x^2 = 2)`"));
        }
        self.with_ring_for(arguments, |interpreter| {
            let mut poser = Poser::new(interpreter)?;
            poser.read_arguments(arguments)?;
            Ok(poser.posed)
        })
    }

    /// The same for arguments that are values already.
    pub(super) fn pose_values(&mut self, values: Vec<Value>) -> Result<Posed> {
        let mut poser = Poser::new(self)?;
        for value in values {
            poser.add_value(value, poser.parts > 0)?;
        }
        Ok(poser.posed)
    }
}

/// The members of `{a, b}`, `[a, b]`, `(a, b)` or `a and b`.
fn members(tree: &Expr) -> Option<Vec<&Expr>> {
    match &tree.ungrouped().kind {
        ExprKind::Vector(items) | ExprKind::Group(items) => Some(items.iter().collect()),
        ExprKind::Chain(first, links) if links.iter().all(|link| link.0 == Op::And) => Some(
            [&**first]
                .into_iter()
                .chain(links.iter().map(|link| &link.1))
                .collect(),
        ),
        _ => None,
    }
}

impl<'a> Poser<'a> {
    fn new(interpreter: &'a mut Interpreter) -> Result<Poser<'a>> {
        let ring = interpreter.ring()?;
        let posed = Posed {
            problem: Problem::new(ring.algebra.clone()),
            ring: ring.clone(),
            ideal: None,
            settings: Vec::new(),
        };
        let mut poser = Poser {
            interpreter,
            posed,
            parts: 0,
        };
        ring.relations()
            .iter()
            .try_for_each(|f| poser.require_zero(f.clone()))?;
        Ok(poser)
    }

    fn read_arguments(&mut self, arguments: &[Expr]) -> Result<()> {
        // Bare variables name the unknowns if they follow the last relation, and are equations otherwise.
        let mut bare: Vec<usize> = Vec::new();
        for (position, argument) in arguments.iter().enumerate() {
            if let Some(variables) = self.variables(argument)? {
                bare.extend(variables);
                continue;
            }
            let before = self.parts;
            self.add(argument, position > 0).at(argument.span)?;
            if self.parts > before {
                self.require_zeros(&mut bare)?;
            }
        }
        if self.parts == 0 {
            self.require_zeros(&mut bare)?;
        } else if !bare.is_empty() {
            self.posed.problem.choose_unknowns(&bare)?;
            self.posed.ideal = None;
        }
        Ok(())
    }

    fn require_zeros(&mut self, variables: &mut Vec<usize>) -> Result<()> {
        (variables.drain(..))
            .try_for_each(|index| self.require_zero(self.posed.ring.algebra.variable(index)))
    }

    /// The indices of the ring's variables that a tree lists, if it does nothing else.
    fn variables(&mut self, tree: &Expr) -> Result<Option<Vec<usize>>> {
        if let Some(members) = members(tree) {
            let lists = members.into_iter().map(|member| self.variables(member));
            return Ok(lists
                .collect::<Result<Option<Vec<_>>>>()?
                .map(|lists| lists.concat()));
        }
        let mut stem = tree.ungrouped();
        while let ExprKind::Call(inner, _) = &stem.kind {
            stem = inner;
        }
        let ring = self.posed.ring.clone();
        let starts_variable = |name: &str| {
            ring.names()
                .iter()
                .any(|own| own.split('(').next() == Some(name))
        };
        if !stem
            .as_name()
            .is_some_and(|name| starts_variable(&name.text()))
        {
            return Ok(None);
        }
        let names = self.interpreter.variable_names(tree.ungrouped())?;
        let index = |name| {
            ring.variable_index(name)
                .filter(|_| !self.interpreter.is_declared(name))
        };
        Ok(names.and_then(|names| names.into_iter().map(index).collect()))
    }

    fn add(&mut self, tree: &Expr, may_be_setting: bool) -> Result<()> {
        if let Some(members) = members(tree) {
            return (members.into_iter())
                .try_for_each(|member| self.add(member, false).at(member.span));
        }
        if let Some(relation) = relation(tree)? {
            return self.add_relation(&relation);
        }
        match &tree.ungrouped().kind {
            ExprKind::Chain(_, links) if links.iter().any(|link| link.0 == Op::Or) => {
                Err(disjunction())
            }
            ExprKind::Not(_) => Err(Error::new("`not` cannot stand before a relation")
                .note("write the opposite comparison, such as `!=` or `<=`")),
            _ => match self.operand(tree)? {
                Operand::Value(value) => self.add_value(value, may_be_setting),
                expression => {
                    let zero = Operand::Value(Value::Int(0));
                    self.compare(expression, Comparison::Equal, zero, tree.span)
                }
            },
        }
    }

    /// After the first argument, a bare number is never an equation: that would have no solution.
    fn add_value(&mut self, value: Value, may_be_setting: bool) -> Result<()> {
        match &value {
            Value::List(list) if !may_be_setting || list.ring().is_some() => {
                return self.add_list(list);
            }
            Value::List(_) | Value::Sequence(_) => {
                let items = if let Value::List(_) = value {
                    value.items()
                } else {
                    value.into_entries()
                };
                return (items.into_iter())
                    .try_for_each(|item| self.add_value(item, may_be_setting));
            }
            Value::Poly(_)
            | Value::Ideal(_)
            | Value::Matrix(_)
            | Value::Vector(_)
            | Value::Module(_) => {}
            _ if may_be_setting => {
                self.posed.settings.push(value);
                return Ok(());
            }
            Value::String(_) => {
                return Err(Error::new("a string is no equation")
                    .note("write the equations without quotes, and before any settings"));
            }
            _ => {}
        }
        let Value::Ideal(ideal) =
            Value::assemble(Type::Ideal, vec![value], Some(&self.posed.ring))?
        else {
            return Ok(());
        };
        for f in ideal.generators() {
            self.require_zero(f.clone())?;
        }
        self.posed.ideal = (self.parts == 0).then_some(ideal);
        self.parts += 1;
        Ok(())
    }

    fn add_list(&mut self, list: &[Value]) -> Result<()> {
        let is_ideal = |item: &Value| matches!(item, Value::Ideal(_));
        match list {
            // What Singular's `sat` returns in some versions.
            [saturation @ Value::Ideal(_), Value::Int(_)] => {
                self.add_value(saturation.clone(), false)
            }
            [_, _, ..]
                if list
                    .iter()
                    .all(|item| is_ideal(item) || matches!(item, Value::List(_))) =>
            {
                Err(Error::new(
                    "the ideals of this list may be parts of one system, or systems of their own",
                )
                .note("join them with `solve(L[1], L[2])`, or solve each with `apply(L, solve)`"))
            }
            _ => (list.iter()).try_for_each(|item| self.add_value(item.clone(), false)),
        }
    }

    fn require_zero(&mut self, f: Poly) -> Result<()> {
        self.posed.ideal = None;
        let (problem, context) = (&mut self.posed.problem, &self.interpreter.context);
        Ok(problem.require(f.into(), Comparison::Equal, Poly::zero().into(), context)?)
    }

    fn add_relation(&mut self, relation: &Relation) -> Result<()> {
        let (mut left, mut start) = (self.operand(relation.first)?, relation.first.span);
        for &(comparison, side) in &relation.links {
            let (right, span) = (self.operand(side)?, start.to(side.span));
            self.compare(left, comparison, right.clone(), span)
                .at(span)?;
            (left, start) = (right, side.span);
        }
        Ok(())
    }

    fn compare(
        &mut self,
        left: Operand,
        comparison: Comparison,
        right: Operand,
        span: Span,
    ) -> Result<()> {
        let entries = |side: &Operand| match side {
            Operand::Value(Value::Sequence(all)) => {
                Some(Vec::from_iter(all.iter().cloned().map(Operand::Value)))
            }
            _ => None,
        };
        let pairs: Vec<_> = match (entries(&left), entries(&right)) {
            (Some(a), Some(b)) if a.len() == b.len() => a.into_iter().zip(b).collect(),
            (Some(a), Some(b)) => {
                return Err(Error::new(format!(
                    "one side has {} entries, and the other {}",
                    a.len(),
                    b.len()
                )));
            }
            (Some(all), None) => all.into_iter().map(|one| (one, right.clone())).collect(),
            (None, Some(all)) => all.into_iter().map(|one| (left.clone(), one)).collect(),
            (None, None) => vec![(left, right)],
        };
        for (left, right) in pairs {
            if comparison == Comparison::Equal && !(left.is_scalar() && right.is_scalar()) {
                let difference = self.operate(Op::Subtract, left, right, span)?;
                self.add_value(difference, false)?;
                continue;
            }
            let (left, right) = (self.scalar(left)?, self.scalar(right)?);
            (self.posed.problem).require(left, comparison, right, &self.interpreter.context)?;
            self.posed.ideal = None;
            self.parts += 1;
        }
        Ok(())
    }
}
