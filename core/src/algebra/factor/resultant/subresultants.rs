//! The resultant as the last of Collins's subresultants, with exact divisions only.

use crate::algebra::factor::multivariate::{Any, leading_in, quotient};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::{Context, Result};

/// A larger Sylvester matrix is not built just to be shown.
const MOST_TOLD_ROWS: u32 = 100;

/// The resultant of non-zero polynomials and, if wanted, the cofactor of the first in it.
pub(super) fn resultant(
    ring: &Ring<AnyField>,
    [f, g]: [&Any; 2],
    x: usize,
    with_cofactor: bool,
    context: &Context,
) -> Result<(Any, Any)> {
    context.tell(Algorithm::Resultant, ring, || {
        Event::Start(vec![f.clone(), g.clone(), ring.variable(x)])
    });
    if context.wants_textbook(Algorithm::Resultant)
        && f.degree_in(x) + g.degree_in(x) <= MOST_TOLD_ROWS
    {
        let (of, rows) = (ring.variable(x), super::sylvester(f, g, x)?);
        context.tell(Algorithm::Resultant, ring, || Event::Matrix { of, rows });
    }
    let mul = |a: &Any, b: &Any| ring.mul(a, b, context);
    let pow = |a: &Any, exponent| ring.pow(a, exponent, context);
    // Each remainder travels with its cofactor.
    let mut a = [
        f.clone(),
        if with_cofactor {
            ring.one()
        } else {
            Poly::zero()
        },
    ];
    let mut b = [g.clone(), Poly::zero()];
    let mut is_negated = false;
    if f.degree_in(x) < g.degree_in(x) {
        is_negated = f.degree_in(x) & g.degree_in(x) & 1 == 1;
        std::mem::swap(&mut a, &mut b);
    }
    let (mut previous, mut principal) = (ring.one(), ring.one());
    while b[0].degree_in(x) > 0 {
        let (degree, leading) = (b[0].degree_in(x), leading_in(&b[0], x));
        let gap = a[0].degree_in(x) - degree;
        is_negated ^= a[0].degree_in(x) & degree & 1 == 1;
        let mut unused = gap + 1;
        while let Some(shift) = a[0].degree_in(x).checked_sub(degree) {
            let monomial = Monomial::one(ring.variable_count()).with_exponent(x, shift);
            let step = ring.mul_term(&leading_in(&a[0], x), &monomial, &ring.field().one())?;
            for (a, b) in a.iter_mut().zip(&b) {
                *a = ring.sub(&mul(a, &leading)?, &mul(&step, b)?);
            }
            unused -= 1;
        }
        let (factor, divisor) = (
            pow(&leading, unused)?,
            mul(&previous, &pow(&principal, gap)?)?,
        );
        for a in &mut a {
            *a = quotient(ring, &mul(a, &factor)?, &divisor, context)?;
        }
        context.tell(Algorithm::Resultant, ring, || Event::Subresultant {
            leading: leading.clone(),
            power: gap + 1,
            divisor,
            next: a[0].clone(),
        });
        std::mem::swap(&mut a, &mut b);
        if gap > 0 && b[0].degree_in(x) + degree > 1 {
            principal = quotient(
                ring,
                &pow(&leading, gap)?,
                &pow(&principal, gap - 1)?,
                context,
            )?;
        }
        previous = leading;
    }
    let Some(gap) = a[0].degree_in(x).checked_sub(1) else {
        return Ok((ring.one(), Poly::zero()));
    };
    let (factor, divisor) = (pow(&b[0], gap)?, pow(&principal, gap)?);
    let divisor = if is_negated {
        ring.neg(&divisor)
    } else {
        divisor
    };
    let [resultant, cofactor] = b.map(|h| quotient(ring, &mul(&h, &factor)?, &divisor, context));
    Ok((resultant?, cofactor?))
}
