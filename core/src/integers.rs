//! Elementary number theory: primes, Pollard's rho method, Chinese remainders and Farey fractions.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::arith::big::IsPrime;
use crate::{Certainty, Context, Error, Result};

/// Trial division takes the primes up to this.
const TRIAL_LIMIT: u64 = 1 << 16;

/// The largest prime up to `n`, if there is one.
pub fn prime_at_most(n: u64) -> Option<u64> {
    (2..=n).rfind(IsPrime::is_prime)
}

/// Exact below 2^64, and above that the Miller–Rabin test for 40 bases.
fn is_prime(n: &BigInt, context: &Context) -> Result<bool> {
    if let Some(word) = n.to_u64() {
        return Ok(word.is_prime());
    }
    let minus_one: BigInt = n - 1;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    for base in (2u64..).filter(IsPrime::is_prime).take(40) {
        context.check()?;
        let first = BigInt::from(base).modpow(&(&minus_one >> twos), n);
        let squares = std::iter::successors(Some(first.clone()), |x| Some(x * x % n));
        if !first.is_one() && !squares.take(twos as usize).any(|x| x == minus_one) {
            return Ok(false);
        }
    }
    // These bases are proved to suffice below 2^81.
    if n.bits() > 81 {
        context.rely_on(Certainty::Probable);
    }
    Ok(true)
}

/// A proper factor of a composite number without small factors, by Pollard's rho method.
fn split(n: &BigInt, context: &Context) -> Result<BigInt> {
    let mut shift = 0u64;
    loop {
        shift += 1;
        let step = |x: &BigInt| (x * x + shift) % n;
        let (mut slow, mut fast, mut divisor) = (BigInt::from(2), BigInt::from(2), BigInt::one());
        // Batches save most of the gcds. After an overshoot they shrink.
        while divisor.is_one() {
            context.check()?;
            let mut product = BigInt::one();
            for _ in 0..(64 / shift).max(1) {
                (slow, fast) = (step(&slow), step(&step(&fast)));
                product = product * (&slow - &fast) % n;
            }
            divisor = product.gcd(n);
        }
        if divisor != *n {
            return Ok(divisor);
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
    let (mut rest, mut factors) = (n.clone(), Vec::new());
    let mut divide_out = |rest: &mut BigInt, prime: BigInt| {
        let mut exponent = 0;
        while !rest.is_zero() && rest.is_multiple_of(&prime) {
            context.check()?;
            (*rest, exponent) = (&*rest / &prime, exponent + 1);
        }
        factors.extend((exponent > 0).then_some((prime, exponent)));
        Ok::<_, Error>(())
    };
    let limit = n.magnitude().sqrt().to_u64().unwrap_or(u64::MAX);
    let limit = limit.min(bound.map_or(TRIAL_LIMIT, |bound| bound.min(1 << 24)));
    for prime in (2..=limit).filter(IsPrime::is_prime) {
        divide_out(&mut rest, prime.into())?;
    }
    let mut pending = Vec::from_iter(bound.is_none_or(|bound| bound > limit).then(|| rest.abs()));
    while let Some(part) = pending.pop() {
        if part <= BigInt::one() {
            continue;
        }
        if !is_prime(&part, context)? {
            let factor = split(&part, context)?;
            pending.extend([&part / &factor, factor]);
        } else if bound.is_none_or(|bound| part <= bound.into()) {
            divide_out(&mut rest, part)?;
        }
    }
    factors.sort();
    Ok((factors, rest))
}

/// The integer of least absolute value with these residues modulo positive, coprime moduli.
pub fn chinese_remainder(residues: &[BigInt], moduli: &[BigInt]) -> Result<BigInt> {
    if residues.len() != moduli.len() {
        return Err(Error::Invalid("each residue needs one modulus".into()));
    }
    let (mut value, mut product) = (BigInt::zero(), BigInt::one());
    for (residue, modulus) in residues.iter().zip(moduli) {
        let bezout = product.extended_gcd(modulus);
        if !modulus.is_positive() || !bezout.gcd.is_one() {
            return Err(Error::Invalid(
                "the moduli must be positive and coprime".into(),
            ));
        }
        value += ((residue - &value) * bezout.x).mod_floor(modulus) * &product;
        product *= modulus;
    }
    Ok(if &value * 2 > product {
        value - product
    } else {
        value
    })
}

/// The fraction with this residue whose parts are at most `sqrt(modulus / 2)`, if there is one.
pub fn farey(residue: &BigInt, modulus: &BigInt) -> Option<BigRational> {
    if !modulus.is_positive() {
        return None;
    }
    let mut older = (modulus.clone(), BigInt::zero());
    let mut newer = (residue.mod_floor(modulus), BigInt::one());
    while &newer.0 * &newer.0 * 2 >= *modulus {
        let (quotient, remainder) = older.0.div_rem(&newer.0);
        let next = (remainder, &older.1 - quotient * &newer.1);
        older = std::mem::replace(&mut newer, next);
    }
    newer
        .0
        .gcd(&newer.1)
        .is_one()
        .then(|| BigRational::new(newer.0, newer.1))
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::testing::random;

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
