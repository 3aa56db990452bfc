//! Solving for general values of parameters, and saying which values those are.

use super::{Class, Options, Selection, Solutions, finite};
use crate::algebra::extension::{Flattening, FunctionField};
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{Dynamic, Field};
use crate::algebra::poly::{MonomialOrder, Poly, Ring};
use crate::decompose::inseparable_degree;
use crate::decompose::localization::Localization;
use crate::ideal::Ideal;
use crate::{Context, Result};

/// The classes of conjugate solutions over the field of rational functions.
pub(super) fn solutions<F: Field>(
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    finite::refuse_real(options)?;
    let free = ideal.independent_variables(context)?;
    if free.as_ref().is_none_or(|free| !free.is_empty()) {
        return Ok(Solutions::without_points(free, false));
    }
    let (ring, mut classes) = (ideal.ring(), Vec::new());
    for component in ideal.in_plain_ring().primary_decomposition(context)? {
        let basis =
            (component.prime).basis_under(&MonomialOrder::lex(ring.variable_count()), context)?;
        let steps = basis.polys().iter().zip((0..ring.variable_count()).rev());
        let roots =
            steps.map(|(f, v)| (f.degree_in(v) / inseparable_degree(ring.field(), f, v)) as usize);
        let size = roots.product();
        classes.push(Class {
            size,
            multiplicity: (component.primary.any_basis(context)?.degree(context)? / size) as u64,
            equations: basis.iter().map(|f| ring.adopt(&f)).collect(),
        });
    }
    let answer = finite::from_classes(ring, classes.clone(), options);
    classes.sort_by_key(|class| class.size);
    Ok(Solutions { classes, ..answer })
}

/// Adds what an answer assumes of the parameters, if the field has any, and selects its classes.
pub(super) fn qualify<F: Field>(
    answer: &mut Solutions<F>,
    ideal: &Ideal<F>,
    options: &Options,
    context: &Context,
) -> Result<()> {
    if let Structure::Functions(top) = ideal.ring().field().to_any().structure() {
        answer.assumptions = assumptions(ideal, top, answer, context)?;
        (answer.classes).retain(|class| class.size == 1 || options.selection == Selection::All);
    }
    Ok(())
}

/// Irreducible polynomials in the parameters. Wherever none vanishes, the answer describes the
/// zeros of the system with those values put in, and its points stay distinct.
pub(super) fn assumptions<F: Field>(
    ideal: &Ideal<F>,
    functions: &FunctionField,
    answer: &Solutions<F>,
    context: &Context,
) -> Result<Vec<F::Elem>> {
    let (ring, field, parameters) = (ideal.ring(), ideal.ring().field(), functions.ring());
    let (any, count) = (ideal.recast(field.to_any()), ring.variable_count());
    let (mut values, mut polys) = (Vec::new(), Vec::new());
    if let Some(way) = Flattening::of(any.ring()) {
        let mut generators = Vec::new();
        for f in any.generators() {
            let (flat, scale) = way.to_flat(f)?;
            generators.push(flat);
            values.push(field.element(scale));
        }
        // By Kalkbrener's theorem a basis stays one while its leading coefficients are not zero.
        let free = Vec::from_iter(count..way.flat().variable_count());
        let local = Localization::new(&Ideal::new(way.flat().clone(), generators), &free, context)?;
        polys.extend(local.leading.iter().map(|f| parameters.rearrange(f, &free)));
    }
    let plain = ring.reordered(MonomialOrder::degrevlex(count));
    let lex = ring.reordered(MonomialOrder::lex(count));
    for f in answer
        .components
        .iter()
        .flat_map(|family| &family.equations)
    {
        values.extend(plain.adopt(f).leading_coefficient().cloned());
    }
    let tower = |class: &Class<F>| class.equations.iter().map(|f| lex.adopt(f)).collect();
    let towers: Vec<Vec<_>> = answer.classes.iter().map(tower).collect();
    for (at, tower) in towers.iter().enumerate() {
        for (f, variable) in tower.iter().zip((0..count).rev()) {
            values.extend(f.leading_coefficient().cloned());
            values.extend(norm(&lex, tower, &lex.derivative(f, variable), context)?);
        }
        for other in &towers[..at] {
            for f in other {
                if let Some(value) = norm(&lex, tower, f, context)? {
                    values.push(value);
                    break;
                }
            }
        }
    }
    for value in values {
        let fraction = functions.element(field.number(value));
        polys.extend([fraction.numerator().clone(), fraction.denominator().clone()]);
    }
    let factors = parameters.distinct_factors(&polys, context)?.into_iter();
    Ok(factors
        .map(|f| field.element(functions.number(functions.polynomial(f))))
        .collect())
}

/// The product of the values of `f` at the zeros of a prime triangular set, up to powers of its
/// leading coefficients; `None` if it is zero.
fn norm<F: Field>(
    lex: &Ring<F>,
    tower: &[Poly<F>],
    f: &Poly<F>,
    context: &Context,
) -> Result<Option<F::Elem>> {
    let mut f = lex.reduce(f, tower, context)?;
    for (variable, equation) in tower.iter().rev().enumerate() {
        if f.degree_in(variable) > 0 {
            f = lex.reduce(
                &lex.resultant(&f, equation, variable, context)?,
                tower,
                context,
            )?;
        }
    }
    Ok(f.leading_coefficient().cloned())
}
