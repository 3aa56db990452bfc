//! The characteristic polynomial of a function on the roots of a polynomial, modulo primes, and
//! the lifting of its divisors to Q.
//!
//! It comes from the traces of the function's powers, by Shoup's baby steps and giant steps.

use super::function::Function;
use super::root_set::RootSet;
use crate::algebra::field::{Field, PrimeField};
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::big::Natural;
use crate::modular::{self, Primes};
use crate::{Context, Result};

type Residues = UniPoly<PrimeField>;

/// The characteristic polynomial modulo a prime.
pub(super) struct Image {
    pub field: PrimeField,
    /// The product of `T - v` over the distinct values.
    pub distinct: Residues,
    /// The same over the values that are taken more than once.
    pub repeated: Residues,
}

/// The images for the `power` of a function without poles, at random primes. A prime can only make
/// values coincide, so none has more distinct values than there are.
pub(super) fn images<'a>(
    function: &'a Function,
    power: u32,
    set: &'a RootSet,
    context: &'a Context,
) -> impl Iterator<Item = Result<Image>> + 'a {
    let input = (&set.polynomial, &function.top, &function.scale);
    let fields = Primes::new(context.random(&input)).map(PrimeField::new);
    fields.filter_map(move |field| image(function, power, set, field, context).transpose())
}

/// The first polynomial over Q that the `divisor` of the images suggests and `accepts` allows,
/// and the number of distinct values modulo those primes.
pub(super) fn lift(
    images: impl Iterator<Item = Result<Image>>,
    divisor: fn(&Image) -> &Residues,
    context: &Context,
    mut accepts: impl FnMut(&IntPoly, usize) -> Result<bool>,
) -> Result<(IntPoly, usize)> {
    let mut lifted = modular::Residues::new();
    for image in images {
        let image = image?;
        let count = image.distinct.degree();
        let residues = divisor(&image).coefficients().iter().copied().enumerate();
        let rank = (std::cmp::Reverse(count), divisor(&image).degree());
        lifted.add_ranked(image.field.modulus(), rank, residues);
        if let Some(row) = lifted.candidate(context)? {
            let candidate = IntPoly::new(row.numerators).primitive();
            if accepts(&candidate, count)? {
                return Ok((candidate, count));
            }
        }
    }
    Err(crate::Error::UnluckyPrime)
}

/// `None` if the prime divides a leading coefficient or a denominator.
fn image(
    function: &Function,
    power: u32,
    set: &RootSet,
    field: PrimeField,
    context: &Context,
) -> Result<Option<Image>> {
    let (line, degree) = (UniRing(&field), set.degree() as u64);
    let reduction = degree * (set.polynomial.norm_bits() + function.top.norm_bits()) / 512;
    context.charge(200 + reduction + degree * degree * (4 + degree.isqrt()) / 16)?;
    let modulus = line.monic(&set.polynomial.image(&field));
    let (Some(scale), true) = (
        field.embed(&function.scale),
        modulus.degree() == set.degree(),
    ) else {
        return Ok(None);
    };
    let raised =
        |g: &Residues, power: u32| line.pow_mod(g, &Natural::from(power), &modulus, context);
    let mut value = line.rem(&line.scale(&function.top.image(&field), &scale), &modulus)?;
    for (factor, power) in &function.bottom {
        let factor = line.rem(&factor.image(&field), &modulus)?;
        let (gcd, inverse) = line.half_bezout(&factor, &modulus, context)?;
        if gcd.degree() > 0 {
            return Ok(None);
        }
        value = line.mul_mod(&value, &raised(&inverse, *power)?, &modulus)?;
    }
    let traces = traces_of_powers(&field, &raised(&value, power)?, &modulus, context)?;
    let whole = with_power_sums(&field, &traces)?;
    let excess = line.euclid(&whole, &line.derivative(&whole), context)?;
    let distinct = line.quotient(&whole, &excess)?;
    let repeated = line.euclid(&distinct, &excess, context)?;
    Ok(Some(Image {
        field,
        distinct,
        repeated,
    }))
}

/// The traces of `value^k` modulo the monic `modulus`, for `k` up to its degree.
fn traces_of_powers(
    field: &PrimeField,
    value: &Residues,
    modulus: &Residues,
    context: &Context,
) -> Result<Vec<u32>> {
    let (line, degree) = (UniRing(field), modulus.degree());
    let tail = &modulus.coefficients()[..degree];
    let (mut babies, mut giant) = (vec![line.one()], value.clone());
    while babies.len().pow(2) <= degree {
        let next = line.mul_mod(&giant, value, modulus)?;
        babies.push(std::mem::replace(&mut giant, next));
    }
    // A linear form, by its values at the powers of the variable. It starts as the trace.
    let mut form = vec![field.integer(degree as i64)];
    for k in 1..degree {
        let own = field.mul(&field.integer(k as i64), &tail[degree - k]);
        let others = field.dot(&tail[degree - k + 1..], &form[1..]);
        form.push(field.neg(&field.add(&own, &others)));
    }
    let mut traces = Vec::new();
    loop {
        context.check()?;
        traces.extend(
            babies
                .iter()
                .map(|baby| field.dot(&form, baby.coefficients())),
        );
        if traces.len() > degree {
            traces.truncate(degree + 1);
            return Ok(traces);
        }
        for k in 0..degree {
            form.push(field.neg(&field.dot(&form[k..], tail)));
        }
        let shifted = |k: usize| field.dot(&form[k..], giant.coefficients());
        form = (0..degree).map(shifted).collect();
    }
}

/// The monic polynomial whose roots have these power sums from the 0th, by Newton's identities.
pub(super) fn with_power_sums<F: Field>(field: &F, sums: &[F::Elem]) -> Result<UniPoly<F>> {
    let degree = sums.len() - 1;
    let mut coefficients = vec![field.one(); degree + 1];
    for k in 1..=degree {
        crate::heed();
        let sum = field.dot(&sums[1..], &coefficients[degree - k + 1..]);
        coefficients[degree - k] = field.div(&sum, &field.integer(-(k as i64)))?;
    }
    Ok(UniRing(field).poly(coefficients))
}
