//! Elementary number theory: gcds, primes, Pollard's rho method, Chinese remainders and Farey
//! fractions. Under [`Context::supervise`] all of it can be interrupted.
//!
//! ```
//! use polysol_core::integers::{chinese_remainder, farey};
//!
//! // 2/3 is 68 modulo 101, and 35 modulo 103.
//! let residue = chinese_remainder(&[68.into(), 35.into()], &[101.into(), 103.into()])?;
//! assert_eq!(farey(&residue, &(101 * 103).into()).unwrap().to_string(), "2/3");
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod jacobi_sums;
mod primality;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use crate::arith::big::{self, *};
use crate::runtime::supervision::heed_supervisor;
use crate::{Context, Error, Result};

/// Trial division takes the primes up to this.
const TRIAL_LIMIT: u64 = 1 << 16;

/// The quotient, and the remainder in `0..|divisor|`.
pub fn divide(dividend: &BigInt, divisor: &BigInt) -> Result<(BigInt, BigInt)> {
    let magnitude = from_bigint(divisor).abs();
    if magnitude == 0 {
        return Err(Error::DivisionByZero);
    }
    let (quotient, remainder) =
        interruptible(&from_bigint(dividend), &magnitude, |a, b| a.div_mod(b));
    Ok((
        to_bigint(&quotient) * divisor.signum(),
        to_bigint(&remainder),
    ))
}

/// The greatest common divisor, which is not negative.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let [a, b] = [a, b].map(|n| from_bigint(n).unsigned_abs());
    to_bigint(&big::gcd(&a, &b).into())
}

/// The greatest common divisor `d`, then small `u` and `v` with `u·a + v·b = d`.
pub fn extended_gcd(a: &BigInt, b: &BigInt) -> [BigInt; 3] {
    let (gcd, u, v) = bezout(&from_bigint(a), &from_bigint(b));
    [gcd.into(), u, v].each_ref().map(to_bigint)
}

fn bezout(a: &Integer, b: &Integer) -> (Natural, Integer, Integer) {
    interruptible(a, b, |a, b| a.extended_gcd(b))
}

/// The largest prime up to `n`, if there is one.
pub fn prime_at_most(n: u64) -> Option<u64> {
    (2..=n).rfind(IsPrime::is_prime)
}

/// A proper factor of a composite number without small factors, by Pollard's rho method.
fn split(n: &Integer, context: &Context) -> Result<Integer> {
    let mut shift = 0u64;
    loop {
        shift += 1;
        let step = |x: &Integer| remainder(&(product(x, x) + Integer::from(shift)), n);
        let (mut slow, mut fast, mut divisor) = (Integer::from(2), Integer::from(2), Natural::ONE);
        // Batches save most of the gcds. After an overshoot they shrink.
        while divisor == 1u32 {
            context.check()?;
            let mut batch = Integer::ONE;
            for _ in 0..(64 / shift).max(1) {
                (slow, fast) = (step(&slow), step(&step(&fast)));
                batch = remainder(&product(&batch, &(&slow - &fast)), n);
            }
            divisor = big::gcd(batch.unsigned_abs_ref(), n.unsigned_abs_ref());
        }
        if divisor != *n {
            return Ok(divisor.into());
        }
    }
}

/// The prime factors of `n` up to any `bound`, in increasing order with their exponents, and the
/// cofactor that is left.
pub fn prime_factors(
    n: &BigInt,
    bound: Option<u64>,
    context: &Context,
) -> Result<(Vec<(BigInt, u64)>, BigInt)> {
    let (mut rest, mut factors) = (from_bigint(n), Vec::new());
    let root = u128::try_from(rest.unsigned_abs_ref()).map_or(u64::MAX, |n| n.isqrt() as u64);
    let limit = root.min(bound.map_or(TRIAL_LIMIT, |bound| bound.min(1 << 24)));
    let mut divide_out = |rest: &mut Integer, prime: Integer| {
        let mut exponent = 0;
        while *rest != 0 && remainder(rest, &prime) == 0 {
            context.check()?;
            (*rest, exponent) = (&*rest / &prime, exponent + 1);
        }
        factors.extend((exponent > 0).then(|| (to_bigint(&prime), exponent)));
        context.check()
    };
    for prime in (2..=limit).filter(IsPrime::is_prime) {
        divide_out(&mut rest, prime.into())?;
    }
    let mut pending = Vec::from_iter(
        bound
            .is_none_or(|bound| bound > limit)
            .then(|| (&rest).abs()),
    );
    while let Some(part) = pending.pop() {
        if part <= 1 {
            continue;
        }
        if !primality::is_prime(&part, context)? {
            let factor = split(&part, context)?;
            pending.extend([&part / &factor, factor]);
        } else if bound.is_none_or(|bound| part <= bound) {
            divide_out(&mut rest, part)?;
        }
    }
    factors.sort();
    Ok((factors, to_bigint(&rest)))
}

/// The integer of least absolute value with these residues modulo positive, coprime moduli.
pub fn chinese_remainder(residues: &[BigInt], moduli: &[BigInt]) -> Result<BigInt> {
    if residues.len() != moduli.len() {
        return Err(Error::Invalid("each residue needs one modulus".into()));
    }
    let (mut value, mut whole) = (Integer::ZERO, Integer::ONE);
    for (residue, modulus) in residues
        .iter()
        .map(from_bigint)
        .zip(moduli.iter().map(from_bigint))
    {
        heed_supervisor();
        let (gcd, inverse, _) = bezout(&whole, &modulus);
        if modulus <= 0 || gcd != 1u32 {
            return Err(Error::Invalid(
                "the moduli must be positive and coprime".into(),
            ));
        }
        let digit = remainder(&product(&(residue - &value), &inverse), &modulus);
        value += product(&digit, &whole);
        whole = product(&whole, &modulus);
    }
    if &value << 1u32 > whole {
        value -= whole;
    }
    Ok(to_bigint(&value))
}

/// The fraction with this residue whose parts are at most `sqrt(modulus / 2)`, if there is one.
pub fn farey(residue: &BigInt, modulus: &BigInt) -> Option<BigRational> {
    let modulus = Some(from_bigint(modulus)).filter(|modulus| *modulus > 0)?;
    let half = (&modulus - Integer::ONE) >> 1u32;
    let bound = interruptible(&half, &half, |half, _| half.floor_sqrt());
    let mut newer = (remainder(&from_bigint(residue), &modulus), Integer::ONE);
    let mut older = (modulus, Integer::ZERO);
    while newer.0 > bound {
        heed_supervisor();
        let (quotient, remainder) = (&older.0).div_mod(&newer.0);
        let next = (remainder, &older.1 - quotient * &newer.1);
        older = std::mem::replace(&mut newer, next);
    }
    let fraction = big::fraction(&newer.0, &newer.1);
    (fraction.denominator_ref() == newer.1.unsigned_abs_ref()).then(|| to_ratio(&fraction))
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;
    use num_integer::Integer;
    use num_rational::BigRational;
    use num_traits::{Euclid, One, Signed, ToPrimitive};
    use rand::Rng;

    use super::{chinese_remainder, divide, extended_gcd, farey, gcd, prime_factors};
    use crate::Context;
    use crate::arith::big::IsPrime;
    use crate::testing::random;

    #[test]
    fn quotients_and_gcds_are_those_of_euclid() {
        for (a, b) in (-30..30).flat_map(|a| (-30..30).map(move |b| (a, b))) {
            let (a, b) = (BigInt::from(a), BigInt::from(b));
            assert_eq!(
                divide(&a, &b).ok(),
                (b != BigInt::ZERO).then(|| a.div_rem_euclid(&b))
            );
            let [d, u, v] = extended_gcd(&a, &b);
            assert_eq!([&d, &d], [&a.gcd(&b), &gcd(&a, &b)]);
            assert!(u.abs() <= b.abs().max(BigInt::one()));
            assert_eq!(u * a + v * b, d);
        }
    }

    #[test]
    fn long_primes_are_told_from_strong_pseudoprimes() {
        let count = |n: BigInt| prime_factors(&n, None, &Context::new()).unwrap().0.len();
        // Mersenne's 2^89 - 1 and Proth's 3·2^66 + 1 are prime; 2^67 - 1 passes the test to base 2.
        let power = |exponent: u32| BigInt::one() << exponent;
        assert_eq!(
            [power(89) - 1, power(66) * 3 + 1, power(67) - 1].map(count),
            [1, 1, 2]
        );
    }

    #[test]
    fn the_factors_are_prime_and_multiply_back() {
        let (context, mut random) = (Context::new(), random(1));
        for _ in 0..40 {
            let parts =
                [1 << 10, 1 << 20, 1 << 26].map(|most: i64| random.random_range(-most..most) | 1);
            let n = BigInt::from(parts[1]) * parts.iter().product::<i64>();
            let (factors, rest) = prime_factors(&n, None, &context).unwrap();
            assert!(rest.abs().is_one());
            assert!(factors.iter().all(|(p, _)| p.to_u64().unwrap().is_prime()));
            assert_eq!(
                factors.iter().fold(rest, |n, (p, e)| n * p.pow(*e as u32)),
                n
            );
        }
    }

    #[test]
    fn a_fraction_is_recovered_from_its_residues() {
        let (moduli, mut random) = ([10007, 10009, 32003].map(BigInt::from), random(2));
        for _ in 0..50 {
            let q = BigRational::new(
                random.random_range(-9999..9999).into(),
                random.random_range(1..9999).into(),
            );
            let residues = moduli
                .each_ref()
                .map(|p| q.numer() * q.denom().extended_gcd(p).x % p);
            let residue = chinese_remainder(&residues, &moduli).unwrap();
            assert_eq!(farey(&residue, &moduli.iter().product()), Some(q));
        }
    }
}
