//! The division algorithm for several divisors.

use super::geobucket::Geobucket;
use super::{Monomial, Poly, Ring, Term};
use crate::algebra::field::Field;
use crate::algebra::steps::{Algorithm, Event};
use crate::{Context, Error, Result};

/// How far a reduction goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    /// Until the leading term is irreducible.
    Leading,
    /// Until every term is.
    Full,
}

/// Polynomials to divide by; the first that fits is used.
pub(crate) struct Divisors<'a, F: Field> {
    ring: &'a Ring<F>,
    /// The non-zero divisors, with their place in the given list and their divisibility mask.
    entries: Vec<(usize, u64, &'a Poly<F>)>,
}

impl<'a, F: Field> Divisors<'a, F> {
    pub(crate) fn new(ring: &'a Ring<F>, divisors: impl IntoIterator<Item = &'a Poly<F>>) -> Self {
        let entry =
            |(i, g): (usize, &'a Poly<F>)| Some((i, g.leading_monomial()?.divisibility_mask(), g));
        let entries = divisors.into_iter().enumerate().filter_map(entry).collect();
        Self { ring, entries }
    }

    /// For non-zero divisors whose places and masks are known.
    pub(crate) fn prepared(ring: &'a Ring<F>, entries: Vec<(usize, u64, &'a Poly<F>)>) -> Self {
        Self { ring, entries }
    }

    fn find(&self, monomial: &Monomial) -> Option<(usize, &'a Poly<F>)> {
        let absent = !monomial.divisibility_mask();
        let fits = |(_, mask, g): &&(usize, u64, &Poly<F>)| {
            mask & absent == 0 && g.terms()[0].0.divides(monomial)
        };
        self.entries
            .iter()
            .find(fits)
            .map(|&(index, _, g)| (index, g))
    }

    /// The remainder of `f`. `on_step` sees the divisor's index and the term that multiplies it.
    pub(crate) fn remainder(
        &self,
        f: &Poly<F>,
        depth: Depth,
        context: &Context,
        on_step: impl FnMut(usize, &Term<F>),
    ) -> Result<Poly<F>> {
        let field = self.ring.field();
        self.reduce(
            f,
            depth,
            context,
            |a, b| Ok((field.one(), field.div(a, b)?)),
            on_step,
        )
    }

    /// [`Self::remainder`], told as a step if `algorithm` was asked for.
    pub(crate) fn told_remainder(
        &self,
        algorithm: Algorithm,
        f: &Poly<F>,
        depth: Depth,
        context: &Context,
        mut on_step: impl FnMut(usize, &Term<F>),
    ) -> Result<Poly<F>> {
        let (ring, is_followed) = (self.ring, context.wants_textbook(algorithm));
        let mut reductions = Vec::new();
        let remainder = self.remainder(f, depth, context, |index, term| {
            if is_followed {
                reductions.push((index, ring.shown(&Poly::from_sorted(vec![term.clone()]))));
            }
            on_step(index, term);
        })?;
        context.tell(algorithm, ring, || Event::Division {
            dividend: ring.shown(f),
            reductions,
            remainder: ring.shown(&remainder),
        });
        Ok(remainder)
    }

    /// The remainder at its standard scale, computed without fractions where the field allows.
    pub(crate) fn normalized_remainder(
        &self,
        f: &Poly<F>,
        context: &Context,
        on_step: impl FnMut(usize, &Term<F>),
    ) -> Result<Poly<F>> {
        let (field, f) = (self.ring.field(), self.ring.normalize(f));
        let remainder = self.reduce(
            &f,
            Depth::Full,
            context,
            |a, b| Ok(field.cofactors(a, b)),
            on_step,
        )?;
        Ok(self.ring.normalize(&remainder))
    }

    fn reduce(
        &self,
        f: &Poly<F>,
        depth: Depth,
        context: &Context,
        cofactors: impl Fn(&F::Elem, &F::Elem) -> Result<(F::Elem, F::Elem)>,
        mut on_step: impl FnMut(usize, &Term<F>),
    ) -> Result<Poly<F>> {
        let field = self.ring.field();
        let mut rest = Geobucket::new(self.ring);
        rest.add(f.terms().iter().rev().cloned().collect());
        let mut remainder: Vec<Term<F>> = Vec::new();
        while let Some((monomial, coefficient)) = rest.pop_leading() {
            let searching = depth == Depth::Full || remainder.is_empty();
            let Some((index, divisor)) = searching.then(|| self.find(&monomial)).flatten() else {
                remainder.push((monomial, coefficient));
                continue;
            };
            let (leading, tail) = (&divisor.terms()[0], &divisor.terms()[1..]);
            let (scale, factor) = cofactors(&coefficient, &leading.1)?;
            let mut products = 2 * divisor.terms().len() as u64;
            if !field.is_one(&scale) {
                for c in rest
                    .coefficients_mut()
                    .chain(remainder.iter_mut().map(|term| &mut term.1))
                {
                    *c = field.mul(c, &scale);
                    products += 1;
                }
            }
            let (long, short) = (field.size(&coefficient), field.size(&leading.1));
            context.charge(products * (1 + long / 4 + long * short / 32))?;
            let step = (monomial.without(&leading.0), factor);
            on_step(index, &step);
            let factor = field.neg(&step.1);
            let mut multiple = Vec::with_capacity(tail.len());
            for (m, c) in tail.iter().rev() {
                multiple.push((m.mul(&step.0)?, field.mul(c, &factor)));
            }
            rest.add(multiple);
        }
        Ok(Poly::from_sorted(remainder))
    }
}

impl<F: Field> Ring<F> {
    fn division(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        depth: Depth,
        context: &Context,
        on_step: impl FnMut(usize, &Term<F>),
    ) -> Result<Poly<F>> {
        self.check(f)?;
        self.check_leads(divisors)?;
        context.tell_start(Algorithm::Division, self, divisors);
        Divisors::new(self, divisors).told_remainder(
            Algorithm::Division,
            f,
            depth,
            context,
            on_step,
        )
    }

    /// The remainder of `f` by the divisors as given: no term of it is divisible by one of their
    /// leading monomials. It is the normal form if they are a Gröbner basis.
    pub fn reduce(&self, f: &Poly<F>, divisors: &[Poly<F>], context: &Context) -> Result<Poly<F>> {
        self.division(f, divisors, Depth::Full, context, |_, _| ())
    }

    /// Like [`Self::reduce`], but stops once the leading term is irreducible.
    pub fn reduce_leading(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        context: &Context,
    ) -> Result<Poly<F>> {
        self.division(f, divisors, Depth::Leading, context, |_, _| ())
    }

    /// A quotient for each divisor, and the remainder of [`Self::reduce`].
    pub fn divide_by_all(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        context: &Context,
    ) -> Result<(Vec<Poly<F>>, Poly<F>)> {
        let mut quotients = vec![Vec::new(); divisors.len()];
        let record = |index: usize, step: &Term<F>| quotients[index].push(step.clone());
        let remainder = self.division(f, divisors, Depth::Full, context, record)?;
        Ok((
            quotients.into_iter().map(Poly::from_sorted).collect(),
            remainder,
        ))
    }

    /// The quotient and remainder of `f` by `g`.
    pub fn divide(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        context: &Context,
    ) -> Result<(Poly<F>, Poly<F>)> {
        if g.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let (mut quotients, remainder) = self.divide_by_all(f, std::slice::from_ref(g), context)?;
        Ok((quotients.swap_remove(0), remainder))
    }
}
