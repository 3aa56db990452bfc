//! Berlekamp's factorisation over Z/2, where 64 entries of the matrix fit in a word.

use rand::Rng;

use crate::algebra::field::PrimeField;
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::{Context, Result};

/// Beyond this degree the matrix takes too much memory.
pub(super) const LARGEST_DEGREE: usize = 1 << 16;

type Bits = Vec<u64>;

fn bit(bits: &[u64], index: usize) -> bool {
    bits[index / 64] >> (index % 64) & 1 == 1
}

fn flip(bits: &mut [u64], index: usize) {
    bits[index / 64] ^= 1 << (index % 64);
}

fn add(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(a, b)| *a ^= b);
}

/// A basis of the polynomials `g` with `g² = g` modulo `f`: they are 0 or 1 modulo each factor.
fn idempotents(f: &UniPoly<PrimeField>, context: &Context) -> Result<Vec<Bits>> {
    let (degree, words) = (f.degree(), f.degree() / 64 + 1);
    let (mut modulus, mut power) = (vec![0; words], vec![0; words]);
    for index in (0..=degree).filter(|&index| f.coefficients()[index] == 1) {
        flip(&mut modulus, index);
    }
    flip(&mut power, 0);
    // For each leading place, a row with the combination of monomials that it comes from.
    let (mut pivots, mut kernel) = (vec![None::<(Bits, Bits)>; degree], Vec::new());
    for index in 0..degree {
        context.check()?;
        let (mut row, mut origin) = (power.clone(), vec![0; index / 64 + 1]);
        flip(&mut row, index);
        flip(&mut origin, index);
        loop {
            while row.pop_if(|word| *word == 0).is_some() {}
            let Some(top) = row
                .last()
                .map(|word| 64 * (row.len() - 1) + word.ilog2() as usize)
            else {
                origin.resize(words, 0);
                kernel.push(origin);
                break;
            };
            let Some((pivot, its_origin)) = &pivots[top] else {
                pivots[top] = Some((row, origin));
                break;
            };
            add(&mut row, pivot);
            add(&mut origin, its_origin);
        }
        for _ in 0..2 {
            let mut carry = 0;
            for word in &mut power {
                (*word, carry) = (*word << 1 | carry, *word >> 63);
            }
            if bit(&power, degree) {
                add(&mut power, &modulus);
            }
        }
    }
    Ok(kernel)
}

/// The irreducible factors of a square-free polynomial that is not constant.
pub(super) fn factor(
    field: &PrimeField,
    f: &UniPoly<PrimeField>,
    context: &Context,
) -> Result<Vec<UniPoly<PrimeField>>> {
    let (ring, basis) = (UniRing(field), idempotents(f, context)?);
    let (mut factors, mut random) = (vec![f.clone()], context.random(&f.coefficients()));
    while factors.len() < basis.len() {
        let mut sum = vec![0; basis[0].len()];
        for vector in basis.iter().filter(|_| random.random()) {
            add(&mut sum, vector);
        }
        let splitter = ring.poly((0..f.degree()).map(|index| bit(&sum, index).into()));
        for g in std::mem::take(&mut factors) {
            let part = ring.euclid(&g, &ring.rem(&splitter, &g)?, context)?;
            let parts = [ring.quotient(&g, &part)?, part];
            factors.extend(parts.into_iter().filter(|h| h.degree() > 0));
        }
    }
    Ok(factors)
}
