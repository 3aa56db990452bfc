//! Membership, intersections, quotients and saturations.
//!
//! The public methods return ideals whose generators are their reduced basis. The others work
//! under `dp`, and leave the change to the ring's order until the end.

use super::Ideal;
use crate::algebra::field::Field;
use crate::algebra::poly::{Depth, Divisors, MonomialOrder, Poly, Ring};
use crate::algebra::steps::{Algorithm, Event};
use crate::groebner::Basis;
use crate::module::{FreeModule, ModuleOrder, Vector};
use crate::{Context, Result};

fn vectors<F: Field>(polys: &[Poly<F>]) -> Vec<Vector<F>> {
    polys.iter().map(|f| Vector::single(0, f.clone())).collect()
}

fn rank_one<F: Field>(ring: &Ring<F>) -> FreeModule<F> {
    FreeModule::new(ring.clone(), 1, ModuleOrder::default())
}

impl<F: Field> Basis<F> {
    /// The normal form, at the standard scale, of a polynomial under any order.
    pub(crate) fn residue(&self, f: &Poly<F>, context: &Context) -> Result<Poly<F>> {
        let divisors = Divisors::new(self.ring(), self.polys());
        divisors.normalized_remainder(&self.ring().adopt(f), context, |_, _| ())
    }
}

impl<F: Field> Ideal<F> {
    /// Fails unless the two are ideals of one ring, under whichever orders.
    fn check_with(&self, other: &Self) -> Result<()> {
        self.ring.check_same_elements(&other.ring)?;
        self.check().and(other.check())
    }

    /// Whether `f` lies in the ideal.
    pub fn contains(&self, f: &Poly<F>, context: &Context) -> Result<bool> {
        self.contains_all(std::slice::from_ref(f), context)
    }

    /// Whether all of `other` lies in the ideal.
    pub fn includes(&self, other: &Self, context: &Context) -> Result<bool> {
        self.check_with(other)?;
        self.contains_all(&other.generators, context)
    }

    /// Whether the two have the same elements.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        Ok(self.includes(other, context)? && other.includes(self, context)?)
    }

    fn contains_all(&self, polys: &[Poly<F>], context: &Context) -> Result<bool> {
        self.ring.check_terms(polys.iter().flat_map(Poly::terms))?;
        let basis = self.any_basis(context)?;
        let (ring, corners) = (basis.ring(), basis.staircase().corners());
        let leads_outside = |f: &Poly<F>| {
            let lead = f.monomials().max_by(|a, b| ring.order().compare(a, b));
            lead.is_some_and(|lead| !corners.iter().any(|corner| corner.divides(lead)))
        };
        if polys.iter().any(leads_outside) {
            return Ok(false);
        }
        let divisors = Divisors::new(ring, basis.polys());
        for f in polys {
            if !(divisors.normalized_remainder(&ring.adopt(f), context, |_, _| ())?).is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether a power of `f` lies in the ideal, by Rabinowitsch's trick.
    pub fn radical_contains(&self, f: &Poly<F>, context: &Context) -> Result<bool> {
        self.check()?;
        self.ring.check_terms(f.terms())?;
        let count = self.ring.variable_count();
        let names = [
            self.ring.names(),
            &[self.ring.unused_name(&["t", "u", "v", "w"])],
        ]
        .concat();
        let order = MonomialOrder::degrevlex(count + 1);
        let ring = Ring::new(self.ring.field().clone(), names, order)?;
        let product = ring.mul(&ring.adopt(f), &ring.variable(count), context)?;
        let generators = self.generators.iter().map(|g| ring.adopt(g));
        let generators = generators
            .chain([ring.sub(&product, &ring.one())])
            .collect();
        let enlarged = Self::new(ring.clone(), generators);
        if context.wants_textbook(Algorithm::RadicalMembership) {
            context.tell_start(Algorithm::RadicalMembership, &ring, &[ring.adopt(f)]);
            enlarged.textbook_basis(ring.order(), context)?;
            context.tell_basis(Algorithm::RadicalMembership, &enlarged.any_basis(context)?);
        }
        enlarged.is_unit(context)
    }

    /// Whether the ideal is the whole ring, so that it has no zeros.
    pub fn is_unit(&self, context: &Context) -> Result<bool> {
        Ok(self.any_basis(context)?.staircase().is_unit())
    }

    pub(crate) fn unit(&self) -> Self {
        self.with_basis(Basis::from_reduced(&self.ring, vec![self.ring.one()]))
    }

    /// The sum with polynomials under any order.
    pub(crate) fn plus(&self, more: &[Poly<F>]) -> Self {
        let more = more.iter().map(|f| self.ring.adopt(f));
        Self::new(
            self.ring.clone(),
            self.generators.iter().cloned().chain(more).collect(),
        )
    }

    /// Whether this ideal, which is known to lie in `larger`, is all of it.
    pub(crate) fn fills(&self, larger: &Self, context: &Context) -> Result<bool> {
        Ok(self.plain_basis(context)?.staircase() == larger.plain_basis(context)?.staircase())
    }

    fn with_vectors(&self, ring: &Ring<F>, basis: &[Vector<F>]) -> Self {
        let polys = basis.iter().map(|vector| vector.entry(0));
        self.with_basis(Basis::from_reduced(ring, polys.collect()))
    }

    /// The intersection.
    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        self.check_with(other)?;
        Self::derive(context, |context| self.meet(other, context))
    }

    pub(crate) fn meet(&self, other: &Self, context: &Context) -> Result<Self> {
        let (a, b) = (self.plain_basis(context)?, other.plain_basis(context)?);
        context.tell_basis(Algorithm::Intersection, &a);
        context.tell_basis(Algorithm::Intersection, &b);
        if a.staircase().is_unit() || b.staircase().is_unit() {
            return Ok(self.with_basis(if a.staircase().is_unit() { b } else { a }));
        }
        let both =
            rank_one(a.ring()).intersect(&vectors(a.polys()), &vectors(b.polys()), context)?;
        Ok(self.with_vectors(a.ring(), &both))
    }

    /// The intersection of ideals of this ring, in a balanced tree.
    pub(crate) fn meet_of(&self, ideals: &[Self], context: &Context) -> Result<Self> {
        match ideals {
            [] => Ok(self.unit()),
            [only] => Ok(only.clone()),
            _ => {
                let (left, right) = ideals.split_at(ideals.len() / 2);
                (self.meet_of(left, context)?).meet(&self.meet_of(right, context)?, context)
            }
        }
    }

    /// The polynomials that multiply all of `divisor` into the ideal.
    pub fn quotient(&self, divisor: &Self, context: &Context) -> Result<Self> {
        self.check_with(divisor)?;
        Self::derive(context, |context| self.colon(&divisor.generators, context))
    }

    /// Each divisor in turn keeps those of the candidates that multiply it into the ideal.
    pub(crate) fn colon(&self, divisors: &[Poly<F>], context: &Context) -> Result<Self> {
        let basis = self.plain_basis(context)?;
        let (ring, mut candidates) = (basis.ring(), vec![basis.ring().one()]);
        let reducers = Divisors::new(ring, basis.polys());
        let normal_form = |f: &Poly<F>| reducers.remainder(f, Depth::Full, context, |_, _| ());
        context.tell_basis(Algorithm::Quotient, &basis);
        for divisor in divisors {
            let divisor = basis.residue(divisor, context)?;
            let mut rows = Vec::new();
            for candidate in &candidates {
                let product = normal_form(&ring.mul(candidate, &divisor, context)?)?;
                rows.push((
                    Vector::single(0, product),
                    Vector::single(0, candidate.clone()),
                ));
            }
            if rows.iter().all(|row| row.0.is_zero()) {
                continue;
            }
            context.tell_start(Algorithm::Quotient, ring, std::slice::from_ref(&divisor));
            for member in vectors(basis.polys()) {
                rows.extend([
                    (member.clone(), Vector::default()),
                    (Vector::default(), member),
                ]);
            }
            let kernel = rank_one(ring).kernel(rows, context)?;
            candidates = kernel.iter().map(|vector| vector.entry(0)).collect();
            if (candidates.iter().filter_map(Poly::leading_monomial))
                .eq(basis.staircase().corners())
            {
                break;
            }
        }
        Ok(self.with_basis(Basis::from_reduced(ring, candidates)))
    }

    /// The polynomials that some power of `f` multiplies into the ideal.
    pub(crate) fn saturated(&self, f: &Poly<F>, context: &Context) -> Result<Self> {
        let (mut ideal, mut power) = (self.clone(), self.ring.adopt(f));
        context.tell_start(
            Algorithm::Saturation,
            &self.ring,
            std::slice::from_ref(&power),
        );
        for round in 0.. {
            let next = ideal.colon(std::slice::from_ref(&power), context)?;
            if context.wants_textbook(Algorithm::Saturation) {
                let basis = next.plain_basis(context)?;
                let ring = basis.ring();
                context.tell(Algorithm::Saturation, ring, || Event::Split {
                    by: ring.shown(&ring.adopt(&power)),
                    parts: vec![ring.shown_all(basis.polys())],
                });
            }
            if ideal.fills(&next, context)? {
                break;
            }
            ideal = next;
            if round >= 2 || power.terms().len() == 1 {
                let square = self.ring.mul(&power, &power, context)?;
                power = self
                    .ring
                    .adopt(&ideal.plain_basis(context)?.residue(&square, context)?);
            }
        }
        Ok(ideal)
    }

    /// The saturation by the ideal of the divisors.
    pub(crate) fn saturated_by_all(&self, divisors: &[Poly<F>], context: &Context) -> Result<Self> {
        let tell = |ideal: &Self| -> Result<()> {
            if context.wants_textbook(Algorithm::Saturation) {
                context.tell_basis(Algorithm::Saturation, &ideal.plain_basis(context)?);
            }
            Ok(())
        };
        tell(self)?;
        let mut common = self.unit();
        for divisor in divisors {
            common = common.meet(&self.saturated(divisor, context)?, context)?;
            tell(&common)?;
            if self.fills(&common, context)? {
                break;
            }
        }
        Ok(common)
    }

    /// The polynomials that some power of `divisor` multiplies into the ideal, and the least
    /// exponent that serves for all of them.
    pub fn saturate(&self, divisor: &Self, context: &Context) -> Result<(Self, u64)> {
        self.check_with(divisor)?;
        let saturation = Self::derive(context, |context| {
            self.saturated_by_all(&divisor.generators, context)
        })?;
        let basis = self.plain_basis(context)?;
        let (ring, free) = (basis.ring(), rank_one(basis.ring()).over_quotient(&basis));
        let factors: Vec<_> = divisor.generators.iter().map(|f| ring.adopt(f)).collect();
        let mut products = vectors(saturation.plain_basis(context)?.polys());
        let mut exponent = 0;
        loop {
            let outside = free.interreduce(&products, context)?;
            if outside.is_empty() {
                return Ok((saturation, exponent));
            }
            let multiples = |f| {
                outside
                    .iter()
                    .map(move |vector| vector.mul(f, ring, context))
            };
            products = factors.iter().flat_map(multiples).collect::<Result<_>>()?;
            exponent += 1;
        }
    }

    /// For each target, a cofactor for each generator so that the products sum to it; `None` for
    /// a target outside the ideal.
    pub fn lift(
        &self,
        targets: &[Poly<F>],
        context: &Context,
    ) -> Result<Vec<Option<Vec<Poly<F>>>>> {
        let generators = vectors(&self.generators_in(&self.ring)?);
        let targets: Vec<_> = targets
            .iter()
            .map(|f| self.ring.accept(f))
            .collect::<Result<_>>()?;
        let lifts = rank_one(&self.ring).lift(&generators, &vectors(&targets), context)?;
        let cofactors = |by: Vector<F>| (0..self.generators.len()).map(|at| by.entry(at)).collect();
        Ok(lifts.into_iter().map(|by| by.map(cofactors)).collect())
    }
}
