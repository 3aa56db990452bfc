//! Irrational numbers: coordinates of solutions, and what is calculated from them.
//!
//! They belong to no ring. One enters a polynomial only if the field of the basering holds it.

use std::sync::Arc;
use std::sync::OnceLock;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use polysol_core::algebraic::AlgebraicNumber;
use polysol_core::field::Number;
use polysol_core::solve::{Coordinate, Options};
use polysol_core::{Context, supervised};

use super::{Ring, Type, Value};
use crate::base::error::{Error, Result};
use crate::language::syntax::ast::decimal_value;

pub(crate) enum Algebraic {
    /// As `solve` gave it. An angle has no exact value, nor has one from an old saved session.
    Listed(Coordinate),
    /// Most results are only calculated with, so digits and closed forms are found when first shown.
    Calculated {
        value: AlgebraicNumber,
        digits: usize,
        written: OnceLock<Coordinate>,
    },
}

/// A rectangle, as the ends of the real and of the imaginary part.
pub(crate) type Enclosure = [[BigRational; 2]; 2];

/// Whether two rectangles have a point in common.
pub(crate) fn overlap(a: &Enclosure, b: &Enclosure) -> bool {
    a.iter().zip(b).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1])
}

/// Where the digits alone put a coordinate.
fn enclosure_of_digits(coordinate: &Coordinate) -> Result<Enclosure> {
    let read = |text: &str| {
        decimal_value(text).ok_or_else(|| Error::limit("this coordinate's exponent is too large"))
    };
    let radius = read(&coordinate.radius)?;
    let around = |center: BigRational| [&center - &radius, center + &radius];
    Ok([around(read(&coordinate.re)?), around(read(&coordinate.im)?)])
}

/// The exact value of a coordinate, if it has one. A session of format 1 holds only the minimal
/// polynomials of small systems, and of those the root is taken that fits the digits.
pub(crate) fn exact_value(
    coordinate: &Coordinate,
    context: &Context,
) -> Result<Option<AlgebraicNumber>> {
    let known =
        (coordinate.value().cloned()).or_else(|| coordinate.rational.clone().map(Into::into));
    let (None, Some(root)) = (&known, &coordinate.root) else {
        return Ok(known);
    };
    let (digits, mut fitting) = (enclosure_of_digits(coordinate)?, Vec::new());
    for (candidate, number) in AlgebraicNumber::roots_of(&root.polynomial, context)?
        .into_iter()
        .zip(1..)
    {
        if overlap(&enclosure_like(&candidate, &digits, context)?, &digits) {
            fitting.push((number != root.number, candidate));
        }
    }
    let is_clear = fitting.len() == 1;
    fitting.retain(|(is_other, _)| is_clear || !is_other);
    Ok(fitting.pop().map(|(_, value)| value))
}

/// An enclosure that is far narrower than `model`.
pub(crate) fn enclosure_like(
    value: &AlgebraicNumber,
    model: &Enclosure,
    context: &Context,
) -> Result<Enclosure> {
    let width = &model[0][1] - &model[0][0];
    Ok(value.enclosure(
        (width.denom().bits() + 16).try_into().unwrap_or(u32::MAX),
        context,
    )?)
}

pub(crate) fn only_digits() -> Error {
    Error::new("only the digits of this coordinate are known").note(
        "an angle is not an algebraic number; and solutions that an earlier polysol saved must be solved again",
    )
}

impl Algebraic {
    pub fn calculated(value: AlgebraicNumber, digits: usize) -> Algebraic {
        Algebraic::Calculated {
            value,
            digits,
            written: OnceLock::new(),
        }
    }

    pub fn exact(&self, context: &Context) -> Result<Option<AlgebraicNumber>> {
        match self {
            Algebraic::Listed(coordinate) => exact_value(coordinate, context),
            Algebraic::Calculated { value, .. } => Ok(Some(value.clone())),
        }
    }

    /// What the digits tell of a number that has nothing else.
    pub fn enclosure(&self) -> Result<Enclosure> {
        enclosure_of_digits(self.written())
    }

    /// The significant digits that it is shown with.
    fn digits(&self) -> usize {
        let count = |part: &String| {
            let mantissa = part.split('e').next().unwrap_or_default();
            let significant = mantissa.trim_start_matches(['-', '0', '.']);
            significant.matches(|c: char| c.is_ascii_digit()).count()
        };
        match self {
            Algebraic::Listed(coordinate) => count(&coordinate.re).max(count(&coordinate.im)),
            Algebraic::Calculated { digits, .. } => *digits,
        }
    }

    /// The digits and the closed form. An interruption or a limit ends the statement from here.
    pub fn written(&self) -> &Coordinate {
        match self {
            Algebraic::Listed(coordinate) => coordinate,
            Algebraic::Calculated {
                value,
                digits,
                written,
            } => written.get_or_init(|| {
                supervised(|context| Coordinate::of(value, *digits, context)).unwrap_or_else(
                    |error| {
                        let mut unknown = Coordinate::default();
                        (unknown.re, unknown.im) = (format!("<{error}>"), "0".into());
                        unknown
                    },
                )
            }),
        }
    }

    /// The number of a ring's field that it is, or in a floating-point ring that it rounds to.
    pub fn to_number(&self, ring: &Ring) -> Result<Option<Number>> {
        let Some(value) = supervised(|context| Ok(self.exact(context)))?? else {
            return Err(only_digits());
        };
        Ok(match ring.precision {
            _ if ring.characteristic() != 0 => None,
            Some(precision) => {
                let parts = supervised(|context| value.decimal(precision.working(), context))?;
                let parts = parts.map(|part| decimal_value(&part).unwrap_or_default());
                let fits = parts[1].is_zero() || !ring.parameters.is_empty();
                fits.then(|| ring.field().complex_number(&parts))
                    .transpose()?
            }
            None => supervised(|context| ring.field().number_with_value(&value, context))?,
        })
    }

    /// The error for a ring that cannot hold it.
    pub fn outside(&self, ring: &Ring) -> Error {
        let written = self.written();
        let name = written.exact.as_deref().unwrap_or("this algebraic number");
        let error = Error::new(format!("{name} does not lie in the field of the ring"));
        if ring.characteristic() != 0 || ring.precision.is_some() {
            return error;
        }
        let polynomial = written
            .root
            .as_ref()
            .filter(|root| root.polynomial.len() <= 9);
        let minimal =
            polynomial.map_or_else(|| "…".into(), |root| polynomial_text(&root.polynomial, "a"));
        error
            .note("`solve` takes such constants in its equations, and `evaluate` and `subst` put them in for all variables at once")
            .note(format!("for coefficients, declare a field that holds it: `ring r = (0,a),…; minpoly = {minimal};`"))
    }
}

/// A polynomial with these coefficients, the constant one first.
pub(crate) fn polynomial_text(coefficients: &[BigInt], name: &str) -> String {
    let mut text = String::new();
    for (power, c) in coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| !c.is_zero())
    {
        if c.is_negative() || !text.is_empty() {
            text.push(if c.is_negative() { '-' } else { '+' });
        }
        let factor = (power == 0 || !c.abs().is_one()).then(|| c.abs().to_string());
        let monomial = match power {
            0 => None,
            1 => Some(name.to_string()),
            _ => Some(format!("{name}^{power}")),
        };
        text += &Vec::from_iter(factor.into_iter().chain(monomial)).join("*");
    }
    text
}

impl From<Algebraic> for Value {
    fn from(number: Algebraic) -> Value {
        Value::Coordinate(Arc::new(number))
    }
}

impl Value {
    /// A result that is shown with as many digits as the `sources` are: a `number` if it is plainly
    /// a fraction.
    pub fn algebraic(
        value: AlgebraicNumber,
        sources: &[Value],
        context: &Context,
    ) -> Result<Value> {
        if let Some(fraction) = value.short_fraction(context)? {
            return Ok(fraction.into());
        }
        let digits = sources.iter().filter_map(|source| match source {
            Value::Coordinate(number) => Some(number.digits()),
            _ => None,
        });
        Ok(Algebraic::calculated(value, digits.fold(Options::default().digits, usize::max)).into())
    }

    /// Whether this is one number, in whatever type.
    pub fn is_constant(&self) -> bool {
        match self {
            Value::Poly(f) => f.is_constant(),
            _ => self.type_of().converts_to(Type::Number),
        }
    }

    /// The complex number that a constant is. The generator of a number field has the value that
    /// `solve` gives it.
    pub fn to_algebraic(&self, context: &Context) -> Result<AlgebraicNumber> {
        let (ring, number) = match self {
            Value::Coordinate(number) => return number.exact(context)?.ok_or_else(only_digits),
            Value::Number(c) => (&c.ring, Some(c.inner.clone())),
            Value::Poly(f) => (&f.ring, f.ring.constant_of(f)),
            _ => {
                return Ok(self
                    .to_rational()
                    .ok_or_else(|| self.not_a_number())?
                    .into());
            }
        };
        let (field, number) = (ring.field(), number.ok_or_else(|| self.not_a_number())?);
        Ok(field.complex_value(&number, field.complex_generator(context)?.as_ref(), context)?)
    }

    fn not_a_number(&self) -> Error {
        Error::new(format!(
            "expected a number, not {}",
            self.type_of().with_article()
        ))
    }
}
