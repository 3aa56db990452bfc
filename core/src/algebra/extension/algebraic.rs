//! Simple algebraic extensions `K[a]/(m)` of any field, and so towers of them.

use std::sync::Arc;

use crate::algebra::factor::number_field;
use crate::algebra::field::structure;
use crate::algebra::field::{
    AnyField, Dynamic, Field, FieldKind, Number, PrimeField, Rationals, Sealed,
};
use crate::algebra::linalg::Span;
use crate::algebra::univariate::{IntPoly, UniPoly, UniRing};
use crate::arith::big::{self, Integer, Rational};
use crate::runtime::supervision::{heed_supervisor, supervised};
use crate::{Context, Error, Result};

/// An element is its coordinates in the powers of the generator, without trailing zeros.
#[derive(Clone, Debug)]
pub(crate) struct Extension(Arc<Definition>);

#[derive(Debug)]
struct Definition {
    base: AnyField,
    name: String,
    modulus: UniPoly<AnyField>,
    native: NativeModulus,
}

/// The minimal polynomial in the form that multiplies fastest.
#[derive(Debug)]
enum NativeModulus {
    Integers(IntPoly),
    Residues(PrimeField, UniPoly<PrimeField>),
    None,
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.0, &other.0);
        Arc::ptr_eq(a, b) || (a.name == b.name && a.base == b.base && a.modulus == b.modulus)
    }
}

/// The coordinates of an element of an [`Extension`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Algebraic(Vec<Number>);

impl Algebraic {
    pub(crate) fn coordinates(&self) -> &[Number] {
        &self.0
    }
}

fn over_integers(coordinates: &[Number]) -> (IntPoly, Integer) {
    let fractions = coordinates.iter().map(|c| Rationals.element(c.clone()));
    let (numerator, denominator) = IntPoly::clear_denominators(&fractions.collect::<Vec<_>>());
    (numerator, denominator.into())
}

impl Extension {
    /// Adjoins a root of an irreducible polynomial. Modulo a reducible one, the zero divisors
    /// have no inverse.
    pub(crate) fn new(base: &AnyField, name: &str, modulus: &UniPoly<AnyField>) -> Self {
        let modulus = UniRing(base).monic(modulus);
        let native = match base.kind() {
            FieldKind::Rationals => {
                NativeModulus::Integers(over_integers(modulus.coefficients()).0)
            }
            FieldKind::SmallPrime(prime) => {
                let residues = PrimeField::new(prime);
                NativeModulus::Residues(residues, UniRing(&residues).recast(base, &modulus))
            }
            FieldKind::General => NativeModulus::None,
        };
        Self(Arc::new(Definition {
            base: base.clone(),
            name: name.into(),
            modulus,
            native,
        }))
    }

    pub(crate) fn base(&self) -> &AnyField {
        &self.0.base
    }

    pub(crate) fn name(&self) -> &str {
        &self.0.name
    }

    /// The monic minimal polynomial of the generator.
    pub(crate) fn modulus(&self) -> &UniPoly<AnyField> {
        &self.0.modulus
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.modulus.degree()
    }

    fn polynomials(&self) -> UniRing<'_, AnyField> {
        UniRing(self.base())
    }

    /// The element with these coordinates, which are no more than the degree.
    pub(crate) fn with_coordinates(&self, all: impl IntoIterator<Item = Number>) -> Algebraic {
        Algebraic(self.polynomials().poly(all).into_coefficients())
    }

    /// The value of a polynomial at the generator.
    pub(crate) fn at_generator(&self, mut f: UniPoly<AnyField>) -> Algebraic {
        let reduced = self.polynomials().reduce(&mut f, self.modulus());
        reduced.expect("the modulus is monic");
        Algebraic(f.into_coefficients())
    }

    /// The polynomial of least degree that has the value `a` at the generator.
    pub(crate) fn polynomial(&self, a: &Algebraic) -> UniPoly<AnyField> {
        self.polynomials().poly(a.0.iter().cloned())
    }

    pub(crate) fn generator(&self) -> Algebraic {
        self.at_generator(self.polynomials().variable())
    }

    pub(crate) fn constant(&self, value: Number) -> Algebraic {
        self.with_coordinates([value])
    }

    /// `a` as an element of the base, if it is one.
    pub(crate) fn to_base(&self, a: &Algebraic) -> Option<Number> {
        match &a.0[..] {
            [] => Some(self.base().zero()),
            [constant] => Some(constant.clone()),
            _ => None,
        }
    }

    fn scale(&self, a: &Algebraic, factor: &Number) -> Algebraic {
        self.with_coordinates(a.0.iter().map(|c| self.base().mul(c, factor)))
    }

    fn zip_with(
        &self,
        [a, b]: [&Algebraic; 2],
        combine: impl Fn(&Number, &Number) -> Number,
    ) -> Algebraic {
        let zero = self.base().zero();
        let entry = |k| combine(a.0.get(k).unwrap_or(&zero), b.0.get(k).unwrap_or(&zero));
        self.with_coordinates((0..a.0.len().max(b.0.len())).map(entry))
    }

    pub(crate) fn require_separable(&self) -> Result<()> {
        if self.polynomials().derivative(self.modulus()).is_zero() {
            let name = self.name();
            return Err(Error::Invalid(format!(
                "cannot factor over this field, as `{name}` is inseparable"
            )));
        }
        Ok(())
    }

    /// In a separable extension the p-th powers of a basis are a basis too, and `a` is a p-th
    /// power if its coordinates there are.
    pub(crate) fn pth_root(&self, a: &Algebraic, context: &Context) -> Result<Option<Algebraic>> {
        if self
            .to_base(a)
            .is_none_or(|c| self.base().lift(&c).is_none())
        {
            self.require_separable()?;
        } else {
            return Ok(Some(a.clone()));
        }
        let (base, mut span) = (self.base(), Span::new(self.base()));
        let vector = |b| {
            self.polynomials()
                .padded(&self.polynomial(&b), self.degree())
        };
        let (step, mut power) = (
            self.pow(&self.generator(), self.characteristic()),
            self.one(),
        );
        for _ in 0..self.degree() {
            span.insert(vector(power.clone()), context)?;
            power = self.mul(&power, &step);
        }
        let coordinates = span.insert(vector(self.neg(a)), context)?;
        let roots = (coordinates.iter().flatten()).map(|c| structure::pth_root(base, c, context));
        let roots: Option<Vec<_>> = roots.collect::<Result<_>>()?;
        Ok(roots.map(|roots| self.with_coordinates(roots)))
    }
}

impl Sealed for Extension {}

impl Field for Extension {
    type Elem = Algebraic;

    fn characteristic(&self) -> u64 {
        self.base().characteristic()
    }

    fn integer(&self, n: i64) -> Algebraic {
        match n {
            0 => Algebraic(Vec::new()),
            _ => self.constant(self.base().integer(n)),
        }
    }

    fn is_zero(&self, a: &Algebraic) -> bool {
        a.0.is_empty()
    }

    fn is_one(&self, a: &Algebraic) -> bool {
        matches!(&a.0[..], [constant] if self.base().is_one(constant))
    }

    fn add(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        self.zip_with([a, b], |x, y| self.base().add(x, y))
    }

    fn sub(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        self.zip_with([a, b], |x, y| self.base().sub(x, y))
    }

    fn neg(&self, a: &Algebraic) -> Algebraic {
        Algebraic(a.0.iter().map(|c| self.base().neg(c)).collect())
    }

    fn mul(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        match (&a.0[..], &b.0[..], &self.0.native) {
            ([], ..) | (_, [], _) => self.zero(),
            ([factor], ..) => self.scale(b, factor),
            (_, [factor], _) => self.scale(a, factor),
            (a, b, NativeModulus::Integers(modulus)) => {
                heed_supervisor();
                let [(a, s), (b, t)] = [a, b].map(over_integers);
                let (product, scale) = a.mul(&b).pseudo_remainder(modulus);
                let denominator = s * t * scale;
                let fraction = |c| Rationals.number(big::fraction(c, &denominator));
                Algebraic(product.coefficients().iter().map(fraction).collect())
            }
            (a, b, NativeModulus::Residues(residues, modulus)) => {
                let ring = UniRing(residues);
                let [a, b] =
                    [a, b].map(|h| ring.poly(h.iter().map(|c| residues.element(c.clone()))));
                let product = ring.mul_mod(&a, &b, modulus).expect("the modulus is monic");
                Algebraic(
                    self.polynomials()
                        .recast(residues, &product)
                        .into_coefficients(),
                )
            }
            (.., NativeModulus::None) => self
                .at_generator((self.polynomials()).mul(&self.polynomial(a), &self.polynomial(b))),
        }
    }

    fn inverse(&self, a: &Algebraic) -> Result<Algebraic> {
        /// From this degree over Q, the fractions of Euclid's algorithm cost more than primes.
        const MODULAR_FROM: usize = 8;
        if let Some(constant) = self.to_base(a) {
            return Ok(self.constant(self.base().inverse(&constant)?));
        }
        let field = self.to_any();
        if structure::is_number_field(&field) && number_field::degree(&field) >= MODULAR_FROM {
            let a = self.number(a.clone());
            let inverse = supervised(|context| number_field::inverse(&field, &a, context))?;
            return Ok(self.element(inverse));
        }
        let (gcd, inverse) = supervised(|context| {
            (self.polynomials()).half_bezout(&self.polynomial(a), self.modulus(), context)
        })?;
        if gcd.degree() > 0 {
            return Err(Error::DivisionByZero);
        }
        Ok(Algebraic(inverse.into_coefficients()))
    }

    fn write(&self, text: &mut String, a: &Algebraic) {
        self.to_any()
            .write_with(text, &self.number(a.clone()), false);
    }

    fn holds(&self, a: &Algebraic) -> bool {
        a.0.len() <= self.degree() && a.0.iter().all(|c| self.base().holds(c))
    }

    fn kind(&self) -> FieldKind {
        FieldKind::General
    }

    fn embed(&self, q: &Rational) -> Option<Algebraic> {
        Some(self.constant(self.base().embed(q)?))
    }

    fn lift(&self, a: &Algebraic) -> Option<Rational> {
        self.base().lift(&self.to_base(a)?)
    }

    fn size(&self, a: &Algebraic) -> u64 {
        1 + a.0.iter().map(|c| self.base().size(c)).sum::<u64>()
    }

    /// Monic first, then free of fractions and content over the base.
    fn normalizer(&self, coefficients: &mut dyn Iterator<Item = &Algebraic>) -> Algebraic {
        let mut coefficients = coefficients.peekable();
        let Some(Ok(inverse)) = coefficients.peek().map(|c| self.inverse(c)) else {
            return self.one();
        };
        if structure::order(self.base()).is_some() {
            return inverse;
        }
        // A leading coefficient in the base needs no division, which would bring in fractions.
        let turn = if inverse.0.len() > 1 {
            inverse
        } else {
            self.one()
        };
        let turned: Vec<_> = coefficients.map(|c| self.mul(c, &turn)).collect();
        let coordinates = turned.iter().flat_map(|c| &c.0);
        let base = self.base();
        self.scale(
            &turn,
            &base.normalizer(&mut coordinates.filter(|c| !base.is_zero(c))),
        )
    }

    fn cofactors(&self, a: &Algebraic, b: &Algebraic) -> (Algebraic, Algebraic) {
        let Ok(quotient) = self.div(a, b) else {
            return (b.clone(), a.clone());
        };
        let denominator = super::functions::denominator_of(self.base(), quotient.0.iter());
        (
            self.constant(denominator.clone()),
            self.scale(&quotient, &denominator),
        )
    }
}
