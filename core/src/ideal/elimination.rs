//! Elimination of variables, through a block order.

use super::Ideal;
use crate::field::Field;
use crate::poly::{MonomialOrder, Poly, Ring};
use crate::{Context, Result};

impl<F: Field> Ideal<F> {
    /// The polynomials of the ideal that are free of the variables with these indices. The
    /// result lives in the same ring, and its generators are its reduced basis.
    pub fn eliminate(&self, variables: &[usize], context: &Context) -> Result<Self> {
        let count = self.ring.variable_count();
        let (dropped, kept): (Vec<_>, Vec<_>) = (0..count).partition(|v| variables.contains(v));
        let order =
            MonomialOrder::degrevlex(dropped.len()).then(&MonomialOrder::degrevlex(kept.len()));
        let ring = Ring::anonymous(self.ring.field().clone(), order);
        let sources = [&dropped[..], &kept].concat();
        let mut places = vec![0; count];
        sources
            .iter()
            .enumerate()
            .for_each(|(place, &source)| places[source] = place);

        let generators = self
            .generators
            .iter()
            .map(|f| ring.rearrange(f, &sources))
            .collect();
        let basis = Self::new(ring, generators).basis(context)?;
        let is_free = |f: &Poly<F>| f.terms()[0].0.support().all(|v| v >= dropped.len());
        let free = basis
            .iter()
            .take_while(|f| is_free(f))
            .map(|f| self.ring.rearrange(&f, &places));
        Ok(Self::from_basis(
            Self::new(self.ring.clone(), free.collect()).basis(context)?,
        ))
    }
}
