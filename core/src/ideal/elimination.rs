//! Elimination of variables, and preimages under ring maps.

use super::Ideal;
use crate::algebra::field::Field;
use crate::algebra::poly::{Block, MAX_EXPONENT, MonomialOrder, Poly, Ring};
use crate::algebra::steps::Algorithm;
use crate::groebner::{self, Basis};
use crate::{Context, Error, Result};

/// The places that undo a rearrangement of variables.
pub(crate) fn inverse_places(sources: &[usize]) -> Vec<usize> {
    let mut places: Vec<_> = (0..sources.len()).collect();
    places.sort_unstable_by_key(|&place| sources[place]);
    places
}

impl<F: Field> Ideal<F> {
    /// The polynomials of the ideal that are free of the variables with these indices. The
    /// result lives in the same ring, and its generators are its reduced basis.
    pub fn eliminate(&self, variables: &[usize], context: &Context) -> Result<Self> {
        self.check()?;
        Self::derive(context, |context| self.eliminated(variables, context))
    }

    /// [`Self::eliminate`], with any generators.
    pub(crate) fn eliminated(&self, variables: &[usize], context: &Context) -> Result<Self> {
        let count = self.ring.variable_count();
        let (dropped, kept): (Vec<_>, Vec<_>) = (0..count).partition(|v| variables.contains(v));
        let sources = [&dropped[..], &kept].concat();
        let weights = self.elimination_weights(&dropped);
        let weights: Vec<_> = sources.iter().map(|&v| weights[v]).collect();
        // Bayer and Stillman's order: the degree in the dropped variables, and then `wp`.
        let row = (0..count).map(|v| {
            if v < dropped.len() {
                weights[v] as i32
            } else {
                0
            }
        });
        let order = MonomialOrder::from_valid(vec![
            Block::ExtraWeights(row.collect()),
            Block::WeightedRevLex(weights.clone()),
        ]);
        let basis = match context.wants_textbook(Algorithm::Elimination) {
            true => self.told_elimination(order, &sources, dropped.len(), context)?,
            false => self.rearranged_basis(order, &sources, dropped.len(), context)?,
        };
        let places = inverse_places(&sources);
        let own_weights = places.iter().map(|&place| weights[place]).collect();
        let graded = MonomialOrder::from_valid(vec![Block::WeightedRevLex(own_weights)]).graded();
        let graded = self.ring.reordered(graded);
        let polys = basis.iter().map(|f| graded.rearrange(&f, &places));
        Ok(self.with_basis(Basis::from_reduced(&graded, polys.collect())))
    }

    /// [`Self::rearranged_basis`] by Buchberger's algorithm, with the variables' own names.
    fn told_elimination(
        &self,
        order: MonomialOrder,
        sources: &[usize],
        dropped: usize,
        context: &Context,
    ) -> Result<Basis<F>> {
        let names = sources.iter().map(|&v| self.ring.names()[v].clone());
        let ring = Ring::new(self.ring.field().clone(), names.collect(), order.clone())?;
        let variables: Vec<_> = (0..dropped).map(|v| ring.variable(v)).collect();
        context.tell_start(Algorithm::Elimination, &ring, &variables);
        let generators = self.generators.iter().map(|f| ring.rearrange(f, sources));
        let basis = match Self::new(ring.clone(), generators.collect())
            .textbook_basis(&order, context)?
        {
            Some(whole) => whole.without_first(dropped),
            None => self.rearranged_basis(order, sources, dropped, &context.without_textbook())?,
        };
        let basis = Basis::from_reduced(&ring, basis.polys().to_vec());
        context.tell_basis(Algorithm::Elimination, &basis);
        Ok(basis)
    }

    /// Weights under which the generators are homogeneous, if the ring's are or if some define
    /// kept variables as forms in the dropped ones; otherwise 1.
    fn elimination_weights(&self, dropped: &[usize]) -> Vec<u32> {
        let fits = |weights: &[u32]| self.generators.iter().all(|f| f.is_homogeneous(weights));
        if fits(self.ring.order().weights()) {
            return self.ring.order().weights().to_vec();
        }
        let mut weights = vec![1; self.ring.variable_count()];
        for f in &self.generators {
            let others = f
                .monomials()
                .filter(|m| m.support().any(|v| !dropped.contains(&v)));
            if let [monomial] = others.collect::<Vec<_>>()[..]
                && monomial.degree() == 1
            {
                let degree = f.degree().unwrap_or(1).min(MAX_EXPONENT.into()) as u32;
                monomial.support().for_each(|v| weights[v] = degree);
            }
        }
        if !fits(&weights) {
            weights.fill(1);
        }
        weights
    }

    /// The basis under `order` once variable `sources[i]` has become variable `i`, without the
    /// elements in which one of the first `dropped` variables leads.
    pub(crate) fn rearranged_basis(
        &self,
        order: MonomialOrder,
        sources: &[usize],
        dropped: usize,
        context: &Context,
    ) -> Result<Basis<F>> {
        let ring = Ring::anonymous(self.ring.field().clone(), order);
        let suits = |known: &MonomialOrder| {
            let weights = sources.iter().map(|&v| &known.weights()[v]);
            known.is_graded() && weights.eq(ring.order().weights())
        };
        let known = self.known_basis(suits, context);
        let generators = known.as_ref().map_or(&self.generators[..], Basis::polys);
        let generators: Vec<_> = generators
            .iter()
            .map(|f| ring.rearrange(f, sources))
            .collect();
        match known.filter(|basis| !basis.staircase().is_finite()) {
            Some(basis) => {
                let corners = basis.staircase().rearranged(sources);
                groebner::guided_basis(&ring, &generators, &corners, dropped, context)
            }
            None => groebner::eliminated_basis(&ring, &generators, dropped, context),
        }
    }

    /// The polynomials of `source` that the map with these images of its variables takes into
    /// this ideal. The rings have the same field. The generators are the reduced basis.
    pub fn preimage(
        &self,
        source: &Ring<F>,
        images: &[Poly<F>],
        context: &Context,
    ) -> Result<Self> {
        self.check()?;
        self.ring.check_terms(images.iter().flat_map(Poly::terms))?;
        if source.field() != self.ring.field() {
            return Err(Error::Invalid(
                "the two rings must have the same field".into(),
            ));
        }
        let (own, count) = (self.ring.variable_count(), source.variable_count());
        let ring = Ring::anonymous(
            source.field().clone(),
            MonomialOrder::degrevlex(own + count),
        );
        let graph = (0..count).map(|v| {
            let image = images.get(v).map_or_else(Poly::zero, |f| ring.adopt(f));
            ring.sub(&ring.variable(own + v), &image)
        });
        let generators = self.generators.iter().map(|f| ring.adopt(f)).chain(graph);
        let graph = Self::new(ring.clone(), generators.collect());
        Self::derive(context, |context| {
            let kept = graph.eliminated(&Vec::from_iter(0..own), context)?;
            let sources = Vec::from_iter(own..own + count);
            let polys = kept
                .generators
                .iter()
                .map(|f| source.rearrange(f, &sources));
            Ok(Self::new(source.clone(), polys.collect()))
        })
    }
}
