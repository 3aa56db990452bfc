//! Factorisation over a finite field: distinct degrees, then Cantor and Zassenhaus's splitting.

use crate::algebra::field::{Field, structure};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::arith::big::{Natural, One, SignificantBits};
use crate::runtime::context::Random;
use crate::{Context, Result};

/// Beyond this degree the matrix of the Frobenius map takes too much memory.
const LARGEST_MATRIX: usize = 4096;

/// A polynomial over a field with `q` elements, and the map `g ↦ g^q` modulo it.
pub(super) struct Splitter<'a, F: Field> {
    ring: UniRing<'a, F>,
    modulus: UniPoly<F>,
    order: Natural,
    /// The images of the powers of the variable; empty if the map is computed by squaring.
    matrix: Vec<Vec<F::Elem>>,
    random: Random,
    context: &'a Context,
}

/// The product of the irreducible factors of one degree, and that degree.
pub(super) type Class<F> = (UniPoly<F>, usize);

impl<'a, F: Field> Splitter<'a, F> {
    fn without_matrix(field: &'a F, f: &UniPoly<F>, context: &'a Context) -> Self {
        Self {
            ring: UniRing(field),
            modulus: UniRing(field).monic(f),
            order: structure::order(field).expect("the field is finite"),
            matrix: Vec::new(),
            random: context.random(&f.coefficients()),
            context,
        }
    }

    /// For a square-free polynomial.
    pub(super) fn new(field: &'a F, f: &UniPoly<F>, context: &'a Context) -> Result<Self> {
        let mut splitter = Self::without_matrix(field, f, context);
        let (ring, degree) = (splitter.ring, f.degree());
        if !(2..=LARGEST_MATRIX).contains(&degree) {
            return Ok(splitter);
        }
        let image = splitter.frobenius(&ring.variable())?;
        // Multiplying by the image is itself a matrix, unless the image is short.
        let mut multiples = Vec::new();
        if 2 * image.degree() > degree {
            let mut multiple = image.clone();
            for _ in 0..degree {
                multiples.push(ring.padded(&multiple, degree));
                let shifted = std::iter::once(field.zero());
                multiple = ring.poly(shifted.chain(multiple.coefficients().iter().cloned()));
                ring.reduce(&mut multiple, &splitter.modulus)?;
            }
        }
        let mut power = ring.one();
        for _ in 0..degree {
            context.check()?;
            splitter.matrix.push(ring.padded(&power, degree));
            power = if multiples.is_empty() {
                ring.mul_mod(&power, &image, &splitter.modulus)?
            } else {
                splitter.apply(&multiples, &power)
            };
        }
        Ok(splitter)
    }

    fn apply(&self, matrix: &[Vec<F::Elem>], g: &UniPoly<F>) -> UniPoly<F> {
        let rows = matrix[..g.coefficients().len()].iter();
        let rows: Vec<_> = rows.map(Vec::as_slice).collect();
        let mut image = vec![self.ring.0.zero(); matrix.len()];
        (self.ring.0).add_combination(&mut image, g.coefficients(), &rows);
        self.ring.poly(image)
    }

    fn frobenius(&self, g: &UniPoly<F>) -> Result<UniPoly<F>> {
        if self.matrix.is_empty() {
            return (self.ring).pow_mod(g, &self.order, &self.modulus, self.context);
        }
        self.context.check()?;
        Ok(self.apply(&self.matrix, g))
    }

    /// The factors, grouped by degree.
    pub(super) fn classes(&self) -> Result<Vec<Class<F>>> {
        let (ring, context) = (self.ring, self.context);
        let (mut rest, mut classes) = (self.modulus.clone(), Vec::new());
        let (mut power, mut degree) = (ring.variable(), 0);
        while 2 * (degree + 1) <= rest.degree() {
            // One gcd serves several degrees, as a product costs less.
            let last = (degree + 1 + rest.degree() / 48).min(rest.degree() / 2);
            let (mut product, mut tests) = (ring.one(), Vec::new());
            while degree < last {
                (power, degree) = (self.frobenius(&power)?, degree + 1);
                let test = ring.rem(&ring.sub(&power, &ring.variable()), &rest)?;
                product = ring.mul_mod(&product, &test, &rest)?;
                tests.push((test, degree));
            }
            let mut found = ring.euclid(&rest, &product, context)?;
            for (test, degree) in tests {
                if found.degree() >= degree {
                    let class = ring.euclid(&test, &found, context)?;
                    if class.degree() > 0 {
                        found = ring.quotient(&found, &class)?;
                        rest = ring.quotient(&rest, &class)?;
                        classes.push((class, degree));
                    }
                }
            }
        }
        let degree = rest.degree();
        classes.extend((degree > 0).then_some((rest, degree)));
        Ok(classes)
    }

    /// The irreducible factors in the classes.
    pub(super) fn split(&mut self, classes: Vec<Class<F>>) -> Result<Vec<UniPoly<F>>> {
        let (ring, mut factors) = (self.ring, Vec::new());
        for (class, degree) in classes {
            let mut pending = vec![(class, UniPoly::zero())];
            while let Some((g, mut trace)) = pending.pop() {
                if g.degree() == degree {
                    factors.push(g);
                    continue;
                }
                trace = ring.rem(&trace, &g)?;
                if trace.degree() == 0 {
                    trace = self.random_trace(&g, degree)?;
                }
                let part = ring.euclid(&g, &self.halving(&trace, &g)?, self.context)?;
                let parts = [ring.quotient(&g, &part)?, part].into_iter();
                pending.extend(parts.filter(|h| h.degree() > 0).map(|h| (h, trace.clone())));
            }
        }
        Ok(factors)
    }

    /// A polynomial that is a random constant modulo each factor of `g`.
    fn random_trace(&mut self, g: &UniPoly<F>, degree: usize) -> Result<UniPoly<F>> {
        let ring = self.ring;
        if degree == 1 {
            return Ok(ring.variable());
        }
        let coefficients = (0..g.degree()).map(|_| structure::sample(ring.0, 0, &mut self.random));
        let start = ring.poly(coefficients);
        let mut trace = start.clone();
        for _ in 1..degree {
            trace = ring.add(&self.frobenius(&trace)?, &start);
        }
        ring.rem(&trace, g)
    }

    /// A function of `trace` that vanishes for a random half of its values.
    fn halving(&mut self, trace: &UniPoly<F>, g: &UniPoly<F>) -> Result<UniPoly<F>> {
        let ring = self.ring;
        let chance = structure::sample(ring.0, 0, &mut self.random);
        if ring.0.characteristic() == 2 {
            let start = ring.scale(trace, &chance);
            let mut sum = start.clone();
            for _ in 2..self.order.significant_bits() {
                sum = ring.add(&ring.mul_mod(&sum, &sum, g)?, &start);
            }
            return Ok(sum);
        }
        let shifted = ring.add(trace, &ring.poly([chance]));
        let half = (&self.order - Natural::ONE) >> 1u32;
        let character = ring.pow_mod(&shifted, &half, g, self.context)?;
        Ok(ring.sub(&character, &ring.one()))
    }
}

/// The monic irreducible factors of a square-free polynomial.
pub(super) fn factor<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    context: &Context,
) -> Result<Vec<UniPoly<F>>> {
    let mut splitter = Splitter::new(field, f, context)?;
    splitter.split(splitter.classes()?)
}

/// The product of the distinct linear factors of a non-zero polynomial.
pub(crate) fn linear_part<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    context: &Context,
) -> Result<UniPoly<F>> {
    let ring = UniRing(field);
    let power = Splitter::without_matrix(field, f, context).frobenius(&ring.variable())?;
    ring.euclid(f, &ring.sub(&power, &ring.variable()), context)
}

/// The distinct roots of a non-zero polynomial.
pub(super) fn roots<F: Field>(
    field: &F,
    f: &UniPoly<F>,
    context: &Context,
) -> Result<Vec<F::Elem>> {
    let linear = linear_part(field, f, context)?;
    if linear.degree() == 0 {
        return Ok(Vec::new());
    }
    let factors = Splitter::without_matrix(field, &linear, context).split(vec![(linear, 1)])?;
    let root = |factor: &UniPoly<F>| field.neg(&factor.coefficients()[0]);
    Ok(factors.iter().map(root).collect())
}
