//! The resultant from its values on a grid.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::algebra::factor::multivariate::{Any, Plane};
use crate::algebra::field::{AnyField, Field, structure};
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::univariate::UniRing;
use crate::{Context, Result};

/// The variables of the grid, with bounds on the resultant's degrees in them.
pub(super) struct Plan {
    x: usize,
    axes: Vec<(usize, usize)>,
    /// At most so many values of a variable make a leading coefficient vanish.
    spare: u64,
}

impl Plan {
    /// None if the grid would be far larger than the work of subresultants.
    pub(super) fn new(ring: &Ring<AnyField>, [f, g]: [&Any; 2], x: usize) -> Option<Self> {
        let (a, b) = (ring.degrees(f), ring.degrees(g));
        let [m, n] = [&a, &b].map(|degrees| u64::from(degrees.exponents()[x]));
        let total = f.degree()?.saturating_mul(g.degree()?);
        let bound =
            |v: usize| total.min(n * u64::from(a.exponents()[v]) + m * u64::from(b.exponents()[v]));
        let axes = a
            .lcm(&b)
            .support()
            .filter(|&v| v != x)
            .map(|v| (v, bound(v) as usize))
            .collect();
        let plan = Self {
            x,
            axes,
            spare: a.degree() + b.degree(),
        };
        let points = plan
            .axes
            .iter()
            .fold(1u64, |n, axis| n.saturating_mul(axis.1 as u64 + 1));
        // The subresultants multiply polynomials that grow with each of their steps.
        let (terms, steps) = ((f.terms().len() * g.terms().len()) as u64, m.min(n));
        let allowance = terms.saturating_mul(4u64.saturating_pow(steps.min(16) as u32)) / 16;
        (steps > 1
            && points <= allowance.clamp(100, 1 << 24)
            && (plan.axes.len() < 4 || points < 50 * terms))
            .then_some(plan)
    }

    pub(super) fn eliminated(&self) -> usize {
        self.x
    }

    /// A field with more elements than this has enough of them.
    pub(super) fn points_needed(&self) -> u64 {
        self.axes
            .iter()
            .map(|axis| axis.1 as u64 + self.spare)
            .max()
            .unwrap_or(0)
    }

    pub(super) fn run<F: Field>(
        &self,
        ring: &Ring<F>,
        [f, g]: [&Poly<F>; 2],
        context: &Context,
    ) -> Result<Poly<F>> {
        self.on_axes(ring, [f, g], &self.axes, context)
    }

    fn on_axes<F: Field>(
        &self,
        ring: &Ring<F>,
        [f, g]: [&Poly<F>; 2],
        axes: &[(usize, usize)],
        context: &Context,
    ) -> Result<Poly<F>> {
        let (field, x) = (ring.field(), self.x);
        let (line, plane) = (UniRing(field), Plane(field));
        let degrees = [f, g].map(|h| h.degree_in(x));
        let Some((&(y, bound), inner)) = axes.split_first() else {
            return Ok(ring.constant(line.resultant(
                line.densify(f, x)?,
                line.densify(g, x)?,
                context,
            )?));
        };
        if inner.is_empty() {
            let dense = [plane.densify(f, [x, y])?, plane.densify(g, [x, y])?];
            let (nodes, values) = sample(field, bound, context, |node| {
                let [f, g] = dense.each_ref().map(|h| plane.evaluate(h, node));
                let keeps_degrees = [&f, &g].map(|h| h.degree() as u32) == degrees;
                keeps_degrees
                    .then(|| line.resultant(f, g, context))
                    .transpose()
            })?;
            let mut found = line.interpolate(&nodes, 1, |_, k| values[k].clone(), context)?;
            return Ok(line.sparsify(&line.poly(found.swap_remove(0)), ring, y));
        }
        let (nodes, values) = sample(field, bound, context, |node| {
            let [f, g] = [f, g].map(|h| {
                let powers = line.powers(node, h.degree_in(y) as usize + 1);
                let terms = h.terms().iter();
                ring.sum_of_terms(terms.map(|(m, c)| {
                    (
                        m.with_exponent(y, 0),
                        field.mul(c, &powers[m.exponents()[y] as usize]),
                    )
                }))
            });
            let keeps_degrees = [&f, &g].map(|h| h.degree_in(x)) == degrees;
            keeps_degrees
                .then(|| self.on_axes(ring, [&f, &g], inner, context))
                .transpose()
        })?;
        let mut table = FxHashMap::default();
        for (k, value) in values.into_iter().enumerate() {
            for (monomial, c) in value.into_terms() {
                table
                    .entry(monomial)
                    .or_insert_with(|| vec![field.zero(); nodes.len()])[k] = c;
            }
        }
        let table: Vec<_> = table.into_iter().collect();
        let found = line.interpolate(&nodes, table.len(), |i, k| table[i].1[k].clone(), context)?;
        Ok(ring.sum_of_terms(
            table
                .iter()
                .zip(found)
                .flat_map(|((monomial, _), coefficients)| {
                    let terms = (0..)
                        .zip(coefficients)
                        .filter(|term| !field.is_zero(&term.1));
                    terms.map(|(e, c)| (monomial.with_exponent(y, e), c))
                }),
        ))
    }
}

/// One more than `bound` distinct nodes at which `value` gives something, and what it gives.
fn sample<F: Field, T>(
    field: &F,
    bound: usize,
    context: &Context,
    mut value: impl FnMut(&F::Elem) -> Result<Option<T>>,
) -> Result<(Vec<F::Elem>, Vec<T>)> {
    let (mut nodes, mut values, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    let (random, mut count) = (&mut context.random(&bound), 0);
    while nodes.len() <= bound {
        context.check()?;
        count += 1;
        let node = match field.characteristic() {
            p if p == 0 || count <= p => {
                field.integer(count as i64 / 2 * (1 - 2 * (count as i64 % 2)))
            }
            _ => structure::sample(field, 0, random),
        };
        if seen.insert(node.clone())
            && let Some(found) = value(&node)?
        {
            nodes.push(node);
            values.push(found);
        }
    }
    Ok((nodes, values))
}
