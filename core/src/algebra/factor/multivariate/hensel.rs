//! Hensel's lifting of a factorisation in `x` to power series in `y`, one power at a time.

use rustc_hash::FxHashSet;

use super::{Bivariate, Plane};
use crate::algebra::field::{Field, FieldKind, structure};
use crate::algebra::univariate::{UniPoly, UniRing};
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
    let (f, whole) = (plane.monic(f)?, line.product(starts));
    if whole.coefficients() != f[0] {
        return Err(Error::DivisionByZero);
    }
    let mut inverses = Vec::new();
    for start in starts {
        let cofactor = line.rem(&line.quotient(&whole, start)?, start)?;
        let (gcd, inverse) = line.half_bezout(&cofactor, start, context)?;
        if gcd.degree() > 0 {
            return Err(Error::DivisionByZero);
        }
        inverses.push(inverse);
    }
    let mut factors: Vec<_> = starts.iter().map(|g| series(field, g, f.len())).collect();
    // Vector kernels make products of short polynomials cheaper than their values.
    let least_for_values = if field.kind() == FieldKind::General {
        60
    } else {
        1200
    };
    let has_points = structure::order(field).is_some_and(|order| order > 2 * whole.degree());
    let mut product: Box<dyn Product<F>> =
        if has_points && f.len() * whole.degree() / starts.len() >= least_for_values {
            Box::new(ByValues::new(field, starts, f.len(), context)?)
        } else {
            Box::new(ByCoefficients::new(field, starts, f.len()))
        };
    for k in 1..f.len() {
        context.check()?;
        let known = product.predict(&factors, k);
        let error = line.poly(f[k].iter().zip(&known).map(|(a, b)| field.sub(a, b)));
        for ((factor, start), inverse) in factors.iter_mut().zip(starts).zip(&inverses) {
            let correction = line.mul_mod(&line.rem(&error, start)?, inverse, start)?;
            factor[k] = line.padded(&correction, start.degree() + 1);
        }
        product.record(&factors, k);
    }
    Ok(factors)
}

fn series<F: Field>(field: &F, start: &UniPoly<F>, precision: usize) -> Bivariate<F> {
    let mut series = Plane(field).zeros(precision, start.degree() + 1);
    series[0] = start.coefficients().to_vec();
    series
}

/// The product of the factors, kept up to date as their powers of `y` become known.
trait Product<F: Field> {
    /// Its coefficient of `y^k`, if those of the factors were zero.
    fn predict(&mut self, factors: &[Bivariate<F>], k: usize) -> Vec<F::Elem>;
    /// Takes in the factors' coefficients of `y^k`.
    fn record(&mut self, factors: &[Bivariate<F>], k: usize);
}

struct ByCoefficients<'a, F: Field> {
    plane: Plane<'a, F>,
    /// Entry `i` is the product of the factors up to `i`.
    partial: Vec<Bivariate<F>>,
}

impl<'a, F: Field> ByCoefficients<'a, F> {
    fn new(field: &'a F, starts: &[UniPoly<F>], precision: usize) -> Self {
        let (line, mut partial) = (UniRing(field), Vec::new());
        let mut product = line.one();
        for start in starts {
            product = line.mul(&product, start);
            partial.push(series(field, &product, precision));
        }
        Self {
            plane: Plane(field),
            partial,
        }
    }
}

impl<F: Field> Product<F> for ByCoefficients<'_, F> {
    fn predict(&mut self, factors: &[Bivariate<F>], k: usize) -> Vec<F::Elem> {
        let mut known = self.partial[0][k].clone();
        for (i, factor) in factors.iter().enumerate().skip(1) {
            let (before, current) = self.partial.split_at_mut(i);
            let pairs = before[i - 1][1..k].iter().zip(factor[1..k].iter().rev());
            self.plane.add_products(&mut current[0][k], pairs);
            let mut carried = current[0][k].clone();
            (self.plane).add_products(&mut carried, [(&known, &factor[0])].into_iter());
            known = carried;
        }
        known
    }

    fn record(&mut self, factors: &[Bivariate<F>], k: usize) {
        self.partial[0][k] = factors[0][k].clone();
        for (i, factor) in factors.iter().enumerate().take(factors.len() - 1).skip(1) {
            let (before, current) = self.partial.split_at_mut(i);
            let new = [
                (&before[i - 1][k], &factor[0]),
                (&before[i - 1][0], &factor[k]),
            ];
            self.plane.add_products(&mut current[0][k], new.into_iter());
        }
    }
}

/// The product at as many values of `x` as its degree, which makes the lifting cubic.
struct ByValues<'a, F: Field> {
    field: &'a F,
    /// The powers of each node, and Lagrange's polynomial for it.
    powers: Vec<Vec<F::Elem>>,
    basis: Vec<Vec<F::Elem>>,
    /// For each node and factor: the factor's series backwards, and the product up to it.
    series: Vec<Vec<[Vec<F::Elem>; 2]>>,
}

impl<'a, F: Field> ByValues<'a, F> {
    fn new(
        field: &'a F,
        starts: &[UniPoly<F>],
        precision: usize,
        context: &Context,
    ) -> Result<Self> {
        let (line, degree) = (UniRing(field), starts.iter().map(UniPoly::degree).sum());
        let (random, mut seen) = (&mut context.random(&degree), FxHashSet::default());
        let samples = std::iter::repeat_with(|| structure::sample(field, 0, random));
        let nodes: Vec<_> = samples
            .filter(|a| seen.insert(a.clone()))
            .take(degree)
            .collect();
        let mut basis = Vec::new();
        line.lagrange(&nodes, context, |_, row, weight| {
            basis.push(row.iter().map(|c| field.mul(c, &weight)).collect());
        })?;
        let powers: Vec<_> = nodes.iter().map(|a| line.powers(a, degree + 1)).collect();
        let at_node = |powers: &Vec<_>| {
            let mut product = field.one();
            let both = |start: &UniPoly<F>| {
                let [mut factor, mut partial] = [(); 2].map(|()| vec![field.zero(); precision]);
                factor[precision - 1] = field.dot(powers, start.coefficients());
                product = field.mul(&product, &factor[precision - 1]);
                partial[0] = product.clone();
                [factor, partial]
            };
            starts.iter().map(both).collect()
        };
        Ok(Self {
            field,
            series: powers.iter().map(at_node).collect(),
            powers,
            basis,
        })
    }
}

impl<F: Field> Product<F> for ByValues<'_, F> {
    fn predict(&mut self, _: &[Bivariate<F>], k: usize) -> Vec<F::Elem> {
        let (field, mut values) = (self.field, Vec::new());
        for series in &mut self.series {
            let mut known = field.zero();
            for i in 1..series.len() {
                let (factor, before) = (&series[i][0], &series[i - 1][1]);
                let inner = field.dot(&factor[factor.len() - k..], &before[1..k]);
                known = field.add(&inner, &field.mul(&known, &factor[factor.len() - 1]));
                series[i][1][k] = inner;
            }
            values.push(known);
        }
        let rows: Vec<_> = self.basis.iter().map(Vec::as_slice).collect();
        let mut known = vec![field.zero(); rows.len()];
        field.add_combination(&mut known, &values, &rows);
        known
    }

    fn record(&mut self, factors: &[Bivariate<F>], k: usize) {
        let (field, last) = (self.field, factors[0].len() - 1);
        for (i, factor) in factors.iter().enumerate() {
            for (series, powers) in self.series.iter_mut().zip(&self.powers) {
                let value = field.dot(powers, &factor[k]);
                let new = match i.checked_sub(1).map(|before| &series[before][1]) {
                    None => value.clone(),
                    Some(before) => field.add(
                        &field.mul(&before[k], &series[i][0][last]),
                        &field.mul(&before[0], &value),
                    ),
                };
                series[i][1][k] = field.add(&series[i][1][k], &new);
                series[i][0][last - k] = value;
            }
        }
    }
}
