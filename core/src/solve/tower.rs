//! Points whose coordinates are exact, in a tower of algebraic extensions of the ring's field.

use super::{Class, Options, Solutions, finite, numeric};
use crate::algebra::extension::Extension;
use crate::algebra::factor::univariate;
use crate::algebra::field::{AnyField, Dynamic, Field, FieldKind, Number};
use crate::algebra::linalg::Span;
use crate::algebra::poly::{MonomialOrder, Ring};
use crate::algebra::univariate::UniPoly;
use crate::groebner::{Basis, relations};
use crate::zerodim::operations::Operation;
use crate::{Context, Result};

/// The ring's field with some roots adjoined, one after another.
#[derive(Clone)]
pub(super) struct Tower {
    pub field: AnyField,
    /// Its extensions, the top one first.
    pub floors: Vec<Extension>,
}

impl Tower {
    pub(super) fn new(field: &impl Field) -> Self {
        Self {
            field: field.to_any(),
            floors: Vec::new(),
        }
    }

    /// An element of a field that this one was built on.
    pub(super) fn include(&self, lower: &AnyField, a: &Number) -> Number {
        let image = self.field.include(lower, a);
        image.expect("the tower was built on that field")
    }

    pub(super) fn include_all(&self, lower: &AnyField, all: &[Number]) -> Vec<Number> {
        all.iter().map(|a| self.include(lower, a)).collect()
    }

    /// One root of each irreducible factor, in the tower that it generates.
    pub(super) fn roots(
        &self,
        f: &UniPoly<AnyField>,
        context: &Context,
    ) -> Result<Vec<(Self, Number)>> {
        let factors = self.factors(f, context)?;
        Ok(factors
            .iter()
            .map(|factor| self.adjoin(&factor.0))
            .collect())
    }

    /// The monic irreducible factors with their multiplicities, by degree, and linear ones by their roots.
    pub(super) fn factors(
        &self,
        f: &UniPoly<AnyField>,
        context: &Context,
    ) -> Result<Vec<(UniPoly<AnyField>, u32)>> {
        let mut factors = univariate::factorize(&self.field, f, context)?;
        factors.sort_by_cached_key(|(factor, _)| {
            let root = self.field.lift(&self.field.neg(&factor.coefficients()[0]));
            (factor.degree(), root)
        });
        Ok(factors)
    }

    /// A root of a monic irreducible polynomial, in the tower that it generates.
    pub(super) fn adjoin(&self, factor: &UniPoly<AnyField>) -> (Self, Number) {
        if factor.degree() == 1 {
            return (self.clone(), self.field.neg(&factor.coefficients()[0]));
        }
        let top = Extension::new(&self.field, &format!("@a{}", self.floors.len()), factor);
        let (field, root) = (top.to_any(), top.number(top.generator()));
        let floors = [&[top], &self.floors[..]].concat();
        (Self { field, floors }, root)
    }

    /// The coordinates of an element over the ring's field.
    pub(super) fn flatten(&self, a: Number) -> Vec<Number> {
        self.floors.iter().fold(vec![a], |entries, floor| {
            let coordinates = |entry| {
                let mut coordinates = floor.element(entry).coordinates().to_vec();
                coordinates.resize(floor.degree(), floor.base().zero());
                coordinates
            };
            entries.into_iter().flat_map(coordinates).collect()
        })
    }

    fn unflatten(&self, coordinates: Vec<Number>) -> Number {
        let mut top = self.floors.iter().rfold(coordinates, |entries, floor| {
            let element = |chunk: &[Number]| floor.number(floor.with_coordinates(chunk.to_vec()));
            entries.chunks(floor.degree()).map(element).collect()
        });
        top.swap_remove(0)
    }
}

/// One point, which stands for all its conjugates.
#[derive(Clone)]
pub(super) struct TowerPoint {
    pub tower: Tower,
    pub coordinates: Vec<Number>,
}

impl TowerPoint {
    /// The basis of the polynomials that vanish at the point.
    fn prime<F: Field>(&self, ring: &Ring<F>, context: &Context) -> Result<Basis<F>> {
        let (field, top) = (ring.field(), &self.tower.field);
        let flatten = |a| -> Vec<_> {
            let coordinates = self.tower.flatten(a).into_iter();
            coordinates.map(|c| field.element(c)).collect()
        };
        let multiply = |variable: usize, v: &[F::Elem]| {
            let element =
                (self.tower).unflatten(v.iter().map(|c| field.number(c.clone())).collect());
            Ok(flatten(top.mul(&element, &self.coordinates[variable])))
        };
        relations(
            ring,
            Span::new(field),
            &flatten(top.one()),
            multiply,
            context,
        )
    }
}

/// The answer for the zero-dimensional ideal of `basis`, given one of each class of its points.
pub(super) fn solutions<F: Field>(
    ring: &Ring<F>,
    basis: &Basis<F>,
    points: &[TowerPoint],
    options: &Options,
    context: &Context,
) -> Result<Solutions<F>> {
    let is_rational = ring.field().kind() == FieldKind::Rationals;
    if !is_rational {
        finite::refuse_real(options)?;
    }
    if points.is_empty() {
        return Ok(Solutions::without_points(None, is_rational));
    }
    let lex = ring.reordered(MonomialOrder::lex(ring.variable_count()));
    let primes = points.iter().map(|point| point.prime(&lex, context));
    let primes: Vec<_> = primes.collect::<Result<_>>()?;
    let sizes = primes.iter().map(|prime| prime.degree(context));
    let sizes: Vec<_> = sizes.collect::<Result<_>>()?;
    let are_simple = sizes.iter().sum::<usize>() == basis.degree(context)?;
    let mut classes = Vec::new();
    for (prime, size) in primes.iter().zip(sizes) {
        let mut multiplicity = 1;
        if !are_simple {
            let order = basis.ring().order();
            let primary = Operation::Localization.basis(basis, prime.polys(), order, context)?;
            multiplicity = (primary.degree(context)? / size) as u64;
        }
        classes.push(Class {
            size,
            multiplicity,
            equations: prime.iter().map(|f| ring.adopt(&f)).collect(),
        });
    }
    if !is_rational {
        return Ok(finite::from_classes(ring, classes, options));
    }
    let piece = |(prime, class): (&Basis<F>, &Class<F>)| {
        super::piece::Piece::of_prime(prime, class.multiplicity, context)
    };
    let pieces: Vec<_> = primes
        .iter()
        .zip(&classes)
        .map(piece)
        .collect::<Result<_>>()?;
    numeric::of_pieces(&pieces, options, context)
}
