//! Factors in two variables, from the sets of power series whose products are polynomials.

use super::{Bivariate, Plane, hensel};
use crate::factor::subsets::{Subsets, group_by_key};
use crate::field::Field;
use crate::linalg::Span;
use crate::poly::{MonomialOrder, Ring};
use crate::univariate::{UniPoly, UniRing};
use crate::{Context, Result};

/// With more power series than this, linear algebra first narrows the search among subsets.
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
    let shifted = plane.shift(&rest, anchor, length + 2, context)?;
    let mut series = hensel::lift(field, &shifted, starts, context)?;
    let mut groups: Vec<_> = (0..starts.len()).map(|i| vec![i]).collect();
    if starts.len() > MOST_FOR_SUBSETS {
        groups = inseparable_groups(field, &rest, anchor, starts, context)?;
        let merged = groups
            .iter()
            .map(|group| product(&plane, &series, group, context));
        series = merged.collect::<Result<_>>()?;
    }
    let members = |chosen: &[usize]| chosen.iter().flat_map(|&i| groups[i].clone()).collect();
    let (leading, mut subsets) = (plane.leading(&shifted), Subsets::new(groups.len()));
    while let Some(chosen) = subsets.next() {
        let mut candidate = plane.scale(&product(&plane, &series, &chosen, context)?, &leading);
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

/// Sets of starts that no factor separates, after Belabas, van Hoeij, Klüners and Steel: for a
/// true factor `g`, the degree of `f·g'/g` in `y` is at most that of `f`, and this is a linear
/// condition on the set of its starts.
fn inseparable_groups<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    anchor: &F::Elem,
    starts: &[UniPoly<F>],
    context: &Context,
) -> Result<Vec<Vec<usize>>> {
    let (plane, line) = (Plane(field), UniRing(field));
    let mut excess = 3;
    loop {
        let shifted = plane.shift(f, anchor, f.len() + excess, context)?;
        let (mut span, mut independent, mut kernel) = (Span::new(field), Vec::new(), Vec::new());
        for (i, g) in hensel::lift(field, &shifted, starts, context)?
            .iter()
            .enumerate()
        {
            let slope = |row: &Vec<_>| {
                line.padded(&line.derivative(&line.poly(row.clone())), row.len() - 1)
            };
            let slopes: Vec<_> = g.iter().map(slope).collect();
            let cofactor = divide(field, &shifted, g, context)?;
            let mut tail = plane.zeros(excess, f[0].len() - 1);
            for (k, row) in (f.len()..).zip(&mut tail) {
                plane.add_products(row, cofactor.iter().zip(slopes[..=k].iter().rev()));
            }
            let Some(relation) = span.insert(tail.concat(), context)? else {
                independent.push(i);
                continue;
            };
            let mut vector = vec![field.zero(); starts.len()];
            vector[i] = field.one();
            for (&j, c) in independent.iter().zip(relation) {
                vector[j] = c;
            }
            kernel.push(vector);
        }
        let column = |i: usize| kernel.iter().map(|v| v[i].clone()).collect::<Vec<_>>();
        let groups = group_by_key(starts.len(), column);
        // The highest power of `y` that a false set needs to show itself is small but for
        // special inputs.
        if groups.len() <= kernel.len().max(MOST_FOR_SUBSETS) || excess > 2 * f.len() {
            return Ok(groups);
        }
        excess *= 3;
    }
}

/// The quotient of a power series by a monic factor.
fn divide<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    g: &Bivariate<F>,
    context: &Context,
) -> Result<Bivariate<F>> {
    let (plane, line) = (Plane(field), UniRing(field));
    let (start, mut quotient) = (line.poly(g[0].clone()), Vec::new());
    for (k, row) in f.iter().enumerate() {
        context.check()?;
        let mut known = vec![field.zero(); row.len()];
        plane.add_products(&mut known, quotient.iter().zip(g[1..=k].iter().rev()));
        let rest = line.sub(&line.poly(row.clone()), &line.poly(known));
        quotient.push(line.padded(&line.quotient(&rest, &start)?, row.len() - start.degree()));
    }
    Ok(quotient)
}
