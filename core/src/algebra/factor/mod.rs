//! Greatest common divisors, factorisation, resultants and Sturm sequences, as methods of [`Ring`].
//!
//! ```
//! use polysol_core::{Context, field::AnyField, poly::Ring};
//!
//! let context = &Context::new();
//! let ring = Ring::with_variables(AnyField::rationals(), &["x", "y"])?;
//! let found = ring.factorize(&ring.parse("2x^3 - 2x^2*y - 2x*y^2 + 2y^3")?, context)?;
//! assert_eq!(found.factors, [(ring.parse("x + y")?, 1), (ring.parse("x - y")?, 2)]);
//!
//! let [circle, line] = [ring.parse("x^2 + y^2 - 1")?, ring.parse("x - y")?];
//! assert_eq!(ring.display(&ring.resultant(&circle, &line, 0, context)?), "2*y^2-1");
//! # Ok::<(), polysol_core::Error>(())
//! ```

pub(crate) mod multivariate;
pub(crate) mod number_field;
mod resultant;
mod sturm;
mod subsets;
#[cfg(test)]
mod tests;
pub(crate) mod univariate;

use multivariate::{Any, Powers, recast};

use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Field};
use crate::algebra::poly::{Monomial, Poly, Ring};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::{Context, Error, Result};

/// A polynomial as a constant times powers of others.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorization<F: Field> {
    /// The constant; 0 for the zero polynomial, which has no factors.
    pub unit: F::Elem,
    /// Coprime polynomials with their multiplicities, by increasing multiplicity and degree. They
    /// are monic over an algebraic extension, and otherwise at the scale of [`Ring::normalize`].
    pub factors: Vec<(Poly<F>, u32)>,
}

/// The one variable that occurs in the polynomials; the first if there is none.
fn sole_variable<F: Field>(ring: &Ring<F>, all: &[&Poly<F>]) -> Result<usize> {
    all.iter().try_for_each(|f| ring.check(f))?;
    let mut variables = all
        .iter()
        .flat_map(|f| f.monomials())
        .flat_map(Monomial::support);
    let first = variables.next().unwrap_or(0);
    match variables.find(|&v| v != first) {
        None => Ok(first),
        Some(second) => Err(Error::Invalid(format!(
            "only one variable may occur, but `{}` and `{}` do",
            ring.names()[first],
            ring.names()[second]
        ))),
    }
}

impl<F: Field> Ring<F> {
    /// This ring over a field chosen at run time. The algorithms are compiled for that alone.
    pub(crate) fn dynamic(&self) -> Ring<AnyField> {
        let (field, names) = (self.field().to_any(), self.names().to_vec());
        Ring::new(field, names, self.order().clone()).expect("the names are those of a ring")
    }

    fn dynamically<const N: usize>(
        &self,
        [f, g]: [&Poly<F>; 2],
        work: impl FnOnce(&Ring<AnyField>, &Any, &Any) -> Result<[Any; N]>,
    ) -> Result<[Poly<F>; N]> {
        self.check(f)?;
        self.check(g)?;
        let ring = self.dynamic();
        let [f, g] = [f, g].map(|h| recast(self.field(), h, ring.field()));
        Ok(work(&ring, &f, &g)?.map(|h| recast(ring.field(), &h, self.field())))
    }

    /// The greatest common divisor, at the scale of [`Self::normalize`]; 0 if both are 0.
    pub fn gcd(&self, f: &Poly<F>, g: &Poly<F>, context: &Context) -> Result<Poly<F>> {
        let [gcd] = self.dynamically([f, g], |ring, f, g| {
            Ok([multivariate::gcd(ring, f, g, context)?])
        })?;
        Ok(gcd)
    }

    /// For polynomials in one variable: their monic gcd `d`, then `u` and `v` of least degrees
    /// with `u·f + v·g = d`.
    pub fn extended_gcd(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        context: &Context,
    ) -> Result<[Poly<F>; 3]> {
        let x = sole_variable(self, &[f, g])?;
        self.dynamically([f, g], |ring, f, g| {
            let gcd = ring.monic(&multivariate::gcd(ring, f, g, context)?);
            if gcd.is_zero() {
                return Ok(Default::default());
            }
            let part = |h| multivariate::quotient(ring, h, &gcd, context);
            let (f, g) = (part(f)?, part(g)?);
            let u = number_field::inverse_modulo(ring, &f, &g, x, context)?;
            let rest = ring.sub(&ring.one(), &ring.mul(&u, &f, context)?);
            let v = if g.is_zero() {
                rest
            } else {
                multivariate::quotient(ring, &rest, &g, context)?
            };
            Ok([gcd, u, v])
        })
    }

    /// The irreducible factors.
    pub fn factorize(&self, f: &Poly<F>, context: &Context) -> Result<Factorization<F>> {
        self.decompose(f, context, multivariate::factorize)
    }

    /// For each multiplicity, the product of the irreducible factors that have it.
    pub fn squarefree(&self, f: &Poly<F>, context: &Context) -> Result<Factorization<F>> {
        self.decompose(f, context, multivariate::squarefree)
    }

    fn decompose(
        &self,
        f: &Poly<F>,
        context: &Context,
        powers: fn(&Ring<AnyField>, &Any, &Context) -> Result<Powers>,
    ) -> Result<Factorization<F>> {
        self.check(f)?;
        let (field, ring) = (self.field(), self.dynamic());
        let (mut unit, mut factors) = (field.zero(), Vec::new());
        if let Some(leading) = f.leading_coefficient() {
            unit = leading.clone();
            for (g, power) in powers(&ring, &recast(field, f, ring.field()), context)? {
                let is_algebraic = matches!(ring.field().structure(), Structure::Algebraic(_));
                let g = if is_algebraic { ring.monic(&g) } else { g };
                let g = recast(ring.field(), &g, field);
                unit = field.div(&unit, &field.pow(&g.terms()[0].1, power.into()))?;
                factors.push((g, power));
            }
        }
        factors.sort_by_cached_key(|(g, power)| {
            let key =
                |(m, c): &(Monomial, _)| (m.exponents().to_vec(), univariate::sort_key(field, c));
            (
                *power,
                g.degree(),
                g.terms().iter().map(key).collect::<Vec<_>>(),
            )
        });
        Ok(Factorization { unit, factors })
    }

    /// The determinant of [`Self::sylvester`]; 0 if either polynomial is 0.
    pub fn resultant(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        variable: usize,
        context: &Context,
    ) -> Result<Poly<F>> {
        self.check_variable(variable)?;
        let work =
            |ring: &_, f: &_, g: &_| Ok([resultant::resultant(ring, f, g, variable, context)?]);
        let [resultant] = self.dynamically([f, g], work)?;
        Ok(resultant)
    }

    /// The resultant `r`, then `u` and `v` with `u·f + v·g = r`, whose degrees in the variable
    /// are below those of `g` and `f`.
    pub fn bezout(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        variable: usize,
        context: &Context,
    ) -> Result<[Poly<F>; 3]> {
        self.check_variable(variable)?;
        self.dynamically([f, g], |ring, f, g| {
            resultant::bezout(ring, f, g, variable, context)
        })
    }

    /// The rows of the Sylvester matrix in one variable: the shifted coefficients of `f`, the
    /// highest power first, and then those of `g`.
    pub fn sylvester(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        variable: usize,
    ) -> Result<Vec<Vec<Poly<F>>>> {
        self.check_variable(variable)?;
        self.check_leads([f, g])?;
        resultant::sylvester(f, g, variable)
    }
}

/// Runs an algorithm for sparse polynomials on dense ones.
fn sparsely<F: Field>(
    field: &F,
    inputs: &[&UniPoly<F>],
    work: impl FnOnce(&Ring<AnyField>, &[Any]) -> Result<Powers>,
) -> Result<univariate::Powers<F>> {
    let ring = Ring::anonymous(field.to_any(), crate::algebra::poly::MonomialOrder::lex(1));
    let line = UniRing(ring.field());
    let inputs: Vec<_> = inputs
        .iter()
        .map(|f| line.sparsify(&line.recast(field, f), &ring, 0))
        .collect();
    let dense = |(g, power): &(Any, u32)| {
        Ok((
            UniRing(field).recast(ring.field(), &line.monic(&line.densify(g, 0)?)),
            *power,
        ))
    };
    work(&ring, &inputs)?.iter().map(dense).collect()
}
