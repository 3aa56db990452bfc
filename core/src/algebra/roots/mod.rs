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

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use horner::Evaluator;
use newton::Newton;
use nodes::survey;

use crate::algebra::univariate::IntPoly;
use crate::arith::ball::{Ball, Dyadic};
use crate::arith::big::{Abs, One, Rational, SignificantBits};
use crate::{Context, Result};

/// A real root, or a pair of conjugate ones represented by that above the real axis.
#[derive(Clone)]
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
/// each conjugate pair. A root keeps the accuracy that it has once been refined to.
pub(crate) struct Roots {
    newton: Newton,
    observed: Vec<Evaluator>,
    /// A root is refined in a copy, so an interruption leaves it as it was.
    roots: Vec<Mutex<Root>>,
    real_count: usize,
    steepness: OnceLock<Steepness>,
}

/// Near root `i`, the derivative of observed polynomial `k` is below `2^(near[i] + of[k])`.
struct Steepness {
    near: Vec<i64>,
    of: Vec<i64>,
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
            real_count: roots.partition_point(|root| root.is_real),
            roots: roots.into_iter().map(Mutex::new).collect(),
            steepness: OnceLock::new(),
        })
    }

    /// How many real roots and conjugate pairs there are together.
    pub(crate) fn len(&self) -> usize {
        self.roots.len()
    }

    pub(crate) fn real_count(&self) -> usize {
        self.real_count
    }

    fn root(&self, index: usize) -> MutexGuard<'_, Root> {
        (self.roots[index].lock()).unwrap_or_else(PoisonError::into_inner)
    }

    /// A disc that holds this root, and is far from all others.
    pub(crate) fn home(&self, index: usize) -> Ball {
        self.root(index).home.clone()
    }

    /// The real roots in increasing order, each within `2^radius`.
    pub(crate) fn real_values(self, radius: i64, context: &Context) -> Result<Vec<Rational>> {
        let mut roots = self.copies(0..self.real_count);
        let bits: Vec<_> = roots.iter().map(|root| root.gap - radius).collect();
        self.newton.refine(&mut roots, &bits, context)?;
        let value = |root: &Root| root.disc.center.real_fraction();
        Ok(roots.iter().map(value).collect())
    }

    /// Which of the roots a known rational root is.
    pub(crate) fn index_of(&self, root: &Rational) -> Option<usize> {
        let holds =
            |home: Ball| (root - home.center.real_fraction()).abs() <= Rational::ONE << home.radius;
        (0..self.real_count).position(|index| holds(self.home(index)))
    }

    fn copies(&self, indices: impl IntoIterator<Item = usize>) -> Vec<Root> {
        let copy = |index| self.root(index).clone();
        indices.into_iter().map(copy).collect()
    }

    fn keep(&self, indices: &[usize], roots: Vec<Root>) {
        for (&index, root) in indices.iter().zip(roots) {
            let mut kept = self.root(index);
            if root.bits >= kept.bits {
                *kept = root;
            }
        }
    }

    /// Discs around these roots, of `bits` bits of their distance to the next one.
    pub(crate) fn discs(
        &self,
        indices: &[usize],
        bits: i64,
        context: &Context,
    ) -> Result<Vec<Ball>> {
        let is_vague = |&index: &usize| self.root(index).bits < bits;
        let vague: Vec<_> = indices.iter().copied().filter(is_vague).collect();
        let mut roots = self.copies(vague.iter().copied());
        (self.newton).refine(&mut roots, &vec![bits; vague.len()], context)?;
        self.keep(&vague, roots);
        Ok(indices.iter().map(|&i| self.root(i).disc.clone()).collect())
    }

    /// Discs around the values of any polynomial at these roots. They lose as many of the `bits`
    /// as cancel among its terms.
    pub(crate) fn evaluate(
        &self,
        g: &IntPoly,
        indices: &[usize],
        bits: i64,
        context: &Context,
    ) -> Result<Vec<Ball>> {
        let discs = self.discs(indices, bits, context)?;
        let radius = |disc: &Ball| {
            // The logarithm of a bound on the modulus throughout the disc.
            let [center, radius] = [disc.center.to_wide().log2(), disc.radius as f64];
            let reach =
                center.max(radius) + (1.0 + (-(center - radius).abs()).exp2()).log2() + 1e-6;
            let terms = g.coefficients().iter().skip(1).zip(0..);
            let sizes = terms.filter(|term| *term.0 != 0).map(|(c, power)| {
                c.significant_bits() as i64 + (f64::from(power) * reach).ceil() as i64
            });
            let degree_bits = g.degree().significant_bits() as i64;
            disc.radius + sizes.max().unwrap_or(0) + 2 * degree_bits
        };
        let radii: Vec<_> = discs.iter().map(radius).collect();
        let centers = discs.iter().map(|disc| &disc.center);
        let values = Evaluator::new(g).values(centers.zip(radii.iter().copied()), context)?;
        let disc = |(center, radius): (Dyadic, i64)| Ball {
            center,
            radius: radius + 1,
        };
        Ok(values.into_iter().zip(radii).map(disc).collect())
    }

    /// For each of these roots, discs around the values of some observed polynomials. The roots
    /// are first refined to `bits` bits; doubling that about squares the radii.
    pub(crate) fn values<const N: usize>(
        &self,
        observed: [usize; N],
        indices: &[usize],
        bits: i64,
        context: &Context,
    ) -> Result<Vec<[Ball; N]>> {
        self.discs(indices, bits, context)?;
        let steepness = self.steepness(context)?;
        let enclose = |&index: &usize| {
            let root = self.root(index);
            let value = |k: usize| Ball {
                center: root.samples[k].center.clone(),
                radius: (root.disc.radius + steepness.near[index] + steepness.of[k])
                    .max(root.samples[k].radius)
                    + 1,
            };
            (!root.samples.is_empty()).then(|| observed.map(value))
        };
        loop {
            // Another thread may move a root after it was sampled.
            match indices.iter().map(enclose).collect() {
                Some(values) => return Ok(values),
                None => self.sample(indices, context)?,
            }
        }
    }

    /// By interpolation at the centres, a point `t` near `b[i]` has
    /// `g(t) = Π(t - b[j]) · (u[i] + (t - b[i]) · Σ u[j] / (t - b[j]))` over `j ≠ i`, where
    /// `u[j] = g(b[j]) / P(j)`. That bounds `(g(t) - g(b[i])) / (t - b[i])`, and by Cauchy's
    /// estimate `g'`, for all later centres too. Unlike ball arithmetic in Horner's rule, this
    /// bound does not suffer from cancellation among the coefficients.
    fn steepness(&self, context: &Context) -> Result<&Steepness> {
        if let Some(known) = self.steepness.get() {
            return Ok(known);
        }
        let mut roots = self.copies(0..self.len());
        self.take_samples(&mut roots, context)?;
        let centers = roots.iter().map(|root| root.disc.center.clone());
        let mirrored = (roots[self.real_count..].iter()).map(|root| root.disc.center.conjugate());
        let surroundings = survey(&centers.chain(mirrored).collect::<Vec<_>>(), context)?;
        let heaviest = |k: usize| {
            let weights = roots.iter().zip(&surroundings).map(|(root, around)| {
                let sample = &root.samples[k];
                (sample.center.log() + 2).max(sample.radius) + 2 - around.product.log()
            });
            weights.max().unwrap_or(0)
        };
        // The sum and the product each change by 2^4 times this, and Cauchy's estimate costs 2^2.
        let near = (surroundings.iter().take(roots.len()))
            .map(|around| around.product.log() + self.newton.degree_bits - (around.gap - 2) + 7);
        let found = Steepness {
            near: near.collect(),
            of: (0..self.observed.len()).map(heaviest).collect(),
        };
        self.keep(&Vec::from_iter(0..self.len()), roots);
        Ok(self.steepness.get_or_init(|| found))
    }

    fn sample(&self, indices: &[usize], context: &Context) -> Result<()> {
        let mut roots = self.copies(indices.iter().copied());
        self.take_samples(&mut roots, context)?;
        self.keep(indices, roots);
        Ok(())
    }

    /// Evaluates the observed polynomials at the centres that have moved.
    fn take_samples(&self, roots: &mut [Root], context: &Context) -> Result<()> {
        let has_moved = |root: &&mut Root| root.samples.is_empty();
        let moved: Vec<_> = roots.iter_mut().filter(has_moved).collect();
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
