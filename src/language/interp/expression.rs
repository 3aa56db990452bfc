//! Evaluation of expressions.

use std::sync::Arc;

use num_rational::BigRational;
use num_traits::Zero;

use super::Interpreter;
use crate::base::big_numbers;
use crate::base::error::{At, Error, Result, bail};
use crate::base::source::Span;
use crate::language::interp::dispatch::Call;
use crate::language::interp::operators;
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value, Vector, check_length};

impl Interpreter {
    pub fn evaluate(&mut self, expression: &Expr) -> Result<Value> {
        match &expression.kind {
            ExprKind::Int(n) => Ok(Value::Int(i64::from(*n))),
            ExprKind::Name(name) => self.value_of_word(*name, expression.span),
            ExprKind::Chain(first, links) => self
                .evaluate(first)
                .and_then(|value| self.chain(value, first.span, links)),
            ExprKind::Group(items) => self.evaluate_group(items),
            ExprKind::Call(callee, arguments) => self.call(callee, arguments, expression.span),
            _ => self.evaluate_rare(expression),
        }
        .inspect(|value| self.depend_on_ring(value))
        .at(expression.span)
    }

    /// Apart from `evaluate`, to keep the frames on the path of a recursive procedure small.
    #[inline(never)]
    fn evaluate_rare(&mut self, expression: &Expr) -> Result<Value> {
        let span = expression.span;
        match &expression.kind {
            ExprKind::BigInt(n) => Ok(Value::BigInt(n.clone())),
            ExprKind::Decimal(q) => {
                self.check_decimal(span)?;
                (self.current_ring()).inspect(|ring| ring.has_seen_decimals.set(true));
                self.fraction(q.clone())
            }
            ExprKind::String(text) => Ok(Value::String(text.clone())),
            ExprKind::Suffix(name) if self.has_subscript(span) => self.value_of_word(*name, span),
            ExprKind::Suffix(name) => match self.short_monomial(*name)? {
                Some(monomial) => Ok(monomial),
                None => self.value_of(*name),
            },
            ExprKind::Backtick(text) => {
                let name = self.spelled_name(text)?;
                self.value_of(name)
            }
            ExprKind::Index(base, indices) => {
                let base = self.evaluate(base)?;
                // The variables of a point need not be those of the basering.
                if let (Value::Point(point), [index]) = (&base, &indices[..])
                    && let Some(name) = index.spelling().filter(|&name| self.find(name).is_none())
                    && point.ring.variable_index(name).is_some()
                {
                    return point.named_coordinate(&name.text());
                }
                base.index(&self.evaluate_list(indices)?)
            }
            ExprKind::Vector(entries) => {
                let (entries, ring) = (self.evaluate_list(entries)?, self.ring()?);
                Ok(ring.vector(Vector::new(Value::polys(entries, &ring)?)))
            }
            ExprKind::Negate(operand) => {
                let operand = self.evaluate(operand)?;
                operators::negate(&mut Call::new(self, span), operand)
            }
            ExprKind::Not(operand) => Ok(Value::from(!self.holds(operand)?)),
            ExprKind::Power(base, exponent) => {
                let exponent = self.evaluate(exponent)?;
                if let Some(power) = self.short_power(base, &exponent, span)? {
                    return Ok(power);
                }
                let base = self.evaluate(base)?;
                self.operate(Op::Power, base, exponent, span)
            }
            ExprKind::Fraction(top, bottom) => self.literal_fraction(top, bottom),
            ExprKind::Function(procedure) => Ok(Value::Proc(procedure.clone())),
            ExprKind::Terms => self.add_terms_singly(Value::Int(0), span, span),
            ExprKind::Excessive(message) => Err(Error::limit(*message)),
            ExprKind::Int(_)
            | ExprKind::Name(_)
            | ExprKind::Chain(..)
            | ExprKind::Group(_)
            | ExprKind::Call(..) => self.evaluate(expression),
        }
    }

    /// The values of an expression list, with the lists inside it flattened.
    pub fn evaluate_list(&mut self, expressions: &[Expr]) -> Result<Vec<Value>> {
        let mut values = Vec::with_capacity(expressions.len());
        for expression in expressions {
            match self.evaluate(expression)? {
                Value::Sequence(items) => {
                    check_length(values.len() + items.len())?;
                    values.extend(Arc::unwrap_or_clone(items));
                }
                value => values.push(value),
            }
        }
        Ok(values)
    }

    pub(super) fn evaluate_group(&mut self, expressions: &[Expr]) -> Result<Value> {
        match expressions {
            [only] => self.evaluate(only),
            _ => Ok(Value::sequence(self.evaluate_list(expressions)?)),
        }
    }

    pub fn holds(&mut self, condition: &Expr) -> Result<bool> {
        truth(&self.evaluate(condition)?).at(condition.span)
    }

    #[inline]
    pub(super) fn operate(
        &mut self,
        op: Op,
        left: Value,
        right: Value,
        span: Span,
    ) -> Result<Value> {
        if let (Value::Int(a), Value::Int(b)) = (&left, &right)
            && let Some(result) = operators::on_small_integers(op, *a, *b)
        {
            return Ok(Value::Int(result));
        }
        operators::apply(&mut Call::new(self, span), op, left, right).at(span)
    }

    /// Applies `links` to `value`, which is that of the text at `start`.
    pub(super) fn chain(
        &mut self,
        mut value: Value,
        start: Span,
        mut links: &[(Op, Expr)],
    ) -> Result<Value> {
        while let [(op, operand), rest @ ..] = links {
            let span = start.to(operand.span);
            value = match op {
                Op::And | Op::Or => match truth(&value).at(start)? {
                    left if left == (*op == Op::Or) => Value::from(left),
                    _ => Value::from(self.holds(operand)?),
                },
                Op::Add | Op::Subtract
                    if (rest.len() > 1 || operand.is_terms())
                        && matches!(value, Value::Poly(_)) =>
                {
                    value = self.long_sum(value, start, &mut links)?;
                    continue;
                }
                // A minimal polynomial is 0 in its own field, so `minpoly` gives its text.
                Op::Equal | Op::NotEqual
                    if matches!(value, Value::String(_)) && self.text_at(start) == "minpoly" =>
                {
                    let right = crate::language::text::string(&self.evaluate(operand)?);
                    self.operate(*op, value, right.into(), span)?
                }
                _ if operand.is_terms() => self.add_terms_singly(value, start, operand.span)?,
                _ => {
                    let right = self.evaluate(operand)?;
                    self.operate(*op, value, right, span)?
                }
            };
            links = rest;
        }
        Ok(value)
    }

    fn text_at(&self, span: Span) -> &str {
        let source = self.console.sources.containing(span);
        source.map_or("", |source| source.slice(span))
    }

    /// A procedure may hold `2e-1` from before there was a ring with the variable `e`.
    fn check_decimal(&self, span: Span) -> Result<()> {
        let text = self.text_at(span);
        let letter = text
            .matches(['e', 'E'])
            .next()
            .filter(|_| !text.contains('.'));
        match letter.zip(self.current_ring()) {
            Some((letter, ring)) if ring.variable_index(Symbol::new(letter)).is_some() => {
                Err(Error::new(format!(
                    "`{text}` may be a number or a polynomial in `{letter}`"
                ))
                .note("write a number with a decimal point, and a product with `*`"))
            }
            _ => Ok(()),
        }
    }

    /// A rational number, in the basering's field if there is one.
    fn fraction(&self, value: Arc<BigRational>) -> Result<Value> {
        let value = Value::Rational(value);
        match self.current_ring() {
            Some(ring) => value.convert(Type::Number, Some(ring)),
            None => Ok(value),
        }
    }

    fn literal_fraction(&mut self, top: &Expr, bottom: &Expr) -> Result<Value> {
        let mut exact = |expression| -> Result<BigRational> {
            match self.evaluate(expression)?.to_rational() {
                Some(value) => Ok(value),
                None => bail!("this is not a rational number"),
            }
        };
        let (numerator, denominator) = (exact(top)?, exact(bottom)?);
        if denominator.is_zero() {
            bail!("division by zero");
        }
        let quotient = big_numbers::fraction_product(&numerator, &denominator.recip());
        // Singular makes a number of `6/3`, but an int of `6 / 3`.
        let is_spaced = bottom.span.start() > top.span.end() + 1;
        if quotient.is_integer() && (is_spaced || self.basering.is_none()) {
            return Ok(Value::integer(quotient.to_integer()));
        }
        self.fraction(Arc::new(quotient))
    }

    /// A call of a procedure or a built-in, or else an indexed name.
    fn call(&mut self, callee: &Expr, arguments: &[Expr], span: Span) -> Result<Value> {
        if let Some(name) = callee.as_name() {
            let slot = self.find_callee(name);
            if let Some(slot) = slot {
                self.depend_on(slot);
            }
            match slot.map(|slot| &self.scope[slot].value) {
                Some(Value::Proc(procedure)) => {
                    let procedure = procedure.clone();
                    let arguments = self.evaluate_list(arguments)?;
                    return self.call_procedure(&procedure, arguments, span);
                }
                Some(Value::Map(map)) => {
                    let map = map.clone();
                    return (self.builtins.table.apply_map)(
                        &mut Call::new(self, span),
                        &map,
                        arguments,
                    );
                }
                _ if self.is_built_in(name) && self.is_own_indexed_name(name, arguments) => {}
                _ => {
                    if let Some(builtin) = self.builtins.function(name) {
                        return self.apart(|this| {
                            let mut call = Call::new(this, span);
                            let mut value = super::dispatch::invoke(&mut call, builtin, arguments)?;
                            this.grade(&mut value);
                            Ok(value)
                        });
                    }
                    if let Some(procedure) = self.library_procedure(name)? {
                        let arguments = self.evaluate_list(arguments)?;
                        return self.call_procedure(&procedure, arguments, span);
                    }
                }
            }
        }
        self.call_indirectly(callee, arguments, span)
    }

    #[inline(never)]
    fn call_indirectly(&mut self, callee: &Expr, arguments: &[Expr], span: Span) -> Result<Value> {
        let procedure = match self.variable_names(callee)? {
            Some(stems) => match stems[..] {
                [name] if self.is_procedure(name) => self.value_of(name)?,
                _ => {
                    let names = self.with_indices(&stems, arguments, callee.span)?;
                    let values = names.into_iter().map(|name| self.value_of(name));
                    return Ok(Value::sequence(values.collect::<Result<_>>()?));
                }
            },
            None => self.evaluate(callee)?,
        };
        if let Value::Map(map) = &procedure {
            return (self.builtins.table.apply_map)(&mut Call::new(self, span), map, arguments);
        }
        let Value::Proc(procedure) = procedure else {
            let message = format!("a value of type {} cannot be called", procedure.type_of());
            return Err(
                Error::new(message).note("a `*` or a `,` may be missing before the bracket")
            );
        };
        let arguments = self.evaluate_list(arguments)?;
        self.call_procedure(&procedure, arguments, span)
    }
}

fn truth(value: &Value) -> Result<bool> {
    match value {
        Value::Int(n) => Ok(*n != 0),
        Value::BigInt(n) => Ok(!n.is_zero()),
        _ => Err(Error::new(format!(
            "a condition must be an int, not {}",
            value.type_of().with_article()
        ))
        .note("compare it with something, as in `f != 0`")),
    }
}
