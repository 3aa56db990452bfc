//! Big integers and rationals. This is the only module that names `malachite`; the public API
//! speaks `num-bigint`, and the conversions are here.

pub(crate) use malachite_base::num::arithmetic::traits::{
    Abs, CheckedSqrt, DivExact, DivMod, ExtendedGcd, FloorSqrt, Gcd, Lcm, Mod, ModPow, Pow,
    Reciprocal, SubMulAssign, UnsignedAbs,
};
pub(crate) use malachite_base::num::basic::traits::{One, Zero};
pub(crate) use malachite_base::num::factorization::traits::IsPrime;
pub(crate) use malachite_base::num::logic::traits::{BitAccess, SignificantBits};
pub(crate) use malachite_nz::{integer::Integer, natural::Natural};
pub(crate) use malachite_q::Rational;
pub(crate) use malachite_q::rational::arithmetic::traits::Approximate;
pub(crate) use malachite_q::rational::arithmetic::traits::SimplestRationalInInterval;
use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use crate::runtime::supervision::{abandonable, reserve_for};

/// A number whose length tells the cost of arithmetic.
pub(crate) trait Long: Clone + Send + Sync + 'static {
    fn words(&self) -> u64;
}

impl Long for Natural {
    #[inline]
    fn words(&self) -> u64 {
        self.limb_count()
    }
}

impl Long for Integer {
    #[inline]
    fn words(&self) -> u64 {
        self.unsigned_abs_ref().limb_count()
    }
}

impl Long for Rational {
    #[inline]
    fn words(&self) -> u64 {
        self.numerator_ref().limb_count() + self.denominator_ref().limb_count()
    }
}

/// Operands of this many words each make an operation worth a thread.
pub(crate) const LONG_WORDS: u64 = 1 << 13;

/// An operation that a supervisor can stop however long the numbers are.
#[inline]
pub(crate) fn interruptible<N: Long, T: Send + 'static>(
    a: &N,
    b: &N,
    operation: fn(&N, &N) -> T,
) -> T {
    #[cold]
    fn aside<N: Long, T: Send + 'static>(a: &N, b: &N, operation: fn(&N, &N) -> T) -> T {
        // The copies, and a result as long as both.
        reserve_for::<u64>(2 * (a.words() + b.words()) as usize);
        let (a, b) = (a.clone(), b.clone());
        abandonable(move || operation(&a, &b))
    }
    /// A loop over numbers of this many words fills the memory before its end is in sight.
    const HEEDED_WORDS: u64 = 1 << 8;
    if a.words() + b.words() >= HEEDED_WORDS {
        reserve_for::<u64>(a.words().max(b.words()) as usize);
    }
    match a.words().saturating_mul(b.words()) < LONG_WORDS * LONG_WORDS {
        true => operation(a, b),
        false => aside(a, b, operation),
    }
}

pub(crate) fn gcd(a: &Natural, b: &Natural) -> Natural {
    interruptible(a, b, |a, b| a.gcd(b))
}

#[inline]
pub(crate) fn product(a: &Integer, b: &Integer) -> Integer {
    interruptible(a, b, |a, b| a * b)
}

/// The residue in `0..modulus`.
#[inline]
pub(crate) fn remainder(a: &Integer, modulus: &Integer) -> Integer {
    interruptible(a, modulus, |a, modulus| a.mod_op(modulus))
}

/// In lowest terms.
pub(crate) fn fraction(numerator: &Integer, denominator: &Integer) -> Rational {
    interruptible(numerator, denominator, Rational::from_integers_ref)
}

pub(crate) fn from_bigint(n: &BigInt) -> Integer {
    let magnitude = Natural::from_owned_limbs_asc(n.magnitude().to_u64_digits());
    Integer::from_sign_and_abs(n.sign() != Sign::Minus, magnitude)
}

fn to_biguint(n: &Natural) -> BigUint {
    let halves = n.limbs().flat_map(|l| [l as u32, (l >> 32) as u32]);
    BigUint::new(halves.collect())
}

pub(crate) fn to_bigint(n: &Integer) -> BigInt {
    let sign = if *n < 0 { Sign::Minus } else { Sign::Plus };
    BigInt::from_biguint(sign, to_biguint(n.unsigned_abs_ref()))
}

pub(crate) fn from_ratio(q: &BigRational) -> Rational {
    fraction(&from_bigint(q.numer()), &from_bigint(q.denom()))
}

pub(crate) fn to_ratio(q: &Rational) -> BigRational {
    let denominator = to_biguint(q.denominator_ref()).into();
    BigRational::new_raw(to_bigint(&numerator(q)), denominator)
}

/// The numerator, with the sign of the fraction.
pub(crate) fn numerator(q: &Rational) -> Integer {
    Integer::from_sign_and_abs_ref(*q >= 0, q.numerator_ref())
}

/// The least common denominator.
pub(crate) fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Natural {
    let mut common = Natural::ONE;
    for denominator in values.into_iter().map(Rational::denominator_ref) {
        if *denominator != 1u32 && interruptible(&common, denominator, |a, b| a % b != 0u32) {
            common = interruptible(&common, denominator, |a, b| a.lcm(b));
        }
    }
    common
}

/// The greatest common divisor of all the values; zero if there are none.
pub(crate) fn content<'a>(values: impl IntoIterator<Item = &'a Natural>) -> Natural {
    let mut common = Natural::ZERO;
    for value in values {
        common = gcd(&common, value);
        if common == 1u32 {
            break;
        }
    }
    common
}
