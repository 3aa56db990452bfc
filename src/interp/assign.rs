//! Declarations and assignments.

use std::rc::Rc;

use super::Interpreter;
use crate::builtins::{self, Call, Definition};
use crate::error::{At, Error, Result, bail};
use crate::source::Span;
use crate::syntax::ast::{Declaration, Expr, ExprKind, Op};
use crate::syntax::symbol::Symbol;
use crate::value::{List, Type, Value, extent};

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

/// One value for each of `count` names. A single list, intvec or ideal gives its entries.
fn spread(mut values: Vec<Value>, count: usize) -> Result<Vec<Value>> {
    if let [only @ (Value::List(_) | Value::IntVec(_) | Value::Ideal(_))] = &values[..] {
        values = only.items();
    }
    match values.len() {
        length if length == count => Ok(values),
        length => Err(count_mismatch(count, length)),
    }
}

impl Interpreter {
    /// Binds a new name. Declaring one again only warns.
    pub(super) fn declare(&mut self, name: Symbol, value: Value, span: Span) {
        let ring = self.basering.as_ref().map(|basering| &basering.ring);
        if let Some(old) = self.scope.declare(name, value, ring) {
            if self.options.is_set("redefine") {
                self.warn(format!("redefining `{name}`"), span);
            }
            self.discard(old);
        }
    }

    pub(super) fn declare_all(&mut self, declaration: &Declaration) -> Result<()> {
        let kind = Type::named(&declaration.type_name.text())?;
        match kind {
            Type::Ring if &*declaration.type_name.text() == "qring" => {
                return self.declare_quotient(declaration);
            }
            Type::Ring => return self.declare_rings(declaration),
            Type::Map => {
                for target in &declaration.names {
                    let name = self.declared_name(target)?;
                    let map =
                        self.build_map(declaration.values.as_deref().unwrap_or_default(), None)?;
                    self.declare(name, map, target.span);
                }
                return Ok(());
            }
            _ => {}
        }
        let mut names = Vec::with_capacity(declaration.names.len());
        for expression in &declaration.names {
            let span = expression.span;
            match expression.as_name() {
                Some(name) => names.push((name, None, span)),
                None => {
                    let (stem, shape) = self.declared_shape(kind, expression)?;
                    let declared = self.declared_names(stem)?;
                    names.extend(declared.into_iter().map(|name| (name, shape, span)));
                }
            }
        }
        let values = declaration
            .values
            .as_deref()
            .map(|v| self.evaluate_list(v))
            .transpose()?;
        if let (
            Type::Matrix,
            [(_, None, span)],
            Some([Value::Ideal(_) | Value::Vector(_)] | [_, _, ..]),
        ) = (kind, &names[..], values.as_deref())
        {
            self.warn("as in Singular, a matrix without sizes takes only the first entry: give sizes, or convert with `matrix(…)`", *span);
        }
        let ring = self.current_ring();
        let make = |shape, values: Option<Vec<Value>>| match (shape, values) {
            (Some(shape), values) => Value::fill(kind, shape, values.unwrap_or_default(), ring),
            (None, Some(values)) => Value::assemble(kind, values, ring),
            (None, None) => Value::default_of(kind, ring),
        };
        let shapes = names.iter().map(|name| name.1);
        let values: Vec<_> = match values {
            _ if names.len() == 1 => vec![make(names[0].1, values)?],
            None => shapes
                .map(|shape| make(shape, None))
                .collect::<Result<_>>()?,
            Some(values) => {
                let pairs = shapes.zip(spread(values, names.len())?);
                pairs
                    .map(|(shape, value)| make(shape, Some(vec![value])))
                    .collect::<Result<_>>()?
            }
        };
        for ((name, _, span), value) in names.into_iter().zip(values) {
            self.declare(name, self.normalized(value)?, span);
        }
        Ok(())
    }

    /// Splits `m[2][3]` into the name and the numbers of rows and columns.
    fn declared_shape<'e>(
        &mut self,
        kind: Type,
        declared: &'e Expr,
    ) -> Result<(&'e Expr, Option<(usize, usize)>)> {
        let (ExprKind::Index(inner, columns), true) = (&declared.kind, kind.is_matrix()) else {
            return Ok((declared, None));
        };
        if let ExprKind::Index(name, rows) = &inner.kind {
            let mut count = |size: &[Expr]| {
                extent(self.evaluate_group(size)?.narrow_to_int()?).at(declared.span)
            };
            return Ok((name, Some((count(rows)?, count(columns)?))));
        }
        Err(Error::new(format!("expected both sizes, as in `{kind} m[2][3]`")).at(declared.span))
    }

    pub(super) fn step(&mut self, target: &Expr, op: Op) -> Result<()> {
        let value = self.evaluate(target)?;
        let value = self.operate(op, value, Value::Int(1), target.span)?;
        self.store_one(target, value)
    }

    pub(super) fn assign(&mut self, targets: &[Expr], expressions: &[Expr]) -> Result<()> {
        if let [target] = targets
            && let Some(name) = target.as_name()
        {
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

    /// Runs `I = I, f` and `L = L + M` without copying the variable, if that is their form.
    fn append_in_place(&mut self, name: Symbol, expressions: &[Expr]) -> Result<bool> {
        let Some(slot) = self.find(name) else {
            return Ok(false);
        };
        let is_target = |expression: &Expr| expression.as_name() == Some(name);
        let old = &self.scope[slot].value;
        let kind = old.type_of();
        let ring = self.current_ring().cloned();
        let (old, additions) = match (kind, expressions) {
            (Type::Map, _) => {
                let Value::Map(old) = old.clone() else {
                    return Ok(false);
                };
                let map = self.build_map(expressions, Some(&old))?;
                let slot = self.find(name).ok_or_else(|| self.undefined(name))?;
                self.scope[slot].value = map;
                return Ok(true);
            }
            (Type::Ideal | Type::Module | Type::IntVec | Type::String, [first, rest @ ..])
                if is_target(first) && !rest.is_empty() =>
            {
                (old.clone(), self.evaluate_list(rest)?)
            }
            (
                Type::List | Type::String | Type::Ideal,
                [
                    Expr {
                        kind: ExprKind::Chain(first, links),
                        span,
                        ..
                    },
                ],
            ) if is_target(first) && links.iter().all(|link| link.0 == Op::Add) => {
                let mut old = old.clone();
                let mut additions = Vec::new();
                for (_, operand) in links {
                    additions.push(self.evaluate(operand)?);
                }
                if !additions
                    .iter()
                    .all(|addition| addition.type_of().converts_to(kind))
                {
                    for addition in additions {
                        old = self.operate(Op::Add, old, addition, *span)?;
                    }
                    return self.store_one(first, old).map(|()| true);
                }
                (old, additions)
            }
            _ => return Ok(false),
        };
        let tail = match kind {
            Type::List => {
                let mut tail = Value::from(List::default());
                additions
                    .into_iter()
                    .try_for_each(|list| tail.append(list))?;
                tail
            }
            _ => Value::assemble(kind, additions, ring.as_ref())?,
        };
        let slot = self.find(name).ok_or_else(|| self.undefined(name))?;
        // Moving the old value back leaves the variable its only owner, unless it has been copied.
        let variable = &mut self.scope[slot].value;
        *variable = old;
        match (expressions, variable, tail) {
            ([_], Value::Ideal(ideal), Value::Ideal(tail)) => {
                Rc::make_mut(ideal).add_assign(tail.generators())?
            }
            (_, variable, tail) => variable.append(tail)?,
        }
        Ok(true)
    }

    /// Runs `L = insert(L, item, after)` without copying the list, if that is its form.
    fn insert_in_place(&mut self, name: Symbol, expressions: &[Expr]) -> Result<bool> {
        let [
            Expr {
                kind: ExprKind::Call(callee, arguments),
                span,
                ..
            },
        ] = expressions
        else {
            return Ok(false);
        };
        let (Some(function), [list, rest @ ..]) = (callee.as_name(), &arguments[..]) else {
            return Ok(false);
        };
        if list.as_name() != Some(name)
            || &*function.text() != "insert"
            || self.is_procedure(function)
        {
            return Ok(false);
        }
        let (old, rest) = (self.evaluate(list)?, self.evaluate_list(rest)?);
        if let (Some(slot), Value::List(_), [item, Value::Int(after @ 0..)]) =
            (self.find(name), &old, &rest[..])
        {
            self.scope[slot].value = old;
            if let Value::List(list) = &mut self.scope[slot].value {
                Rc::make_mut(list).insert(*after as usize, vec![item.clone()])?;
            }
        } else if let Some(insert) = self.builtins.function(function) {
            let values = [old].into_iter().chain(rest).collect();
            let value = builtins::apply(&mut Call::new(self, *span), insert, values).at(*span)?;
            self.store_one(list, value)?;
        }
        Ok(true)
    }

    pub fn store_one(&mut self, target: &Expr, value: Value) -> Result<()> {
        if let Some(slot) = target.as_name().and_then(|name| self.find(name))
            && let (Value::Int(old), Value::Int(new)) = (&mut self.scope[slot].value, &value)
        {
            *old = *new;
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
        let ring = self.basering.as_ref().map(|basering| &basering.ring);
        let variable = &mut self.scope[slot].value;
        if place.path.is_empty() {
            let value = match variable.shape() {
                Some(shape) => Value::fill(variable.type_of(), shape, values, ring)?,
                None => Value::assemble(variable.type_of(), values, ring)?,
            };
            let old = std::mem::replace(variable, value);
            self.scope[slot].attributes.clear();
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
