//! Reads what a student gave as a value of the type of the right answer, in the lesson's ring.

use std::sync::Arc;

use crate::base::error::{Error, Result, bail};
use crate::language::syntax::symbol::Symbol;
use crate::language::text::{self, joined};
use crate::language::value::{List, Poly, Ring, Type, Value, Vector};

pub(super) type Basering<'a> = Option<&'a Arc<Ring>>;

/// The value in `ring`, with variables matched by name.
pub(super) fn adopted(value: &Value, ring: Basering) -> Result<Value> {
    let Some(source) = value.ring().filter(|_| !value.is_usable_in(ring)) else {
        return Ok(value.clone());
    };
    let Some(ring) = ring.filter(|ring| ring.field() == source.field()) else {
        bail!("it lies in a ring over another field");
    };
    let place = |name: &String| ring.variable_index(Symbol::new(name));
    let places: Vec<_> = source.names().iter().map(place).collect();
    let mut image = |f: &Poly| {
        if let Some(v) = (0..places.len()).find(|&v| places[v].is_none() && f.degree_in(v) > 0) {
            bail!("the question's ring has no `{}`", source.names()[v]);
        }
        Ok(ring.algebra.import(&source.algebra, f, &places)?)
    };
    match value {
        Value::List(list) => {
            let items = list.iter().map(|item| adopted(item, Some(ring)));
            Ok(List::new(items.collect::<Result<_>>()?)?.into())
        }
        Value::Number(_) => {
            (value.clone().convert(Type::Poly, Some(source))?).map_polys(ring, &mut image)
        }
        _ => value.map_polys(ring, &mut image),
    }
}

/// The values as one, like `model`. Solutions become a list of vectors.
pub(super) fn shaped(model: &Value, given: &[Value], basering: Basering) -> Result<Value> {
    let ring = || basering.ok_or_else(Ring::missing);
    Ok(match (model, given) {
        (Value::String(_), [Value::Int(1)]) if is_yes_or_no(model) => "yes".into(),
        (Value::String(_), [Value::Int(0)]) if is_yes_or_no(model) => "no".into(),
        (Value::String(_), [Value::String(word)]) => match word.trim().to_lowercase().as_str() {
            "y" | "true" if is_yes_or_no(model) => "yes".into(),
            "n" | "false" if is_yes_or_no(model) => "no".into(),
            word => word.into(),
        },
        (Value::String(_), _) if is_yes_or_no(model) => bail!("expected `yes` or `no`"),
        (Value::String(_), _) => bail!("expected a word"),
        (Value::Int(_) | Value::BigInt(_) | Value::Rational(_), _) => {
            match given.iter().map(Value::to_rational).collect::<Vec<_>>()[..] {
                [Some(ref q)] if q.is_integer() => Value::integer(q.to_integer()),
                [Some(ref q)] => q.clone().into(),
                _ => bail!("expected one number"),
            }
        }
        (Value::Number(_) | Value::Poly(_), _) => {
            match <[Poly; 1]>::try_from(Value::polys(loose(given), ring()?)?) {
                Ok([f]) => ring()?.poly(f),
                Err(all) => bail!("expected one polynomial, not {}", all.len()),
            }
        }
        (Value::Ideal(_), _) => Value::assemble(Type::Ideal, given.to_vec(), basering)
            .or_else(|_| Value::assemble(Type::Ideal, loose(given), basering))?,
        (Value::IntVec(_), _) => Value::assemble(Type::IntVec, loose(given), basering)?,
        (Value::Matrix(_) | Value::IntMat(_), _) => {
            let (rows, columns) = model.shape().unwrap_or_default();
            let entries = Value::polys(loose(given), ring()?)?;
            let is_other_table = |value: &Value| {
                value.type_of().is_matrix() && value.shape() != Some((rows, columns))
            };
            if entries.len() != rows * columns || given.iter().any(is_other_table) {
                bail!(
                    "expected a matrix with {rows} rows and {columns} columns, or its entries row by row"
                );
            }
            ring()?.matrix(crate::language::value::PolyMatrix::new(
                rows, columns, entries,
            )?)
        }
        (Value::List(_), [only @ Value::List(_)]) => only.clone(),
        (Value::List(list), [only]) if !matches!(list.first(), Some(Value::Ideal(_))) => {
            List::new(only.items())?.into()
        }
        (Value::List(_), _) => List::new(given.to_vec())?.into(),
        (Value::Solutions(_), _) => points(given, ring()?)?,
        (Value::Vector(_) | Value::Module(_), _) => {
            Value::assemble(model.type_of(), given.to_vec(), basering)?
        }
        _ => bail!("{} cannot be an answer", model.type_of().with_article()),
    })
}

fn is_yes_or_no(model: &Value) -> bool {
    matches!(model, Value::String(word) if ["yes", "no"].contains(&word.as_str()))
}

/// The values, with the lists among them unpacked.
fn loose(values: &[Value]) -> Vec<Value> {
    let unpacked = |value: &Value| match value {
        Value::List(list) => loose(list),
        _ => vec![value.clone()],
    };
    values.iter().flat_map(unpacked).collect()
}

/// Points that are given as solutions, as vectors, or as one coordinate after another.
fn points(given: &[Value], ring: &Arc<Ring>) -> Result<Value> {
    let (count, mut coordinates) = (ring.names().len(), Vec::new());
    for value in loose(given) {
        match &value {
            Value::Solutions(found) if found.count.is_none() => {
                bail!("these are infinitely many points")
            }
            Value::Solutions(found) => {
                for number in 1..=found.points.len() {
                    coordinates.extend(point(&value.index(&[number.into()])?, &found.ring, ring)?);
                }
            }
            Value::Point(found) => coordinates.extend(point(&value, &found.ring, ring)?),
            Value::Vector(vector) if vector.entries().len() <= count => {
                coordinates.extend((0..count).map(|at| vector.entry(at)))
            }
            _ => coordinates.extend(Value::polys(vec![value], ring)?),
        }
    }
    if coordinates.len() % count != 0 {
        bail!(
            "each point needs the coordinates ({})",
            ring.names().join(", ")
        );
    }
    let vectors = coordinates.chunks(count);
    let vectors = vectors.map(|point| ring.vector(Vector::new(point.to_vec())));
    Ok(List::new(vectors.collect())?.into())
}

/// The coordinates of a solution from `source`, in the order of the variables of `ring`.
fn point(point: &Value, source: &Ring, ring: &Arc<Ring>) -> Result<Vec<Poly>> {
    let coordinate = |name: &String| {
        let at = source.variable_index(Symbol::new(name));
        let at = at.ok_or_else(|| Error::new(format!("the points have no coordinate `{name}`")))?;
        match point.index(&[(at + 1).into()])? {
            Value::Coordinate(_) => {
                bail!("only points with coordinates in the field can be compared")
            }
            number => adopted(&number, Some(ring))?.into_poly(ring),
        }
    };
    ring.names().iter().map(coordinate).collect()
}

/// A shaped value as a student could type it.
pub(super) fn typed(value: &Value, are_points: bool) -> String {
    let polys =
        |ring: &Ring, polys: &[Poly]| joined(polys.iter().map(|f| text::poly(ring, f)), ", ");
    let entry = |item: &Value| match item {
        Value::Vector(v) if are_points => {
            let coordinates: Vec<_> = (0..v.ring.names().len()).map(|at| v.entry(at)).collect();
            format!("({})", polys(&v.ring, &coordinates))
        }
        Value::Ideal(_) => format!("ideal({})", typed(item, false)),
        Value::List(_) => format!("list({})", typed(item, false)),
        _ => typed(item, false),
    };
    match value {
        Value::Ideal(ideal) => polys(&ideal.ring, ideal.generators()),
        Value::Matrix(m) => {
            let rows = (0..m.rows()).map(|row| format!("({})", polys(&m.ring, m.row(row))));
            joined(rows, ", ")
        }
        Value::List(list) => joined(list.iter().map(entry), ", "),
        _ => text::string(value),
    }
}
