//! A submodule with its generators, which keeps its Gröbner basis.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use super::{FreeModule, Vector};
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::{Context, Doubts, Error, Result};

type KnownBasis<F> = Option<(Arc<[Vector<F>]>, Doubts)>;

/// A submodule of a [`FreeModule`], with the generators that it was given. Clones share the basis.
///
/// An operation on submodules of different free modules fails with [`Error::RingMismatch`].
#[derive(Clone, Debug)]
pub struct Submodule<F: Field> {
    ambient: FreeModule<F>,
    generators: Vec<Vector<F>>,
    basis: Arc<Mutex<KnownBasis<F>>>,
}

impl<F: Field> Submodule<F> {
    /// The submodule that these vectors of `ambient` generate.
    pub fn new(ambient: FreeModule<F>, generators: Vec<Vector<F>>) -> Result<Self> {
        generators.iter().try_for_each(|v| ambient.check(v))?;
        Ok(Self {
            ambient,
            generators,
            basis: Arc::default(),
        })
    }

    /// The submodule whose reduced basis `work` finds, which remembers how certain that was.
    fn derive(
        ambient: FreeModule<F>,
        context: &Context,
        work: impl FnOnce(&Context) -> Result<Vec<Vector<F>>>,
    ) -> Result<Self> {
        let (generators, doubts) = context.weigh(work)?;
        context.rely_on(doubts);
        Ok(Self {
            ambient,
            basis: Arc::new(Mutex::new(Some((generators[..].into(), doubts)))),
            generators,
        })
    }

    /// The free module that it lies in.
    pub fn ambient(&self) -> &FreeModule<F> {
        &self.ambient
    }

    /// The generators.
    pub fn generators(&self) -> &[Vector<F>] {
        &self.generators
    }

    /// The reduced Gröbner basis, as [`FreeModule::basis`] gives it.
    pub fn basis(&self, context: &Context) -> Result<Arc<[Vector<F>]>> {
        let slot = || self.basis.lock().unwrap_or_else(PoisonError::into_inner);
        let known = slot().clone();
        let known = known.filter(|known| !context.certify() || known.1 == Doubts::NONE);
        let compute = |context: &Context| Ok(self.ambient.basis(&self.generators, context)?.into());
        let (basis, doubts) = known.map_or_else(|| context.weigh(compute), Ok)?;
        context.rely_on(doubts);
        *slot() = Some((basis.clone(), doubts));
        Ok(basis)
    }

    /// The normal form of a vector.
    pub fn reduce(&self, vector: &Vector<F>, context: &Context) -> Result<Vector<F>> {
        self.ambient.check(vector)?;
        let (vectors, basis) = (std::slice::from_ref(vector), self.basis(context)?);
        Ok(self.ambient.reduce(vectors, &basis, context)?.remove(0))
    }

    /// Whether the vector lies in the submodule.
    pub fn contains(&self, vector: &Vector<F>, context: &Context) -> Result<bool> {
        Ok(self.reduce(vector, context)?.is_zero())
    }

    /// Whether all of `other` lies in the submodule.
    pub fn includes(&self, other: &Self, context: &Context) -> Result<bool> {
        self.ambient.check_same(&other.ambient)?;
        let basis = self.basis(context)?;
        let forms = self.ambient.reduce(&other.generators, &basis, context)?;
        Ok(forms.iter().all(Vector::is_zero))
    }

    /// Whether the two have the same elements.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        Ok(self.includes(other, context)? && other.includes(self, context)?)
    }

    /// The sum, with the generators of both.
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.ambient.check_same(&other.ambient)?;
        let generators = [&self.generators[..], &other.generators].concat();
        Self::new(self.ambient.clone(), generators)
    }

    /// The intersection.
    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        self.ambient.check_same(&other.ambient)?;
        Self::derive(self.ambient.clone(), context, |context| {
            (self.ambient).intersect(&self.generators, &other.generators, context)
        })
    }

    /// The vectors that each of the polynomials multiplies into the submodule.
    pub(crate) fn colon(&self, divisors: &[Poly<F>], context: &Context) -> Result<Self> {
        Self::derive(self.ambient.clone(), context, |context| {
            (self.ambient).quotient_by_ideal(&self.generators, divisors, context)
        })
    }

    /// The relations among the generators, in a free module with a position for each.
    pub fn syzygies(&self, context: &Context) -> Result<Self> {
        let ambient = FreeModule {
            rank: self.generators.len(),
            ..self.ambient.clone()
        };
        Self::derive(ambient, context, |context| {
            self.ambient.syzygies(&self.generators, context)
        })
    }

    /// Coefficients that combine the generators into `target`, if it lies in the submodule.
    pub fn lift(&self, target: &Vector<F>, context: &Context) -> Result<Option<Vector<F>>> {
        self.ambient.check(target)?;
        let targets = std::slice::from_ref(target);
        let mut lifts = self.ambient.lift(&self.generators, targets, context)?;
        Ok(lifts.remove(0))
    }
}

/// The generators, as `([x, y], [0, 1])`.
impl<F: Field> fmt::Display for Submodule<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = |vector: &Vector<F>| {
            let entries = Vec::from_iter((0..self.ambient.rank).map(|at| vector.entry(at)));
            format!("[{}]", self.ambient.ring.display_list(&entries))
        };
        let vectors = Vec::from_iter(self.generators.iter().map(written));
        write!(formatter, "({})", vectors.join(", "))
    }
}

impl<F: Field> FreeModule<F> {
    fn check(&self, vector: &Vector<F>) -> Result<()> {
        let (length, rank) = (vector.entries().len(), self.rank);
        if length > rank {
            return Err(Error::RingMismatch(format!(
                "a vector has {length} entries, but the free module has rank {rank}"
            )));
        }
        (vector.entries().iter()).try_for_each(|f| self.ring.check(f))
    }

    pub(crate) fn check_same(&self, other: &Self) -> Result<()> {
        self.ring.check_same(&other.ring)?;
        if (self.rank, self.order, &self.relations) != (other.rank, other.order, &other.relations) {
            return Err(Error::RingMismatch(
                "the submodules lie in different free modules".into(),
            ));
        }
        Ok(())
    }
}
