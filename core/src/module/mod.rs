//! Submodules of free modules over a polynomial ring or one of its quotients.
//!
//! Vectors are written as polynomials in a few more variables, so that the engines for ideals
//! compute their bases too. Every operation on two modules is one elimination of positions.
//!
//! ```
//! use polysol_core::module::{FreeModule, ModuleOrder, Submodule, Vector};
//! use polysol_core::{Context, field::AnyField, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let vector = |entries| ring.parse_list(entries).map(Vector::new);
//! let plane = FreeModule::new(ring.clone(), 2, ModuleOrder::default());
//! let module = Submodule::new(plane, vec![vector("x, y")?, vector("y, x")?])?;
//! assert!(module.contains(&vector("x^2 - y^2, 0")?, context)?);
//! assert_eq!(module.annihilator(context)?.to_string(), "(x^2-y^2)");
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod elimination;
mod encoding;
mod grading;
mod operations;
mod prune;
mod submodule;
#[cfg(test)]
mod tests;
mod tracked;
mod vector;

use std::cmp::Ordering;

use encoding::Encoding;
pub use submodule::Submodule;
pub use vector::Vector;

use crate::algebra::field::Field;
use crate::algebra::poly::{Depth, Divisors, Monomial, Poly, Ring};
use crate::groebner::{self, Basis};
use crate::{Context, Result};

/// How the order of a ring extends to vectors. The default is Singular's: `C` after the monomials.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ModuleOrder {
    /// Whether positions are compared before monomials.
    pub position_first: bool,
    /// Whether the first position is the largest, as under `c`; under `C` it is the least.
    pub descending: bool,
}

/// A free module, whose methods work on the submodules that lists of vectors generate.
///
/// Results are reduced Gröbner bases, by increasing leading term and without zeros, unless a
/// method says otherwise. Vectors that are longer than the rank raise it.
#[derive(Clone, Debug)]
pub struct FreeModule<F: Field> {
    ring: Ring<F>,
    rank: usize,
    order: ModuleOrder,
    /// The reduced basis of the ideal that the ring is taken modulo.
    relations: Vec<Poly<F>>,
}

impl<F: Field> FreeModule<F> {
    /// The vectors with `rank` entries in `ring`.
    pub fn new(ring: Ring<F>, rank: usize, order: ModuleOrder) -> Self {
        Self {
            ring,
            rank,
            order,
            relations: Vec::new(),
        }
    }

    /// The free module over the ring modulo an ideal, given by its basis under the ring's order.
    #[must_use]
    pub fn over_quotient(self, basis: &Basis<F>) -> Self {
        Self {
            relations: basis.polys().to_vec(),
            ..self
        }
    }

    /// The ring of the entries.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The number of positions.
    pub fn rank(&self) -> usize {
        self.rank
    }

    pub(crate) fn relations(&self) -> &[Poly<F>] {
        &self.relations
    }

    /// The rank that these vectors need; an error if they are over another ring.
    fn rank_with<'a>(&self, vectors: impl IntoIterator<Item = &'a Vector<F>>) -> Result<usize> {
        vectors.into_iter().try_fold(self.rank, |rank, vector| {
            self.ring.check_leads(vector.entries())?;
            Ok(rank.max(vector.entries().len()))
        })
    }

    /// The relations of the ring in each position.
    fn zeros(&self, rank: usize) -> impl Iterator<Item = Vector<F>> {
        let copies = move |f: &Poly<F>| {
            (0..rank)
                .map(|at| Vector::single(at, f.clone()))
                .collect::<Vec<_>>()
        };
        self.relations.iter().flat_map(copies)
    }

    /// The terms of a vector with their positions, the largest first.
    pub fn terms<'a>(&self, vector: &'a Vector<F>) -> Vec<(usize, &'a Monomial, &'a F::Elem)> {
        let entries = vector.entries().iter().enumerate();
        let mut terms: Vec<_> = entries
            .flat_map(|(at, f)| f.terms().iter().map(move |(m, c)| (at, m, c)))
            .collect();
        terms.sort_by(|a, b| self.compare((b.0, b.1), (a.0, a.1)));
        terms
    }

    /// The multiple of a vector at the scale that [`Ring::normalize`] gives a polynomial.
    pub fn normalize(&self, vector: &Vector<F>) -> Vector<F> {
        if vector.is_zero() {
            return Vector::default();
        }
        let coefficients = &mut self.terms(vector).into_iter().map(|term| term.2);
        let factor = self.ring.field().normalizer(coefficients);
        let entries = vector.entries().iter();
        Vector::new(entries.map(|f| self.ring.scale(f, &factor)).collect())
    }

    fn compare(&self, a: (usize, &Monomial), b: (usize, &Monomial)) -> Ordering {
        let by_monomial = self.ring.order().compare(a.1, b.1);
        let by_position = match self.order.descending {
            true => b.0.cmp(&a.0),
            false => a.0.cmp(&b.0),
        };
        match self.order.position_first {
            true => by_position.then(by_monomial),
            false => by_monomial.then(by_position),
        }
    }

    /// The reduced Gröbner basis. Over a quotient ring it leaves out the elements whose leading
    /// monomial the ring's relations account for.
    pub fn basis(&self, generators: &[Vector<F>], context: &Context) -> Result<Vec<Vector<F>>> {
        let rank = self.rank_with(generators)?;
        let encoding = Encoding::new(&self.ring, self.order, rank);
        let all = generators.iter().cloned().chain(self.zeros(rank));
        let polys: Vec<_> = all.map(|vector| encoding.encode(&vector)).collect();
        let basis = groebner::reduced_basis(encoding.ring(), &polys, context)?;
        Ok(self.without_zeros(basis.iter().map(|f| encoding.decode(&f))))
    }

    fn without_zeros(&self, basis: impl Iterator<Item = Vector<F>>) -> Vec<Vector<F>> {
        let is_needed = |vector: &Vector<F>| {
            let mut leads = self.relations.iter().filter_map(Poly::leading_monomial);
            !leads.any(|lead| lead.divides(self.terms(vector)[0].1))
        };
        basis.filter(is_needed).collect()
    }

    /// The remainder of each vector by the divisors as given and the ring's relations: its
    /// normal form, if they are a Gröbner basis.
    pub fn reduce(
        &self,
        vectors: &[Vector<F>],
        divisors: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        self.remainders(vectors, divisors, Depth::Full, context)
    }

    /// Like [`Self::reduce`], but stops once a leading term is irreducible.
    pub fn reduce_leading(
        &self,
        vectors: &[Vector<F>],
        divisors: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        self.remainders(vectors, divisors, Depth::Leading, context)
    }

    fn remainders(
        &self,
        vectors: &[Vector<F>],
        divisors: &[Vector<F>],
        depth: Depth,
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let rank = self.rank_with(vectors.iter().chain(divisors))?;
        let encoding = Encoding::new(&self.ring, self.order, rank);
        let all = self.zeros(rank).chain(divisors.iter().cloned());
        let polys: Vec<_> = all.map(|vector| encoding.encode(&vector)).collect();
        let divisors = Divisors::new(encoding.ring(), &polys);
        let remainder = |vector| {
            let f = divisors.remainder(&encoding.encode(vector), depth, context, |_, _| ())?;
            Ok(encoding.decode(&f))
        };
        vectors.iter().map(remainder).collect()
    }

    /// Generators of the same module, of which no term is divisible by another's leading term.
    /// They need not be a Gröbner basis.
    pub fn interreduce(
        &self,
        generators: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let rank = self.rank_with(generators)?;
        let encoding = Encoding::new(&self.ring, self.order, rank);
        let zeros: Vec<_> = self
            .zeros(rank)
            .map(|zero| encoding.encode(&zero))
            .collect();
        let ring = encoding.ring();
        let mut pending: Vec<_> = generators.iter().map(|g| encoding.encode(g)).collect();
        let mut done: Vec<Poly<F>> = Vec::new();
        while let Some(f) = pending.pop() {
            let divisors = Divisors::new(ring, zeros.iter().chain(&done));
            let f = divisors.normalized_remainder(&f, context, |_, _| ())?;
            if let Some(lead) = f.leading_monomial() {
                pending.extend(done.extract_if(.., |g| g.monomials().any(|m| lead.divides(m))));
                done.push(f);
            }
        }
        done.sort_by(|f, g| ring.order().compare(&f.terms()[0].0, &g.terms()[0].0));
        Ok(done.iter().map(|f| encoding.decode(f)).collect())
    }
}
