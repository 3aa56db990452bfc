//! A problem as polynomial equations and inequalities over one field.

use super::constants::NumberField;
use super::helpers::Helper;
use super::{Inequality, Poly, Problem, with_parameters};
use crate::algebra::field::{AnyField, Field, Number};
use crate::algebra::poly::{Monomial, MonomialOrder, Ring};
use crate::algebra::steps::{Algorithm, Event, Meaning};
use crate::ideal::Ideal;
use crate::{Context, Error, Result};

pub(super) struct Reduction {
    /// The helpers come first, so that a lexicographic basis eliminates them and the last variable,
    /// which the solvers try first, is likely to separate the points.
    pub ideal: Ideal<AnyField>,
    pub helper_count: usize,
    pub inequalities: Vec<Inequality>,
    /// Each helper that is an absolute value, with its argument.
    pub absolutes: Vec<(usize, Poly)>,
    /// The variables that must be real.
    pub real: Vec<usize>,
    pub unknowns: Vec<Unknown>,
    /// The field of the ideal, with its place among the complex numbers if it is a number field.
    pub numbers: NumberField,
    /// The unknowns over the field without the constants.
    pub ring: Ring<AnyField>,
}

/// Where an unknown of the problem is found among the variables of the ideal.
#[derive(Clone, Copy)]
pub(super) enum Unknown {
    Variable(usize),
    /// The index of its cosine, which its sine follows.
    Angle(usize),
}

/// What a variable of the problem becomes.
#[derive(Clone)]
enum Image {
    Variable(usize),
    Number(Number),
    /// It occurs nowhere.
    Absent,
}

impl Problem {
    pub(super) fn reduce(&self, context: &Context) -> Result<Reduction> {
        let unknowns = self.unknowns();
        let mut images = vec![Image::Absent; self.variables.len()];
        let ring = self.ring_of(&unknowns, &mut images)?;
        let numbers = self.field_of_constants(&ring, &mut images, context)?;

        let is_variable = |helper: &Helper| !matches!(helper, Helper::Constant(_) | Helper::Pi);
        let helpers = self.helpers().filter(|(_, helper)| is_variable(helper));
        let mut sources: Vec<usize> = helpers.map(|(index, _)| index).collect();
        let helper_count = sources.len();
        sources.extend(
            unknowns
                .iter()
                .filter(|&&v| self.variables[v].cosine.is_none()),
        );
        let mut places = vec![0; images.len()];
        for (place, &source) in sources.iter().enumerate() {
            (images[source], places[source]) = (Image::Variable(place), place);
        }
        let names = self.names(&sources, &numbers.field);
        let flat = Ring::new(
            numbers.field.clone(),
            names,
            MonomialOrder::degrevlex(sources.len()),
        )?;
        let image = |f: &Poly| self.image(f, &flat, &images, &numbers, context);

        let equations = self.equations.iter().chain(&self.definitions).map(image);
        let ideal = Ideal::new(flat.clone(), equations.collect::<Result<_>>()?);
        let mut inequalities = self.inequalities.clone();
        for inequality in &mut inequalities {
            inequality.polynomial = image(&inequality.polynomial)?;
        }
        if context.wants_textbook(Algorithm::Solving) {
            let meanings = self
                .helpers()
                .filter_map(|(_, helper)| self.meaning(helper, image).transpose());
            let meanings = meanings.collect::<Result<_>>()?;
            let has_signs = self.variables.iter().any(|variable| variable.is_real);
            context.tell(Algorithm::Solving, &flat, || Event::Helpers {
                meanings,
                has_signs,
            });
        }
        let unknown = |&v: &usize| match self.variables[v].cosine {
            Some(cosine) => Unknown::Angle(places[cosine]),
            None => Unknown::Variable(places[v]),
        };
        let absolutes = self.helpers().filter_map(|(index, helper)| match helper {
            Helper::Absolute(f) => Some(image(f).map(|f| (places[index], f))),
            _ => None,
        });
        Ok(Reduction {
            absolutes: absolutes.collect::<Result<_>>()?,
            ideal,
            helper_count,
            inequalities,
            real: (0..sources.len())
                .filter(|&place| self.variables[sources[place]].is_real)
                .collect(),
            unknowns: unknowns.iter().map(unknown).collect(),
            numbers,
            ring,
        })
    }

    /// The ring of the unknowns, over a field in which the other variables are parameters.
    fn ring_of(&self, unknowns: &[usize], images: &mut [Image]) -> Result<Ring<AnyField>> {
        if self.chosen.is_none() {
            return Ok(self.ring.clone());
        }
        let is_parameter = |v: &usize| {
            !unknowns.contains(v)
                && (self.variables[*v].occurs || self.variables[*v].cosine.is_some())
        };
        let parameters: Vec<usize> = (0..self.ring.variable_count())
            .filter(is_parameter)
            .collect();
        let is_irrational = |(index, helper): (usize, &Helper)| {
            matches!(helper, Helper::Constant(_)) && self.variables[index].occurs
        };
        let needs_numbers =
            self.variables.iter().any(|v| v.is_real) || self.helpers().any(is_irrational);
        if needs_numbers && !parameters.is_empty() {
            return Err(Error::Invalid(with_parameters(
                "an inequality, a root or an angle",
            )));
        }
        let names = |indices: &[usize]| {
            indices
                .iter()
                .map(|&v| self.ring.names()[v].clone())
                .collect()
        };
        let field = self.ring.field().with_parameters(names(&parameters))?;
        for (&index, value) in parameters
            .iter()
            .rev()
            .zip(field.parameters().into_iter().rev())
        {
            images[index] = Image::Number(value);
        }
        Ring::new(
            field,
            names(unknowns),
            MonomialOrder::degrevlex(unknowns.len()),
        )
    }

    fn field_of_constants(
        &self,
        ring: &Ring<AnyField>,
        images: &mut [Image],
        context: &Context,
    ) -> Result<NumberField> {
        let mut numbers = NumberField::new(
            ring.field().clone(),
            ring.field().complex_generator(context)?,
        );
        let (first, mut constants) = (numbers.members.len(), Vec::new());
        let name = ring.unused_name(&["a", "b", "c", "α"]);
        for (index, helper) in self
            .helpers()
            .filter(|&(index, _)| self.variables[index].occurs)
        {
            if let Helper::Constant(value) = helper {
                numbers.adjoin(value, &name, context)?;
                constants.push(index);
            }
        }
        for (index, value) in constants.into_iter().zip(&numbers.members[first..]) {
            images[index] = Image::Number(value.clone());
        }
        Ok(numbers)
    }

    fn image(
        &self,
        f: &Poly,
        flat: &Ring<AnyField>,
        images: &[Image],
        numbers: &NumberField,
        context: &Context,
    ) -> Result<Poly> {
        let (source, field) = (self.ring.field(), flat.field());
        let generator = numbers
            .members
            .first()
            .filter(|_| source.has_parameters() && source != field);
        let mut terms = Vec::with_capacity(f.terms().len());
        for (monomial, coefficient) in f.terms() {
            context.check()?;
            let mut coefficient = numbers.embed(source, coefficient, generator)?;
            let mut exponents = vec![0; flat.variable_count()];
            for index in monomial.support() {
                let exponent = monomial.exponents()[index];
                match &images[index] {
                    Image::Variable(place) => exponents[*place] = exponent,
                    Image::Number(value) => {
                        coefficient =
                            field.mul(&coefficient, &field.power(value, exponent.into(), context)?);
                    }
                    Image::Absent => {}
                }
            }
            terms.push((Monomial::collect(exponents), coefficient));
        }
        Ok(flat.sum_of_terms(terms))
    }

    /// The unknowns keep their names, and the helpers get ones that a listener can be shown.
    fn names(&self, sources: &[usize], field: &AnyField) -> Vec<String> {
        let taken = [self.ring.names(), &field.parameter_names()].concat();
        let mut numbers = 1..;
        let name = |&index: &usize| {
            let mut name = match &self.variables[index].helper {
                None => return self.ring.names()[index].clone(),
                Some(Helper::Cosine(angle)) => format!("c_{}", self.ring.names()[*angle]),
                Some(Helper::Sine(angle)) => format!("s_{}", self.ring.names()[*angle]),
                Some(_) => format!("u_{}", numbers.next().unwrap_or(0)),
            };
            while taken.contains(&name) {
                name.insert(0, 'h');
            }
            name
        };
        sources.iter().map(name).collect()
    }

    /// What a helper stands for, if it is a variable of the ideal.
    fn meaning(
        &self,
        helper: &Helper,
        image: impl Fn(&Poly) -> Result<Poly>,
    ) -> Result<Option<Meaning>> {
        let name = |angle: &usize| self.ring.names()[*angle].clone();
        Ok(Some(match helper {
            Helper::Inverse(f) => Meaning::Inverse(image(f)?),
            Helper::Root(f, index) => Meaning::Root(image(f)?, *index),
            Helper::Absolute(f) => Meaning::Absolute(image(f)?),
            Helper::Cosine(angle) => Meaning::Cosine(name(angle)),
            Helper::Sine(angle) => Meaning::Sine(name(angle)),
            Helper::Constant(_) | Helper::Pi => return Ok(None),
        }))
    }
}
