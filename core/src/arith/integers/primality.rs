//! Whether a number is prime: Miller and Rabin's test, and then a proof where that is practical.

use rand::Rng;

use super::jacobi_sums;
use crate::arith::big::*;
use crate::{Context, Doubt, Result};

/// A prime of this length is proved in some hundredths of a second, so always.
const QUICK_PROOF_BITS: u64 = 256;

/// A composite number passes each round with a chance below a quarter.
const ROUNDS: usize = 40;

pub(super) fn is_prime(n: &Integer, context: &Context) -> Result<bool> {
    if let Ok(word) = u64::try_from(n) {
        return Ok(word.is_prime());
    }
    // Composite numbers can be built that pass the test for any fixed bases.
    let mut random = context.random(n);
    for _ in 0..ROUNDS {
        if !is_strong_probable_prime(n, random.random_range(2..u64::MAX), context)? {
            return Ok(false);
        }
    }
    let bits = n.significant_bits();
    if bits > jacobi_sums::LONGEST_BITS {
        context.rely_on(Doubt::UnprovablePrime);
    } else if bits > QUICK_PROOF_BITS && !context.certify() {
        context.rely_on(Doubt::ProbablePrime);
    } else if let Some(is_prime) = jacobi_sums::decide(n.unsigned_abs_ref(), context)? {
        return Ok(is_prime);
    } else {
        context.rely_on(Doubt::UnprovablePrime);
    }
    Ok(true)
}

fn is_strong_probable_prime(n: &Integer, base: u64, context: &Context) -> Result<bool> {
    let minus_one = n - Integer::ONE;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    // The power passes through the odd part of the exponent, and then its doubles.
    let (mut power, mut passes) = (Integer::ONE, false);
    for place in (1..minus_one.significant_bits()).rev() {
        context.check()?;
        let factor = Integer::from(if minus_one.get_bit(place) { base } else { 1 });
        power = remainder(&(product(&power, &power) * factor), n);
        passes |= place == twos && power == 1 || place <= twos && power == minus_one;
    }
    Ok(passes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Doubts;

    #[test]
    fn a_prime_is_proved_or_its_doubt_is_named() {
        let doubts = |exponent: u64, certify| {
            let context = Context::new().with_certify(certify);
            let mersenne = (Integer::ONE << exponent) - Integer::ONE;
            assert_eq!(is_prime(&mersenne, &context), Ok(true));
            context.take_doubts()
        };
        assert_eq!(doubts(127, false), Doubts::NONE);
        assert_eq!(doubts(521, false), Doubt::ProbablePrime.into());
        assert_eq!(doubts(521, true), Doubts::NONE);
        assert_eq!(doubts(3217, true), Doubt::UnprovablePrime.into());
    }
}
