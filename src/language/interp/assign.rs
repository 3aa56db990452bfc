//! Assignments.

use super::Interpreter;
use crate::base::error::{At, Error, Result, bail};
use crate::base::source::Span;
use crate::language::interp::table::Definition;
use crate::language::syntax::ast::{Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value};

/// A variable, or an entry of one such as `L[2][1]`.
#[derive(Clone)]
struct Place {
    name: Symbol,
    /// The indices inside each pair of square brackets.
    path: Vec<Vec<i64>>,
    span: Span,
}

fn count_mismatch(names: usize, values: usize) -> Error {
    Error::new(format!(
        "{names} names on the left need as many values, not {values}"
    ))
}

/// One value for each of `count` names. A single list, intvec, ideal or matrix gives its entries.
pub(super) fn spread(mut values: Vec<Value>, count: usize) -> Result<Vec<Value>> {
    if let [only] = &values[..] {
        values = only.items();
    }
    match values.len() {
        length if length == count => Ok(values),
        length => Err(count_mismatch(count, length)),
    }
}

impl Interpreter {
    pub(super) fn step(&mut self, target: &Expr, op: Op) -> Result<()> {
        let value = self.evaluate(target)?;
        let value = self.operate(op, value, Value::Int(1), target.span)?;
        self.store_one(target, value)
    }

    pub(super) fn assign(&mut self, targets: &[Expr], expressions: &[Expr]) -> Result<()> {
        if let [target] = targets
            && let Some(name) = target.as_name()
        {
            let is_ideal = |slot| matches!(self.scope[slot].value, Value::Ideal(_));
            if super::equations::has_equation(expressions) && self.find(name).is_some_and(is_ideal)
            {
                let generators = self.evaluate_generators(expressions)?;
                return self.store_one(target, Value::sequence(generators));
            }
            if self.append_in_place(name, expressions)?
                || self.insert_in_place(name, expressions)?
            {
                return Ok(());
            }
            let value = self.evaluate_group(expressions)?;
            return self.store_one(target, value);
        }
        let mut places = Vec::new();
        for target in targets {
            places.extend(self.places(target)?);
        }
        let values = self.evaluate_list(expressions)?;
        if let [place] = &places[..] {
            return self.store(place, values);
        }
        let values = spread(values, places.len())?;
        for (index, (place, mut value)) in places.iter().zip(values).enumerate() {
            // As in Singular, a variable on the right is read only when its turn comes.
            if expressions.len() == places.len() && is_plain_variable(&expressions[index]) {
                value = self.evaluate(&expressions[index])?;
            }
            self.store(place, vec![value])?;
        }
        Ok(())
    }

    pub fn store_one(&mut self, target: &Expr, value: Value) -> Result<()> {
        if let Some(slot) = target.as_name().and_then(|name| self.find(name))
            && let (Value::Int(old), Value::Int(new)) = (&mut self.scope[slot].value, &value)
        {
            *old = *new;
            self.scope[slot].doubts = self.doubts();
            return Ok(());
        }
        match &self.places(target)?[..] {
            [place] => self.store(place, value.into_entries()),
            places => Err(count_mismatch(places.len(), 1)),
        }
    }

    fn store(&mut self, place: &Place, values: Vec<Value>) -> Result<()> {
        let Some(slot) = self.find(place.name) else {
            return self.store_undeclared(place, values).at(place.span);
        };
        let values = values
            .into_iter()
            .map(|value| self.normalized(value))
            .collect::<Result<Vec<_>>>()?;
        let doubts = self.doubts();
        let ring = self.basering.as_ref().map(|basering| &basering.ring);
        let variable = &mut self.scope[slot].value;
        if place.path.is_empty() {
            let value = match variable.shape() {
                Some(shape) => Value::fill(variable.type_of(), shape, values, ring)?,
                None => Value::assemble(variable.type_of(), values, ring)?,
            };
            let old = std::mem::replace(variable, value);
            self.scope[slot].attributes.clear();
            self.scope[slot].doubts = doubts;
            self.discard(old);
            return Ok(());
        }
        // An empty value may be put in a list, where it leaves a gap.
        let value = match values[..] {
            [Value::None] => Value::None,
            _ => Value::assemble(Type::Any, values, ring)?,
        };
        let had_ring = variable.ring().is_some();
        variable.set_entry(&place.path, value, ring)?;
        if had_ring != variable.ring().is_some() {
            self.scope.renew(slot);
        }
        self.mark(slot);
        Ok(())
    }

    fn store_undeclared(&mut self, place: &Place, values: Vec<Value>) -> Result<()> {
        let name = place.name;
        match self.builtins.get(name).map(|builtin| &builtin.definition) {
            Some(Definition::Variable {
                kind,
                set: Some(set),
                ..
            }) if place.path.is_empty() => {
                let value = Value::assemble(*kind, values, self.current_ring())?;
                set(self, value)
            }
            Some(Definition::Variable { .. }) => bail!("`{name}` cannot be changed"),
            _ if self
                .current_ring()
                .is_some_and(|ring| ring.letter_index(name).is_some()) =>
            {
                Err(Error::new(format!(
                    "`{name}` is a variable or parameter of the ring, and cannot be changed"
                ))
                .note(format!("`subst(f, {name}, …)` puts a value in its place")))
            }
            _ => {
                let kind = values.first().map_or(Type::Any, Value::type_of);
                Err(self.undefined(name).note(format!(
                    "a new name needs a type, as in `{kind} {name} = …;`"
                )))
            }
        }
    }

    /// The places that the left side of an assignment stands for: a range gives several.
    fn places(&mut self, target: &Expr) -> Result<Vec<Place>> {
        let span = target.span;
        let mut places = Vec::new();
        match &target.kind {
            ExprKind::Group(items) => {
                for item in items {
                    places.extend(self.places(item)?);
                }
            }
            ExprKind::Index(base, indices) => {
                let bases = self.places(base)?;
                let positions = Value::positions(&self.evaluate_list(indices)?).at(span)?;
                for base in bases {
                    for position in &positions {
                        let mut place = base.clone();
                        place.path.push(position.clone());
                        places.push(place);
                    }
                }
            }
            ExprKind::Name(_) | ExprKind::Call(..) | ExprKind::Backtick(_) => {
                let place = |name| Place {
                    name,
                    path: Vec::new(),
                    span,
                };
                places.extend(self.declared_names(target)?.into_iter().map(place));
            }
            _ => {
                return Err(Error::new("only a variable can stand on the left of `=`")
                    .at(span)
                    .note("write the equation `a = b` as the polynomial `a - b`, in an ideal"));
            }
        }
        Ok(places)
    }
}

/// Whether `expression` reads a variable and has no other effect.
fn is_plain_variable(expression: &Expr) -> bool {
    match &expression.kind {
        ExprKind::Name(_) | ExprKind::Int(_) => true,
        ExprKind::Index(base, indices) => {
            is_plain_variable(base) && indices.iter().all(is_plain_variable)
        }
        _ => false,
    }
}
