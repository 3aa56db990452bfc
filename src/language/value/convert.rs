//! Conversions between types, and how the right side of `=` becomes a value of a given type.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use polysol_core::field::Field;

use super::{IntMatrix, List, Module, Poly, PolyMatrix, Ring, Type, Value, Vector, check_length};
use crate::base::error::{Error, Result, bail};

type Basering<'a> = Option<&'a Arc<Ring>>;

fn mismatch(found: Type, expected: Type) -> Error {
    let error = Error::new(format!(
        "expected {}, not {}",
        expected.with_article(),
        found.with_article()
    ));
    match (found, expected) {
        (Type::Coordinate, Type::Int | Type::BigInt) => {
            error.note("a variable that is declared as `number` can hold it")
        }
        _ => error,
    }
}

impl Value {
    /// Converts by the implicit steps of [`Type::wider`].
    pub fn convert(mut self, target: Type, ring: Basering) -> Result<Value> {
        let original = self.type_of();
        if !self.is_usable_in(ring) {
            bail!("this {original} belongs to another ring than the basering");
        }
        while self.type_of() != target && !matches!(target, Type::Any | Type::Rest) {
            let steps = self.type_of().wider();
            let direct = steps.iter().find(|step| **step == target);
            let step = direct.or_else(|| steps.iter().find(|step| step.converts_to(target)));
            let step = *step.ok_or_else(|| mismatch(original, target))?;
            self = match (&self, ring) {
                // Integers are the commonest coefficients, and skip the steps between.
                (Value::Int(n), Some(ring)) if Type::Number.converts_to(target) => {
                    ring.number(ring.field().integer(*n))
                }
                _ => self.widen(step, ring)?,
            };
        }
        Ok(self)
    }

    fn widen(self, step: Type, basering: Basering) -> Result<Value> {
        let ring = || basering.ok_or_else(Ring::missing);
        Ok(match (self, step) {
            (Value::Int(n), Type::BigInt) => BigInt::from(n).into(),
            (Value::Int(n), Type::IntVec) => vec![n].into(),
            (Value::BigInt(n), Type::Rational) => {
                Value::Rational(Arc::new(Arc::unwrap_or_clone(n).into()))
            }
            (Value::Rational(q), Type::Number) => {
                let ring = ring()?;
                let p = ring.characteristic();
                if p != 0 && (q.denom() % p).is_zero() {
                    bail!(
                        "division by zero: the denominator {} is 0 modulo {p}",
                        q.denom()
                    );
                }
                ring.number(ring.field().rational(&q)?)
            }
            (Value::Coordinate(number), Type::Number) => {
                let ring = ring()?;
                ring.number(
                    number
                        .to_number(ring)?
                        .ok_or_else(|| number.outside(ring))?,
                )
            }
            (Value::Number(c), Type::Poly) => c.ring.poly(c.ring.algebra.constant(c.inner.clone())),
            (Value::Poly(f), Type::Ideal) => {
                let f = Arc::unwrap_or_clone(f);
                f.ring.ideal([f.inner]).into()
            }
            (Value::Ideal(ideal), Type::Matrix) => {
                let row = ideal.generators();
                ideal
                    .ring
                    .matrix(PolyMatrix::new(1, row.len(), row.iter().cloned())?)
            }
            (Value::Poly(f), Type::Vector) => f.ring.vector(Vector::single(0, f.inner.clone())),
            (Value::Vector(v), Type::Module) => {
                Module::new(&v.ring, 1, vec![v.inner.clone()]).into()
            }
            (Value::Ideal(ideal), Type::Module) => {
                let generators = ideal
                    .generators()
                    .iter()
                    .map(|f| Vector::single(0, f.clone()));
                let mut module = Module::new(&ideal.ring, 1, generators.collect());
                module.is_standard = ideal.is_standard;
                module.into()
            }
            (Value::Matrix(m), Type::Module) => Module::of_columns(&m.ring, &m).into(),
            (Value::Module(module), Type::Matrix) => module.ring.matrix(module.to_matrix()?),
            (Value::Map(map), Type::Ideal) => map.images.clone().into(),
            (Value::IntVec(v), Type::IntMat) => Value::IntMat(Arc::new(IntMatrix::new(
                v.len(),
                1,
                v.iter().map(|&n| n.into()),
            )?)),
            (Value::IntMat(m), Type::BigIntMat) => Value::BigIntMat(m),
            (Value::IntMat(m), Type::Matrix) => {
                let ring = ring()?;
                ring.matrix(m.map(|n| ring.algebra.constant(ring.field().big_integer(n))))
            }
            (value, _) => return Err(mismatch(value.type_of(), step)),
        })
    }

    pub fn into_poly(self, ring: &Arc<Ring>) -> Result<Poly> {
        match self.convert(Type::Poly, Some(ring))? {
            Value::Poly(f) => Ok(Arc::unwrap_or_clone(f).inner),
            other => Err(mismatch(other.type_of(), Type::Poly)),
        }
    }

    /// The polynomials in the values, one after another. A matrix gives its entries row by row.
    pub fn polys(values: Vec<Value>, ring: &Arc<Ring>) -> Result<Vec<Poly>> {
        let mut polys = Vec::with_capacity(values.len());
        for value in values {
            let kind = value.type_of();
            let is_table = !kind.converts_to(Type::Poly)
                && kind != Type::Ideal
                && kind.converts_to(Type::Matrix);
            match value.convert(if is_table { Type::Matrix } else { Type::Any }, Some(ring))? {
                Value::Ideal(ideal) => polys.extend_from_slice(ideal.generators()),
                Value::Matrix(matrix) => polys.extend_from_slice(matrix.entries()),
                value => polys.push(value.into_poly(ring)?),
            }
            check_length(polys.len())?;
        }
        Ok(polys)
    }

    /// The value of a variable that is declared without one.
    pub fn default_of(kind: Type, ring: Basering) -> Result<Value> {
        match kind {
            Type::Any | Type::Proc | Type::Solutions => Ok(Value::None),
            Type::String | Type::List => Value::assemble(kind, Vec::new(), ring),
            _ => Value::Int(0).convert(kind, ring),
        }
    }

    /// What a variable of type `kind` holds after `= values`.
    pub fn assemble(kind: Type, mut values: Vec<Value>, ring: Basering) -> Result<Value> {
        let is_alone = values.len() == 1;
        // Singular's `sat` returns this list in some versions, and the ideal in others.
        if let (Type::Ideal, [Value::List(list)]) = (kind, &values[..])
            && let [saturation @ Value::Ideal(_), Value::Int(_)] = &list[..]
        {
            values = vec![saturation.clone()];
        }
        if let Some(value) = values.pop_if(|value| is_alone && value.type_of() == kind) {
            return value.convert(kind, ring);
        }
        match kind {
            Type::List => {
                values.retain(|value| !matches!(value, Value::None));
                Value::from(List::new(values)?).convert(kind, ring)
            }
            Type::Ideal => {
                let ring = ring.ok_or_else(Ring::missing)?;
                Ok(ring.ideal(Value::polys(values, ring)?).into())
            }
            Type::Module => Ok(Module::assemble(values, ring.ok_or_else(Ring::missing)?)?.into()),
            Type::IntMat if matches!(values[..], [Value::IntVec(_)]) => {
                values.swap_remove(0).convert(kind, ring)
            }
            _ if kind.is_matrix() => Value::fill(kind, (1, 1), values, ring),
            Type::IntVec => {
                let mut entries = Vec::with_capacity(values.len());
                for value in values {
                    match value {
                        Value::IntVec(more) => entries.extend_from_slice(&more),
                        Value::IntMat(m) | Value::BigIntMat(m) => {
                            for n in m.entries() {
                                entries.push(n.to_i64().ok_or_else(Value::int_overflow)?);
                            }
                        }
                        value => entries.push(value.narrow_to_int()?),
                    }
                    check_length(entries.len())?;
                }
                Ok(if entries.is_empty() { vec![0] } else { entries }.into())
            }
            Type::Vector if values.len() > 1 => {
                bail!("a vector is written in square brackets, as in `[x, y]`")
            }
            Type::String => {
                let mut text = Value::from("");
                values
                    .into_iter()
                    .try_for_each(|value| text.append(value))?;
                Ok(text)
            }
            _ => match <[Value; 1]>::try_from(values) {
                Ok([Value::None]) => bail!("the right side has no value"),
                Ok([value]) => match kind {
                    Type::Int => value.narrow_to_int().map(Value::Int),
                    Type::BigInt => value.narrow_to_integer(kind).map(Value::from),
                    Type::None => value.convert(Type::Any, ring),
                    Type::Number | Type::Rational | Type::Coordinate => {
                        value.into_any_number(kind, ring)
                    }
                    _ => value.convert(kind, ring),
                },
                Err(values) => {
                    let error = Error::new(format!("expected one value, not {}", values.len()));
                    Err(match kind {
                        Type::Number | Type::Poly => error.note(
                            "write a decimal with a point, and several polynomials as an ideal",
                        ),
                        _ => error,
                    })
                }
            },
        }
    }

    /// A variable for numbers takes all of them, whether or not the basering can hold them.
    fn into_any_number(self, kind: Type, ring: Basering) -> Result<Value> {
        match (&self, ring) {
            (Value::Coordinate(number), Some(ring))
                if kind == Type::Number && ring.precision.is_some() =>
            {
                Ok(number
                    .to_number(ring)?
                    .map_or(self.clone(), |c| ring.number(c)))
            }
            (Value::Coordinate(_), _) => Ok(self),
            (Value::Number(_), _) => self.convert(Type::Number, ring),
            (_, Some(_)) if kind == Type::Number => self.convert(kind, ring),
            _ => self.convert(Type::Rational, ring),
        }
    }

    /// Takes a whole rational number as an integer, so that `int n = 6/3;` works in any ring over Q.
    pub fn narrow_to_integer(&self, kind: Type) -> Result<BigInt> {
        let is_exact = !matches!(self, Value::Poly(_))
            && self.ring().is_none_or(|ring| ring.characteristic() == 0);
        let whole = self.to_rational().filter(|q| is_exact && q.is_integer());
        whole
            .map(|q| q.to_integer())
            .ok_or_else(|| mismatch(self.type_of(), kind))
    }

    pub fn narrow_to_int(&self) -> Result<i64> {
        if let Value::Int(n) = self {
            return Ok(*n);
        }
        self.narrow_to_integer(Type::Int)?
            .to_i64()
            .ok_or_else(Value::int_overflow)
    }

    pub fn int_overflow() -> Error {
        Error::new("this value does not fit in an int, which has 64 bits").note("use a `bigint`")
    }
}
