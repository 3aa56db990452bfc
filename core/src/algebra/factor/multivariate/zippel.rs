//! Zippel's sparse interpolation: polynomials grow from a line through a random point, by one
//! variable at a time, on the assumption that what vanishes at the point vanishes everywhere.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Bivariate, Plane, coefficients_in};
use crate::algebra::field::{Field, structure};
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::runtime::context::Random;
use crate::{Context, Error, Result};

/// The size in bits of random values from an infinite field.
pub(super) const SAMPLE_BITS: u32 = 12;

/// A value for every variable, with tables of their powers.
pub(super) struct Point<'a, F: Field> {
    field: &'a F,
    pub values: Vec<F::Elem>,
    powers: Vec<Vec<F::Elem>>,
}

impl<'a, F: Field> Point<'a, F> {
    /// Powers are tabulated up to the exponents of `degrees`.
    pub(super) fn new(field: &'a F, values: Vec<F::Elem>, degrees: &Monomial) -> Self {
        let table =
            |(value, &e): (_, &u32)| UniRing(field).powers(value, e.min(1 << 12) as usize + 1);
        let powers = values.iter().zip(degrees.exponents()).map(table).collect();
        Self {
            field,
            values,
            powers,
        }
    }

    pub(super) fn random(field: &'a F, degrees: &Monomial, bits: u32, random: &mut Random) -> Self {
        let samples = std::iter::repeat_with(|| structure::sample(field, bits, random));
        let values = samples
            .filter(|a| !field.is_zero(a))
            .take(degrees.exponents().len());
        Self::new(field, values.collect(), degrees)
    }

    /// The same point in another type of field.
    pub(super) fn recast<'b, G: Field>(&self, field: &'b G, degrees: &Monomial) -> Point<'b, G> {
        let values = self
            .values
            .iter()
            .map(|a| field.element(self.field.number(a.clone())));
        Point::new(field, values.collect(), degrees)
    }

    /// `c` times the value of some variables of a monomial.
    fn times(&self, c: &F::Elem, monomial: &Monomial, variables: &[usize]) -> F::Elem {
        let occurring = variables.iter().filter(|&&v| monomial.exponents()[v] > 0);
        occurring.fold(c.clone(), |product, &v| {
            let e = monomial.exponents()[v];
            match self.powers[v].get(e as usize) {
                Some(power) => self.field.mul(&product, power),
                None => self
                    .field
                    .mul(&product, &self.field.pow(&self.values[v], e.into())),
            }
        })
    }

    /// `f` with the values in place of all variables but `x` and `y`.
    pub(super) fn on_plane(&self, f: &Poly<F>, [x, y]: [usize; 2]) -> Result<Bivariate<F>> {
        let others: Vec<_> = (0..self.values.len())
            .filter(|&v| v != x && v != y)
            .collect();
        Ok(Walk::new(f, [x, y], self, &others, self, &[])?.step(self.field))
    }

    /// `f` with the values in place of all variables but one.
    pub(super) fn on_line(&self, f: &Poly<F>, x: usize) -> Result<UniPoly<F>> {
        let others: Vec<_> = (0..self.values.len()).filter(|&v| v != x).collect();
        let mut sums = Plane(self.field)
            .with_room([f.degree_in(x), 0])?
            .swap_remove(0);
        for (monomial, c) in f.terms() {
            let sum = &mut sums[monomial.exponents()[x] as usize];
            *sum = self.field.add(sum, &self.times(c, monomial, &others));
        }
        Ok(UniRing(self.field).poly(sums))
    }
}

/// The images of a polynomial on a plane, as some variables run through the powers of a point.
struct Walk<F: Field> {
    zeros: Bivariate<F>,
    cells: Vec<Cell<F>>,
}

/// A row and column of the image, the values of its terms, and their ratios.
type Cell<F> = ([usize; 2], Vec<<F as Field>::Elem>, Vec<<F as Field>::Elem>);

impl<F: Field> Walk<F> {
    fn new(
        f: &Poly<F>,
        [x, y]: [usize; 2],
        anchor: &Point<F>,
        fixed: &[usize],
        stride: &Point<F>,
        moving: &[usize],
    ) -> Result<Self> {
        let (field, one) = (anchor.field, anchor.field.one());
        let mut cells = FxHashMap::<_, FxHashMap<_, _>>::default();
        for (monomial, c) in f.terms() {
            let cell = cells.entry([y, x].map(|v| monomial.exponents()[v] as usize));
            // Terms that move in step are one term.
            let ratio = stride.times(&one, monomial, moving);
            let sum = cell
                .or_default()
                .entry(ratio)
                .or_insert_with(|| field.zero());
            *sum = field.add(sum, &anchor.times(c, monomial, fixed));
        }
        let cell = |(place, terms): (_, FxHashMap<_, _>)| {
            let (ratios, values) = terms.into_iter().unzip();
            (place, values, ratios)
        };
        Ok(Self {
            zeros: Plane(field).with_room([f.degree_in(x), f.degree_in(y)])?,
            cells: cells.into_iter().map(cell).collect(),
        })
    }

    fn step(&mut self, field: &F) -> Bivariate<F> {
        let mut image = self.zeros.clone();
        for ([row, column], values, ratios) in &mut self.cells {
            let mut sum = field.zero();
            for (value, ratio) in values.iter_mut().zip(&*ratios) {
                *value = field.mul(value, ratio);
                sum = field.add(&sum, value);
            }
            image[*row][*column] = sum;
        }
        image
    }
}

/// Computes the images of the wanted polynomials on the plane of `x` and the given variable,
/// from those of the inputs there, and their own where that variable is at the anchor.
pub(super) type Imager<'a, F> =
    dyn FnMut(usize, &[Bivariate<F>], &[UniPoly<F>]) -> Result<Vec<Bivariate<F>>> + 'a;

/// A task of interpolation. Bad luck shows as a division by zero, or as a wrong result.
pub(super) struct Interpolation<'a, F: Field> {
    pub ring: &'a Ring<F>,
    pub inputs: &'a [Poly<F>],
    pub x: usize,
    pub anchor: &'a Point<'a, F>,
    pub context: &'a Context,
}

impl<F: Field> Interpolation<'_, F> {
    /// The wanted polynomials, from their images on the line through the anchor.
    pub(super) fn run(
        &self,
        starts: &[UniPoly<F>],
        variables: &[usize],
        random: &mut Random,
        imager: &mut Imager<F>,
    ) -> Result<Vec<Poly<F>>> {
        let line = UniRing(self.ring.field());
        let mut known: Vec<_> = starts
            .iter()
            .map(|g| line.sparsify(g, self.ring, self.x))
            .collect();
        for (done, &y) in variables.iter().enumerate() {
            known = self.extend(&known, &variables[..done], y, random, imager)?;
        }
        Ok(known)
    }

    /// A point at which the monomials of each coefficient have distinct values.
    fn stride(
        &self,
        coefficients: &[&Poly<F>],
        moving: &[usize],
        random: &mut Random,
    ) -> Result<Point<'_, F>> {
        let (field, one) = (self.ring.field(), self.ring.field().one());
        for attempt in 0..16 {
            let degrees = self.ring.degrees(&self.inputs[0]);
            let stride = Point::random(field, &degrees, SAMPLE_BITS + attempt, random);
            if coefficients.iter().all(|c| {
                let mut seen = FxHashSet::default();
                c.monomials()
                    .all(|m| seen.insert(stride.times(&one, m, moving)))
            }) {
                return Ok(stride);
            }
        }
        Err(Error::DivisionByZero)
    }

    /// Frees `y` in polynomials that are known in `x` and the moving variables.
    fn extend(
        &self,
        known: &[Poly<F>],
        moving: &[usize],
        y: usize,
        random: &mut Random,
        imager: &mut Imager<F>,
    ) -> Result<Vec<Poly<F>>> {
        let (ring, field, x) = (self.ring, self.ring.field(), self.x);
        let skeletons: Vec<_> = known.iter().map(|g| coefficients_in(g, x)).collect();
        let coefficients: Vec<_> = skeletons.iter().flat_map(|s| s.values()).collect();
        let stride = self.stride(&coefficients, moving, random)?;
        let is_fixed = |v: &usize| *v != x && *v != y && !moving.contains(v);
        let fixed: Vec<_> = (0..ring.variable_count()).filter(is_fixed).collect();
        let walk = |f| Walk::new(f, [x, y], self.anchor, &fixed, &stride, moving);
        let mut walks = self
            .inputs
            .iter()
            .chain(known)
            .map(walk)
            .collect::<Result<Vec<_>>>()?;
        let mut images = Vec::new();
        for _ in 0..coefficients
            .iter()
            .map(|c| c.terms().len())
            .max()
            .unwrap_or(0)
        {
            self.context.check()?;
            let mut inputs: Vec<_> = walks.iter_mut().map(|walk| walk.step(field)).collect();
            let starts = inputs.drain(self.inputs.len()..);
            let starts: Vec<_> = starts
                .map(|mut g| UniRing(field).poly(g.swap_remove(0)))
                .collect();
            images.push(imager(y, &inputs, &starts)?);
        }
        let mut extended = Vec::new();
        for (index, skeleton) in skeletons.iter().enumerate() {
            let mut terms = Vec::new();
            for (&power, coefficient) in skeleton {
                let (count, one) = (coefficient.terms().len(), field.one());
                let sequence = |k: usize| -> Vec<_> {
                    let images = images[..count].iter();
                    images
                        .map(|image| image[index][k][power as usize].clone())
                        .collect()
                };
                let sequences = (0..images[0][index].len()).map(|k| (k as u32, sequence(k)));
                let sequences: Vec<_> = sequences
                    .filter(|(_, s)| !s.iter().all(|c| field.is_zero(c)))
                    .collect();
                let rows: Vec<_> = sequences.iter().map(|(_, s)| s.as_slice()).collect();
                let nodes: Vec<_> = coefficient
                    .monomials()
                    .map(|m| stride.times(&one, m, moving))
                    .collect();
                let inverses = nodes
                    .iter()
                    .map(|node| field.inverse(node))
                    .collect::<Result<Vec<_>>>()?;
                // Lagrange's polynomials are the rows of the inverse Vandermonde matrix.
                UniRing(field).lagrange(&nodes, self.context, |j, row, weight| {
                    let monomial = coefficient.terms()[j].0.with_exponent(x, power);
                    let weight = field.mul(&weight, &inverses[j]);
                    for ((k, _), c) in sequences
                        .iter()
                        .zip(rows.iter().map(|values| field.dot(values, row)))
                    {
                        if !field.is_zero(&c) {
                            terms.push((monomial.with_exponent(y, *k), field.mul(&c, &weight)));
                        }
                    }
                })?;
            }
            extended.push(ring.sum_of_terms(terms));
        }
        Ok(extended)
    }
}
