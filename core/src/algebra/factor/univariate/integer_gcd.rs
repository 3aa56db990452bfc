//! The modular gcd of integer polynomials, and Yun's square-free decomposition.

use crate::algebra::field::PrimeField;
use crate::algebra::univariate::{IntPoly, UniRing};
use crate::modular::{Primes, Residues};
use crate::{Context, Result};

/// The primitive gcd of a non-zero `f` and any `g`, then the quotients of `f` and `g` by it.
pub(crate) fn gcd(f: &IntPoly, g: &IntPoly, context: &Context) -> Result<[IntPoly; 3]> {
    let (mut divisors, mut cofactors) = (Residues::new(), Residues::new());
    let mut primes = Primes::new(context.random(&(f, g)));
    loop {
        let field = PrimeField::new(primes.draw());
        let (ring, image) = (UniRing(&field), f.image(&field));
        if image.is_zero() || image.degree() < f.degree() {
            continue;
        }
        let divisor = ring.euclid(&image, &g.image(&field), context)?;
        if divisor.degree() == 0 {
            return Ok([IntPoly::new([1.into()]), f.clone(), g.clone()]);
        }
        // Either the gcd or its cofactor may be the one with short coefficients.
        let is_cheap = divisor
            .degree()
            .saturating_mul(f.degree() - divisor.degree())
            < 1 << 28;
        let cofactor = is_cheap
            .then(|| ring.quotient(&image, &divisor))
            .transpose()?;
        let cofactor = cofactor.map(|cofactor| (true, &mut cofactors, ring.monic(&cofactor)));
        for (is_cofactor, lifted, part) in [(false, &mut divisors, divisor.clone())]
            .into_iter()
            .chain(cofactor)
        {
            let residues = part.coefficients().iter().copied().enumerate();
            lifted.add_ranked(field.modulus(), divisor.degree(), residues);
            let Some(row) = lifted.candidate(context)? else {
                continue;
            };
            let mut first = IntPoly::new(row.numerators).primitive();
            let Some(mut second) = f.exact_quotient(&first, context)? else {
                continue;
            };
            if is_cofactor {
                let common = second.clone().primitive();
                first = first.scale(&(second.leading() / common.leading()));
                (first, second) = (common, first);
            }
            if let Some(third) = g.exact_quotient(&first, context)? {
                return Ok([first, second, third]);
            }
        }
    }
}

/// The square-free parts by increasing multiplicity.
pub(super) fn yun(f: &IntPoly, context: &Context) -> Result<Vec<(IntPoly, u32)>> {
    let mut parts = Vec::new();
    if f.degree() == 0 {
        return Ok(parts);
    }
    let [_, mut rest, mut slope] = gcd(f, &f.derivative(), context)?;
    let mut power = 1;
    while rest.degree() > 0 {
        let part;
        [part, rest, slope] = gcd(&rest, &slope.sub(&rest.derivative()), context)?;
        if part.degree() > 0 {
            parts.push((part, power));
        }
        power += 1;
    }
    Ok(parts)
}
