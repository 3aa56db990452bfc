//! Factorisation over the integers: factor modulo a prime, lift, and try subsets.

use super::cantor_zassenhaus::Splitter;
use super::hensel::LocalFactors;
use super::van_hoeij;
use crate::algebra::factor::subsets::Subsets;
use crate::algebra::field::PrimeField;
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::Modulus;
use crate::arith::big::IsPrime;
use crate::{Context, Result};

/// With more local factors than this, lattice reduction beats trying subsets.
const MOST_FOR_SUBSETS: usize = 8;

/// The irreducible factors of a primitive square-free polynomial that is not constant.
pub(super) fn factor(f: &IntPoly, context: &Context) -> Result<Vec<IntPoly>> {
    if f.degree() == 1 {
        return Ok(vec![f.clone()]);
    }
    if *f.coefficient(0) == 0 {
        let mut factors = factor(&IntPoly::new(f.coefficients()[1..].to_vec()), context)?;
        factors.push(IntPoly::new([0.into(), 1.into()]));
        return Ok(factors);
    }
    let Some((field, images)) = local_factors(f, context)? else {
        return Ok(vec![f.clone()]);
    };
    if images.len() > MOST_FOR_SUBSETS
        && let Some(factors) = van_hoeij::recombine(f, &field, &images, context)?
    {
        return Ok(factors);
    }
    // Mignotte's bound, for the factors of at most half the degree.
    let bits = f.norm_bits() + f.degree() as u64 / 2 + 2;
    recombine(
        f,
        &LocalFactors::lift(f, &field, &images, bits, context)?,
        context,
    )
}

/// The factors modulo the best of a few primes; none if their degrees prove `f` irreducible.
fn local_factors(
    f: &IntPoly,
    context: &Context,
) -> Result<Option<(PrimeField, Vec<UniPoly<PrimeField>>)>> {
    let degree = f.degree();
    // Lifting costs more with long coefficients, so that more primes are worth a try.
    let tries = 3 + (f.norm_bits() as usize / degree.max(100)).min(7);
    let (mut possible, mut candidates) = (vec![true; degree + 1], Vec::new());
    let mut primes = (3..1 << 31).filter(u32::is_prime);
    while candidates.len() < tries {
        let prime = primes
            .next()
            .ok_or_else(|| crate::Error::Limit("the coefficients are too large".into()))?;
        let field = PrimeField::new(Modulus::new(prime));
        let (ring, image) = (UniRing(&field), f.image(&field));
        if image.degree() < degree
            || (ring.euclid(&image, &ring.derivative(&image), context)?).degree() > 0
        {
            continue;
        }
        let classes = Splitter::new(&field, &image, context)?.classes()?;
        let (mut sums, mut count) = (vec![false; degree + 1], 0);
        sums[0] = true;
        for (class, step) in &classes {
            for _ in 0..class.degree() / step {
                count += 1;
                (*step..=degree)
                    .rev()
                    .for_each(|d| sums[d] |= sums[d - step]);
            }
        }
        possible.iter_mut().zip(sums).for_each(|(p, s)| *p &= s);
        if !possible[1..degree].contains(&true) {
            return Ok(None);
        }
        candidates.push((count, field, classes));
    }
    candidates.sort_by_key(|candidate| candidate.0);
    let (_, field, classes) = candidates.swap_remove(0);
    let mut images = Vec::new();
    for (class, step) in classes {
        if class.degree() == step {
            images.push(class);
        } else {
            images.extend(Splitter::new(&field, &class, context)?.split(vec![(class, step)])?);
        }
    }
    Ok(Some((field, images)))
}

fn recombine(f: &IntPoly, local: &LocalFactors, context: &Context) -> Result<Vec<IntPoly>> {
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    let mut subsets = Subsets::new(local.factors.len());
    while let Some(chosen) = subsets.next() {
        context.check()?;
        let degree: usize = chosen.iter().map(|&i| local.factors[i].degree()).sum();
        let found = if 2 * degree <= rest.degree() {
            local.true_factor(&rest, &chosen, context)?
        } else {
            let others = subsets.others(&chosen);
            let found = local.true_factor(&rest, &others, context)?;
            found.map(|(cofactor, factor)| (factor, cofactor))
        };
        if let Some((factor, cofactor)) = found {
            factors.push(factor);
            rest = cofactor;
            subsets.remove(&chosen);
        }
    }
    factors.push(rest);
    Ok(factors)
}
