//! From the factors on a line to those in all variables.
//!
//! The factors on the planes through the line tell which belong together, their degrees, and,
//! as Kaltofen saw, their leading coefficients. Then each further variable comes from Hensel
//! lifts on many planes and sparse interpolation, as in Monagan and Tuncer's method.

use super::zippel::{Interpolation, Point};
use super::{Bivariate, Plane, hensel, recombination};
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::runtime::context::Random;
use crate::{Context, Error, Result};

/// What the planes show of a factor.
struct Outline<F: Field> {
    /// Its monic image on the line.
    start: UniPoly<F>,
    /// For each variable seen so far, its degree and its leading coefficient on that plane.
    planes: Vec<(usize, UniPoly<F>)>,
}

/// A task of lifting. Bad luck shows as a division by zero, or as a wrong result.
pub(super) struct Lifting<'a, F: Field> {
    ring: &'a Ring<F>,
    f: &'a Poly<F>,
    starts: &'a [Poly<F>],
    leading_factors: &'a [Poly<F>],
    x: usize,
    others: Vec<usize>,
    anchor: &'a Point<'a, F>,
    context: &'a Context,
}

impl<'a, F: Field> Lifting<'a, F> {
    /// The inputs are the polynomial, its monic factors on the line through the anchor, and the
    /// irreducible factors of its leading coefficient in `x`.
    pub(super) fn new(
        ring: &'a Ring<F>,
        inputs: &'a [Poly<F>],
        x: usize,
        anchor: &'a Point<'a, F>,
        context: &'a Context,
    ) -> Self {
        let (f, rest) = (&inputs[0], &inputs[1..]);
        let (starts, leading_factors) = rest.split_at(rest.partition_point(|g| g.degree_in(x) > 0));
        let mut others: Vec<_> = ring.degrees(f).support().filter(|&v| v != x).collect();
        // Late variables are lifted most often, so the high degrees go first.
        others.sort_by_cached_key(|&v| std::cmp::Reverse(f.degree_in(v)));
        Self {
            ring,
            f,
            starts,
            leading_factors,
            x,
            others,
            anchor,
            context,
        }
    }

    pub(super) fn run(&self, random: &mut Random) -> Result<Vec<Poly<F>>> {
        let (field, x) = (self.ring.field(), self.x);
        let (line, plane) = (UniRing(field), Plane(field));
        let mut outlines = Vec::new();
        for start in self.starts {
            outlines.push(Outline {
                start: line.densify(start, x)?,
                planes: Vec::new(),
            });
        }
        for &y in &self.others {
            let starts: Vec<_> = outlines.iter().map(|o| o.start.clone()).collect();
            let image = self.anchor.on_plane(self.f, [x, y])?;
            let factors = recombination::factor(
                field,
                &image,
                &self.anchor.values[y],
                &starts,
                self.context,
            )?;
            if factors.len() == 1 {
                return Ok(vec![self.f.clone()]);
            }
            if self.others.len() == 1 {
                return Ok(factors
                    .iter()
                    .map(|g| plane.sparsify(&g.1, self.ring, [x, y]))
                    .collect());
            }
            let merge = |(members, factor): &(Vec<usize>, Bivariate<F>)| {
                let members = || members.iter().map(|&i| &outlines[i]);
                let earlier = (0..outlines[0].planes.len()).map(|k| {
                    let degree = members().map(|o| o.planes[k].0).sum();
                    (degree, line.product(members().map(|o| &o.planes[k].1)))
                });
                Outline {
                    start: line.product(members().map(|o| &o.start)),
                    planes: earlier
                        .chain([(factor.len() - 1, plane.leading(factor))])
                        .collect(),
                }
            };
            outlines = factors.iter().map(merge).collect();
        }
        self.interpolate(&outlines, random)
    }

    /// Each irreducible factor of the leading coefficient is recognised on one plane.
    fn leading_coefficient(&self, outline: &Outline<F>) -> Result<Poly<F>> {
        let (line, mut product) = (UniRing(self.ring.field()), self.ring.one());
        for factor in self.leading_factors {
            let place = self.others.iter().position(|&y| factor.degree_in(y) > 0);
            let place = place.ok_or(Error::DivisionByZero)?;
            let image = self.anchor.on_line(factor, self.others[place])?;
            let mut rest = outline.planes[place].1.clone();
            while image.degree() > 0 {
                let (quotient, remainder) = line.divide(&rest, &image)?;
                if !remainder.is_zero() {
                    break;
                }
                (rest, product) = (quotient, self.ring.mul(&product, factor, self.context)?);
            }
        }
        Ok(product)
    }

    fn interpolate(&self, outlines: &[Outline<F>], random: &mut Random) -> Result<Vec<Poly<F>>> {
        let Self {
            ring,
            x,
            anchor,
            context,
            ..
        } = *self;
        let field = ring.field();
        let (line, plane) = (UniRing(field), Plane(field));
        let (mut inputs, mut starts) = (vec![self.f.clone()], Vec::new());
        for outline in outlines {
            let leading = self.leading_coefficient(outline)?;
            starts.push(line.mul(&outline.start, &anchor.on_line(&leading, x)?));
            inputs.push(leading);
        }
        let mut imager = |y: usize, images: &[Bivariate<F>], starts: &[UniPoly<F>]| {
            let place = self.others.iter().position(|&v| v == y).unwrap_or(0);
            let length = |outline: &Outline<F>| outline.planes[place].0 + 1;
            let (value, precision) = (
                &anchor.values[y],
                outlines.iter().map(length).max().unwrap_or(1),
            );
            let starts: Vec<_> = starts.iter().map(|g| line.monic(g)).collect();
            if (starts.iter().zip(outlines)).any(|(g, o)| g.degree() != o.start.degree()) {
                return Err(Error::DivisionByZero);
            }
            let shifted = plane.shift(&images[0], value, precision, context)?;
            let series = hensel::lift(field, &shifted, &starts, context)?;
            let mut factors = Vec::new();
            for ((mut monic, outline), leading) in
                series.into_iter().zip(outlines).zip(&images[1..])
            {
                let leading = line.shift(&plane.leading(leading), value);
                if leading.is_zero() {
                    return Err(Error::DivisionByZero);
                }
                monic.truncate(length(outline));
                let factor = plane.scale(&monic, &leading);
                factors.push(plane.shift(&factor, &field.neg(value), factor.len(), context)?);
            }
            Ok(factors)
        };
        let task = Interpolation {
            ring,
            inputs: &inputs,
            x,
            anchor,
            context,
        };
        task.run(&starts, &self.others, random, &mut imager)
    }
}
