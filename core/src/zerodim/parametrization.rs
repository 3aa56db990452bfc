//! The rational univariate representation over Q: exact for small systems, and otherwise lifted
//! from primes without ever lifting a Gröbner basis.

use super::rur::{Rur, candidate_forms};
use super::series;
use super::traces::{point_count, trace_functional};
use super::verification::{bezout_bound, verify_simple_points};
use crate::algebra::field::{Field, PrimeField, Rationals};
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::big::{Natural, Rational};
#[cfg(feature = "workers")]
use crate::groebner::assignment::Goal;
use crate::groebner::traced::{self, ModularBasis, Task};
use crate::groebner::{Basis, EXACT_WORK, Quotient, Staircase, System, small_basis};
use crate::ideal::Ideal;
use crate::modular::{Image, LiftedRow, Primes};
use crate::{Context, Doubt, Error, Result};

/// A polynomial over Q, as an integer one and its divisor.
pub(crate) type Fraction = (IntPoly, Natural);

/// The points are `numerators[i] / denominator` at the roots of `polynomial`.
pub(crate) struct Parametrization {
    /// The coefficients of a linear form whose value at each point is its root.
    pub form: Vec<i64>,
    /// Primitive and square-free.
    pub polynomial: IntPoly,
    /// At each root, the multiplicity times the derivative of the monic `polynomial`.
    pub denominator: Fraction,
    pub numerators: Vec<Fraction>,
    /// The number of points with multiplicity.
    pub degree: usize,
}

/// What the complex zeros of an ideal over Q are.
pub(crate) enum Variety {
    Finite(Parametrization),
    /// None or infinitely many, as these leading monomials show.
    Other(Staircase),
}

impl Variety {
    pub(crate) fn of<F: Field>(ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        let count = ideal.ring().variable_count();
        let ring = Ring::anonymous(Rationals, MonomialOrder::degrevlex(count));
        let places: Vec<_> = (0..count).map(Some).collect();
        let import = |f: &Poly<F>| ring.import(ideal.ring(), f, &places);
        let generators: Vec<_> = ideal
            .generators()
            .iter()
            .map(import)
            .collect::<Result<_>>()?;
        if let Some(found) = series::follow(&ring, &generators, context)? {
            return Ok(Self::Finite(found));
        }
        let variety = Self::alone(&ring, &generators, context)?;
        if let Self::Finite(found) = &variety {
            series::lead(found, &ring, &generators, context)?;
        }
        Ok(variety)
    }

    fn alone(
        ring: &Ring<Rationals>,
        generators: &[Poly<Rationals>],
        context: &Context,
    ) -> Result<Self> {
        let exact = match small_basis(ring, generators, context)? {
            None if context.certify() => {
                Some(Ideal::new(ring.clone(), generators.to_vec()).basis(context)?)
            }
            small => small,
        };
        if let Some(basis) = &exact {
            if !has_finitely_many_points(basis.staircase()) {
                return Ok(Self::Other(basis.staircase().clone()));
            }
            if let Some(found) =
                context.attempt(EXACT_WORK, |context| Parametrization::exact(basis, context))?
            {
                return Ok(Self::Finite(found));
            }
        }
        let degree = match &exact {
            Some(basis) => basis.staircase().count(context)?,
            None => None,
        };
        // As many simple points as there can be are all of them.
        let most = degree.clone().or_else(|| bezout_bound(ring, generators));
        let work = match context.certify() {
            true => u64::MAX,
            false => 4 * EXACT_WORK,
        };
        context.until_unrefuted(|context| {
            let (variety, doubts) = context.weigh(|c| Self::modular(ring, generators, c))?;
            let verdict = match &variety {
                Self::Finite(found) if most == Some(found.polynomial.degree().into()) => context
                    .attempt(work, |context| {
                        verify_simple_points(found, ring, generators, context)
                    })?,
                Self::Finite(found) if degree == Some(found.degree.into()) => None,
                // The exact basis shows another number of points.
                _ => degree.is_some().then_some(false),
            };
            match (verdict, &exact) {
                (Some(holds), _) => Ok(holds.then_some(variety)),
                (None, Some(basis)) if context.certify() => {
                    Ok(Some(Self::Finite(Parametrization::exact(basis, context)?)))
                }
                (None, _) => {
                    context.rely_on(doubts);
                    Ok(Some(variety))
                }
            }
        })
    }

    /// Whatever one prime suggests is confirmed by another, or begun again.
    fn modular(
        ring: &Ring<Rationals>,
        generators: &[Poly<Rationals>],
        context: &Context,
    ) -> Result<Self> {
        let system = System::new(ring, generators)?;
        let mut primes = Primes::new(context.random(&system));
        loop {
            let mut probe = ModularBasis::probe(&system, &mut primes, context)?;
            let staircase = probe.staircase().clone();
            let mut second_probe = || ModularBasis::probe(&system, &mut primes, context);
            if !has_finitely_many_points(&staircase) {
                if *second_probe()?.staircase() == staircase {
                    context.rely_on(Doubt::ModularDimension);
                    return Ok(Self::Other(staircase));
                }
                continue;
            }
            let (form, sizes) = choose_form(
                &mut probe.quotient(context)?,
                ring.variable_count(),
                context,
            )?;
            drop(probe);
            if !sizes.are_simple() && !sizes.fit(&mut second_probe()?, context)? {
                continue;
            }
            match traced::lift(&with_form_last(ring, generators, &form)?, sizes, context) {
                Ok(((), rows)) => {
                    return Ok(Self::Finite(Parametrization::from_rows(form, sizes, rows)));
                }
                Err(Error::UnluckyPrime) => {}
                Err(error) => return Err(error),
            }
        }
    }
}

fn has_finitely_many_points(staircase: &Staircase) -> bool {
    staircase.is_finite() && !staircase.is_unit()
}

impl Parametrization {
    fn exact(basis: &Basis<Rationals>, context: &Context) -> Result<Self> {
        // Listing and tracing the standard monomials alone takes their number squared.
        let degree = basis
            .staircase()
            .count(context)?
            .and_then(|count| u32::try_from(count).ok());
        context.charge(u64::from(degree.unwrap_or(u32::MAX)).pow(2))?;
        let mut quotient = Quotient::of(basis, context)?;
        let forms = candidate_forms(
            basis.ring().variable_count(),
            context.random(&basis.polys()),
        );
        let (form, rur) = Rur::by_traces(&mut quotient, forms, context)?;
        let fraction = |f: &UniPoly<Rationals>| IntPoly::clear_denominators(f.coefficients());
        Ok(Self {
            form,
            polynomial: fraction(&rur.polynomial).0,
            denominator: fraction(&rur.denominator),
            numerators: rur.numerators.iter().map(fraction).collect(),
            degree: quotient.dimension(),
        })
    }

    pub(super) fn from_rows(form: Vec<i64>, sizes: Sizes, rows: Vec<LiftedRow>) -> Self {
        let mut rows: Vec<Fraction> = rows
            .into_iter()
            .map(|row| (IntPoly::new(row.numerators), row.denominator))
            .collect();
        let mut numerators = rows.split_off(if sizes.are_simple() { 1 } else { 2 });
        numerators.truncate(form.len());
        let (polynomial, leading) = rows.remove(0);
        let denominator = rows
            .pop()
            .unwrap_or_else(|| (polynomial.derivative(), leading));
        Self {
            form,
            polynomial,
            denominator,
            numerators,
            degree: sizes.degree,
        }
    }

    /// The coordinates and the multiplicity at a rational root.
    pub(crate) fn rational_point(&self, root: &Rational) -> (Vec<Rational>, Rational) {
        let value = |(f, divisor): (&IntPoly, &Natural)| f.evaluate(root) / Rational::from(divisor);
        let denominator = value((&self.denominator.0, &self.denominator.1));
        let slope = value((
            &self.polynomial.derivative(),
            self.polynomial.leading().unsigned_abs_ref(),
        ));
        (
            self.numerators
                .iter()
                .map(|(g, divisor)| value((g, divisor)) / &denominator)
                .collect(),
            denominator / slope,
        )
    }
}

/// The numbers of points, with multiplicity and distinct.
#[derive(Clone, Copy)]
pub(crate) struct Sizes {
    pub degree: usize,
    pub count: usize,
}

impl Sizes {
    fn are_simple(self) -> bool {
        self.count == self.degree
    }

    fn fit(self, basis: &mut ModularBasis, context: &Context) -> Result<bool> {
        if basis.staircase().count(context)? != Some(self.degree.into()) {
            return Ok(false);
        }
        let mut quotient = basis.quotient(context)?;
        let traces = trace_functional(&mut quotient, context)?;
        Ok(point_count(&mut quotient, &traces, context)? == self.count)
    }
}

/// The representation by the last variable, for an ideal of these sizes.
impl Task for Sizes {
    type Shape = ();

    #[cfg(feature = "workers")]
    fn goal(&self) -> Option<Goal> {
        let Self { degree, count } = *self;
        Some(Goal::Points { degree, count })
    }

    fn run(&self, basis: &mut ModularBasis, context: &Context) -> Result<((), Image)> {
        let mut quotient = basis.quotient(context)?;
        let (field, variables) = (*quotient.field(), quotient.standard().variable_count);
        if quotient.dimension() != self.degree {
            return Err(Error::UnluckyPrime);
        }
        let form: Vec<_> = (1..=variables).map(|v| i64::from(v == variables)).collect();
        let rur = if self.are_simple() {
            Rur::of_simple_points(
                &mut quotient,
                &form,
                &mut context.random(&field.modulus()),
                context,
            )?
        } else {
            let traces = trace_functional(&mut quotient, context)?;
            Some(Rur::from_sequences(
                &mut quotient,
                &form,
                traces,
                self.count,
                context,
            )?)
        };
        let rur = rur
            .filter(|rur| rur.polynomial.degree() == self.count)
            .ok_or(Error::UnluckyPrime)?;
        let mut image = vec![rur.polynomial.coefficients().to_vec()];
        let lower = (!self.are_simple())
            .then_some(&rur.denominator)
            .into_iter()
            .chain(&rur.numerators);
        image.extend(lower.map(|g| UniRing(&field).padded(g, self.count)));
        Ok(((), image))
    }
}

/// If so many forms fail, chance has hidden a multiple point from Wiedemann's method.
const MOST_RANDOM_FORMS: usize = 50;

/// A small form that separates the points modulo a prime.
fn choose_form(
    quotient: &mut Quotient<PrimeField>,
    variables: usize,
    context: &Context,
) -> Result<(Vec<i64>, Sizes)> {
    let (degree, mut random) = (
        quotient.dimension(),
        context.random(&quotient.field().modulus()),
    );
    // The forms depend on the seed alone, so that the order of the points does too.
    let forms = || candidate_forms(variables, context.random_forms(&degree));
    // Each variable is tried first, and by Seidenberg's lemma a multiple point shows in one of them.
    for form in std::iter::repeat_with(forms()).take(variables + MOST_RANDOM_FORMS) {
        let found = Rur::by_wiedemann(quotient, &form, &mut random, context)?;
        if !found.is_square_free(quotient.field(), context)? {
            break;
        }
        if found.polynomial.degree() == degree {
            return Ok((
                form,
                Sizes {
                    degree,
                    count: degree,
                },
            ));
        }
    }
    let (form, rur) = Rur::by_traces(quotient, forms(), context)?;
    Ok((
        form,
        Sizes {
            degree,
            count: rur.polynomial.degree(),
        },
    ))
}

/// The system with the form as its last variable, whose matrix under `dp` is then mostly
/// unit rows, and the rest already in the basis.
pub(super) fn with_form_last(
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
    form: &[i64],
) -> Result<System> {
    if form
        .iter()
        .rev()
        .enumerate()
        .all(|(v, &c)| c == i64::from(v == 0))
    {
        return System::new(ring, generators);
    }
    let extended = Ring::anonymous(Rationals, MonomialOrder::degrevlex(form.len() + 1));
    let terms = form
        .iter()
        .chain(&[-1])
        .enumerate()
        .map(|(v, &c)| extended.scale(&extended.variable(v), &c.into()));
    let definition = extended.sum_of_terms(terms.flat_map(Poly::into_terms));
    let generators: Vec<_> = generators
        .iter()
        .map(|f| extended.adopt(f))
        .chain([definition])
        .collect();
    System::new(&extended, &generators)
}
