//! The generators that a script written for Singular expects of primary and prime components.

use polysol_core::field::AnyField;
use polysol_core::poly::MonomialOrder;

use crate::base::error::Result;
use crate::builtins::ideals::decomposition::{bases, lexicographic};
use crate::language::interp::dispatch::Call;
use crate::language::value::{Ideal, List, Poly, PolyRing};

type CoreIdeal = polysol_core::ideal::Ideal<AnyField>;

/// Beyond these, a lexicographic basis may cost more than the decomposition.
const MOST_VARIABLES: usize = 6;
const HIGHEST_DEGREE: u32 = 16;
/// For infinitely many solutions, where the degree alone does not bound the work.
const MOST_TERMS: usize = 12;

fn carried(polys: &[Poly], target: &PolyRing) -> CoreIdeal {
    let carry = |f: &Poly| target.sum_of_terms(f.terms().iter().cloned());
    CoreIdeal::new(target.clone(), polys.iter().map(carry).collect())
}

/// The reduced basis under the order of `lex`, if the ideal is small.
fn small_basis(call: &Call, ideal: &CoreIdeal, lex: &PolyRing) -> Result<Option<Vec<Poly>>> {
    let terms: usize = ideal.generators().iter().map(|f| f.terms().len()).sum();
    if (terms > MOST_TERMS && ideal.dimension(call.context())? > Some(0))
        || ideal.degree(call.context())? > HIGHEST_DEGREE.into()
    {
        return Ok(None);
    }
    Ok(Some(
        carried(ideal.generators(), lex)
            .basis(call.context())?
            .polys()
            .to_vec(),
    ))
}

/// The reduced bases of components of `whole`. After `LIB "primdec.lib"` small ones come under `lp`
/// instead, and keep each element of the basis of `whole` whose leading monomial they need.
pub(crate) fn component_bases(
    call: &Call,
    whole: &Ideal,
    components: impl IntoIterator<Item = CoreIdeal>,
) -> Result<List> {
    let (ring, count) = (&whole.ring.algebra, whole.ring.names().len());
    if !call.interpreter.follows_library("primdec")
        || count > MOST_VARIABLES
        || whole.ring.quotient.is_some()
        || ring.field().has_parameters()
    {
        return bases(whole, components);
    }
    let lex = PolyRing::new(
        ring.field().clone(),
        ring.names().to_vec(),
        MonomialOrder::lex(count),
    )?;
    let shared = small_basis(call, whole, &lex)?.unwrap_or_default();
    let preferred = |f: Poly| {
        let twin = shared
            .iter()
            .find(|g| g.leading_monomial() == f.leading_monomial());
        twin.filter(|_| f.terms().len() > 1).cloned().unwrap_or(f)
    };
    let mut values = Vec::new();
    for component in components {
        let basis = small_basis(call, &component, &lex)?;
        let converted =
            basis.map(|basis| carried(&Vec::from_iter(basis.into_iter().map(preferred)), ring));
        values.push(
            match converted.filter(|other| other.generators() != component.generators()) {
                Some(converted) => lexicographic(whole, converted),
                None => Ideal::standard(&whole.ring, component).into(),
            },
        );
    }
    List::new(values)
}
