//! Carrying values from one ring to another: `imap`, `fetch` and maps.

use crate::base::error::{At, Result, bail};
use crate::language::interp::Basering;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{List, Map, Poly, Ring, Value};
use polysol_core::Context;
use std::sync::Arc;

use super::rings::{object_of_ring, variable_offset};

/// For each variable and then each parameter of one ring, its [`Ring::letter_index`] in another.
pub(crate) struct Placement(Vec<Option<usize>>);

impl Placement {
    pub(crate) fn by_name(source: &Ring, target: &Ring) -> Placement {
        let variables = source.names().iter().map(|name| Symbol::new(name));
        let names = variables.chain(source.parameters.iter().map(|parameter| parameter.0));
        Placement(names.map(|name| target.letter_index(name)).collect())
    }

    pub(crate) fn by_position(source: &Ring, target: &Ring) -> Placement {
        let count = target.names().len();
        let variables = (0..source.names().len()).map(|v| (v < count).then_some(v));
        let parameters = (0..source.parameters.len())
            .map(|p| (p < target.parameters.len()).then_some(count + p));
        Placement(variables.chain(parameters).collect())
    }

    fn apply(&self, f: &Poly, source: &Ring, target: &Ring, context: &Context) -> Result<Poly> {
        let ((variables, parameters), count) =
            (self.0.split_at(source.names().len()), target.names().len());
        let keeps_parameters = parameters.is_empty()
            || (source.field() == target.field()
                && parameters
                    .iter()
                    .zip(count..)
                    .all(|(p, own)| *p == Some(own)));
        if keeps_parameters && variables.iter().flatten().all(|&v| v < count) {
            return Ok(target.algebra.import(&source.algebra, f, variables)?);
        }
        let images: Vec<_> = self
            .0
            .iter()
            .map(|place| place.map(|index| target.letter(index)))
            .collect();
        Ok((target.algebra).map_with_parameters(&source.algebra, f, &images, context)?)
    }
}

pub(crate) fn transfer(
    call: &mut Call,
    arguments: &[Expr],
    place: fn(&Ring, &Ring) -> Placement,
) -> Result<Value> {
    let [ring, object, choices @ ..] = arguments else {
        bail!("expected a ring and the name of one of its objects, as in `imap(r, f)`");
    };
    let target = call.ring()?;
    let (source, value) = object_of_ring(call, ring, object)?;
    let mut places = place(&source, &target);
    let starts = [0, source.names().len()];
    let choices = call.interpreter.evaluate_list(choices)?;
    if choices.len() > starts.len() {
        return Err(usage("fetch(ring, name, intvec, intvec)"));
    }
    for (choice, start) in choices.iter().zip(starts) {
        let Some(numbers) = Value::integers(std::slice::from_ref(choice)) else {
            return Err(usage("fetch(ring, name, intvec)"));
        };
        let end = if start == 0 {
            starts[1]
        } else {
            places.0.len()
        };
        if start == end && numbers.iter().any(|&number| number != 0) {
            bail!("that ring has no parameters to give images to");
        }
        let padded = numbers.into_iter().chain(std::iter::repeat(0));
        for (place, number) in places.0[start..end].iter_mut().zip(padded) {
            *place = match number {
                0 => None,
                1.. => Some(variable_offset(&target, number)?),
                _ => Some(
                    target.names().len()
                        + super::fields::parameter_offset(&target, number.saturating_neg())?,
                ),
            };
        }
    }
    import(&value, &source, &target, &places, call.context()).at(object.span)
}

pub(crate) fn import(
    value: &Value,
    source: &Arc<Ring>,
    target: &Arc<Ring>,
    places: &Placement,
    context: &Context,
) -> Result<Value> {
    carry(value, source, target, &|f| {
        places.apply(f, source, target, context)
    })
}

/// `map(name)`: the image of an object of the map's source.
pub(crate) fn apply_map(call: &mut Call, map: &Map, arguments: &[Expr]) -> Result<Value> {
    let (target, interpreter) = (call.ring()?, &mut *call.interpreter);
    let slot = interpreter.find(map.source_name);
    let source = match slot.map(|slot| &interpreter.scope[slot].value) {
        Some(Value::Ring(ring)) => ring.clone(),
        _ => map.source.clone(),
    };
    let basering = Basering {
        ring: source.clone(),
        name: map.source_name,
        level: slot.map_or(0, |slot| interpreter.scope[slot].level),
    };
    let current = interpreter.basering.replace(basering);
    let objects = interpreter.evaluate_list(arguments);
    interpreter.basering = current;
    let variables = (0..source.names().len()).map(|v| map.images.generators().get(v).cloned());
    let parameters = source
        .parameters
        .iter()
        .map(|(name, _)| target.letter_index(*name).map(|index| target.letter(index)));
    let images: Vec<_> = variables.chain(parameters).collect();
    let image = |f: &Poly| {
        Ok(target
            .algebra
            .map_with_parameters(&source.algebra, f, &images, call.context())?)
    };
    let value = carry(&Value::sequence(objects?), &source, &target, &image)?;
    let vanishes = |relation: &&Poly| {
        let form = image(relation).and_then(|f| target.normal_form(&f, call.context()));
        form.is_ok_and(|f| f.is_zero())
    };
    if let Some(relation) = source.relations().iter().find(|f| !vanishes(f)) {
        call.warn(format!(
            "the map does not take the relation `{}` to zero, so the image depends on how the argument is written",
            crate::language::text::poly(&source, relation)
        ));
    }
    Ok(value)
}

/// The value in `target` whose polynomials are the images of those of `value`.
fn carry(
    value: &Value,
    source: &Arc<Ring>,
    target: &Arc<Ring>,
    poly: &dyn Fn(&Poly) -> Result<Poly>,
) -> Result<Value> {
    if !value.is_usable_in(Some(source)) {
        bail!("this {} does not belong to that ring", value.type_of());
    }
    let each = |items: &[Value]| {
        items
            .iter()
            .map(|item| carry(item, source, target, poly))
            .collect::<Result<Vec<_>>>()
    };
    Ok(match value {
        Value::Number(number) => {
            let image = poly(&source.algebra.constant(number.inner.clone()))?;
            target
                .constant_of(&image)
                .map_or_else(|| target.poly(image), |number| target.number(number))
        }
        Value::List(list) => List::new(each(list)?)?.into(),
        Value::Sequence(values) => Value::sequence(each(values)?),
        _ if value.ring().is_none() => value.clone(),
        _ => value.map_polys(target, &mut |f| poly(f))?,
    })
}
