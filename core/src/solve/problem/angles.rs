//! Unknown angles. Each is a point on the unit circle, and the addition theorems do the rest.

use std::cmp::Ordering;

use super::arctangent::Angle;
use super::expressions::LARGEST_INDEX;
use super::helpers::Helper;
use super::{Expression, Poly, Problem};
use crate::algebra::algebraic::{AlgebraicNumber, Decimal};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{MonomialOrder, Ring};
use crate::arith::big::{self, Rational, Zero};
use crate::solve::Coordinate;
use crate::{Context, Error, Result};

/// The cosine and the sine of an angle.
type Rotation = [Expression; 2];

impl Problem {
    /// The number π, for use in an angle.
    pub fn pi(&mut self) -> Expression {
        let known = self
            .helpers()
            .find(|(_, helper)| matches!(helper, Helper::Pi));
        let index = known
            .map(|known| known.0)
            .unwrap_or_else(|| self.add_helper(Helper::Pi));
        self.variable(index)
    }

    /// The cosine of an integer combination of unknowns plus a rational multiple of [π](Self::pi).
    /// Those unknowns are real angles in (−π, π], and may stand nowhere but in such angles.
    pub fn cos(&mut self, angle: Expression, context: &Context) -> Result<Expression> {
        self.rotation(angle, context).map(|[cosine, _]| cosine)
    }

    /// The sine of such an angle.
    pub fn sin(&mut self, angle: Expression, context: &Context) -> Result<Expression> {
        self.rotation(angle, context).map(|[_, sine]| sine)
    }

    /// The tangent of such an angle, whose cosine is then not zero.
    pub fn tan(&mut self, angle: Expression, context: &Context) -> Result<Expression> {
        let [cosine, sine] = self.rotation(angle, context)?;
        let secant = self.inverse(cosine, context)?;
        self.mul(sine, secant, context)
    }

    fn rotation(&mut self, angle: Expression, context: &Context) -> Result<Rotation> {
        self.need_complex_numbers("an angle")?;
        let invalid = || {
            Error::Invalid(
                "an angle must be an integer combination of unknowns, plus a rational multiple of `pi`".into(),
            )
        };
        let mut total = self.identity();
        for (monomial, coefficient) in angle.0.terms() {
            let index = monomial.support().next().filter(|_| monomial.degree() == 1);
            let (index, multiple) = index
                .zip(self.ring.field().lift(coefficient))
                .ok_or_else(invalid)?;
            let part = match (&self.variables[index].helper, i32::try_from(&multiple)) {
                (Some(Helper::Pi), _) => self.rotation_by_pi(&multiple, context)?,
                (None, Ok(multiple)) => self.rotation_by_unknown(index, multiple, context)?,
                _ => return Err(invalid()),
            };
            total = self.compose(total, part, context)?;
        }
        Ok(total)
    }

    fn identity(&self) -> Rotation {
        [self.wide.one(), Default::default()].map(Expression)
    }

    fn compose(&self, [a, b]: Rotation, [c, d]: Rotation, context: &Context) -> Result<Rotation> {
        let product = |x: &Expression, y: &Expression| self.mul(x.clone(), y.clone(), context);
        Ok([
            self.sum(vec![product(&a, &c)?, self.neg(product(&b, &d)?)]),
            self.sum(vec![product(&a, &d)?, product(&b, &c)?]),
        ])
    }

    fn rotation_by_pi(&mut self, multiple: &Rational, context: &Context) -> Result<Rotation> {
        let order = u32::try_from(multiple.denominator_ref())
            .ok()
            .filter(|&n| n <= LARGEST_INDEX);
        let order = 2 * order.ok_or_else(|| {
            Error::Limit(format!(
                "this multiple of `pi` has a denominator above {LARGEST_INDEX}"
            ))
        })?;
        let turns = big::numerator(multiple) % big::Integer::from(order);
        let point =
            AlgebraicNumber::root_of_unity(i64::try_from(&turns).unwrap_or(0), order, context)?;
        Ok([
            self.constant(&point.re(context)?, context)?,
            self.constant(&point.im(context)?, context)?,
        ])
    }

    fn rotation_by_unknown(
        &mut self,
        unknown: usize,
        multiple: i32,
        context: &Context,
    ) -> Result<Rotation> {
        let cosine = match self.variables[unknown].cosine {
            Some(cosine) => cosine,
            None => self.add_angle(unknown, context)?,
        };
        let sine = self.variable(cosine + 1);
        let step = [
            self.variable(cosine),
            if multiple < 0 { self.neg(sine) } else { sine },
        ];
        let (mut power, count) = (self.identity(), multiple.unsigned_abs());
        for bit in (0..u32::BITS - count.leading_zeros()).rev() {
            power = self.compose(power.clone(), power, context)?;
            if count >> bit & 1 == 1 {
                power = self.compose(power, step.clone(), context)?;
            }
        }
        Ok(power)
    }

    /// Returns the index of the cosine.
    fn add_angle(&mut self, unknown: usize, context: &Context) -> Result<usize> {
        if self.variables[unknown].occurs {
            return Err(self.angle_outside(unknown));
        }
        let pair =
            [Helper::Cosine(unknown), Helper::Sine(unknown)].map(|helper| self.add_helper(helper));
        let mut circle = vec![self.neg(self.wide.one().into())];
        for index in pair {
            self.variables[index].is_real = true;
            circle.push(self.mul(self.variable(index), self.variable(index), context)?);
        }
        self.definitions.push(self.sum(circle).0);
        self.variables[unknown].is_real = true;
        self.variables[unknown].cosine = Some(pair[0]);
        Ok(pair[0])
    }
}

/// A real point of the unit circle.
pub(super) struct Direction<'a> {
    pub cosine: &'a AlgebraicNumber,
    pub sine: &'a AlgebraicNumber,
}

impl Direction<'_> {
    /// The sign of its angle in (−π, π].
    pub fn sign(&self, context: &Context) -> Result<Ordering> {
        Ok(match self.sine.sign(context)? {
            Ordering::Equal if self.cosine.sign(context)?.is_lt() => Ordering::Greater,
            sign => sign,
        })
    }

    /// An algebraic number that grows with the angle.
    pub fn key(&self, context: &Context) -> Result<AlgebraicNumber> {
        let distance = AlgebraicNumber::from(1).sub(self.cosine, context)?;
        Ok(if self.sign(context)?.is_lt() {
            distance.neg()
        } else {
            distance
        })
    }

    /// The angle. `degree` bounds that of the cosine over Q.
    pub fn coordinate(
        &self,
        digits: usize,
        degree: usize,
        context: &Context,
    ) -> Result<Coordinate> {
        let sign = self.sign(context)?;
        if sign.is_eq() {
            return Coordinate::of(&Rational::ZERO.into(), digits, context);
        }
        // With fewer bits, a fraction would too often be near enough to need the exact test.
        let wanted = (Decimal::bits_for(digits) as u64).max(128);
        let mut bits = wanted + 32;
        let angle = loop {
            let angle = Angle::of(self, sign, bits, context)?;
            if angle.accuracy() >= wanted {
                break angle;
            }
            bits *= 2;
        };
        let decimal = Decimal::new(&angle.value(), false, digits);
        let mut coordinate = Coordinate::default();
        (coordinate.re, coordinate.im) = (decimal.text(), "0".into());
        coordinate.radius = Decimal::radius(&[decimal]);
        coordinate.exact = self.multiple_of_pi(&angle, degree, context)?;
        Ok(coordinate)
    }

    /// The cosine of kπ/n has a degree of at least φ(n)/2, and n < 7·φ(n) for any n in reach.
    fn multiple_of_pi(
        &self,
        angle: &Angle,
        degree: usize,
        context: &Context,
    ) -> Result<Option<String>> {
        let Some((k, n)) = angle.near_multiple_of_pi(14 * degree as u64) else {
            return Ok(None);
        };
        // The angle is some multiple of π/n if cos(nθ) = ±1, and its digits tell which.
        let line = Ring::anonymous(AnyField::rationals(), MonomialOrder::lex(1));
        let end = line.constant(line.field().integer(if k % 2 == 0 { 1 } else { -1 }));
        let test = line.sub(&chebyshev(&line, n, context)?, &end);
        let value =
            AlgebraicNumber::evaluate(&line, &test, std::slice::from_ref(self.cosine), context)?;
        let factor = match k {
            1 => String::new(),
            -1 => "-".into(),
            _ => format!("{k}*"),
        };
        let divisor = if n == 1 {
            String::new()
        } else {
            format!("/{n}")
        };
        Ok((value.is_zero(context)?).then(|| format!("{factor}pi{divisor}")))
    }
}

/// The polynomial that takes cos θ to cos nθ.
fn chebyshev(line: &Ring<AnyField>, n: u32, context: &Context) -> Result<Poly> {
    let double = line.scale(&line.variable(0), &line.field().integer(2));
    let (mut current, mut next) = (line.one(), line.variable(0));
    for _ in 0..n {
        let after = line.sub(&line.mul(&double, &next, context)?, &current);
        current = std::mem::replace(&mut next, after);
    }
    Ok(current)
}
