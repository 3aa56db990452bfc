//! Algebraic constants, and the one number field that holds all those of a problem.
//!
//! A variable for each constant would not do: where √2·√3 = −√6 a system may have curves that it
//! does not have at the principal roots. Over one field, all conjugate systems are alike.

use super::helpers::{Helper, support};
use super::{Expression, Poly, Problem};
use crate::algebra::algebraic::AlgebraicNumber;
use crate::algebra::extension::Extension;
use crate::algebra::field::structure::Structure;
use crate::algebra::field::{AnyField, Dynamic, Field, Number};
use crate::algebra::linalg::Span;
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::solve::tower::Tower;
use crate::{Context, Result};

pub(super) fn has_free_parameters(field: &AnyField) -> bool {
    match field.structure() {
        Structure::Functions(_) => true,
        Structure::Algebraic(top) => has_free_parameters(top.base()),
        _ => false,
    }
}

impl Problem {
    /// An algebraic number as an expression.
    pub fn constant(&mut self, value: &AlgebraicNumber, context: &Context) -> Result<Expression> {
        let fraction = match value.as_rational() {
            None => match &value.minimal_polynomial(context)?[..] {
                [constant, slope] => Some(num_rational::BigRational::new(-constant, slope.clone())),
                _ => None,
            },
            known => known,
        };
        if let Some(fraction) = fraction {
            return Ok(self
                .wide
                .constant(self.ring.field().rational(&fraction)?)
                .into());
        }
        self.need_complex_numbers("an irrational number")?;
        for (index, helper) in self.helpers() {
            if let Helper::Constant(known) = helper
                && known.equals(value, context)?
            {
                return Ok(self.variable(index));
            }
        }
        let index = self.add_helper(Helper::Constant(value.clone()));
        Ok(self.variable(index))
    }

    pub(super) fn complex_value(
        &mut self,
        number: &Number,
        context: &Context,
    ) -> Result<AlgebraicNumber> {
        if self.generator.is_none() {
            self.generator = self.ring.field().complex_generator(context)?;
        }
        (self.ring.field()).complex_value(number, self.generator.as_ref(), context)
    }

    /// The complex number that `f` is, if it is one.
    pub(super) fn constant_value(
        &mut self,
        f: &Poly,
        context: &Context,
    ) -> Result<Option<AlgebraicNumber>> {
        let field = self.ring.field().clone();
        let value = |variable: &super::Variable| match &variable.helper {
            Some(Helper::Constant(value)) => Some(value.clone()),
            _ => None,
        };
        if field.characteristic() > 0
            || support(f)
                .iter()
                .any(|&v| value(&self.variables[v]).is_none())
            || has_free_parameters(&field) && f.coefficients().any(|c| field.lift(c).is_none())
        {
            return Ok(None);
        }
        let point = self
            .variables
            .iter()
            .map(|v| value(v).unwrap_or_else(|| 0.into()));
        let point: Vec<_> = point.collect();
        self.complex_value(&field.zero(), context)?;
        let numbers = NumberField::new(field, self.generator.clone());
        numbers
            .evaluate(&self.widened(f.clone()), &point, context)
            .map(Some)
    }
}

/// Q or Q(θ) inside the complex numbers.
#[derive(Clone)]
pub(super) struct NumberField {
    pub field: AnyField,
    /// The value of θ.
    pub generator: Option<AlgebraicNumber>,
    /// Some of its elements, which follow when it grows.
    pub members: Vec<Number>,
}

impl NumberField {
    /// Its first member is the generator, if there is one.
    pub fn new(field: AnyField, generator: Option<AlgebraicNumber>) -> Self {
        let members = generator.iter().flat_map(|_| field.parameters()).collect();
        Self {
            field,
            generator,
            members,
        }
    }

    pub fn degree(&self) -> usize {
        match self.field.structure() {
            Structure::Algebraic(top) => top.degree(),
            _ => 1,
        }
    }

    pub fn evaluate(
        &self,
        f: &Poly,
        point: &[AlgebraicNumber],
        context: &Context,
    ) -> Result<AlgebraicNumber> {
        let value = |c: &Number| (self.field).complex_value(c, self.generator.as_ref(), context);
        AlgebraicNumber::evaluate_with(f, value, point, context)
    }

    /// The image of a number of `source`, whose generator is `image` here.
    pub fn embed(
        &self,
        source: &AnyField,
        number: &Number,
        image: Option<&Number>,
    ) -> Result<Number> {
        let (Structure::Algebraic(top), Some(image)) = (source.structure(), image) else {
            return self.field.import(source, number);
        };
        let polynomial = top.polynomial(&top.element(number.clone()));
        let coefficients = polynomial
            .coefficients()
            .iter()
            .map(|c| self.field.import(top.base(), c));
        let line = UniRing(&self.field);
        Ok(line.evaluate(&line.poly(coefficients.collect::<Result<Vec<_>>>()?), image))
    }

    /// The monic minimal polynomial of a number over this field.
    pub fn minimal_polynomial(
        &self,
        value: &AlgebraicNumber,
        context: &Context,
    ) -> Result<UniPoly<AnyField>> {
        (self.field).minimal_polynomial_of(value, self.generator.as_ref(), context)
    }

    /// Makes a number the next member. If the field must grow, its new generator gets this name.
    pub fn adjoin(&mut self, value: &AlgebraicNumber, name: &str, context: &Context) -> Result<()> {
        let minimal = self.minimal_polynomial(value, context)?;
        if minimal.degree() == 1 {
            self.members
                .push(self.field.neg(&minimal.coefficients()[0]));
            return Ok(());
        }
        let (Structure::Algebraic(lower), Some(theta)) = (self.field.structure(), &self.generator)
        else {
            let field = Extension::new(&self.field, name, &minimal).to_any();
            let members = self
                .members
                .iter()
                .map(|member| field.import(&self.field, member));
            let members = members
                .chain(field.parameters().into_iter().map(Ok))
                .collect::<Result<_>>()?;
            *self = Self {
                field,
                generator: Some(value.clone()),
                members,
            };
            return Ok(());
        };
        let ground = Tower {
            field: self.field.clone(),
            floors: vec![lower.clone()],
        };
        let (tower, root) = ground.adjoin(&minimal);
        let old_generator = tower.include(&self.field, &lower.number(lower.generator()));
        // All but finitely many multiples give a primitive element.
        for multiple in 1.. {
            let shift = tower.field.mul(&tower.field.integer(multiple), &root);
            let candidate = tower.field.add(&old_generator, &shift);
            let Some([modulus, old, new]) =
                in_powers_of(&candidate, [&old_generator, &root], &tower, context)?
            else {
                continue;
            };
            let top = Extension::new(lower.base(), name, &modulus);
            let [old, new] = [old, new].map(|f| top.number(top.at_generator(f)));
            let generator = theta.add(&value.mul(&multiple.into(), context)?, context)?;
            let mut grown = Self {
                field: top.to_any(),
                generator: Some(generator),
                members: Vec::new(),
            };
            let members = self
                .members
                .iter()
                .map(|member| grown.embed(&self.field, member, Some(&old)));
            grown.members = members.chain([Ok(new)]).collect::<Result<_>>()?;
            *self = grown;
            break;
        }
        Ok(())
    }
}

/// If `generator` generates the whole tower over Q: its minimal polynomial, and the two elements as
/// polynomials in it.
fn in_powers_of(
    generator: &Number,
    elements: [&Number; 2],
    tower: &Tower,
    context: &Context,
) -> Result<Option<[UniPoly<AnyField>; 3]>> {
    let (rationals, field) = (&AnyField::rationals(), &tower.field);
    let (line, mut span, mut power) = (UniRing(rationals), Span::new(rationals), field.one());
    for _ in 0..tower.floors.iter().map(Extension::degree).product() {
        if span
            .insert(tower.flatten(power.clone()), context)?
            .is_some()
        {
            return Ok(None);
        }
        power = field.mul(&power, generator);
    }
    // The powers so far are a basis, so that each further vector has a relation with them.
    let mut relation = |a: Number| {
        span.insert(tower.flatten(a), context)
            .map(Option::unwrap_or_default)
    };
    let modulus = line.poly(relation(power)?.into_iter().chain([rationals.one()]));
    let [a, b] = elements.map(|element| relation(field.neg(element)));
    Ok(Some([modulus, line.poly(a?), line.poly(b?)]))
}
