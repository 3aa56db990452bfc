//! Minimal primes in any dimension, after Gianni, Trager and Zacharias.
//!
//! Factors of basis elements split the ideal as far as they can. Each part is then made
//! zero-dimensional over `K(U)`, where the factors of eliminants split it into primes, and the
//! components that this loses are treated in the same way. The ring's order is `dp` throughout.

use super::factorizing::Splitter;
use super::localization::Localization;
use super::{frobenius, points};
use crate::algebra::field::{Field, structure};
use crate::algebra::poly::Poly;
use crate::ideal::Ideal;
use crate::runtime::context::Random;
use crate::{Context, Result};

/// The minimal primes, by decreasing dimension.
pub(super) fn minimal_primes<F: Field>(
    ideal: &Ideal<F>,
    context: &Context,
) -> Result<Vec<Ideal<F>>> {
    let (mut splitter, mut pending, mut primes) = (Splitter::new(), Vec::new(), Vec::new());
    let mut unsplit = Some(ideal.clone());
    loop {
        if let Some(ideal) = unsplit.take() {
            for leaf in splitter.leaves(&ideal, &[], context)? {
                pending.push((
                    leaf.independent_variables(context)?.unwrap_or_default(),
                    leaf,
                ));
            }
        }
        // A prime is minimal unless it includes one that was found before it.
        pending.sort_by_key(|(free, _)| free.len());
        let Some((free, part)) = pending.pop() else {
            return Ok(primes);
        };
        if includes_any(&part, &primes, context)? {
            continue;
        }
        let is_points = free.is_empty() && frobenius::is_perfect(part.ring().field());
        let found = if is_hypersurface(&part) {
            vec![part]
        } else if is_points {
            let bases = points::primes(&part.basis(context)?, part.ring().order(), context)?;
            bases.into_iter().map(Ideal::from_basis).collect()
        } else {
            let local = Localization::new(&part, &free, context)?;
            let top = local.contraction(context)?;
            if !part.fills(&top, context)? {
                unsplit = Some(part.colon(top.generators(), context)?);
            }
            Generic::new(&free, &mut splitter, &top, context).primes(local, top)?
        };
        let earlier = primes.len();
        for prime in found {
            let is_repeated = primes[earlier..]
                .iter()
                .any(|p: &Ideal<F>| p.generators() == prime.generators());
            if !is_repeated && !includes_any(&prime, &primes[..earlier], context)? {
                primes.push(prime);
            }
        }
    }
}

/// Whether a reduced basis is linear but for one element. If that is irreducible, it is prime.
fn is_hypersurface<F: Field>(ideal: &Ideal<F>) -> bool {
    ideal
        .generators()
        .iter()
        .filter(|f| f.degree() > Some(1))
        .count()
        <= 1
}

fn includes_any<F: Field>(
    ideal: &Ideal<F>,
    others: &[Ideal<F>],
    context: &Context,
) -> Result<bool> {
    for other in others {
        if ideal.includes(other, context)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Finds the primes in which some variables are a transcendence basis.
struct Generic<'a, F: Field> {
    free: &'a [usize],
    bound: Vec<usize>,
    splitter: &'a mut Splitter<F>,
    random: Random,
    context: &'a Context,
}

enum Verdict<F: Field> {
    Primes(Vec<Ideal<F>>),
    /// Each prime contains one of these, and the ideal contains none.
    Split(Vec<Poly<F>>),
}

impl<'a, F: Field> Generic<'a, F> {
    fn new(
        free: &'a [usize],
        splitter: &'a mut Splitter<F>,
        ideal: &Ideal<F>,
        context: &'a Context,
    ) -> Self {
        let variables = 0..ideal.ring().variable_count();
        Self {
            free,
            bound: variables.filter(|v| !free.contains(v)).collect(),
            splitter,
            random: context.random(&ideal.generators()),
            context,
        }
    }

    /// For a localisation with its contraction. A prime may come more than once.
    fn primes(&mut self, local: Localization<F>, ideal: Ideal<F>) -> Result<Vec<Ideal<F>>> {
        let (mut pending, mut primes) = (vec![(local, ideal)], Vec::new());
        while let Some((local, ideal)) = pending.pop() {
            match self.examine(&local, &ideal)? {
                Verdict::Primes(found) => primes.extend(found),
                Verdict::Split(factors) => {
                    for factor in factors {
                        pending.extend(self.localize(&ideal.plus(&[factor]))?);
                    }
                }
            }
        }
        Ok(primes)
    }

    fn localize(&self, ideal: &Ideal<F>) -> Result<Option<(Localization<F>, Ideal<F>)>> {
        if ideal.dimension(self.context)? < Some(self.free.len()) {
            return Ok(None);
        }
        let local = Localization::new(ideal, self.free, self.context)?;
        if local.degree(self.context)? == 0 {
            return Ok(None);
        }
        let contraction = local.contraction(self.context)?;
        Ok(Some((local, contraction)))
    }

    fn examine(&mut self, local: &Localization<F>, ideal: &Ideal<F>) -> Result<Verdict<F>> {
        let (ring, context) = (ideal.ring(), self.context);
        let degree = local.degree(context)?;
        let is_prime = Verdict::Primes(vec![ideal.clone()]);
        if degree == 1 {
            return Ok(is_prime);
        }
        if let Some(factors) = self.splitter.find(ideal, context)? {
            return Ok(Verdict::Split(factors));
        }
        if is_hypersurface(ideal) || self.has_prime_fibre(local, ideal, degree)? {
            return Ok(is_prime);
        }
        let mut powers = vec![1; ring.variable_count()];
        for round in 0.. {
            let (variable, shift) = match self.bound.iter().rev().nth(round) {
                Some(&variable) => (variable, Poly::zero()),
                None if powers.iter().any(|&power| power > 1) => break,
                None => self.random_form(ideal, (round - self.bound.len()) as u32)?,
            };
            let factors = self.eliminant_factors(ideal, variable, &shift)?;
            if let [(f, 1)] = &factors[..] {
                if f.degree_in(variable) as usize == degree {
                    return Ok(is_prime);
                }
                powers[variable] = frobenius::inseparable_degree(ring.field(), f, variable);
                continue;
            }
            let form = ring.add(&ring.variable(variable), &shift);
            let at_form = |(f, _): &(Poly<F>, u32)| ring.substitute(f, variable, &form, context);
            return factors
                .iter()
                .map(at_form)
                .collect::<Result<_>>()
                .map(Verdict::Split);
        }
        self.inseparable_primes(ideal, &powers).map(Verdict::Primes)
    }

    /// Whether the quotient stays a field of full degree at some values of the free variables.
    /// That proves the ideal prime, and by Hilbert's irreducibility theorem it is what happens.
    fn has_prime_fibre(
        &mut self,
        local: &Localization<F>,
        ideal: &Ideal<F>,
        degree: usize,
    ) -> Result<bool> {
        let (ring, field, context) = (ideal.ring(), ideal.ring().field(), self.context);
        let attempts = match field.characteristic() {
            _ if self.free.is_empty() || !frobenius::is_perfect(field) => 0,
            0 => 2,
            _ => 3 * degree.min(30),
        };
        let mut common_part = u128::MAX;
        for _ in 0..attempts {
            let mut images: Vec<_> = (0..ring.variable_count())
                .map(|v| ring.variable(v))
                .collect();
            for &variable in self.free {
                images[variable] = ring.constant(structure::sample(field, 6, &mut self.random));
            }
            let specialize = |polys: &[Poly<F>]| -> Result<Vec<_>> {
                polys
                    .iter()
                    .map(|f| ring.map(f, &images, context))
                    .collect()
            };
            if specialize(&local.leading)?.iter().any(Poly::is_zero) {
                continue;
            }
            let mut generators = specialize(&local.basis)?;
            generators.extend(self.free.iter().map(|&v| ring.variable(v)));
            let fibre = Ideal::new(ring.clone(), generators).basis(context)?;
            let mut degrees = Vec::new();
            for prime in points::primes(&fibre, ring.order(), context)? {
                degrees.push(prime.degree(context)?);
            }
            if degrees == [degree] {
                return Ok(true);
            }
            // A component would take the same share of the points in every reduced fibre.
            if degree < 128 && degrees.iter().sum::<usize>() == degree {
                common_part &= degrees.iter().fold(1, |sums, &part| sums | sums << part);
                if common_part.count_ones() == 2 {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// A variable and a combination of the others. Later rounds draw from more coefficients,
    /// which over a small field have to be polynomials in a free variable.
    fn random_form(&mut self, ideal: &Ideal<F>, round: u32) -> Result<(usize, Poly<F>)> {
        let (ring, field) = (ideal.ring(), ideal.ring().field());
        let last = self.bound.len() - 1;
        let parameter = self
            .free
            .first()
            .filter(|_| structure::order(field).is_some());
        let mut terms = Vec::new();
        for &variable in &self.bound[..last] {
            let monomial = ring.variable(variable).into_terms().remove(0).0;
            for power in 0..=parameter.map_or(0, |_| round / 3) {
                let monomial =
                    parameter.map_or(monomial.clone(), |&u| monomial.with_exponent(u, power));
                terms.push((
                    monomial,
                    structure::sample(field, round + 2, &mut self.random),
                ));
            }
        }
        Ok((self.bound[last], ring.sum_of_terms(terms)))
    }

    /// The factors of the minimal polynomial of `variable + shift`, written in that variable.
    fn eliminant_factors(
        &self,
        ideal: &Ideal<F>,
        variable: usize,
        shift: &Poly<F>,
    ) -> Result<Vec<(Poly<F>, u32)>> {
        let (ring, context) = (ideal.ring(), self.context);
        let mut moved = ideal.clone();
        if !shift.is_zero() {
            let image = ring.sub(&ring.variable(variable), shift);
            for f in moved.generators_mut() {
                *f = ring.substitute(f, variable, &image, context)?;
            }
        }
        let others: Vec<_> = self
            .bound
            .iter()
            .copied()
            .filter(|&v| v != variable)
            .collect();
        // The image of an unmixed ideal is a hypersurface.
        let image = moved.eliminated(&others, context)?;
        let eliminant = image
            .generators()
            .first()
            .ok_or(crate::Error::UnluckyPrime)?;
        Ok(ring.factorize(eliminant, context)?.factors)
    }

    /// These powers of the variables generate a separable algebra, which holds all idempotents.
    fn inseparable_primes(&mut self, ideal: &Ideal<F>, powers: &[u32]) -> Result<Vec<Ideal<F>>> {
        let (ring, context) = (ideal.ring(), self.context);
        let images = frobenius::powers_of_variables(ring, powers, context)?;
        let separable = ideal.preimage(ring, &images, context)?;
        let local = Localization::new(&separable, self.free, context)?;
        let mut primes = Vec::new();
        for prime in self.primes(local, separable)? {
            let generators = prime
                .generators()
                .iter()
                .map(|f| ring.map(f, &images, context));
            let part = ideal.plus(&generators.collect::<Result<Vec<_>>>()?);
            if let Some((_, primary)) = self.localize(&part)? {
                primes.push(frobenius::radical(&primary, context)?);
            }
        }
        Ok(primes)
    }
}
