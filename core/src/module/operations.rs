//! Syzygies, cofactors, intersections and quotients.
//!
//! Each joins its vectors into rows `(upper | lower)`. Under an order that puts the upper
//! positions first, a basis of the rows shows which lower parts go with a given upper part.

use super::{Encoding, FreeModule, Vector};
use crate::algebra::field::Field;
use crate::algebra::poly::{Depth, Divisors, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::groebner;
use crate::{Context, Result};

type Row<F> = (Vector<F>, Vector<F>);

/// Rows as polynomials, with the number of upper positions.
struct Joined<F: Field> {
    encoding: Encoding<F>,
    polys: Vec<Poly<F>>,
    upper: usize,
}

impl<F: Field> Joined<F> {
    fn lower_part(&self, f: &Poly<F>, ring: &Ring<F>) -> Vector<F> {
        let whole = self.encoding.decode(f);
        let entries = whole.entries().iter().skip(self.upper);
        Vector::new(entries.map(|f| ring.adopt(f)).collect())
    }

    /// The part of the basis whose upper positions are zero. A listener sees all of it.
    fn eliminated(&self, ring: &Ring<F>, context: &Context) -> Result<groebner::Basis<F>> {
        let mut users = [Algorithm::Intersection, Algorithm::Quotient].into_iter();
        let Some(algorithm) = users.find(|&user| context.wants_textbook(user)) else {
            return groebner::eliminated_basis(self.encoding.ring(), &self.polys, 1, context);
        };
        let basis = groebner::reduced_basis(self.encoding.ring(), &self.polys, context)?;
        let row = |f| {
            let vector = self.encoding.decode(f);
            vector
                .entries()
                .iter()
                .map(|f| ring.shown(&ring.adopt(f)))
                .collect()
        };
        context.tell(algorithm, ring, || Event::Module {
            generators: self.polys.iter().map(row).collect(),
            basis: basis.polys().iter().map(row).collect(),
        });
        Ok(basis.without_first(1))
    }
}

fn upper_rows<F: Field>(vectors: &[Vector<F>]) -> impl Iterator<Item = Row<F>> {
    vectors.iter().map(|v| (v.clone(), Vector::default()))
}

impl<F: Field> FreeModule<F> {
    fn join(&self, rows: Vec<Row<F>>, upper: usize, complete: bool) -> Joined<F> {
        let base = match self.ring.order().is_graded() {
            true => self.ring.clone(),
            false => self.ring.reordered(self.ring.order().graded()),
        };
        let degree = |entries: &[Poly<F>]| {
            let monomials = entries.iter().flat_map(Poly::monomials);
            monomials
                .map(|m| m.weighted_degree(base.order().weights()))
                .max()
        };
        // These degrees make homogeneous input into homogeneous rows.
        let mut degrees = vec![
            0;
            rows.iter()
                .map(|row| row.1.entries().len())
                .max()
                .unwrap_or(0)
        ];
        for (above, below) in &rows {
            let top = degree(above.entries()).unwrap_or(0);
            for (shift, f) in degrees.iter_mut().zip(below.entries()) {
                let own = degree(std::slice::from_ref(f)).unwrap_or(top);
                *shift = top.saturating_sub(own).max(*shift);
            }
        }
        let encoding = Encoding::split(&base, self.order, upper, &degrees, complete);
        let whole = |(above, below): Row<F>| above.add(&below.shifted(upper), &self.ring);
        let all = rows
            .into_iter()
            .map(whole)
            .chain(self.zeros(upper + degrees.len()));
        Joined {
            polys: all.map(|vector| encoding.encode(&vector)).collect(),
            encoding,
            upper,
        }
    }

    /// The lower parts of the combinations of the rows whose upper part is zero.
    pub(crate) fn kernel(&self, rows: Vec<Row<F>>, context: &Context) -> Result<Vec<Vector<F>>> {
        let joined = self.join(
            rows.clone(),
            self.rank_with(rows.iter().map(|row| &row.0))?,
            true,
        );
        let basis = joined.eliminated(&self.ring, context)?;
        let parts = basis.iter().map(|f| joined.lower_part(&f, &self.ring));
        if self.ring.order().is_graded() && !self.order.position_first {
            return Ok(self.without_zeros(parts));
        }
        self.basis(&parts.collect::<Vec<_>>(), context)
    }

    fn tagged(&self, vectors: &[Vector<F>]) -> impl Iterator<Item = Row<F>> {
        let tag = |(at, v): (usize, &Vector<F>)| (v.clone(), Vector::single(at, self.ring.one()));
        vectors.iter().enumerate().map(tag)
    }

    /// The coefficients of the combinations of the generators that are zero.
    pub fn syzygies(&self, generators: &[Vector<F>], context: &Context) -> Result<Vec<Vector<F>>> {
        self.modulo(generators, &[], context)
    }

    /// The coefficients of the combinations of the generators that lie in `submodule`.
    pub fn modulo(
        &self,
        generators: &[Vector<F>],
        submodule: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let rows = self.tagged(generators).chain(upper_rows(submodule));
        self.kernel(rows.collect(), context)
    }

    /// Generators of the module that [`Self::modulo`] gives. For small input they are fewer than
    /// those of its basis.
    pub fn modulo_generators(
        &self,
        generators: &[Vector<F>],
        submodule: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let upper = self.rank_with(generators.iter().chain(submodule))?;
        let found = self.track(
            [generators, submodule],
            upper,
            true,
            context,
            |tracked, _| Ok(tracked.syzygies()),
        )?;
        found.map_or_else(|| self.modulo(generators, submodule, context), Ok)
    }

    /// The intersection of two submodules.
    pub fn intersect(
        &self,
        first: &[Vector<F>],
        second: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let doubled = first.iter().map(|v| (v.clone(), v.clone()));
        self.kernel(doubled.chain(upper_rows(second)).collect(), context)
    }

    /// The coefficients `c` for which `Σ c[j]·images[j][k]` lies in `submodule` for every `k`.
    fn common_kernel(
        &self,
        submodule: &[Vector<F>],
        images: &[Vec<Vector<F>>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let rank = self.rank_with(submodule.iter().chain(images.iter().flatten()))?;
        let stack = |parts: &Vec<Vector<F>>| {
            let entries = parts
                .iter()
                .flat_map(|part| (0..rank).map(|at| part.entry(at)));
            Vector::new(entries.collect())
        };
        let copies = 0..images.first().map_or(0, Vec::len);
        let copies = copies.flat_map(|k| submodule.iter().map(move |v| v.shifted(k * rank)));
        let stacked: Vec<_> = images.iter().map(stack).collect();
        self.modulo(&stacked, &copies.collect::<Vec<_>>(), context)
    }

    /// The ideal of the polynomials that multiply all of `divisor` into `submodule`.
    pub fn quotient(
        &self,
        submodule: &[Vector<F>],
        divisor: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Poly<F>>> {
        let basis = self.common_kernel(submodule, &[divisor.to_vec()], context)?;
        Ok(basis.iter().map(|vector| vector.entry(0)).collect())
    }

    /// The vectors that every one of the polynomials multiplies into `submodule`.
    pub fn quotient_by_ideal(
        &self,
        submodule: &[Vector<F>],
        ideal: &[Poly<F>],
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let multiples = |at| {
            ideal
                .iter()
                .map(|f| Vector::single(at, f.clone()))
                .collect()
        };
        let images: Vec<_> = (0..self.rank_with(submodule)?).map(multiples).collect();
        self.common_kernel(submodule, &images, context)
    }

    /// For each target, coefficients that combine the generators into it; `None` for one that
    /// does not lie in their module.
    pub fn lift(
        &self,
        generators: &[Vector<F>],
        targets: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<Option<Vector<F>>>> {
        let upper = self.rank_with(generators.iter().chain(targets))?;
        let small = self.track(
            [generators, &[]],
            upper,
            false,
            context,
            |tracked, context| {
                targets
                    .iter()
                    .map(|target| tracked.lift(target, context))
                    .collect()
            },
        )?;
        if let Some(lifts) = small {
            return Ok(lifts);
        }
        context.until_unrefuted(|context| {
            let find = |context: &Context| self.lift_by_basis(generators, targets, upper, context);
            let (lifts, doubts) = context.weigh(find)?;
            if doubts.is_empty() {
                return Ok(Some(lifts));
            }
            // Coefficients prove themselves, but their absence does not.
            for (target, lift) in targets.iter().zip(&lifts) {
                let check = |by| {
                    context.attempt(groebner::EXACT_WORK, |c| {
                        self.combination(generators, by, c)
                    })
                };
                match lift.as_ref().map(check).transpose()?.flatten() {
                    Some(sum) if sum != *target && self.relations.is_empty() => return Ok(None),
                    Some(sum) if sum == *target => {}
                    _ => context.rely_on(doubts),
                }
            }
            Ok(Some(lifts))
        })
    }

    fn combination(
        &self,
        generators: &[Vector<F>],
        coefficients: &Vector<F>,
        context: &Context,
    ) -> Result<Vector<F>> {
        let mut pairs = generators.iter().zip(coefficients.entries());
        pairs.try_fold(Vector::default(), |sum, (generator, coefficient)| {
            Ok(sum.add(
                &generator.mul(coefficient, &self.ring, context)?,
                &self.ring,
            ))
        })
    }

    /// [`Self::lift`] from a basis of the generators with their tags.
    fn lift_by_basis(
        &self,
        generators: &[Vector<F>],
        targets: &[Vector<F>],
        upper: usize,
        context: &Context,
    ) -> Result<Vec<Option<Vector<F>>>> {
        let work = |complete, context: &Context| {
            let joined = self.join(self.tagged(generators).collect(), upper, complete);
            let basis = groebner::reduced_basis(joined.encoding.ring(), &joined.polys, context)?;
            Ok((joined, basis))
        };
        // A basis of the syzygies is not needed, but reducing by it keeps the numbers short.
        let quick = match self.ring.field().characteristic() {
            0 => context.attempt(groebner::EXACT_WORK, |context| work(false, context))?,
            _ => Some(work(false, context)?),
        };
        let (joined, basis) = quick.map_or_else(|| work(true, context), Ok)?;
        let ring = joined.encoding.ring();
        let divisors = Divisors::new(ring, basis.polys());
        let coefficients = |target| {
            let negated = ring.neg(&joined.encoding.encode(target));
            let rest = divisors.remainder(&negated, Depth::Full, context, |_, _| ())?;
            let is_member = rest
                .leading_monomial()
                .is_none_or(|m| m.exponents()[0] == 0);
            Ok(is_member.then(|| joined.lower_part(&rest, &self.ring)))
        };
        targets.iter().map(coefficients).collect()
    }

    /// Each element of the reduced basis, with coefficients that combine the generators into it.
    pub fn lifted_basis(
        &self,
        generators: &[Vector<F>],
        context: &Context,
    ) -> Result<Vec<(Vector<F>, Vector<F>)>> {
        context.until_unrefuted(|context| {
            let basis = self.basis(generators, context)?;
            let lifts = self.lift(generators, &basis, context)?;
            let lifts: Option<Vec<_>> = lifts.into_iter().collect();
            Ok(lifts.map(|lifts| basis.into_iter().zip(lifts).collect()))
        })
    }
}
