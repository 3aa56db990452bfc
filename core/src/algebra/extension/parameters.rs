//! Building fields with parameters, and moving numbers in and out of them.

use num_bigint::BigInt;

use super::functions::denominator_of;
use super::notation::write_polynomial;
use super::{Extension, FunctionField, GaloisField};
use crate::algebra::factor::multivariate::Any;
use crate::algebra::factor::univariate;
use crate::algebra::field::structure::{self, Structure};
use crate::algebra::field::{AnyField, Dynamic, Field, Number};
use crate::algebra::poly::{Monomial, MonomialOrder, Poly, Ring};
use crate::algebra::univariate::UniRing;
use crate::arith::big::{self, IsPrime};
use crate::{Context, Error, Result};

impl AnyField {
    /// The rational functions over this field in parameters with these names.
    pub fn with_parameters(&self, names: Vec<String>) -> Result<Self> {
        let mut all = self.parameter_names();
        for name in &names {
            if all.contains(name) {
                return Err(Error::Invalid(format!(
                    "the parameter `{name}` is named twice"
                )));
            }
            all.push(name.clone());
        }
        if names.is_empty() {
            return Ok(self.clone());
        }
        Ok(FunctionField::new(self, names)?.to_any())
    }

    /// The field whose order is a proper power of a prime, up to 2^16. Its generator is a root
    /// of the Conway polynomial, and its elements are written as powers of it.
    pub fn galois(order: u64, generator: &str) -> Result<Self> {
        let largest = GaloisField::LARGEST_ORDER;
        if order > largest {
            return Err(Error::Invalid(format!(
                "a Galois field has at most {largest} elements; for a larger one, \
                 give a prime characteristic and a minimal polynomial"
            )));
        }
        match (2..order).find(|p| p.is_prime() && p.pow(order.ilog(*p)) == order) {
            Some(p) => Ok(GaloisField::new(p as u32, order.ilog(p), generator)?.to_any()),
            None => Err(Error::Invalid(format!(
                "{order} is not a proper power of a prime"
            ))),
        }
    }

    /// For rational functions in one parameter: the field in which the parameter is a root of
    /// `minimal`, one of their polynomials. The error for a reducible one shows a factor.
    pub fn with_minimal_polynomial(&self, minimal: &Number, context: &Context) -> Result<Self> {
        let invalid = |why: &str| Err(Error::Invalid(why.into()));
        let functions = match self.structure() {
            Structure::Functions(top) if top.ring().variable_count() == 1 => top,
            Structure::Functions(_) | Structure::Prime => {
                return invalid("a minimal polynomial needs a field with exactly one parameter");
            }
            _ => return invalid("the field has a minimal polynomial already"),
        };
        let (minimal, ring) = (functions.element(minimal.clone()), functions.ring());
        minimal.check()?;
        if minimal.numerator().is_constant() || !minimal.denominator().is_constant() {
            return invalid("a minimal polynomial must be a polynomial of positive degree");
        }
        let dense = UniRing(ring.field());
        let modulus = dense.densify(minimal.numerator(), 0)?;
        let factor = univariate::factorize(ring.field(), &modulus, context)?
            .swap_remove(0)
            .0;
        if factor.degree() < modulus.degree() {
            let mut text = String::from("the minimal polynomial is reducible: it has the factor ");
            let factor = ring.normalize(&dense.sparsify(&factor, ring, 0));
            write_polynomial(&mut text, ring, &factor, false);
            return invalid(&text);
        }
        Ok(Extension::new(ring.field(), &ring.names()[0], &modulus).to_any())
    }

    /// The number of elements, if it is finite.
    pub fn order(&self) -> Option<BigInt> {
        Some(big::to_bigint(&structure::order(self)?.into()))
    }

    /// Whether the field is more than Q or Z/p.
    pub fn has_parameters(&self) -> bool {
        !matches!(self.structure(), Structure::Prime)
    }

    /// Whether the field came from [`Self::galois`].
    pub fn is_galois(&self) -> bool {
        matches!(self.structure(), Structure::Galois(_))
    }

    /// The names of the parameters, algebraic or not; those of the field below come first.
    pub fn parameter_names(&self) -> Vec<String> {
        match self.structure() {
            Structure::Prime => Vec::new(),
            Structure::Galois(top) => vec![top.name().into()],
            Structure::Algebraic(top) => {
                [top.base().parameter_names(), vec![top.name().into()]].concat()
            }
            Structure::Functions(top) => {
                [&top.base().parameter_names(), top.ring().names()].concat()
            }
        }
    }

    /// The parameters, in the order of their names.
    pub fn parameters(&self) -> Vec<Number> {
        let (base, own) = match self.structure() {
            Structure::Prime => return Vec::new(),
            Structure::Galois(top) => return vec![top.number(top.generator())],
            Structure::Algebraic(top) => (top.base(), vec![top.number(top.generator())]),
            Structure::Functions(top) => {
                let indices = 0..top.ring().variable_count();
                (
                    top.base(),
                    indices.map(|i| top.number(top.parameter(i))).collect(),
                )
            }
        };
        let below = base.parameters().into_iter();
        below
            .filter_map(|a| self.include(base, &a))
            .chain(own)
            .collect()
    }

    fn prime_field(&self) -> Self {
        match self.structure() {
            Structure::Prime => self.clone(),
            Structure::Galois(top) => top.residues().to_any(),
            Structure::Algebraic(top) => top.base().prime_field(),
            Structure::Functions(top) => top.base().prime_field(),
        }
    }

    /// The polynomials in the parameters over Q or Z/p, in lexicographic order.
    pub fn parameter_ring(&self) -> Ring<Self> {
        let (field, names) = (self.prime_field(), self.parameter_names());
        let order = MonomialOrder::lex(names.len());
        Ring::new(field.clone(), names, order.clone())
            .unwrap_or_else(|_| Ring::anonymous(field, order))
    }

    /// The monic minimal polynomial of the last parameter in [`Self::parameter_ring`], if that
    /// parameter is algebraic.
    pub fn minimal_polynomial(&self) -> Option<Poly<Self>> {
        let ring = self.parameter_ring();
        match self.structure() {
            Structure::Galois(top) => {
                let dense = UniRing(ring.field());
                let minimal = top.minimal_polynomial().iter();
                let minimal = dense.poly(minimal.map(|&c| ring.field().integer(c.into())));
                Some(dense.sparsify(&minimal, &ring, 0))
            }
            Structure::Algebraic(top) => {
                let terms = powers(top.modulus().coefficients());
                let [numerator, _] = top.base().combination(&ring, &terms).ok()?;
                Some(numerator)
            }
            _ => None,
        }
    }

    /// A numerator and a denominator of `a` in [`Self::parameter_ring`]. Those of a rational
    /// function over Q have integer coefficients. It fails if `a` came from arithmetic whose
    /// exponents overflowed.
    pub fn fraction(&self, a: &Number) -> Result<[Poly<Self>; 2]> {
        self.fraction_in(&self.parameter_ring(), a)
    }

    /// The first variables of `ring` stand for the parameters.
    fn fraction_in(&self, ring: &Ring<Self>, a: &Number) -> Result<[Any; 2]> {
        let top = match self.structure() {
            Structure::Prime => ring.constant(a.clone()),
            Structure::Galois(top) => {
                let a = top.element(a.clone());
                match top.residue(a) {
                    Some(residue) => ring.constant(ring.field().integer(residue.into())),
                    None => ring.pow(&ring.variable(0), a - 1, &Context::new())?,
                }
            }
            Structure::Algebraic(top) => {
                let terms = powers(top.element(a.clone()).coordinates());
                return top.base().combination(ring, &terms);
            }
            Structure::Functions(top) => {
                let (a, context) = (top.element(a.clone()), &Context::new());
                a.check()?;
                let [p, q] = top.base().combination(ring, a.numerator().terms())?;
                let [r, s] = top.base().combination(ring, a.denominator().terms())?;
                let parts = [ring.mul(&p, &s, context)?, ring.mul(&q, &r, context)?];
                let scale = denominator_of(ring.field(), parts[0].coefficients());
                return Ok(parts.map(|part| ring.scale(&part, &scale)));
            }
        };
        Ok([top, ring.one()])
    }

    /// The fraction of a polynomial over this field in the parameters that follow its own.
    fn combination(&self, ring: &Ring<Self>, terms: &[(Monomial, Number)]) -> Result<[Any; 2]> {
        let (offset, context) = (self.parameter_names().len(), &Context::new());
        let mut scale = self.one();
        if !structure::is_number_field(self) {
            scale = denominator_of(self, terms.iter().map(|term| &term.1));
        }
        let mut sum = Vec::new();
        let mut add = |monomial: &[u32], c: &Number| {
            let [top, bottom] = self.fraction_in(ring, c)?;
            let exponents = std::iter::repeat_n(0, offset).chain(monomial.iter().copied());
            let exponents = exponents
                .chain(std::iter::repeat(0))
                .take(ring.variable_count());
            let top = ring.divide(&top, &bottom, context)?.0;
            sum.extend(
                ring.mul_term(&top, &Monomial::collect(exponents), &ring.field().one())?
                    .into_terms(),
            );
            Ok::<_, Error>(())
        };
        for (monomial, c) in terms {
            add(monomial.exponents(), &self.mul(c, &scale))?;
        }
        let [top, bottom] = self.fraction_in(ring, &scale)?;
        Ok([
            ring.sum_of_terms(sum),
            ring.divide(&top, &bottom, context)?.0,
        ])
    }
}

fn powers(coefficients: &[Number]) -> Vec<(Monomial, Number)> {
    let terms = (0..).zip(coefficients);
    terms
        .map(|(e, c)| (Monomial::collect([e]), c.clone()))
        .collect()
}
