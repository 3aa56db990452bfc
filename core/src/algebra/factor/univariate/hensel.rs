//! Hensel's lifting of a factorisation modulo p to a power of p, quadratically along a tree.

use crate::algebra::field::{Field, PrimeField};
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::big::{Integer, Pow, SignificantBits};
use crate::arith::convolution::ModInverse;
use crate::{Context, Error, Result};

/// Monic factors of an integer polynomial modulo a prime power.
pub(super) struct LocalFactors {
    pub modulus: Integer,
    pub factors: Vec<IntPoly>,
}

/// The inverse of `n` modulo a positive number.
pub(super) fn inverse_modulo(n: &Integer, modulus: &Integer) -> Result<Integer> {
    let residue = n.unsigned_abs_ref() % modulus.unsigned_abs_ref();
    let inverse = (residue != 0u32).then(|| {
        crate::arith::big::interruptible(&residue, modulus.unsigned_abs_ref(), |a, modulus| {
            a.mod_inverse(modulus)
        })
    });
    let inverse = inverse.flatten().ok_or(Error::DivisionByZero)?;
    Ok(Integer::from_sign_and_abs(*n >= 0, inverse))
}

impl LocalFactors {
    /// Lifts the coprime monic factors of `f` until the modulus has more than `bits` bits.
    pub(super) fn lift(
        f: &IntPoly,
        field: &PrimeField,
        images: &[UniPoly<PrimeField>],
        bits: u64,
        context: &Context,
    ) -> Result<Self> {
        let prime = field.characteristic();
        let exponent = (bits as f64 / (prime as f64).log2()) as u64 + 2;
        let power = |halvings: u64| Integer::from(prime).pow(exponent.div_ceil(1 << halvings));
        let steps = (exponent - 1).significant_bits();
        let moduli: Vec<_> = (0..=steps).rev().map(power).collect();
        let modulus = power(0);
        let monic = f.scale(&inverse_modulo(f.leading(), &modulus)?);
        let (mut pending, mut factors) = (vec![(monic.modulo(&modulus), images)], Vec::new());
        while let Some((product, images)) = pending.pop() {
            if images.len() == 1 {
                factors.push(product);
                continue;
            }
            let (left, right) = images.split_at(balanced_cut(images));
            let [g, h] = [left, right].map(|half| UniRing(field).product(half));
            let [g, h] = lift_pair(&product, field, [&g, &h], &moduli, context)?;
            pending.extend([(h, right), (g, left)]);
        }
        Ok(Self { modulus, factors })
    }

    /// The factor of `f` that these local factors make up, with its cofactor, if there is one
    /// and the modulus is large enough to show it.
    pub(super) fn true_factor(
        &self,
        f: &IntPoly,
        chosen: &[usize],
        context: &Context,
    ) -> Result<Option<(IntPoly, IntPoly)>> {
        let chosen = || chosen.iter().map(|&i| &self.factors[i]);
        let constant = chosen().fold(f.leading().clone(), |product, g| {
            crate::algebra::univariate::balanced(&(product * g.coefficient(0)), &self.modulus)
        });
        if constant == 0 || f.leading() * f.coefficient(0) % constant != 0 {
            return Ok(None);
        }
        let product = chosen().fold(IntPoly::new([f.leading().clone()]), |product, g| {
            product.mul(g).balanced(&self.modulus)
        });
        let factor = product.primitive();
        Ok(f.exact_quotient(&factor, context)?.map(|q| (factor, q)))
    }
}

/// Where to cut two or more factors so that the halves have similar degrees.
fn balanced_cut(images: &[UniPoly<PrimeField>]) -> usize {
    let degree = |part: &[UniPoly<PrimeField>]| part.iter().map(UniPoly::degree).sum::<usize>();
    let imbalance = |&cut: &usize| degree(&images[..cut]).abs_diff(degree(&images[cut..]));
    (1..images.len()).min_by_key(imbalance).unwrap_or(1)
}

/// Lifts `f = g·h` through the moduli, of which each divides the square of the one before.
fn lift_pair(
    f: &IntPoly,
    field: &PrimeField,
    [g, h]: [&UniPoly<PrimeField>; 2],
    moduli: &[Integer],
    context: &Context,
) -> Result<[IntPoly; 2]> {
    let swapped = g.degree() < h.degree();
    let (g, h) = if swapped { (h, g) } else { (g, h) };
    // Only the smaller factor `h` is corrected, by the inverse of `g` modulo it.
    let mut inverse = IntPoly::from_residues(&UniRing(field).half_bezout(g, h, context)?.1);
    let mut h = IntPoly::from_residues(h);
    let two = IntPoly::new([2.into()]);
    for (step, pair) in moduli.windows(2).enumerate() {
        context.check()?;
        let (old, new) = (&pair[0], &pair[1]);
        let (g, error) = f.modulo(new).divide_modulo(&h, new);
        let reduce = |u: &IntPoly| u.divide_modulo(&h, old).1;
        if step > 0 {
            let unit = reduce(&reduce(&g.modulo(old)).mul(&inverse));
            inverse = reduce(&two.sub(&unit).mul(&inverse));
        }
        let error = IntPoly::new(error.coefficients().iter().map(|c| c / old));
        h = h.add(&reduce(&error.mul(&inverse)).scale(old)).modulo(new);
    }
    let g = f.divide_modulo(&h, &moduli[moduli.len() - 1]).0;
    Ok(if swapped { [h, g] } else { [g, h] })
}
