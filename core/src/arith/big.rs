//! Big integers and rationals. This is the only module that names `malachite`; the public API
//! speaks `num-bigint`, and the conversions are here.

pub(crate) use malachite_base::num::arithmetic::traits::{
    Abs, CheckedSqrt, DivExact, Gcd, Lcm, Mod, Pow, Reciprocal, SubMulAssign, UnsignedAbs,
};
pub(crate) use malachite_base::num::basic::traits::{One, Zero};
pub(crate) use malachite_base::num::factorization::traits::IsPrime;
pub(crate) use malachite_base::num::logic::traits::SignificantBits;
pub(crate) use malachite_nz::{integer::Integer, natural::Natural};
pub(crate) use malachite_q::Rational;
use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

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
    Rational::from_integers(from_bigint(q.numer()), from_bigint(q.denom()))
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
        if *denominator != 1u32 && &common % denominator != 0u32 {
            common = common.lcm(denominator);
        }
    }
    common
}

/// The greatest common divisor of all the values; zero if there are none.
pub(crate) fn content<'a>(values: impl IntoIterator<Item = &'a Natural>) -> Natural {
    let mut common = Natural::ZERO;
    for value in values {
        common = common.gcd(value);
        if common == 1u32 {
            break;
        }
    }
    common
}
