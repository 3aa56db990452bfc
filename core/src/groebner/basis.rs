//! A reduced Gröbner basis, stored compactly until its polynomials are needed.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::Staircase;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::{Certainty, Context, Doubts};

type Expander<F> = dyn Fn(usize) -> Poly<F> + Send + Sync;

/// A reduced Gröbner basis, by increasing leading monomial and scaled by [`Ring::normalize`].
/// That of the zero ideal is empty. Cloning is cheap.
#[derive(Clone)]
pub struct Basis<F: Field> {
    ring: Ring<F>,
    staircase: Arc<Staircase>,
    /// Builds an element from the engine's storage, which is many times smaller than a `Poly`.
    expand: Arc<Expander<F>>,
    polys: Arc<OnceLock<Vec<Poly<F>>>>,
    doubts: Doubts,
}

impl<F: Field> std::fmt::Debug for Basis<F> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}

impl<F: Field> Basis<F> {
    /// For polynomials that are a reduced basis, in order and scaled.
    pub(crate) fn from_reduced(ring: &Ring<F>, polys: Vec<Poly<F>>) -> Self {
        let corners = polys
            .iter()
            .filter_map(Poly::leading_monomial)
            .cloned()
            .collect();
        let staircase = Staircase::new(ring.variable_count(), corners);
        Self {
            polys: Arc::new(polys.into()),
            ..Self::compact(ring, staircase, |_| Poly::zero())
        }
    }

    pub(super) fn compact(
        ring: &Ring<F>,
        staircase: Staircase,
        expand: impl Fn(usize) -> Poly<F> + Send + Sync + 'static,
    ) -> Self {
        Self {
            ring: ring.clone(),
            staircase: Arc::new(staircase),
            expand: Arc::new(expand),
            polys: Arc::default(),
            doubts: Doubts::NONE,
        }
    }

    /// The elements whose leading monomial is free of this many first variables.
    pub(crate) fn without_first(self, dropped: usize) -> Self {
        let kept = self.staircase.without_first(dropped).corners().len();
        if kept == self.staircase.corners().len() {
            return self;
        }
        let polys = self.iter().take(kept).map(Cow::into_owned).collect();
        Self::from_reduced(&self.ring, polys)
    }

    /// The basis under another order, if that leaves every leading monomial in the lead.
    pub(super) fn resorted(&self, ring: &Ring<F>) -> Option<Self> {
        let moved =
            |f: Cow<Poly<F>>| Some(ring.adopt(&f)).filter(|g| g.terms()[0].0 == f.terms()[0].0);
        let mut polys: Vec<_> = self.iter().map(moved).collect::<Option<_>>()?;
        polys.sort_by(|f, g| ring.order().compare(&f.terms()[0].0, &g.terms()[0].0));
        Some(Self::from_reduced(ring, polys))
    }

    pub(crate) fn with_doubts(self, doubts: Doubts) -> Self {
        Self { doubts, ..self }
    }

    /// The ring, with the order that this is a basis for.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// Whether the basis was proved to be that of its ideal.
    pub fn certainty(&self) -> Certainty {
        self.doubts.certainty()
    }

    /// Why it was not proved.
    pub fn doubts(&self) -> Doubts {
        self.doubts
    }

    /// The elements one at a time, without holding them all in memory.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Cow<'_, Poly<F>>> {
        (0..self.staircase.corners().len()).map(|index| match self.polys.get() {
            Some(polys) => Cow::Borrowed(&polys[index]),
            None => Cow::Owned((self.expand)(index)),
        })
    }

    /// All the elements.
    pub fn polys(&self) -> &[Poly<F>] {
        self.polys.get_or_init(|| {
            (0..self.staircase.corners().len())
                .map(&*self.expand)
                .collect()
        })
    }

    pub(crate) fn staircase(&self) -> &Staircase {
        &self.staircase
    }
}

impl Context {
    pub(crate) fn tell_basis<F: Field>(&self, algorithm: Algorithm, basis: &Basis<F>) {
        let ring = basis.ring();
        self.tell(algorithm, ring, || {
            Event::Basis(ring.shown_all(basis.polys()))
        });
    }
}
