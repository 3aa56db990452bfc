//! Lagrange's interpolation, and the resultant by Euclid's algorithm.

use super::{UniPoly, UniRing};
use crate::algebra::field::{Field, FieldKind};
use crate::runtime::supervision::{heed, reserve_for};
use crate::{Context, Result};

impl<F: Field> UniRing<'_, F> {
    /// The first `count` powers of `a`, from 1 on.
    pub(crate) fn powers(self, a: &F::Elem, count: usize) -> Vec<F::Elem> {
        let powers = std::iter::successors(Some(self.0.one()), |power| Some(self.0.mul(power, a)));
        reserve_for::<F::Elem>(count);
        match self.0.kind() {
            FieldKind::SmallPrime(_) => powers.take(count).collect(),
            // Elsewhere they may grow, to a total length that is quadratic in the count.
            _ => powers.take(count).inspect(|_| heed()).collect(),
        }
    }

    /// Shows `visit` the index of each of the distinct points, with the coefficients of the
    /// polynomial that vanishes at all the others, and the inverse of its value there.
    pub(crate) fn lagrange(
        self,
        points: &[F::Elem],
        context: &Context,
        mut visit: impl FnMut(usize, &[F::Elem], F::Elem),
    ) -> Result<()> {
        /// Several points advance together, since each step waits for the one before.
        const BATCH: usize = 8;
        let (field, mut master) = (self.0, self.one());
        for point in points {
            master = self.mul(&master, &self.poly([field.neg(point), field.one()]));
        }
        let mut rows = vec![vec![field.one(); points.len()]; BATCH.min(points.len())];
        for (batch, points) in points.chunks(BATCH).enumerate() {
            context.check()?;
            let mut values = vec![field.one(); points.len()];
            for k in (1..master.degree()).rev() {
                for ((row, value), point) in rows.iter_mut().zip(&mut values).zip(points) {
                    row[k - 1] = field.add(&master.coefficients()[k], &field.mul(&row[k], point));
                    *value = field.add(&row[k - 1], &field.mul(value, point));
                }
            }
            for (offset, (row, value)) in rows.iter().zip(&values).enumerate() {
                visit(batch * BATCH + offset, row, field.inverse(value)?);
            }
        }
        Ok(())
    }

    /// The coefficients of `count` polynomials, where `value(i, k)` is that of the `i`-th at
    /// the `k`-th of the distinct points.
    pub(crate) fn interpolate(
        self,
        points: &[F::Elem],
        count: usize,
        value: impl Fn(usize, usize) -> F::Elem,
        context: &Context,
    ) -> Result<Vec<Vec<F::Elem>>> {
        reserve_for::<F::Elem>(points.len().saturating_mul(count));
        let mut sums = vec![vec![self.0.zero(); points.len()]; count];
        self.lagrange(points, context, |k, row, weight| {
            for (i, sum) in sums.iter_mut().enumerate() {
                (self.0).add_combination(sum, &[self.0.mul(&value(i, k), &weight)], &[row]);
            }
        })?;
        Ok(sums)
    }

    /// The determinant of the Sylvester matrix; 0 if either polynomial is 0.
    pub(crate) fn resultant(
        self,
        mut f: UniPoly<F>,
        mut g: UniPoly<F>,
        context: &Context,
    ) -> Result<F::Elem> {
        let (field, mut product) = (self.0, self.0.one());
        while g.degree() > 0 && !f.is_zero() {
            context.check()?;
            let degree = f.degree();
            self.reduce(&mut f, &g)?;
            let power = field.pow(&self.leading(&g), (degree - f.degree()) as u64);
            product = field.mul(&product, &power);
            if degree * g.degree() % 2 == 1 {
                product = field.neg(&product);
            }
            std::mem::swap(&mut f, &mut g);
        }
        if f.is_zero() || g.is_zero() {
            return Ok(field.zero());
        }
        Ok(field.mul(&product, &field.pow(&self.leading(&g), f.degree() as u64)))
    }

    /// `f(x + offset)`.
    pub(crate) fn shift(self, f: &UniPoly<F>, offset: &F::Elem) -> UniPoly<F> {
        let linear = self.poly([offset.clone(), self.0.one()]);
        f.coefficients().iter().rfold(UniPoly::zero(), |sum, c| {
            self.add(&self.mul(&sum, &linear), &self.poly([c.clone()]))
        })
    }
}
