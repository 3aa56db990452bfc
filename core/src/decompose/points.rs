//! The primary decomposition of a zero-dimensional ideal, after Gianni, Trager and Zacharias.
//!
//! The factors of an element's minimal polynomial split the ideal. A part is primary once the
//! element generates the quotient by its radical, which is then a field.

use crate::algebra::factor::univariate;
use crate::algebra::field::{Field, structure};
use crate::algebra::poly::{MonomialOrder, Poly};
use crate::algebra::univariate::UniRing;
use crate::groebner::Basis;
use crate::runtime::context::Random;
use crate::zerodim::Algebra;
use crate::zerodim::imperfect::is_inseparable_over;
use crate::zerodim::job::{Job, Lists};
use crate::zerodim::operations::Operation;
use crate::zerodim::radical::{minimal_polynomial, proper_radical};
use crate::{Context, Result};

/// An ideal with its radical. In a finished decomposition they are primary and prime.
pub(crate) struct Part<F: Field> {
    /// `None` if it is radical.
    primary: Option<Basis<F>>,
    pub prime: Basis<F>,
}

impl<F: Field> Part<F> {
    pub(crate) fn primary(&self) -> &Basis<F> {
        self.primary.as_ref().unwrap_or(&self.prime)
    }
}

/// The primary components as bases under `order`, by increasing number of points.
pub(crate) fn components<F: Field>(
    basis: &Basis<F>,
    order: &MonomialOrder,
    context: &Context,
) -> Result<Vec<Part<F>>> {
    let radical = proper_radical(basis, basis.ring().order(), context)?;
    let whole = Part {
        primary: radical.is_some().then(|| basis.clone()),
        prime: radical.unwrap_or_else(|| basis.clone()),
    };
    split(whole, order, context)
}

/// The primes of [`components`].
pub(crate) fn primes<F: Field>(
    basis: &Basis<F>,
    order: &MonomialOrder,
    context: &Context,
) -> Result<Vec<Basis<F>>> {
    let radical = proper_radical(basis, basis.ring().order(), context)?;
    let whole = Part {
        primary: None,
        prime: radical.unwrap_or_else(|| basis.clone()),
    };
    let parts = split(whole, order, context)?;
    Ok(parts.into_iter().map(|part| part.prime).collect())
}

fn split<F: Field>(
    whole: Part<F>,
    order: &MonomialOrder,
    context: &Context,
) -> Result<Vec<Part<F>>> {
    if whole.prime.staircase().is_unit() {
        return Ok(Vec::new());
    }
    let ring = whole.prime.ring().clone();
    let (field, line) = (ring.field(), UniRing(ring.field()));
    let mut random = context.random_forms(&whole.prime.staircase());
    let (mut pending, mut done) = (vec![(whole, 0)], Vec::new());
    while let Some((part, round)) = pending.pop() {
        let element = candidate(&part.prime, round, &mut random, context)?;
        let polynomial = minimal_polynomial(part.primary(), &element, context)?;
        let factors = univariate::factorize(field, &polynomial, context)?;
        let mut inputs = vec![element.clone()];
        for (factor, power) in &factors {
            let power = line.product(std::iter::repeat_n(factor, *power as usize));
            inputs.push(line.sparsify(&power, &ring, 0));
        }
        let parts = match factors.len() {
            1 => vec![part],
            _ => part.split(&inputs, order, context)?,
        };
        for (part, (factor, _)) in parts.into_iter().zip(factors) {
            let degree = part.prime.degree(context)?;
            let element = part.prime.ring().adopt(&element);
            if degree == factor.degree()
                || is_inseparable_over(&part.prime, &element, factor.degree(), context)?
            {
                done.push((degree, part.under(order, context)?));
            } else {
                pending.push((part, round + 1));
            }
        }
    }
    done.sort_by_key(|(degree, _)| *degree);
    Ok(done.into_iter().map(|(_, part)| part).collect())
}

/// The variables from the last, which keep the parts' coefficients small; then linear forms.
/// A finite field may have too few of those, so there it is any element of the quotient.
fn candidate<F: Field>(
    basis: &Basis<F>,
    round: usize,
    random: &mut Random,
    context: &Context,
) -> Result<Poly<F>> {
    let (ring, field) = (basis.ring(), basis.ring().field());
    let Some(beyond) = round.checked_sub(ring.variable_count()) else {
        return Ok(ring.variable(ring.variable_count() - 1 - round));
    };
    let mut monomials = (basis.staircase()).standard_monomials(None, ring.order(), context)?;
    if structure::order(field).is_none() || beyond == 0 {
        monomials.retain(|monomial| monomial.degree() == 1);
    }
    let term = |monomial| {
        (
            monomial,
            structure::sample(field, beyond as u32 + 2, random),
        )
    };
    Ok(ring.sum_of_terms(monomials.into_iter().map(term)))
}

impl<F: Field> Part<F> {
    fn split(
        &self,
        inputs: &[Poly<F>],
        order: &MonomialOrder,
        context: &Context,
    ) -> Result<Vec<Self>> {
        let split = |basis| Split(order).bases(basis, inputs, order, context);
        let mut primaries = (self.primary.as_ref().map(split).transpose()?).map(Vec::into_iter);
        let part = |prime: Basis<F>| Self {
            primary: (primaries.as_mut().and_then(Iterator::next))
                .filter(|primary| primary.staircase() != prime.staircase()),
            prime,
        };
        Ok(split(&self.prime)?.into_iter().map(part).collect())
    }

    fn under(self, order: &MonomialOrder, context: &Context) -> Result<Self> {
        let convert = |basis: Basis<F>| {
            if basis.ring().order() == order {
                return Ok(basis);
            }
            Operation::Sum.basis(&basis, &[], order, context)
        };
        Ok(Self {
            primary: self.primary.map(convert).transpose()?,
            prime: convert(self.prime)?,
        })
    }
}

/// The inputs are an element `u`, then factors `f` of its minimal polynomial, in the first
/// variable. The results are the annihilators of their cofactors: `I + (f(u))` for coprime ones.
pub(super) struct Split<'a>(pub &'a MonomialOrder);

impl Job for Split<'_> {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (mut algebra, line) = (Algebra::new(basis, context)?, UniRing(basis.ring().field()));
        let powers = algebra.powers(&inputs[0])?;
        let whole = &powers.minimal_polynomial;
        let part = |factor| {
            // The cofactor is a unit on this part and zero on the others.
            let factor = univariate::gcd(line.0, &line.densify(factor, 0)?, whole, context)?;
            let cofactor = line.quotient(whole, &factor)?;
            let cofactor = algebra.combine(cofactor.coefficients(), &powers.vectors)?;
            Ok(algebra.annihilator(&cofactor, self.0)?.polys().to_vec())
        };
        inputs[1..].iter().map(part).collect()
    }
}
