//! Dense polynomials and power series in `y` whose coefficients are polynomials in `x`.

use crate::algebra::factor::univariate;
use crate::algebra::field::Field;
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::{Context, Error, Result, reserve};

/// The most coefficients that a dense image may have.
const MOST_COEFFICIENTS: u64 = 50_000_000;

/// For each power of `y`, the coefficients of the powers of `x`. The rows have one length, and
/// there is at least one.
pub(in crate::algebra::factor) type Bivariate<F> = Vec<Vec<<F as Field>::Elem>>;

/// The arithmetic of [`Bivariate`] over one field.
pub(in crate::algebra::factor) struct Plane<'a, F>(pub &'a F);

impl<F: Field> Plane<'_, F> {
    pub(super) fn zeros(&self, rows: usize, columns: usize) -> Bivariate<F> {
        reserve(rows.saturating_mul(size_of::<Vec<F::Elem>>() + columns * size_of::<F::Elem>()));
        vec![vec![self.0.zero(); columns]; rows]
    }

    /// Zeros with room for these degrees in `x` and `y`.
    pub(super) fn with_room(&self, [x, y]: [u32; 2]) -> Result<Bivariate<F>> {
        if (u64::from(x) + 1) * (u64::from(y) + 1) > MOST_COEFFICIENTS {
            return Err(Error::Limit(format!(
                "degrees {x} and {y} are beyond this algorithm's limit"
            )));
        }
        Ok(self.zeros(y as usize + 1, x as usize + 1))
    }

    /// A sparse polynomial in which no other variables occur.
    pub(in crate::algebra::factor) fn densify(
        &self,
        f: &Poly<F>,
        [x, y]: [usize; 2],
    ) -> Result<Bivariate<F>> {
        let mut dense = self.with_room([f.degree_in(x), f.degree_in(y)])?;
        for (monomial, c) in f.terms() {
            let exponents = monomial.exponents();
            dense[exponents[y] as usize][exponents[x] as usize] = c.clone();
        }
        Ok(dense)
    }

    pub(super) fn sparsify(&self, f: &Bivariate<F>, ring: &Ring<F>, [x, y]: [usize; 2]) -> Poly<F> {
        let one = &Monomial::one(ring.variable_count());
        ring.sum_of_terms((0..).zip(f).flat_map(|(j, row)| {
            let terms = (0..).zip(row).filter(|term| !self.0.is_zero(term.1));
            terms.map(move |(i, c)| (one.with_exponent(x, i).with_exponent(y, j), c.clone()))
        }))
    }

    /// The coefficient of a power of `x`, a polynomial in `y`.
    pub(super) fn column(&self, f: &Bivariate<F>, power: usize) -> UniPoly<F> {
        UniRing(self.0).poly(f.iter().map(|row| row[power].clone()))
    }

    pub(super) fn leading(&self, f: &Bivariate<F>) -> UniPoly<F> {
        self.column(f, f[0].len() - 1)
    }

    /// `Σ factors[k] · rows[k]`.
    fn combine<'a>(
        &self,
        factors: &[F::Elem],
        rows: impl Iterator<Item = &'a Vec<F::Elem>>,
    ) -> Vec<F::Elem> {
        let rows: Vec<_> = rows.take(factors.len()).map(Vec::as_slice).collect();
        let mut sum = vec![self.0.zero(); rows.first().map_or(0, |row| row.len())];
        self.0
            .add_combination(&mut sum, &factors[..rows.len()], &rows);
        sum
    }

    /// `f` with a value in place of `y`.
    pub(in crate::algebra::factor) fn evaluate(
        &self,
        f: &Bivariate<F>,
        value: &F::Elem,
    ) -> UniPoly<F> {
        let line = UniRing(self.0);
        line.poly(self.combine(&line.powers(value, f.len()), f.iter()))
    }

    /// `f(x, y + offset)` modulo `y^precision`.
    pub(super) fn shift(
        &self,
        f: &Bivariate<F>,
        offset: &F::Elem,
        precision: usize,
        context: &Context,
    ) -> Result<Bivariate<F>> {
        // Entry j of `weights` is the coefficient of y^k in (y + offset)^(k + j).
        let mut weights = UniRing(self.0).powers(offset, f.len());
        let mut shifted = self.zeros(precision, f[0].len());
        for (k, row) in shifted.iter_mut().enumerate().take(f.len()) {
            context.check()?;
            *row = self.combine(&weights, f[k..].iter());
            weights.pop();
            for j in 1..weights.len() {
                weights[j] = self
                    .0
                    .add(&weights[j], &self.0.mul(&weights[j - 1], offset));
            }
        }
        Ok(shifted)
    }

    /// `f` times a polynomial in `y`, to the precision of `f`.
    pub(super) fn scale(&self, f: &Bivariate<F>, factor: &UniPoly<F>) -> Bivariate<F> {
        let row = |k| self.combine(factor.coefficients(), f[..=k].iter().rev());
        (0..f.len()).map(row).collect()
    }

    /// The power series `f` divided by its leading coefficient in `x`, which is a unit.
    pub(super) fn monic(&self, f: &Bivariate<F>) -> Result<Bivariate<F>> {
        let (line, leading) = (UniRing(self.0), self.leading(f));
        let inverse = self.0.inverse(&f[0][f[0].len() - 1])?;
        let mut factors = line
            .scale(&leading, &self.0.neg(&inverse))
            .into_coefficients();
        factors[0] = inverse;
        let mut monic = Vec::new();
        for row in f {
            monic.push(self.combine(&factors, std::iter::once(row).chain(monic.iter().rev())));
        }
        Ok(monic)
    }

    /// `target += Σ f·g` over pairs of polynomials in `x`, whose products fit.
    pub(super) fn add_products<'a>(
        &self,
        target: &mut [F::Elem],
        pairs: impl Iterator<Item = (&'a Vec<F::Elem>, &'a Vec<F::Elem>)>,
    ) {
        // All the products become one linear combination of windows on a padded copy.
        let (mut padded, mut factors, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        for (f, g) in pairs {
            let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
            padded.resize(padded.len() + target.len() - long.len(), self.0.zero());
            for (shift, c) in short.iter().enumerate().filter(|t| !self.0.is_zero(t.1)) {
                factors.push(c.clone());
                starts.push(padded.len() - shift);
            }
            padded.extend_from_slice(long);
        }
        padded.resize(padded.len() + target.len(), self.0.zero());
        let windows: Vec<_> = starts.iter().map(|&start| &padded[start..]).collect();
        self.0.add_combination(target, &factors, &windows);
    }

    /// The product of two power series of one precision.
    pub(super) fn mul(
        &self,
        f: &Bivariate<F>,
        g: &Bivariate<F>,
        context: &Context,
    ) -> Result<Bivariate<F>> {
        let mut product = self.zeros(f.len(), f[0].len() + g[0].len() - 1);
        for (k, row) in product.iter_mut().enumerate() {
            context.check()?;
            self.add_products(row, f.iter().zip(g[..=k].iter().rev()));
        }
        Ok(product)
    }

    /// A non-zero `f` without its factors in `y` alone, and without rows of zeros at the end.
    pub(super) fn primitive(&self, f: &Bivariate<F>, context: &Context) -> Result<Bivariate<F>> {
        let line = UniRing(self.0);
        let columns: Vec<_> = (0..f[0].len()).map(|i| self.column(f, i)).collect();
        let mut content = UniPoly::zero();
        for column in columns.iter().rev() {
            content = univariate::gcd(self.0, &content, column, context)?;
        }
        let degree = columns.iter().map(UniPoly::degree).max().unwrap_or(0) - content.degree();
        let mut primitive = self.zeros(degree + 1, columns.len());
        for (i, column) in columns.iter().enumerate() {
            for (row, c) in primitive
                .iter_mut()
                .zip(line.quotient(column, &content)?.into_coefficients())
            {
                row[i] = c;
            }
        }
        Ok(primitive)
    }
}
