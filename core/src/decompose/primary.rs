//! Primary components, from the minimal primes downwards.
//!
//! If `C` is the intersection of the components so far, the minimal primes of `I : C` are further
//! associated primes (Kawazoe and Noro), so no redundant component is ever computed. Each component
//! is a contraction from `K(U)`, as with Gianni, Trager and Zacharias. The ring's order is `dp`.

use super::Component;
use super::localization::Localization;
use super::primes::minimal_primes;
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

/// An irredundant decomposition, with the isolated components first.
pub(super) fn components<F: Field>(
    ideal: &Ideal<F>,
    context: &Context,
) -> Result<Vec<Component<F>>> {
    let mut primes = minimal_primes(ideal, context)?;
    let radical = intersection(ideal, &primes, context)?;
    // It vanishes exactly where the ideal differs from its radical.
    let mut defect = ideal.colon(radical.generators(), context)?;
    let (mut found, mut thickened) = (Vec::new(), vec![radical]);
    for prime in &primes {
        let mut primary = prime.clone();
        if prime.includes(&defect, context)? {
            let local = away_from(ideal, &separators(prime, &primes, context)?, context)?;
            primary = contraction(&local, prime, context)?;
            thickened.push(primary.clone());
        }
        found.push(Component {
            primary,
            prime: prime.clone(),
        });
    }
    let mut whole = ideal.meet_of(&thickened, context)?;
    while !ideal.fills(&whole, context)? {
        if thickened.len() > 1 {
            defect = ideal.colon(whole.generators(), context)?;
        }
        primes = minimal_primes(&defect, context)?;
        thickened = vec![whole.clone()];
        for prime in &primes {
            let separators = separators(prime, &primes, context)?;
            let [local, known] = [ideal, &whole].map(|each| away_from(each, &separators, context));
            let primary = embedded_component(&local?, &known?, prime, context)?;
            thickened.push(primary.clone());
            found.push(Component {
                primary,
                prime: prime.clone(),
            });
        }
        whole = ideal.meet_of(&thickened, context)?;
    }
    Ok(found)
}

/// The intersection of the ideal's minimal primes. A complete intersection has no embedded
/// components, so it is radical if their degrees add up to its own.
pub(super) fn intersection<F: Field>(
    ideal: &Ideal<F>,
    primes: &[Ideal<F>],
    context: &Context,
) -> Result<Ideal<F>> {
    let equations = ideal.generators().iter().filter(|f| !f.is_zero()).count();
    if ideal.dimension(context)?.map(|d| d + equations) == Some(ideal.ring().variable_count()) {
        let degrees = primes.iter().map(|prime| prime.degree(context));
        if degrees.sum::<Result<num_bigint::BigInt>>()? == ideal.degree(context)? {
            return Ok(ideal.clone());
        }
    }
    ideal.meet_of(primes, context)
}

/// Polynomials outside `prime`, of which each of the other primes contains one.
fn separators<F: Field>(
    prime: &Ideal<F>,
    primes: &[Ideal<F>],
    context: &Context,
) -> Result<Vec<Poly<F>>> {
    let mut separators: Vec<Poly<F>> = Vec::new();
    'others: for other in primes
        .iter()
        .filter(|other| other.generators() != prime.generators())
    {
        for known in &separators {
            if other.contains(known, context)? {
                continue 'others;
            }
        }
        for f in other.generators() {
            if !prime.contains(f, context)? {
                separators.push(f.clone());
                continue 'others;
            }
        }
        return Err(Error::UnluckyPrime);
    }
    Ok(separators)
}

fn away_from<F: Field>(
    ideal: &Ideal<F>,
    separators: &[Poly<F>],
    context: &Context,
) -> Result<Ideal<F>> {
    (separators.iter()).try_fold(ideal.clone(), |rest, f| rest.saturated(f, context))
}

/// The isolated component of an ideal whose radical is `prime`.
fn contraction<F: Field>(
    ideal: &Ideal<F>,
    prime: &Ideal<F>,
    context: &Context,
) -> Result<Ideal<F>> {
    let free = prime.independent_variables(context)?.unwrap_or_default();
    ideal.basis(context)?;
    Localization::new(ideal, &free, context)?.contraction(context)
}

/// A component that cuts `known` down to `ideal` at `prime`, outside which the two agree. By the
/// Artin–Rees lemma, some power of each generator of the prime can be added without harm.
fn embedded_component<F: Field>(
    ideal: &Ideal<F>,
    known: &Ideal<F>,
    prime: &Ideal<F>,
    context: &Context,
) -> Result<Ideal<F>> {
    let (ring, mut component) = (ideal.ring(), ideal.clone());
    for generator in prime.generators() {
        let mut exponent = 1;
        loop {
            let power = ring.pow(generator, exponent, context)?;
            if component.contains(&power, context)? {
                break;
            }
            let larger = component.plus(&[power]);
            if ideal.fills(&known.meet(&larger, context)?, context)? {
                component = Ideal::from_basis(larger.basis(context)?);
                break;
            }
            exponent = exponent.saturating_add(exponent.div_ceil(3));
        }
    }
    contraction(&component, prime, context)
}

/// The intersection of the components of the largest dimension.
pub(super) fn top_part<F: Field>(ideal: &Ideal<F>, context: &Context) -> Result<Ideal<F>> {
    let dimension = ideal.dimension(context)?;
    let (mut rest, mut parts) = (ideal.clone(), Vec::new());
    while let Some(free) = rest
        .independent_variables(context)?
        .filter(|free| Some(free.len()) == dimension)
    {
        let part = Localization::new(&rest, &free, context)?.contraction(context)?;
        rest = rest.colon(part.generators(), context)?;
        parts.push(part);
    }
    ideal.meet_of(&parts, context)
}
