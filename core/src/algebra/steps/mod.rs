//! The steps of the classical algorithms, for a listener that shows their working.
//!
//! [`Context::with_textbook`] asks for one [`Algorithm`] as the textbooks have it, and
//! [`Context::with_listener`] hears its steps. A listener changes nothing in the computation.
//! Whatever the algorithm computes on the side stays quiet, and no event is built for nobody.
//!
//! ```
//! use std::sync::mpsc;
//! use polysol_core::steps::{Algorithm, Event};
//! use polysol_core::{Context, field::AnyField, poly::Ring};
//!
//! let (sender, steps) = mpsc::channel();
//! let context = Context::new()
//!     .with_textbook(Algorithm::Division)
//!     .with_listener(move |step| sender.send(step).unwrap());
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! ring.reduce(&ring.parse("x^2*y")?, &ring.parse_list("x*y - 1")?, &context)?;
//!
//! let last = steps.try_iter().last().unwrap();
//! let Event::Division { remainder, .. } = last.event else { panic!() };
//! assert_eq!(last.ring.display(&remainder), "x");
//! # Ok::<(), polysol_core::Error>(())
//! ```

#[cfg(test)]
mod tests;

use crate::Context;
use crate::algebra::factor::multivariate::recast;
use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::poly::{Monomial, Ring};

type Poly = crate::algebra::poly::Poly<AnyField>;

/// An algorithm that can run as the textbooks have it: exactly, never modulo primes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// [`Ring::reduce`] and the other divisions by a list.
    Division,
    /// [`Ring::is_groebner_basis`].
    GroebnerTest,
    /// `Ideal::buchberger`; and `Ideal::basis`, which then tries it first.
    Buchberger,
    /// `Ideal::fglm`.
    Fglm,
    /// [`crate::solve::solve`], which then tries Buchberger's and Trinks's algorithms first.
    Solving,
    /// [`crate::solve::trinks`].
    Trinks,
    /// [`crate::solve::kalkbrener`].
    Kalkbrener,
    /// [`crate::solve::stetter`].
    Stetter,
    /// `Ideal::gianni_radical`.
    Gianni,
    /// `Ideal::triangular_sets` by Möller's method.
    Moeller,
    /// `Ideal::triangular_sets` by Lazard's method.
    Lazard,
    /// [`Ring::resultant`] and [`Ring::bezout`].
    Resultant,
    /// `Ideal::eliminate`.
    Elimination,
    /// `Ideal::intersect`.
    Intersection,
    /// `Ideal::quotient`.
    Quotient,
    /// `Ideal::saturate`.
    Saturation,
    /// `Ideal::radical_contains`.
    RadicalMembership,
}

/// One step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The algorithm that was asked for, or one to which it has handed the main part of its work.
    pub algorithm: Algorithm,
    /// The ring of the event's polynomials. Where roots were adjoined to the field, it has a
    /// variable for each before the others, and one for eigenvalues at the end.
    pub ring: Ring<AnyField>,
    /// What happened.
    pub event: Event,
}

/// What a helper variable of a problem stands for.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Meaning {
    Inverse(Poly),
    /// The root with this index that is not negative.
    Root(Poly, u32),
    Absolute(Poly),
    /// Of the angle with this name.
    Cosine(String),
    Sine(String),
}

/// What happens in a step. An `element` or a `pair` counts from 0 in the divisors or the basis.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Event {
    /// The algorithm, or a round of it, takes up its divisors, generators or other arguments.
    Start(Vec<Poly>),
    /// A reduced Gröbner basis that it works with or arrives at.
    Basis(Vec<Poly>),
    /// The monomials outside the leading ideal of that basis, in increasing order.
    Standard(Vec<Monomial>),
    /// A triangular set, perhaps for the last variables only, from the last one up.
    Set(Vec<Poly>),
    /// A problem has become polynomial, and the first variables are helpers with these meanings.
    /// With `has_signs`, only some of the points will count.
    #[non_exhaustive]
    Helpers {
        meanings: Vec<Meaning>,
        has_signs: bool,
    },
    /// The textbook method is too much work, and the usual one takes over in silence.
    Abandoned,
    /// Each reduction subtracts a term times an element. In Buchberger's algorithm a remainder
    /// that is not 0 becomes the next element, at the scale of [`Ring::normalize`].
    #[non_exhaustive]
    Division {
        dividend: Poly,
        reductions: Vec<(usize, Poly)>,
        remainder: Poly,
    },
    /// The next dividend is the difference of two elements, each times a term.
    #[non_exhaustive]
    Pair { pair: [usize; 2], terms: [Poly; 2] },
    /// A pair falls to the chain criterion through `link`, or else to the product criterion.
    #[non_exhaustive]
    Discarded {
        pair: [usize; 2],
        link: Option<usize>,
    },
    /// FGLM visits a monomial. It has no `form` if a leading monomial of the new basis divides it,
    /// and a `relation` if its form depends on earlier ones.
    #[non_exhaustive]
    Visit {
        monomial: Monomial,
        form: Option<Vec<Number>>,
        relation: Option<Poly>,
    },
    /// The leading coefficient of an element in its largest variable, and its value at a point
    /// or modulo a set.
    #[non_exhaustive]
    Leading {
        element: usize,
        coefficient: Poly,
        value: Poly,
    },
    /// That value has this inverse.
    Inverse(Poly),
    /// An element at the current point.
    #[non_exhaustive]
    Specialized { element: usize, value: Poly },
    /// The irreducible factors of a polynomial, each with its multiplicity and a root.
    #[non_exhaustive]
    Roots {
        polynomial: Poly,
        factors: Vec<(Poly, u32, Poly)>,
    },
    /// Values of the last variables, and the minimal polynomials of the roots in them.
    #[non_exhaustive]
    Point {
        coordinates: Vec<Poly>,
        relations: Vec<Poly>,
    },
    /// The matrix of multiplication by a polynomial, or Sylvester's matrix in a variable.
    #[non_exhaustive]
    Matrix { of: Poly, rows: Vec<Vec<Poly>> },
    /// A basis of an eigenspace of the last matrix.
    #[non_exhaustive]
    Eigenspace {
        value: Poly,
        vectors: Vec<Vec<Poly>>,
    },
    /// A polynomial has repeated factors, and its square-free part joins the ideal.
    #[non_exhaustive]
    Squarefree { polynomial: Poly, part: Poly },
    /// This is substituted for the last variable, so as to solve for `variable`.
    #[non_exhaustive]
    Substitution { image: Poly, variable: usize },
    /// Möller's sum and saturation with a polynomial; Lazard's sets with and without a factor; or
    /// the one quotient in a round of saturation.
    #[non_exhaustive]
    Split { by: Poly, parts: Vec<Vec<Poly>> },
    /// The generators of a module, and its basis with the first entries eliminated.
    #[non_exhaustive]
    Module {
        generators: Vec<Vec<Poly>>,
        basis: Vec<Vec<Poly>>,
    },
    /// `leading^power` times the last subresultant but one leaves `divisor·next` on division by
    /// the last.
    #[non_exhaustive]
    Subresultant {
        leading: Poly,
        power: u32,
        divisor: Poly,
        next: Poly,
    },
}

impl<F: Field> Ring<F> {
    /// A polynomial as steps hold it.
    pub(crate) fn shown(&self, f: &crate::algebra::poly::Poly<F>) -> Poly {
        recast(self.field(), f, &self.field().to_any())
    }

    pub(crate) fn shown_all(&self, polys: &[crate::algebra::poly::Poly<F>]) -> Vec<Poly> {
        polys.iter().map(|f| self.shown(f)).collect()
    }

    /// The name for one more variable: the first of `wishes` that is free, or a primed one.
    pub(crate) fn unused_name(&self, wishes: &[&str]) -> String {
        let primed = (1..).map(|count| format!("{}{}", wishes[0], "'".repeat(count)));
        let mut names = wishes.iter().map(|&wish| wish.to_owned()).chain(primed);
        let name = names.find(|name| !self.names().contains(name));
        name.expect("the ring has finitely many names")
    }
}

struct Textbook(Option<Algorithm>);

struct Listener(Box<dyn Fn(Step) + Send + Sync>);

impl Context {
    /// Runs `algorithm` as the textbooks have it, even where another route is faster.
    #[must_use]
    pub fn with_textbook(self, algorithm: Algorithm) -> Self {
        self.with_attachment(Textbook(Some(algorithm)))
    }

    /// Calls `listener` with the steps of the algorithm of [`Self::with_textbook`], in their order.
    /// The fast routes have no steps to tell.
    #[must_use]
    pub fn with_listener(self, listener: impl Fn(Step) + Send + Sync + 'static) -> Self {
        self.with_attachment(Listener(Box::new(listener)))
    }

    /// [`Self::with_textbook`] and [`Self::with_listener`] together.
    #[must_use]
    pub fn with_steps(
        self,
        algorithm: Algorithm,
        listener: impl Fn(Step) + Send + Sync + 'static,
    ) -> Self {
        self.with_textbook(algorithm).with_listener(listener)
    }

    #[inline]
    pub(crate) fn wants_textbook(&self, algorithm: Algorithm) -> bool {
        matches!(self.attachment(), Some(Textbook(Some(wanted))) if *wanted == algorithm)
    }

    /// For work on the side, which takes the fastest route and tells nothing.
    pub(crate) fn without_textbook(&self) -> Self {
        self.clone().with_attachment(Textbook(None))
    }

    /// Builds the event only if `algorithm` was asked for, and somebody listens.
    #[inline]
    pub(crate) fn tell<F: Field>(
        &self,
        algorithm: Algorithm,
        ring: &Ring<F>,
        event: impl FnOnce() -> Event,
    ) {
        if self.wants_textbook(algorithm)
            && let Some(Listener(listener)) = self.attachment()
        {
            listener(Step {
                algorithm,
                ring: ring.dynamic(),
                event: event(),
            });
        }
    }

    pub(crate) fn tell_start<F: Field>(
        &self,
        algorithm: Algorithm,
        ring: &Ring<F>,
        polys: &[crate::algebra::poly::Poly<F>],
    ) {
        self.tell(algorithm, ring, || Event::Start(ring.shown_all(polys)));
    }
}
