//! Comparisons of irrational coordinates. They are right or refused, never a guess from the digits.

use num_rational::BigRational;
use num_traits::{Signed, Zero};
use polysol_core::solve::Coordinate;

use super::Rule::{self, Difference, Order};
use crate::base::error::{Error, Result, bail};
use crate::language::syntax::ast::decimal_value;
use crate::language::value::Value;

pub(super) const RULES: &[Rule] = &[
    Difference(form!(|_, a: Coordinate, b: Any| -> Int {
        Disc::around(a)?.differs(&Disc::of(b)?)?
    })),
    Difference(form!(|_, a: Any, b: Coordinate| -> Int {
        Disc::of(a)?.differs(&Disc::around(b)?)?
    })),
    Order(form!(|_, a: Coordinate, b: Any| -> Int {
        Disc::around(a)?.order(&Disc::of(b)?)?
    })),
    Order(form!(|_, a: Any, b: Coordinate| -> Int {
        Disc::of(a)?.order(&Disc::around(b)?)?
    })),
];

/// Where a value is known to lie.
struct Disc {
    re: BigRational,
    im: BigRational,
    radius: BigRational,
}

impl Disc {
    fn around(value: &Coordinate) -> Result<Disc> {
        let read = |text: &str| {
            decimal_value(text)
                .ok_or_else(|| Error::limit("this coordinate's exponent is too large"))
        };
        Ok(Disc {
            re: read(&value.re)?,
            im: read(&value.im)?,
            radius: read(&value.radius)?,
        })
    }

    fn of(value: &Value) -> Result<Disc> {
        match (value, value.to_rational()) {
            (Value::Coordinate(coordinate), _) => Disc::around(coordinate),
            (_, Some(re)) => Ok(Disc {
                re,
                im: BigRational::zero(),
                radius: BigRational::zero(),
            }),
            _ => bail!(
                "a coordinate cannot be compared with {}",
                value.type_of().with_article()
            ),
        }
    }

    fn differs(&self, other: &Disc) -> Result<bool> {
        let reach = &self.radius + &other.radius;
        if (&self.re - &other.re).abs() <= reach && (&self.im - &other.im).abs() <= reach {
            return Err(Error::new(
                "these values agree in all their digits, which cannot show that they are equal",
            )
            .note("if they differ, `solve` with more digits will show it"));
        }
        Ok(true)
    }

    fn order(&self, other: &Disc) -> Result<i64> {
        if !self.im.is_zero() || !other.im.is_zero() {
            bail!("complex numbers have no order");
        }
        self.differs(other).map(|_| self.re.cmp(&other.re) as i64)
    }
}
