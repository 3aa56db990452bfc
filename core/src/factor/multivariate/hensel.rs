//! Hensel's lifting of a factorisation in `x` to power series in `y`, one power at a time.

use super::{Bivariate, Plane};
use crate::field::Field;
use crate::univariate::{UniPoly, UniRing};
use crate::{Context, Error, Result};

/// The monic factors of the power series `f` that start with these monic ones, whose product
/// is a multiple of `f(x, 0)`. It divides by zero unless they are coprime.
pub(super) fn lift<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    starts: &[UniPoly<F>],
    context: &Context,
) -> Result<Vec<Bivariate<F>>> {
    let (line, plane) = (UniRing(field), Plane(field));
    let f = plane.monic(f)?;
    let series = |start: &UniPoly<F>| {
        let mut series = plane.zeros(f.len(), start.degree() + 1);
        series[0] = start.coefficients().to_vec();
        series
    };
    let mut factors: Vec<_> = starts.iter().map(series).collect();
    // `partial[i]` is the product of the factors up to `i`.
    let (mut partial, mut product) = (Vec::new(), line.one());
    for start in starts {
        product = line.mul(&product, start);
        partial.push(series(&product));
    }
    if product.coefficients() != f[0] {
        return Err(Error::DivisionByZero);
    }
    let mut inverses = Vec::new();
    for start in starts {
        let cofactor = line.rem(&line.quotient(&product, start)?, start)?;
        let (gcd, inverse) = line.half_bezout(&cofactor, start, context)?;
        if gcd.degree() > 0 {
            return Err(Error::DivisionByZero);
        }
        inverses.push(inverse);
    }
    for k in 1..f.len() {
        context.check()?;
        // What the known powers give, first without and then with the new coefficients.
        let mut error = plane.zeros(1, starts[0].degree() + 1).swap_remove(0);
        for i in 1..starts.len() {
            let (before, current) = partial.split_at_mut(i);
            let known = before[i - 1][1..k]
                .iter()
                .zip(factors[i][1..k].iter().rev());
            plane.add_products(&mut current[0][k], known);
            let mut carried = current[0][k].clone();
            plane.add_products(&mut carried, [(&error, &factors[i][0])].into_iter());
            error = carried;
        }
        let error = line.poly(f[k].iter().zip(&error).map(|(a, b)| field.sub(a, b)));
        for ((factor, start), inverse) in factors.iter_mut().zip(starts).zip(&inverses) {
            let correction = line.mul_mod(&line.rem(&error, start)?, inverse, start)?;
            factor[k] = line.padded(&correction, start.degree() + 1);
        }
        partial[0][k] = factors[0][k].clone();
        for i in 1..starts.len() - 1 {
            let (before, current) = partial.split_at_mut(i);
            let (before, factor) = (&before[i - 1], &factors[i]);
            let new = [(&before[k], &factor[0]), (&before[0], &factor[k])];
            plane.add_products(&mut current[0][k], new.into_iter());
        }
    }
    Ok(factors)
}
