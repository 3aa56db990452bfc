//! The complex roots of a square-free integer polynomial, and the values of other polynomials at
//! them, in discs that are proved to hold the true values.

mod aberth;
mod doubles;
mod horner;
mod isolation;
mod newton;
mod nodes;
#[cfg(test)]
mod tests;

use horner::Evaluator;
use newton::Newton;
use nodes::{Surroundings, survey};

use crate::algebra::univariate::IntPoly;
use crate::arith::ball::{Ball, Dyadic};
use crate::arith::big::{Abs, One, Rational};
use crate::{Context, Result};

/// A real root, or a pair of conjugate ones represented by that above the real axis.
struct Root {
    disc: Ball,
    is_real: bool,
    /// The disc from the isolation. It holds this root, and no other is near.
    home: Ball,
    /// The size of `f'` here, and the distance to the next root, as logarithms.
    slope: i64,
    gap: i64,
    /// The disc's radius is about `2^(gap - bits)`.
    bits: i64,
    /// The values of the observed polynomials at the centre.
    samples: Vec<Ball>,
}

/// The roots of a polynomial up to conjugation: the real ones in increasing order, then one of
/// each conjugate pair.
pub(crate) struct Roots {
    newton: Newton,
    observed: Vec<Evaluator>,
    roots: Vec<Root>,
}

impl Roots {
    /// Isolates the roots of a square-free `f` of positive degree. The `observed` polynomials
    /// have lower degrees, and their values are computed to an accuracy relative to `f'`.
    pub(crate) fn new<'a>(
        f: &IntPoly,
        observed: impl IntoIterator<Item = &'a IntPoly>,
        context: &Context,
    ) -> Result<Self> {
        let function = Evaluator::new(f);
        let discs = isolation::isolate(f, &function, context)?;
        let centers: Vec<_> = discs.iter().map(|disc| disc.center.clone()).collect();
        let leading = Dyadic {
            re: f.leading().clone(),
            ..Dyadic::ZERO
        }
        .log();
        let mut roots = Vec::new();
        for (mut disc, around) in discs.into_iter().zip(survey(&centers, context)?) {
            let is_real = disc.parts()[1].accuracy() < 1;
            if is_real {
                disc.center = disc.center.real_part();
            } else if disc.center.im < 0 {
                continue;
            }
            let (slope, gap) = (leading + around.product.log(), around.gap);
            roots.push(Root {
                home: disc.clone(),
                bits: gap - disc.radius,
                disc,
                is_real,
                slope,
                gap,
                samples: Vec::new(),
            });
        }
        roots.sort_by_cached_key(|root| (!root.is_real, root.disc.center.real_fraction()));
        let observed = observed.into_iter().map(Evaluator::new).collect();
        Ok(Self {
            newton: Newton {
                function,
                derivative: Evaluator::new(&f.derivative()),
                degree_bits: i64::from(f.degree().ilog2()) + 1,
            },
            observed,
            roots,
        })
    }

    /// How many real roots and conjugate pairs there are together.
    pub(crate) fn len(&self) -> usize {
        self.roots.len()
    }

    pub(crate) fn real_count(&self) -> usize {
        self.roots.partition_point(|root| root.is_real)
    }

    /// The real roots in increasing order, each within `2^radius`.
    pub(crate) fn real_values(mut self, radius: i64, context: &Context) -> Result<Vec<Rational>> {
        self.roots.truncate(self.real_count());
        let bits: Vec<_> = self.roots.iter().map(|root| root.gap - radius).collect();
        self.newton.refine(&mut self.roots, &bits, context)?;
        let value = |root: &Root| root.disc.center.real_fraction();
        Ok(self.roots.iter().map(value).collect())
    }

    /// Which of the roots a known rational root is.
    pub(crate) fn index_of(&self, root: &Rational) -> Option<usize> {
        let holds = |home: &Ball| {
            (root - home.center.real_fraction()).abs() <= Rational::ONE << home.radius
        };
        self.roots[..self.real_count()]
            .iter()
            .position(|root| holds(&root.home))
    }

    /// For each root, discs around the values of the observed polynomials. Root `i` is first
    /// refined to `bits[i]` bits of its distance to the next one; doubling that about squares
    /// the radii.
    pub(crate) fn values(&mut self, bits: &[i64], context: &Context) -> Result<Vec<Vec<Ball>>> {
        self.newton.refine(&mut self.roots, bits, context)?;
        self.sample(context)?;

        let centers = self.roots.iter().map(|root| root.disc.center.clone());
        let mirrored = self.roots[self.real_count()..]
            .iter()
            .map(|root| root.disc.center.conjugate());
        let surroundings = survey(&centers.chain(mirrored).collect::<Vec<_>>(), context)?;
        let mut values = vec![Vec::new(); self.roots.len()];
        for index in 0..self.observed.len() {
            self.enclose(index, &surroundings, &mut values);
        }
        Ok(values)
    }

    /// By interpolation at the centres, a root `t` near `b[i]` has
    /// `g(t) = Π(t - b[j]) · (u[i] + (t - b[i]) · Σ u[j] / (t - b[j]))` over `j ≠ i`, where
    /// `u[j] = g(b[j]) / P(j)`. Unlike ball arithmetic in Horner's rule, this bound does not
    /// suffer from cancellation among the coefficients.
    fn enclose(&self, index: usize, surroundings: &[Surroundings], values: &mut [Vec<Ball>]) {
        let weight = |(root, around): (&Root, &Surroundings)| {
            let sample = &root.samples[index];
            (sample.center.log() + 2).max(sample.radius) + 2 - around.product.log()
        };
        let heaviest = self
            .roots
            .iter()
            .zip(surroundings)
            .map(weight)
            .max()
            .unwrap_or(0);
        let degree_bits = self.newton.degree_bits;
        for ((root, around), values) in self.roots.iter().zip(surroundings).zip(values) {
            // Moving from `b[i]` to `t` changes the sum and the product by this much each.
            let drift = around.product.log() + 4 + root.disc.radius + heaviest + degree_bits
                - (around.gap - 2);
            let sample = &root.samples[index];
            values.push(Ball {
                center: sample.center.clone(),
                radius: (drift + 1).max(sample.radius) + 1,
            });
        }
    }

    /// Evaluates the observed polynomials at the centres that have moved.
    fn sample(&mut self, context: &Context) -> Result<()> {
        let has_moved = |root: &&mut Root| root.samples.is_empty();
        let moved: Vec<_> = self.roots.iter_mut().filter(has_moved).collect();
        let radius = |root: &Root| root.slope - root.bits - 32;
        let points = || moved.iter().map(|root| (&root.disc.center, radius(root)));
        let columns = self
            .observed
            .iter()
            .map(|g| Ok(g.values(points(), context)?.into_iter()));
        let mut columns: Vec<_> = columns.collect::<Result<_>>()?;
        for root in moved {
            let radius = radius(root);
            let centers = columns.iter_mut().filter_map(Iterator::next);
            root.samples = centers.map(|center| Ball { center, radius }).collect();
        }
        Ok(())
    }
}
