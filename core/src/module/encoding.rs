//! Vectors as polynomials.
//!
//! Position `i` of `r` is the monomial `u^(i+1)·v^(r-i)` in two more variables. None of these
//! divides another, and `lp` on `u` and `v` orders them.

use super::{ModuleOrder, Vector};
use crate::algebra::field::Field;
use crate::algebra::poly::{MAX_EXPONENT, Monomial, MonomialOrder, Poly, Positions, Ring};

pub(super) struct Encoding<F: Field> {
    base: Ring<F>,
    ring: Ring<F>,
    /// Where the variables of the base begin, and the variable whose exponent counts positions.
    first_variable: usize,
    counter: usize,
    /// The exponents that stand for each position.
    positions: Vec<Vec<u32>>,
}

impl<F: Field> Encoding<F> {
    pub(super) fn new(base: &Ring<F>, order: ModuleOrder, rank: usize) -> Self {
        let (count, pair) = (base.variable_count(), MonomialOrder::lex(2));
        let (first_variable, u, monomials) = match order.position_first {
            true => (2, 0, pair.then(base.order())),
            false => (0, count, base.order().then(&pair)),
        };
        let positions = Positions {
            variables: vec![u, u + 1],
            pairs_need: None,
        };
        let is_graded = base.order().is_graded() && (!order.position_first || rank <= 1);
        let monomials = monomials.with_positions(positions, is_graded);
        Self::assemble(base, monomials, first_variable, u, order, rank)
    }

    /// With the first `upper` positions above the `lower` others, and each part under the module's
    /// own order. The upper ones are marked by the first variable, and only they form pairs.
    pub(super) fn marked(base: &Ring<F>, order: ModuleOrder, upper: usize, lower: usize) -> Self {
        let plain = Self::new(base, order, 0);
        let u = plain.ring.order().positions().variables[0] + 1;
        let positions = Positions {
            variables: vec![0, u, u + 1],
            pairs_need: Some(0),
        };
        let monomials = MonomialOrder::lex(1).then(plain.ring.order());
        let (monomials, first) = (
            monomials.with_positions(positions, false),
            plain.first_variable + 1,
        );
        let mut encoding = Self::assemble(base, monomials, first, u, order, upper + lower);
        (encoding.positions[..upper].iter_mut()).for_each(|exponents| exponents[0] = 1);
        encoding
    }

    /// Under a graded order on `base`, with the first `upper` positions above all others. They
    /// are marked by the first variable. The others count with these extra degrees when pairs are
    /// chosen; without `complete` they form no pairs at all.
    pub(super) fn split(
        base: &Ring<F>,
        order: ModuleOrder,
        upper: usize,
        degrees: &[u64],
        complete: bool,
    ) -> Self {
        let u = base.variable_count() + 1;
        let positions = Positions {
            variables: vec![0, u, u + 1, u + 2],
            pairs_need: (!complete).then_some(0),
        };
        let monomials = MonomialOrder::lex(1).then(base.order());
        let monomials = (monomials.then(&MonomialOrder::lex(3))).with_positions(positions, true);
        let mut encoding = Self::assemble(base, monomials, 1, u, order, upper + degrees.len());
        let (marked, others) = encoding.positions.split_at_mut(upper);
        marked.iter_mut().for_each(|exponents| exponents[0] = 1);
        for (exponents, degree) in others.iter_mut().zip(degrees) {
            exponents[u + 2] = (*degree).min(u64::from(MAX_EXPONENT) - 1) as u32 + 1;
        }
        encoding
    }

    fn assemble(
        base: &Ring<F>,
        monomials: MonomialOrder,
        first_variable: usize,
        u: usize,
        order: ModuleOrder,
        rank: usize,
    ) -> Self {
        let (counter, other) = if order.descending {
            (u + 1, u)
        } else {
            (u, u + 1)
        };
        let position = |at: usize| {
            let mut exponents = vec![0; monomials.variable_count()];
            (exponents[counter], exponents[other]) = (at as u32 + 1, (rank - at) as u32);
            exponents
        };
        Self {
            base: base.clone(),
            positions: (0..rank).map(position).collect(),
            ring: Ring::anonymous(base.field().clone(), monomials),
            first_variable,
            counter,
        }
    }

    pub(super) fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    pub(super) fn encode(&self, vector: &Vector<F>) -> Poly<F> {
        let entries = vector.entries().iter().zip(&self.positions);
        self.ring.sum_of_terms(entries.flat_map(|(f, position)| {
            f.terms().iter().map(|(monomial, coefficient)| {
                let (mut exponents, own) = (position.clone(), monomial.exponents());
                exponents[self.first_variable..][..own.len()].copy_from_slice(own);
                (Monomial::collect(exponents), coefficient.clone())
            })
        }))
    }

    pub(super) fn decode(&self, f: &Poly<F>) -> Vector<F> {
        let mut entries = vec![Vec::new(); self.positions.len()];
        for (monomial, coefficient) in f.terms() {
            let exponents = monomial.exponents();
            let own = &exponents[self.first_variable..][..self.base.variable_count()];
            let term = (Monomial::collect(own.iter().copied()), coefficient.clone());
            entries[exponents[self.counter] as usize - 1].push(term);
        }
        Vector::new(entries.into_iter().map(Poly::from_sorted).collect())
    }
}
