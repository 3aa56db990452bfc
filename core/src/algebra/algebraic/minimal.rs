//! A number as a root of its minimal polynomial.
//!
//! Algebra gives a polynomial that vanishes at the number. It is factorised, and discs pick the root.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::characteristic::{images, lift};
use super::coincidence::try_to_prove;
use super::disc::Part;
use super::element::Element;
use super::enclosure::{FIRST_BITS, finer};
use super::number::{AlgebraicNumber, Step};
use super::root_set::RootSet;
use super::surds::closed_form;
use super::{composed, separation, sorted};
use crate::algebra::factor::univariate;
use crate::algebra::field::Rationals;
use crate::algebra::univariate::IntPoly;
use crate::arith::big::{self, One, Rational, SignificantBits, SimplestRationalInInterval};
use crate::{Context, Error, Result};

/// A minimal polynomial is sought unasked up to this degree, for about a tenth of a second.
const RECOGNIZED_DEGREE: f64 = 256.0;
const RECOGNITION_WORK: u64 = 3_000_000;

/// What can be said of a number in a few lines.
pub(crate) struct Description {
    pub polynomial: Vec<BigInt>,
    /// Its place among the roots, from 1.
    pub number: usize,
    pub closed_form: Option<String>,
}

impl AlgebraicNumber {
    /// The distinct roots of the polynomial with these coefficients, the constant one first. The
    /// real roots come first, in increasing order, and then the others by real and imaginary part.
    pub fn roots_of(coefficients: &[BigInt], context: &Context) -> Result<Vec<Self>> {
        let f = IntPoly::new(coefficients.iter().map(big::from_bigint));
        if f.coefficients().is_empty() {
            return Err(Error::Invalid("every number is a root of 0".into()));
        }
        Self::numbered_roots(&f, context)
    }

    pub(super) fn numbered_roots(f: &IntPoly, context: &Context) -> Result<Vec<Self>> {
        let roots = Self::distinct_roots(f, context)?;
        let order = numbering(&roots, context)?;
        Ok(order.into_iter().map(|k| roots[k].clone()).collect())
    }

    /// The coprime coefficients of the minimal polynomial, the constant one first.
    pub fn minimal_polynomial(&self, context: &Context) -> Result<Vec<BigInt>> {
        let polynomial = self.minimal_root(context)?.own_polynomial();
        Ok(polynomial
            .coefficients()
            .iter()
            .map(big::to_bigint)
            .collect())
    }

    /// The value, if it is a fraction with a short denominator and showing that takes little work.
    /// [`Self::minimal_polynomial`] decides it in every case.
    pub fn short_fraction(&self, context: &Context) -> Result<Option<BigRational>> {
        Ok(self
            .guessed_fraction(FIRST_BITS, context)?
            .and_then(|q| q.as_rational()))
    }

    /// The number as a fraction or a root of its minimal polynomial, if that takes little work.
    pub(crate) fn recognized(&self, context: &Context) -> Result<Option<Self>> {
        if let Some(fraction) = self.guessed_fraction(4 * FIRST_BITS, context)? {
            return Ok(Some(fraction));
        }
        match separation::degree(&self.program()) <= RECOGNIZED_DEGREE {
            true => context.attempt(RECOGNITION_WORK, |c| self.minimal_root(c)),
            false => Ok(None),
        }
    }

    /// The simplest fraction that fits this many bits, if it is proved to be the number.
    fn guessed_fraction(&self, bits: i64, context: &Context) -> Result<Option<Self>> {
        if self.fraction().is_some() {
            return Ok(Some(self.clone()));
        }
        if self
            .element()
            .is_some_and(|a| a.set.is_small_field() && a.function.bottom.is_empty())
        {
            return Ok(None);
        }
        let disc = self.rough_disc(bits, context)?;
        if disc.sign(Part::Imaginary).is_some() || disc.reach().abs() > 1e4 && disc.excludes_zero()
        {
            return Ok(None);
        }
        let [low, high] = disc.interval(Part::Real);
        let guess = Rational::simplest_rational_in_closed_interval(&low, &high);
        // Any interval holds a fraction whose denominator is the square root of 1 over its width.
        let usual_bits = -disc.radius / 2.0;
        if guess != 0 && guess.denominator_ref().significant_bits() as f64 + 8.0 > usual_bits {
            return Ok(None);
        }
        let guess = Self::from(guess);
        // In one field the test is a gcd, which is remembered for the conjugates.
        let verdict = match Element::sole_generator(&self.program()) {
            Some(_) => self.equals(&guess, context).map(Some),
            None => context.attempt(RECOGNITION_WORK, |c| self.equals(&guess, c)),
        };
        match verdict {
            Err(Error::Limit(_)) => Ok(None),
            verdict => Ok((verdict? == Some(true)).then_some(guess)),
        }
    }

    /// For a root of its minimal polynomial; `None` if it is a fraction, or if its place
    /// among the roots would be the only thing in an answer that is not proved.
    pub(crate) fn description(&self, context: &Context) -> Result<Option<Description>> {
        let Some(Element { set, index, .. }) = self.element() else {
            return Ok(None);
        };
        let known = match set.order.get() {
            Some(known) => known,
            None => {
                let optional = context.clone().with_certify(false);
                let found = optional.weigh(|context| numbering(&set.numbers(), context))?;
                set.order.get_or_init(|| found)
            }
        };
        let (order, doubts) = known;
        if !doubts.is_empty() && !context.is_already_probable() {
            return Ok(None);
        }
        context.rely_on(*doubts);
        let near = self.refine(FIRST_BITS, context, |disc| {
            Ok((disc.accuracy() > 56.0).then(|| disc.center.clone()))
        })?;
        Ok(Some(Description {
            polynomial: set
                .polynomial
                .coefficients()
                .iter()
                .map(big::to_bigint)
                .collect(),
            number: 1 + order.iter().take_while(|k| *k != index).count(),
            closed_form: closed_form(&set.polynomial, &near, context)?,
        }))
    }

    /// The roots of a polynomial that is not 0, each with its minimal polynomial.
    pub(super) fn distinct_roots(f: &IntPoly, context: &Context) -> Result<Vec<Self>> {
        let mut roots = Vec::new();
        for (factor, _) in univariate::factorize(&Rationals, &f.monic(), context)? {
            match factor.coefficients() {
                [constant, _] => roots.push((-constant).into()),
                all => roots.extend(
                    RootSet::new(IntPoly::from_fractions(all), true, Vec::new(), context)?
                        .numbers(),
                ),
            }
        }
        Ok(roots)
    }

    /// The roots of its minimal polynomial.
    pub(crate) fn conjugates(&self, context: &Context) -> Result<Vec<Self>> {
        let root = self.minimal_root(context)?;
        Ok(root
            .element()
            .map_or_else(|| vec![root.clone()], |a| a.set.numbers()))
    }

    /// The place of this number among distinct candidates, of which it is known to be one.
    pub(crate) fn place_among(&self, candidates: &[Self], context: &Context) -> Result<usize> {
        let (mut places, mut bits) = (Vec::from_iter(0..candidates.len()), FIRST_BITS);
        while places.len() > 1 {
            let (disc, mut near) = (self.rough_disc(bits, context)?, Vec::new());
            for place in places {
                if candidates[place].rough_disc(bits, context)?.meets(&disc) {
                    near.push(place);
                }
            }
            (places, bits) = (near, finer(bits)?);
        }
        places.pop().ok_or(Error::UnluckyPrime)
    }

    pub(super) fn locate(&self, candidates: &[Self], context: &Context) -> Result<Self> {
        Ok(candidates[self.place_among(candidates, context)?].clone())
    }

    /// For a result of [`Self::minimal_root`].
    pub(super) fn own_polynomial(&self) -> IntPoly {
        match self.element() {
            Some(root) => root.set.polynomial.clone(),
            None => IntPoly::from_fractions(&[
                -self.fraction().cloned().unwrap_or_default(),
                Rational::ONE,
            ]),
        }
    }

    /// The same number as a fraction, or as a root of an irreducible polynomial.
    pub(crate) fn minimal_root(&self, context: &Context) -> Result<Self> {
        let number = match self.collapsed(context)? {
            number if number.fraction().is_some() => return Ok(number),
            number => number
                .element()
                .map_or(Ok(number.clone()), |a| a.without_poles(context))?,
        };
        match number.element() {
            Some(a) if !(a.set.is_irreducible && a.function == a.set.identity) => {
                self.locate(&a.all_values(context)?, context)
            }
            _ => Ok(number),
        }
    }

    /// The same number as a fraction or an element.
    pub(super) fn collapsed(&self, context: &Context) -> Result<Self> {
        if self.step().operands().is_empty() {
            return Ok(self.clone());
        }
        if let Some(value) = self.in_sole_field(context)? {
            return Ok(value.into());
        }
        let mut values: Vec<Self> = Vec::new();
        for step in self.program() {
            let value = Self::rebuilt(step.map(|&k| values[k].clone(), Clone::clone));
            values.push(value.collapsed_step(context)?);
        }
        Ok(values.swap_remove(values.len() - 1))
    }

    pub(super) fn in_sole_field(&self, context: &Context) -> Result<Option<Element>> {
        let program = self.program();
        let generator = Element::sole_generator(&program);
        generator.map(|a| a.run(&program, context)).transpose()
    }

    /// A step whose operands may have turned out to be fractions.
    fn rebuilt(step: Step<Self>) -> Self {
        match step {
            Step::Sum([a, b]) => a.plus(&b),
            Step::Product([a, b]) => a.times(&b),
            Step::Inverse(a) => a.reciprocal(),
            step => Self::new(step),
        }
    }

    /// For one operation on fractions and elements.
    fn collapsed_step(&self, context: &Context) -> Result<Self> {
        if self.step().operands().is_empty() {
            return Ok(self.clone());
        }
        if let Some(value) = self.in_sole_field(context)? {
            return Ok(value.into());
        }
        let step = self.step().map(|a| a.minimal_root(context), Clone::clone);
        let roots = match step {
            Step::Root(a, index) => Self::distinct_roots(
                &composed::root(&a?.own_polynomial(), index, context)?,
                context,
            )?,
            Step::Sum([a, b]) => Self::sums(&a?, &b?, context)?,
            Step::Product([a, b]) => {
                let product =
                    composed::product(&a?.own_polynomial(), &b?.own_polynomial(), context)?;
                Self::distinct_roots(&product, context)?
            }
            _ => return Ok(self.clone()),
        };
        self.locate(&roots, context)
    }

    /// The sums of the conjugates of two minimal roots. Those within one set are kept, since they
    /// hold the real parts of all its roots.
    fn sums(a: &Self, b: &Self, context: &Context) -> Result<Vec<Self>> {
        let (f, g) = (a.own_polynomial(), b.own_polynomial());
        let cache = a.element().filter(|_| f == g).map(|root| &root.set.sums);
        if let Some(known) = cache.and_then(|cache| cache.get()) {
            return Ok(known.clone());
        }
        let sums = Self::distinct_roots(&composed::sum(&f, &g, context)?, context)?;
        if let Some(cache) = cache {
            cache.get_or_init(|| sums.clone());
        }
        Ok(sums)
    }
}

impl Element {
    /// The values of a function without poles at all the roots.
    fn all_values(&self, context: &Context) -> Result<Arc<Vec<AlgebraicNumber>>> {
        let Self { set, function, .. } = self;
        function.facts.values.get_or_find(context, || {
            if *function == set.identity {
                return Ok((
                    AlgebraicNumber::distinct_roots(&set.polynomial, context)?,
                    true,
                ));
            }
            let mut is_proved = true;
            let vanishes = |candidate: &IntPoly, _| {
                let proof = |context: &Context| {
                    let value = function.composed(candidate, set, context)?;
                    Ok(value.zero_count(set, context)? == set.degree())
                };
                let verdict = try_to_prove(context, proof)?;
                is_proved = verdict.is_some();
                Ok(verdict != Some(false))
            };
            let images = images(function, 1, set, context);
            let (polynomial, _) = lift(images, |image| &image.distinct, context, vanishes)?;
            Ok((
                AlgebraicNumber::distinct_roots(&polynomial, context)?,
                is_proved,
            ))
        })
    }
}

/// The places of distinct numbers, in the order in which they are numbered.
fn numbering(roots: &[AlgebraicNumber], context: &Context) -> Result<Vec<usize>> {
    let points: Vec<_> = roots.iter().map(std::slice::from_ref).collect();
    sorted(&points, context)
}
