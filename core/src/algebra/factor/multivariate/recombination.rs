//! Factors in two variables, from the sets of power series whose products are polynomials.

use super::zippel::SAMPLE_BITS;
use super::{Bivariate, Plane, hensel};
use crate::algebra::factor::subsets::{Subsets, group_by_key};
use crate::algebra::field::{Field, structure};
use crate::algebra::linalg::Span;
use crate::algebra::poly::{MonomialOrder, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::{Context, Result};

/// With more groups of power series than this, more precision beats the search among subsets.
const MOST_FOR_SUBSETS: usize = 6;

/// The irreducible factors of `f` that involve `x`, each with the indices of those of the
/// coprime monic `starts`, the factors of `f(x, anchor)`, that it is made of. None of the
/// starts is split further.
pub(super) fn factor<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    anchor: &F::Elem,
    starts: &[UniPoly<F>],
    context: &Context,
) -> Result<Vec<(Vec<usize>, Bivariate<F>)>> {
    let plane = Plane(field);
    let ring = Ring::anonymous(field.clone(), MonomialOrder::lex(2));
    let (mut rest, mut factors) = (plane.primitive(f, context)?, Vec::new());
    let length = rest.len();
    let mut excess = 3;
    let (shifted, series, groups) = loop {
        let shifted = plane.shift(&rest, anchor, length + excess, context)?;
        let series = hensel::lift(field, &shifted, starts, context)?;
        let (groups, dimension) = inseparable_groups(field, &shifted, length, &series, context)?;
        // Only special inputs need more than a few extra powers of `y` to tell false sets apart.
        if groups.len() <= dimension.max(MOST_FOR_SUBSETS) || excess > 2 * length {
            break (shifted, series, groups);
        }
        excess *= 3;
    };
    let members =
        |chosen: &[usize]| -> Vec<_> { chosen.iter().flat_map(|&i| groups[i].clone()).collect() };
    let (leading, mut subsets) = (plane.leading(&shifted), Subsets::new(groups.len()));
    while let Some(chosen) = subsets.next() {
        let product = product(&plane, &series, &members(&chosen), context)?;
        let mut candidate = plane.scale(&product, &leading);
        if !candidate
            .drain(length..)
            .flatten()
            .all(|c| field.is_zero(&c))
        {
            continue;
        }
        let candidate = plane.primitive(&candidate, context)?;
        let candidate = plane.shift(&candidate, &field.neg(anchor), candidate.len(), context)?;
        let [whole, part] = [&rest, &candidate].map(|g| plane.sparsify(g, &ring, [0, 1]));
        if let Some(cofactor) = ring.exact_quotient(&whole, &part, context)? {
            rest = plane.densify(&cofactor, [0, 1])?;
            factors.push((members(&chosen), candidate));
            subsets.remove(&chosen);
        }
    }
    factors.push((members(&subsets.others(&[])), rest));
    Ok(factors)
}

fn product<F: Field>(
    plane: &Plane<F>,
    series: &[Bivariate<F>],
    chosen: &[usize],
    context: &Context,
) -> Result<Bivariate<F>> {
    let first = series[chosen[0]].clone();
    (chosen[1..].iter()).try_fold(first, |product, &i| {
        plane.mul(&product, &series[i], context)
    })
}

/// Sets of the factors of a power series `f` that no true factor separates, and a bound on the
/// number of true factors. After Belabas, van Hoeij, Klüners and Steel: if `f` is a polynomial
/// with `length` rows, so is `f·g'/g` for a true factor `g`, and this is a linear condition on
/// its set. It is imposed at a few values of `x`.
fn inseparable_groups<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    length: usize,
    series: &[Bivariate<F>],
    context: &Context,
) -> Result<(Vec<Vec<usize>>, usize)> {
    let (line, random) = (UniRing(field), &mut context.random(&f[0]));
    let mut tails = vec![Vec::new(); series.len()];
    for _ in 0..series.len() + 2 {
        context.check()?;
        let powers = line.powers(&structure::sample(field, SAMPLE_BITS, random), f[0].len());
        let slopes = (1..)
            .zip(&powers)
            .map(|(e, power)| field.mul(&field.integer(e), power));
        let slopes: Vec<_> = std::iter::once(field.zero()).chain(slopes).collect();
        let at = |g: &Bivariate<F>, weights: &[F::Elem]| -> Vec<_> {
            g.iter().map(|row| field.dot(weights, row)).collect()
        };
        let whole = at(f, &powers);
        if field.is_zero(&whole[0]) {
            continue;
        }
        for (g, tail) in series.iter().zip(&mut tails) {
            let cofactor = divide(field, &whole, at(g, &powers))?;
            tail.extend(line.product_range(&cofactor, &at(g, &slopes), length..f.len()));
        }
    }
    let (mut span, mut independent, mut kernel) = (Span::new(field), Vec::new(), Vec::new());
    for (i, tail) in tails.into_iter().enumerate() {
        let Some(relation) = span.insert(tail, context)? else {
            independent.push(i);
            continue;
        };
        let mut vector = vec![field.zero(); series.len()];
        vector[i] = field.one();
        for (&j, c) in independent.iter().zip(relation) {
            vector[j] = c;
        }
        kernel.push(vector);
    }
    let column = |i: usize| kernel.iter().map(|v| v[i].clone()).collect::<Vec<_>>();
    Ok((group_by_key(series.len(), column), kernel.len()))
}

/// The quotient of power series in one variable, of one precision.
fn divide<F: Field>(field: &F, f: &[F::Elem], mut g: Vec<F::Elem>) -> Result<Vec<F::Elem>> {
    let (inverse, mut quotient) = (field.inverse(&g[0])?, Vec::new());
    g.reverse();
    for (k, c) in f.iter().enumerate() {
        let known = field.dot(&g[g.len() - 1 - k..], &quotient);
        quotient.push(field.mul(&field.sub(c, &known), &inverse));
    }
    Ok(quotient)
}
