//! Rational roots, by Newton's iteration from the roots modulo a prime.

use super::cantor_zassenhaus::{self, linear_part};
use super::hensel::inverse_modulo;
use super::integer_gcd;
use crate::algebra::field::{Field, PrimeField};
use crate::algebra::univariate::{IntPoly, UniRing, balanced};
use crate::arith::big::{self, *};
use crate::arith::convolution::DivisibleBy;
use crate::modular::Primes;
use crate::{Context, Result};

/// The distinct rational roots of a polynomial that is not constant.
pub(crate) fn roots(mut f: IntPoly, context: &Context) -> Result<Vec<Rational>> {
    let mut primes = Primes::new(context.random(&f));
    let mut next_image = |f: &IntPoly| loop {
        let field = PrimeField::new(primes.draw());
        if field.modulus().of_integer(f.leading()) != 0 {
            break (field, f.image(&field));
        }
    };
    let widen = |residues: Vec<u32>| residues.into_iter().map(Integer::from).collect::<Vec<_>>();
    let mut found = Vec::new();
    let (mut prime, mut residues) = loop {
        let (field, image) = next_image(&f);
        let residues = cantor_zassenhaus::roots(&field, &image, context)?;
        if are_simple(&field, &f, &residues) {
            break (field.characteristic(), widen(residues));
        }
        [_, f, _] = integer_gcd::gcd(&f, &f.derivative(), context)?;
    };
    let mut exponent = 1;
    while !residues.is_empty() {
        let modulus = Integer::from(prime).pow(exponent);
        let mut unexplained = Vec::new();
        for residue in residues {
            match divide_out(&f, &residue, &modulus, context)? {
                Some((root, cofactor)) => {
                    found.push(root);
                    f = cofactor;
                }
                None => unexplained.push(residue),
            }
        }
        residues = unexplained;
        // The leading coefficient times a root is an integer of at most the norm's size.
        if residues.is_empty() || modulus.significant_bits() > f.norm_bits() + 2 {
            break;
        }
        // Residues that are no rational roots cost the full precision, and some primes have none.
        let (field, image) = next_image(&f);
        if linear_part(&field, &image, context)?.degree() < residues.len() {
            let fewer = cantor_zassenhaus::roots(&field, &image, context)?;
            if are_simple(&field, &f, &fewer) {
                (prime, exponent, residues) = (field.characteristic(), 1, widen(fewer));
                continue;
            }
        }
        // Halving down from the full precision makes the last step end just there.
        let mut next = (f.norm_bits() + 2) / u64::from(prime.ilog2()) + 1;
        while next > 2 * exponent {
            next = next.div_ceil(2);
        }
        exponent = next.max(exponent + 1);
        let finer = Integer::from(prime).pow(exponent);
        let (values, slopes) = (f.modulo(&finer), f.derivative().modulo(&modulus));
        for residue in &mut residues {
            context.check()?;
            let inverse = inverse_modulo(&slopes.evaluate_modulo(residue, &modulus), &modulus)?;
            let step = values.evaluate_modulo(residue, &finer) * inverse;
            *residue = (&*residue - step).mod_op(&finer);
        }
    }
    Ok(found)
}

fn are_simple(field: &PrimeField, f: &IntPoly, roots: &[u32]) -> bool {
    let ring = UniRing(field);
    roots.is_empty() || {
        let slope = ring.derivative(&f.image(field));
        roots.iter().all(|root| ring.evaluate(&slope, root) != 0)
    }
}

/// A root of `f` with this residue, and `f` without it, if the modulus is large enough.
fn divide_out(
    f: &IntPoly,
    residue: &Integer,
    modulus: &Integer,
    context: &Context,
) -> Result<Option<(Rational, IntPoly)>> {
    let short = interruptible(residue, modulus, |residue, modulus| {
        Rational::reconstruct_ref(residue.unsigned_abs_ref(), modulus.unsigned_abs_ref())
    });
    let scaled = balanced(&(residue * f.leading()), modulus);
    let long = (modulus.significant_bits() > f.leading().significant_bits())
        .then(|| big::fraction(&scaled, f.leading()));
    for root in short.into_iter().chain(long) {
        let linear = IntPoly::new([-big::numerator(&root), root.denominator_ref().into()]);
        if f.coefficient(0).divisible_by(linear.coefficient(0))
            && let Some(cofactor) = f.exact_quotient(&linear, context)?
        {
            return Ok(Some((root, cofactor)));
        }
    }
    Ok(None)
}
