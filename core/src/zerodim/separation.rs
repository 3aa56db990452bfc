//! The search for a separating form, and the rational univariate representation that it gives.
//! The form starts as the last variable, and takes in each variable that its powers miss.

use super::Algebra;
use super::job::{Job, Lists};
use super::radical::{minimal_polynomial, proper_radical};
use crate::algebra::field::{Field, structure};
use crate::algebra::linalg::Span;
use crate::algebra::poly::Poly;
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::groebner::Basis;
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

/// A rational univariate representation: the distinct points are `numerators[i] / denominator`
/// at the roots of `polynomial`. All three are written in the ring's last variable.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Representation<F: Field> {
    /// A linear form that takes a different value at each point.
    pub form: Poly<F>,
    /// The square-free polynomial of those values.
    pub polynomial: Poly<F>,
    /// Its derivative.
    pub denominator: Poly<F>,
    /// One for each variable.
    pub numerators: Vec<Poly<F>>,
}

/// Non-zero constants to try in a form: 1, 2 and 3, then random ones of growing size.
pub(super) fn trial_coefficients<F: Field>(basis: &Basis<F>, context: &Context) -> Vec<Poly<F>> {
    let (ring, field) = (basis.ring(), basis.ring().field());
    // Not the basis, whose order depends on what was computed before.
    let mut random = context.random_forms(&ring.variable_count());
    let trials = 0..200 + 8 * ring.variable_count() as u32;
    let larger = trials.map(|k| structure::sample(field, (3 + k / 2).min(30), &mut random));
    let all = (1..=3).map(|c| field.integer(c)).chain(larger);
    (all.map(|c| ring.constant(c)).filter(|c| !c.is_zero())).collect()
}

pub(super) fn too_few_forms() -> Error {
    Error::Invalid(
        "no linear form over this field was found to separate the points; \
         the radical and the primary decomposition need none"
            .into(),
    )
}

/// The minimal polynomial of a form, and each variable as a polynomial in the form; or else the
/// first variable that is not one.
type Shape<F> = std::result::Result<(UniPoly<F>, Vec<UniPoly<F>>), usize>;

fn shape<F: Field>(
    algebra: &mut Algebra<F>,
    form: &Poly<F>,
    context: &Context,
) -> Result<Shape<F>> {
    let (ring, field) = (algebra.ring, algebra.field());
    let (powers, mut span) = (algebra.powers(form)?, Span::new(field));
    for power in powers.vectors {
        span.extend(power, context)?;
    }
    let mut coordinates = Vec::new();
    for variable in (0..ring.variable_count()).rev() {
        let negated = algebra.vector(&ring.neg(&ring.variable(variable)))?;
        match span.insert(negated, context)? {
            Some(coefficients) => coordinates.insert(0, UniRing(field).poly(coefficients)),
            None => return Ok(Err(variable)),
        }
    }
    Ok(Ok((powers.minimal_polynomial, coordinates)))
}

/// The inputs are the constants to try, and the result is the form.
struct Search;

impl Job for Search {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        constants: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (ring, mut algebra) = (basis.ring(), Algebra::new(basis, context)?);
        let mut form = ring.variable(ring.variable_count() - 1);
        for constant in constants {
            match shape(&mut algebra, &form, context)? {
                Ok(_) => return Ok(vec![vec![form]]),
                Err(v) => form = ring.add(&form, &ring.mul(constant, &ring.variable(v), context)?),
            }
        }
        Err(too_few_forms())
    }

    fn keeps_scale(&self) -> bool {
        true
    }
}

/// For a separating form, its monic polynomial and then the numerators.
struct Numerators;

impl Job for Numerators {
    fn run<F: Field>(
        &self,
        basis: &Basis<F>,
        inputs: &[Poly<F>],
        context: &Context,
    ) -> Result<Lists<F>> {
        let (ring, line) = (basis.ring(), UniRing(basis.ring().field()));
        let shape = shape(&mut Algebra::new(basis, context)?, &inputs[0], context)?;
        let (polynomial, coordinates) = shape.map_err(|_| Error::UnluckyPrime)?;
        let sparse = |f: &UniPoly<F>| line.sparsify(f, ring, ring.variable_count() - 1);
        let (derivative, mut results) = (line.derivative(&polynomial), vec![sparse(&polynomial)]);
        for coordinate in &coordinates {
            results.push(sparse(&line.mul_mod(
                coordinate,
                &derivative,
                &polynomial,
            )?));
        }
        Ok(vec![results])
    }

    fn keeps_scale(&self) -> bool {
        true
    }
}

/// A linear form that separates the points of a radical ideal.
pub(crate) fn separating_form<F: Field>(radical: &Basis<F>, context: &Context) -> Result<Poly<F>> {
    let constants = trial_coefficients(radical, context);
    // A form that separates modulo a prime does so over Q.
    let (mut lists, _) = context.weigh(|context| Search.perform(radical, &constants, context))?;
    Ok(lists.remove(0).remove(0))
}

impl<F: Field> Representation<F> {
    pub(crate) fn of_radical(radical: &Basis<F>, context: &Context) -> Result<Self> {
        let (ring, form) = (radical.ring(), separating_form(radical, context)?);
        let results = Numerators.perform(radical, std::slice::from_ref(&form), context)?;
        let (monic, numerators) = (&results[0][0], &results[0][1..]);
        let scale = ring.field().normalizer(&mut monic.coefficients());
        let polynomial = ring.scale(monic, &scale);
        let denominator = ring.derivative(&polynomial, ring.variable_count() - 1);
        if ring.field().characteristic() > 0
            && !ring.gcd(&polynomial, &denominator, context)?.is_constant()
        {
            return Err(Error::Invalid(
                "the points are inseparable over this field, so the denominator vanishes".into(),
            ));
        }
        Ok(Self {
            form,
            polynomial,
            denominator,
            numerators: numerators.iter().map(|g| ring.scale(g, &scale)).collect(),
        })
    }
}

impl<F: Field> Ideal<F> {
    /// A rational univariate representation of the distinct points of a zero-dimensional ideal.
    /// A small finite field may have no separating form.
    pub fn rational_univariate_representation(
        &self,
        context: &Context,
    ) -> Result<Representation<F>> {
        let basis = self.finite_basis(context)?;
        let radical = proper_radical(&basis, basis.ring().order(), context)?.unwrap_or(basis);
        let found = Representation::of_radical(&radical, context)?;
        Ok(Representation {
            form: self.ring().adopt(&found.form),
            ..found
        })
    }

    /// Whether the lexicographic basis of this zero-dimensional ideal is one polynomial in the
    /// last variable, and each other variable less a polynomial in the last.
    pub fn is_in_shape_position(&self, context: &Context) -> Result<bool> {
        let (ring, basis) = (self.ring(), self.finite_basis(context)?);
        let last = ring.variable(ring.variable_count() - 1);
        let degree = minimal_polynomial(&basis, &last, context)?.degree();
        Ok(degree > 0 && degree == basis.degree(context)?)
    }
}
