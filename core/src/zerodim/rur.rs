//! Rouillier's rational univariate representation, from the sequences `ℓ(v·t^k)` of a linear
//! functional `ℓ` and a linear form `t`.

use rand::Rng;

use super::traces::{point_count, trace_functional};
use crate::algebra::field::{Field, PrimeField};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::groebner::{FormMatrix, Quotient};
use crate::runtime::context::Random;
use crate::{Context, Result};

/// The points are `numerators[i] / denominator` at the roots of the monic `polynomial`, which
/// are the values of the form. The multiplicity is `denominator / polynomial'` there.
pub(crate) struct Rur<F: Field> {
    pub polynomial: UniPoly<F>,
    pub denominator: UniPoly<F>,
    pub numerators: Vec<UniPoly<F>>,
}

impl<F: Field> Rur<F> {
    /// The generating functions of `ℓ(t^k)` and of each `ℓ(x·t^k)`, whose common recurrence has
    /// at most this degree. For the trace and a separating form they are the representation.
    pub(super) fn from_sequences(
        quotient: &mut Quotient<F>,
        form: &[i64],
        mut functional: Vec<F::Elem>,
        degree: usize,
        context: &Context,
    ) -> Result<Self> {
        let field = &quotient.field().clone();
        let (matrix, variables) = (
            form_matrix(quotient, form, context)?,
            quotient.variables(context)?,
        );
        let (mut powers, mut multiples) = (Vec::new(), vec![Vec::new(); form.len()]);
        for k in 0..2 * degree {
            powers.push(functional[0].clone());
            if k < degree {
                let values = variables.pull_back(field, &functional, context)?;
                multiples
                    .iter_mut()
                    .zip(values)
                    .for_each(|(sequence, value)| sequence.push(value));
            }
            functional = matrix.pull_back(field, &functional, context)?;
        }
        let ring = UniRing(field);
        let polynomial = ring.shortest_recurrence(&powers, context)?;
        let numerator = |sequence: &Vec<F::Elem>| ring.series_numerator(sequence, &polynomial);
        Ok(Self {
            denominator: numerator(&powers),
            numerators: multiples.iter().map(numerator).collect(),
            polynomial,
        })
    }

    /// The representation of any quotient of positive dimension, with the first of the forms
    /// that separates the points. The characteristic is 0 or exceeds the dimension.
    pub(super) fn by_traces(
        quotient: &mut Quotient<F>,
        mut next_form: impl FnMut() -> Vec<i64>,
        context: &Context,
    ) -> Result<(Vec<i64>, Self)> {
        let traces = trace_functional(quotient, context)?;
        let count = point_count(quotient, &traces, context)?;
        loop {
            let form = next_form();
            let rur = Self::from_sequences(quotient, &form, traces.clone(), count, context)?;
            // The traces of the form's powers have one simple pole for each of its values.
            if rur.polynomial.degree() == count {
                return Ok((form, rur));
            }
        }
    }
}

impl Rur<PrimeField> {
    /// The sequences of a random functional. Their polynomial divides the form's minimal
    /// polynomial, and is that with high probability.
    pub(super) fn by_wiedemann(
        quotient: &mut Quotient<PrimeField>,
        form: &[i64],
        random: &mut Random,
        context: &Context,
    ) -> Result<Self> {
        let (prime, degree) = (quotient.field().modulus().prime(), quotient.dimension());
        let functional = (0..degree).map(|_| random.random_range(0..prime)).collect();
        Self::from_sequences(quotient, form, functional, degree, context)
    }

    pub(super) fn is_square_free(&self, field: &PrimeField, context: &Context) -> Result<bool> {
        let (ring, f) = (UniRing(field), &self.polynomial);
        Ok(ring.euclid(&ring.derivative(f), f, context)?.degree() == 0)
    }
    /// Wiedemann's method, which needs only the matrix of the form. It succeeds, with high
    /// probability, exactly if the points are simple and the form separates them; success proves both.
    pub(crate) fn of_simple_points(
        quotient: &mut Quotient<PrimeField>,
        form: &[i64],
        random: &mut Random,
        context: &Context,
    ) -> Result<Option<Self>> {
        let (field, found) = (
            *quotient.field(),
            Self::by_wiedemann(quotient, form, random, context)?,
        );
        if found.polynomial.degree() < quotient.dimension()
            || !found.is_square_free(&field, context)?
        {
            return Ok(None);
        }
        // Exchanging the functional's denominator for the derivative gives what the trace would,
        // whose coefficients are small over Q.
        let Self {
            polynomial,
            denominator,
            numerators,
        } = found;
        let ring = UniRing(&field);
        let derivative = ring.derivative(&polynomial);
        let (_, inverse) = ring.half_bezout(&denominator, &polynomial, context)?;
        let factor = ring.mul_mod(&derivative, &inverse, &polynomial)?;
        let numerators = numerators
            .iter()
            .map(|g| ring.mul_mod(g, &factor, &polynomial))
            .collect::<Result<_>>()?;
        Ok(Some(Self {
            polynomial,
            denominator: derivative,
            numerators,
        }))
    }
}

fn form_matrix<F: Field>(
    quotient: &mut Quotient<F>,
    form: &[i64],
    context: &Context,
) -> Result<std::sync::Arc<FormMatrix<F>>> {
    let field = quotient.field().clone();
    let mut parts = Vec::new();
    for (variable, &coefficient) in form.iter().enumerate().filter(|(_, c)| **c != 0) {
        parts.push((
            field.integer(coefficient),
            quotient.matrix(variable, context)?,
        ));
    }
    Ok(match &parts[..] {
        [(coefficient, matrix)] if field.is_one(coefficient) => matrix.clone(),
        _ => FormMatrix::combination(&field, quotient.dimension(), &parts).into(),
    })
}

/// Candidates for a separating form, by increasing size of the representation that they give:
/// each variable from the last, then random forms with ever larger coefficients.
pub(super) fn candidate_forms(variables: usize, mut random: Random) -> impl FnMut() -> Vec<i64> {
    let (mut tried, mut bound) = (0, variables as i64);
    move || {
        tried += 1;
        if tried <= variables {
            return (0..variables)
                .map(|v| i64::from(v == variables - tried))
                .collect();
        }
        let form = (0..variables)
            .map(|_| random.random_range(-bound..=bound))
            .collect();
        bound = (2 * bound).min(1 << 40);
        form
    }
}
