//! An ideal as the language sees it: a row of generators, of which there is always at least one.

use std::ops::Deref;
use std::sync::Arc;

use polysol_core::field::AnyField;
use polysol_core::groebner::Basis;
use rustc_hash::FxHashSet;

use super::{Poly, Ring, check_length};
use crate::base::error::Result;

type CoreIdeal = polysol_core::ideal::Ideal<AnyField>;

#[derive(Clone)]
pub(crate) struct Ideal {
    pub ring: Arc<Ring>,
    algebra: CoreIdeal,
    /// Whether the generators are known to be a Gröbner basis.
    pub is_standard: bool,
    /// The monic generators, kept from one `+` to the next so that it need not compare them again.
    distinct: Option<FxHashSet<Poly>>,
    /// How many generators are not zero. A loop that appends asks at every step.
    size: usize,
}

impl Deref for Ideal {
    type Target = CoreIdeal;

    fn deref(&self) -> &CoreIdeal {
        &self.algebra
    }
}

impl Ideal {
    pub fn new(ring: &Arc<Ring>, mut algebra: CoreIdeal) -> Ideal {
        if algebra.generators().is_empty() {
            algebra.generators_mut().push(Poly::zero());
        }
        Ideal {
            ring: ring.clone(),
            size: count_nonzero(algebra.generators()),
            algebra,
            is_standard: false,
            distinct: None,
        }
    }

    /// An ideal whose generators are a Gröbner basis.
    pub fn standard(ring: &Arc<Ring>, algebra: CoreIdeal) -> Ideal {
        Ideal {
            is_standard: true,
            ..Ideal::new(ring, algebra)
        }
    }

    pub fn from_basis(ring: &Arc<Ring>, basis: Basis<AnyField>) -> Ideal {
        Ideal::standard(ring, CoreIdeal::from_basis(basis))
    }

    pub fn nonzero(&self) -> impl Iterator<Item = &Poly> {
        self.generators().iter().filter(|f| !f.is_zero())
    }

    /// The ideal of the images of the generators, each in its place.
    pub fn map(&self, image: impl FnMut(&Poly) -> Result<Poly>) -> Result<Ideal> {
        let images: Result<Vec<_>> = self.generators().iter().map(image).collect();
        Ok(self.ring.ideal(images?))
    }

    /// In a quotient ring, the ideal of the polynomial ring that this one stands for.
    pub fn with_relations(&self) -> Ideal {
        match &self.ring.quotient {
            Some(quotient) => Ideal::new(&self.ring, quotient.preimage(self.generators())),
            None => self.clone(),
        }
    }

    /// For the reduced basis of such an ideal, that of the ideal which stands for it.
    pub fn without_relations(self) -> Ideal {
        match &self.ring.quotient {
            Some(quotient) if self.is_standard => Ideal {
                is_standard: true,
                ..self.ring.ideal(quotient.image(self.generators()))
            },
            _ => self,
        }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Writes a generator, after filling any gap with zeros.
    pub fn put(&mut self, at: usize, f: Poly) {
        let size = self.size + usize::from(!f.is_zero());
        self.size = size - usize::from(!super::index::put(self.edit(), at, f).is_zero());
    }

    pub fn extend(&mut self, other: &Ideal) -> Result<()> {
        check_length(self.generators().len() + other.generators().len())?;
        // Copying may be interrupted, so it comes before any change.
        let added = other.generators().to_vec();
        self.edit().extend(added);
        self.size += other.size;
        Ok(())
    }

    /// The generators, for editing. What was known about them is forgotten.
    fn edit(&mut self) -> &mut Vec<Poly> {
        self.is_standard = false;
        self.distinct = None;
        self.algebra.generators_mut()
    }

    /// The sum of ideals as Singular forms it: without zeros or multiples of earlier generators,
    /// and just 1 if a generator is a constant.
    pub fn add_assign(&mut self, other: &[Poly]) -> Result<()> {
        check_length(self.generators().len() + other.len())?;
        let ring = self.ring.clone();
        let mut seen = self.distinct.take().unwrap_or_default();
        let unchecked = if seen.is_empty() {
            self.generators()
        } else {
            &[]
        };
        let mut is_new = |f: &Poly| {
            polysol_core::heed();
            !f.is_zero() && seen.insert(ring.algebra.monic(f))
        };
        // This may be interrupted, so it comes before any change.
        let kept: Vec<_> = unchecked.iter().map(&mut is_new).collect();
        let added: Vec<_> = other.iter().filter(|f| is_new(f)).cloned().collect();
        let one = ring.algebra.one();
        let generators = self.edit();
        if !kept.is_empty() {
            let mut kept = kept.into_iter();
            generators.retain(|_| kept.next() == Some(true));
        }
        generators.extend(added);
        if generators.is_empty() {
            generators.push(Poly::zero());
        }
        if seen.contains(&one) {
            *generators = vec![one];
            seen.clear();
        }
        self.size = seen.len().max(count_nonzero(&self.generators()[..1]));
        self.distinct = Some(seen);
        Ok(())
    }

    /// The sum of this ideal and the polynomials.
    pub fn plus(&self, other: &[Poly]) -> Result<Ideal> {
        let mut sum = self.clone();
        sum.add_assign(other)?;
        sum.distinct = None;
        Ok(sum)
    }
}

fn count_nonzero(polys: &[Poly]) -> usize {
    polys.iter().filter(|f| !f.is_zero()).count()
}
