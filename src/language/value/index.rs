//! Reading, writing and appending the entries of a value. Indices count from 1.

use std::sync::Arc;

use super::matrix::place;
use super::{Poly, Ring, Type, Value, Vector, check_length, check_room};
use crate::base::error::{Error, Result, bail};
use crate::base::limits;

/// The offset of entry `index` among `length`.
fn offset(index: i64, length: usize, value: &Value) -> Result<usize> {
    match usize::try_from(index) {
        Ok(index) if (1..=length).contains(&index) => Ok(index - 1),
        _ => {
            let noun = if length == 1 { "entry" } else { "entries" };
            let error = Error::new(format!(
                "index {index} is out of range: this is {} with {length} {noun}",
                value.type_of().with_article()
            ));
            Err(if index == 0 {
                error.note("indices count from 1")
            } else {
                error
            })
        }
    }
}

/// The offset for writing entry `index`, which may lie past the end.
fn growing_offset(index: i64) -> Result<usize> {
    let Ok(index @ 1..) = usize::try_from(index) else {
        bail!("index {index} is out of range: indices count from 1");
    };
    check_length(index)?;
    Ok(index - 1)
}

/// Returns the entry that was there.
pub(super) fn put<T: Default>(entries: &mut Vec<T>, at: usize, entry: T) -> T {
    if let Some(gap) = at.checked_sub(entries.len()) {
        polysol_core::reserve(gap * size_of::<T>());
        entries.resize_with(at + 1, T::default);
    }
    std::mem::replace(&mut entries[at], entry)
}

impl Value {
    /// The positions that the indices in one pair of brackets stand for. An intvec gives several.
    pub fn positions(indices: &[Value]) -> Result<Vec<Vec<i64>>> {
        let mut positions = vec![Vec::new()];
        for index in indices {
            let Some(choices) = Value::integers(std::slice::from_ref(index)) else {
                bail!(
                    "an index must be an int or an intvec, not {}",
                    index.type_of().with_article()
                );
            };
            check_room::<Vec<i64>>(positions.len().saturating_mul(choices.len()))?;
            let extend = |start: &Vec<i64>| {
                polysol_core::reserve(choices.len() * size_of::<Vec<i64>>());
                choices
                    .iter()
                    .map(|&i| [&start[..], &[i]].concat())
                    .collect::<Vec<_>>()
            };
            positions = positions.iter().flat_map(extend).collect();
        }
        Ok(positions)
    }

    /// `self[indices]`. A range gives an expression list, except that a polynomial's terms add up.
    pub fn index(&self, indices: &[Value]) -> Result<Value> {
        match (self, indices) {
            (Value::Point(point), [Value::String(name)]) => return point.named_coordinate(name),
            (Value::Point(point), [Value::Poly(x)]) => {
                if let Some(variable) = x.ring.index_of_variable(x) {
                    return point.named_coordinate(&x.ring.names()[variable]);
                }
            }
            _ => {}
        }
        match (self, indices) {
            (Value::Sequence(values), _) => {
                let entries: Result<Vec<_>> =
                    values.iter().map(|value| value.index(indices)).collect();
                Ok(Value::sequence(
                    entries?.into_iter().flat_map(Value::into_entries).collect(),
                ))
            }
            (_, &[Value::Int(index)]) => self.entry(&[index]),
            (Value::Poly(f), [Value::IntVec(chosen)]) => {
                let term = |&index: &i64| {
                    f.terms()
                        .get(usize::try_from(index).ok()?.checked_sub(1)?)
                        .cloned()
                };
                Ok(f.ring
                    .poly(f.ring.algebra.sum_of_terms(chosen.iter().filter_map(term))))
            }
            (Value::Vector(v), [Value::IntVec(chosen)]) => {
                let chosen = rustc_hash::FxHashSet::from_iter(chosen.iter());
                let entry = |(f, i): (&Poly, i64)| {
                    if chosen.contains(&i) {
                        f.clone()
                    } else {
                        Poly::zero()
                    }
                };
                Ok(v.ring.vector(Vector::new(
                    v.entries().iter().zip(1..).map(entry).collect(),
                )))
            }
            _ => {
                let positions = Value::positions(indices)?;
                let entries = positions.iter().map(|position| self.entry(position));
                Ok(Value::sequence(entries.collect::<Result<_>>()?))
            }
        }
    }

    fn entry(&self, position: &[i64]) -> Result<Value> {
        Ok(match (self, position) {
            (Value::List(list), &[i]) => list[offset(i, list.len(), self)?].clone(),
            (Value::IntVec(entries), &[i] | &[i, 1]) => {
                Value::Int(entries[offset(i, entries.len(), self)?])
            }
            (Value::Ideal(ideal), &[i] | &[1, i]) => {
                let generators = ideal.generators();
                ideal
                    .ring
                    .poly(generators[offset(i, generators.len(), self)?].clone())
            }
            (Value::Vector(v), &[i]) => v.ring.poly(v.entry(growing_offset(i)?)),
            (Value::Module(m), &[j]) => m
                .ring
                .vector(m.generators()[offset(j, m.generators().len(), self)?].clone()),
            (Value::Module(_), &[i, j]) => self.entry(&[j])?.entry(&[i])?,
            (Value::Matrix(m), &[j]) => {
                let column = m.column(place(m, 1, j)?.1);
                m.ring.vector(Vector::new(column.cloned().collect()))
            }
            (Value::Map(map), &[i]) => {
                let image = map.images.generators().get(growing_offset(i)?);
                map.images.ring.poly(image.cloned().unwrap_or_default())
            }
            (Value::Matrix(m), &[i, j]) => m.ring.poly(m[place(m, i, j)?].clone()),
            (Value::IntMat(m), &[i, j]) => Value::integer(m[place(m, i, j)?].clone()),
            (Value::BigIntMat(m), &[i, j]) => m[place(m, i, j)?].clone().into(),
            (Value::Solutions(solutions), &[i]) => {
                solutions.point(offset(i, solutions.points.len(), self)?)
            }
            (Value::Point(point), &[i]) => {
                point.coordinate(offset(i, point.coordinates.len(), self)?)?
            }
            (Value::Poly(_), &[i]) => self.index(&[vec![i].into()])?,
            (Value::String(text), &[i]) => {
                let character = usize::try_from(i)
                    .ok()
                    .and_then(|i| text.chars().nth(i.checked_sub(1)?));
                character.map(String::from).unwrap_or_default().into()
            }
            (Value::String(text), &[start, length]) => {
                let start = offset(start, text.chars().count(), self)?;
                let length = usize::try_from(length).unwrap_or(0);
                check_length(length)?;
                let padded = text.chars().skip(start).chain(std::iter::repeat(' '));
                padded.take(length).collect::<String>().into()
            }
            _ => return Err(self.not_indexable(position)),
        })
    }

    fn not_indexable(&self, position: &[i64]) -> Error {
        let what = self.type_of().with_article();
        match position.len() {
            1 => Error::new(format!(
                "{what} has no entries that can be reached this way"
            )),
            count => Error::new(format!("{what} does not take {count} indices")),
        }
    }

    /// `self[path[0]][path[1]]… = value`. Writing past the end makes room; a failure changes nothing.
    pub fn set_entry(
        &mut self,
        path: &[Vec<i64>],
        value: Value,
        ring: Option<&Arc<Ring>>,
    ) -> Result<()> {
        let [position, deeper @ ..] = path else {
            *self = value;
            return Ok(());
        };
        // A range of one entry takes an ideal or an intvec of one entry, as longer ranges do.
        let value = match (&*self, &value) {
            (Value::List(_), _) => value,
            (_, Value::Ideal(ideal)) if ideal.generators().len() == 1 => {
                value.items().swap_remove(0)
            }
            (_, Value::IntVec(entries)) if entries.len() == 1 => Value::Int(entries[0]),
            _ => value,
        };
        match (&mut *self, &position[..], deeper) {
            (Value::List(list), &[i], _) => {
                let at = growing_offset(i)?;
                if at >= list.len() && deeper.is_empty() {
                    return Arc::make_mut(list).insert(at, vec![value]);
                }
                list.admit(std::slice::from_ref(&value), deeper.len())?;
                if at >= list.len() {
                    return offset(i, list.len(), self).map(drop);
                }
                Arc::make_mut(list).update(at, |item| item.set_entry(deeper, value, ring))?;
            }
            (Value::IntVec(entries), &[i] | &[i, 1], []) => {
                put(
                    Arc::make_mut(entries),
                    growing_offset(i)?,
                    value.narrow_to_int()?,
                );
            }
            (Value::Ideal(ideal), &[i] | &[1, i], []) => {
                let (at, f): (_, Poly) = (
                    growing_offset(i)?,
                    value.into_poly(ring.ok_or_else(Ring::missing)?)?,
                );
                Arc::make_mut(ideal).put(at, f);
            }
            (Value::Module(module), &[j], []) => {
                if let Value::Vector(vector) = value.convert(Type::Vector, ring)? {
                    Arc::make_mut(module).put(growing_offset(j)?, vector.inner.clone());
                }
            }
            (Value::Map(map), &[i], []) => {
                let (at, f) = (growing_offset(i)?, value.into_poly(&map.images.ring)?);
                Arc::make_mut(map).images.put(at, f);
            }
            (Value::Matrix(m), &[i, j], []) => {
                let (at, f) = (place(m, i, j)?, value.into_poly(&m.ring)?);
                Arc::make_mut(m).inner[at] = f;
            }
            (Value::IntMat(m), &[i, j], []) => {
                let (at, n) = (place(m, i, j)?, value.narrow_to_int()?);
                Arc::make_mut(m)[at] = n.into();
            }
            (Value::BigIntMat(m), &[i, j], []) => {
                let (at, n) = (place(m, i, j)?, value.narrow_to_integer(Type::BigInt)?);
                Arc::make_mut(m)[at] = n;
            }
            (Value::String(text), &[i], []) => {
                let mut characters: Vec<char> = text.chars().collect();
                let at = offset(i, characters.len(), self)?;
                let Value::String(new) = value else {
                    bail!("expected a string, not {}", value.type_of().with_article());
                };
                characters.splice(at..=at, new.chars().take(1));
                *self = String::from_iter(characters).into();
            }
            _ => return Err(self.not_indexable(position)),
        }
        Ok(())
    }

    /// Joins a string, list, intvec or ideal to one of its kind, in place if that is not shared.
    pub fn append(&mut self, tail: Value) -> Result<()> {
        match (&mut *self, &tail) {
            (Value::String(text), Value::String(tail)) => {
                if text.len() + tail.len() > limits::STRING_BYTES {
                    return Err(Error::limit("this string would be longer than 1 GB"));
                }
                polysol_core::reserve(tail.len());
                Arc::make_mut(text).push_str(tail);
            }
            (Value::List(list), Value::List(tail)) => {
                let end = list.len();
                Arc::make_mut(list).insert(end, tail.to_vec())?;
            }
            (Value::IntVec(entries), Value::IntVec(tail)) => {
                check_length(entries.len() + tail.len())?;
                Arc::make_mut(entries).extend_from_slice(tail);
            }
            (Value::Module(module), Value::Module(tail)) => Arc::make_mut(module).extend(tail)?,
            (Value::Ideal(ideal), Value::Ideal(tail)) => Arc::make_mut(ideal).extend(tail)?,
            _ => bail!(
                "expected {}, not {}",
                self.type_of().with_article(),
                tail.type_of().with_article()
            ),
        }
        Ok(())
    }
}
