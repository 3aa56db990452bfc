//! The result of `solve`, from a saved session.

use polysol_core::Certainty;
use polysol_core::algebraic::AlgebraicNumber;
use polysol_core::solve::{Class, Coordinate, Family, Point, Root};

use super::read::Reader;
use super::read_value::{Letters, call, damaged, fraction, integer, integers, text};
use crate::base::error::{Error, Result};
use crate::language::syntax::ast::Expr;
use crate::language::value::{Ring, Solutions};

fn unknown(part: &Expr) -> Error {
    damaged("a part of a solution").at(part.span)
}

fn free_variables(ring: &Ring, numbers: &[Expr]) -> Result<Vec<usize>> {
    let index = |number: &Expr| {
        let index = integer::<usize>(number)?.checked_sub(1);
        let index = index.filter(|&index| index < ring.names().len());
        index.ok_or_else(|| damaged("the number of a variable").at(number.span))
    };
    numbers.iter().map(index).collect()
}

impl Reader<'_> {
    /// The next entry among the exact numbers.
    pub fn exact_entry(&mut self, entry: &Expr) -> Result<()> {
        let (word, arguments) = call(entry)?;
        let outcome = self
            .ledger
            .read(&word, &integers(arguments)?, &self.interpreter.context);
        outcome.map_err(|error| match error {
            polysol_core::Error::Invalid(_) => damaged("a part of an algebraic number"),
            other => other.into(),
        })
    }

    pub fn exact_number(&self, place: &Expr) -> Result<AlgebraicNumber> {
        let number = self.ledger.number(integer(place)?);
        number.map_err(|_| damaged("an algebraic number from above").at(place.span))
    }

    pub fn coordinate(&self, parts: &[Expr]) -> Result<Coordinate> {
        let [re, im, radius, rest @ ..] = parts else {
            return Err(damaged("two parts and a radius"));
        };
        let mut value = Coordinate::default();
        (value.re, value.im, value.radius) = (text(re)?, text(im)?, text(radius)?);
        for part in rest {
            let (key, arguments) = call(part)?;
            match (&*key, arguments) {
                ("fraction", [q]) => value.rational = Some(fraction(q)?),
                ("value", [place]) => value = value.with_value(self.exact_number(place)?),
                ("exact", [form]) => value.exact = Some(text(form)?),
                ("root", [number, coefficients @ ..]) => {
                    let root = value.root.insert(Root::default());
                    (root.number, root.polynomial) = (integer(number)?, integers(coefficients)?);
                }
                _ => return Err(unknown(part)),
            }
        }
        Ok(value)
    }

    pub fn point(&self, ring: &Ring, parts: &[Expr]) -> Result<Point> {
        let mut point = Point::default();
        for part in parts {
            let (key, arguments) = call(part)?;
            match (&*key, arguments) {
                ("multiplicity", [n]) => point.multiplicity = integer(n)?,
                ("real", []) => point.is_real = true,
                ("class", [n]) => point.class = Some(integer(n)?),
                ("coordinate", _) => point.coordinates.push(self.coordinate(arguments)?),
                _ => return Err(unknown(part)),
            }
        }
        if point.coordinates.len() != ring.names().len() {
            return Err(damaged("a coordinate for each variable"));
        }
        Ok(point)
    }

    pub fn solutions(&self, letters: &Letters, parts: &[Expr]) -> Result<Solutions> {
        let (mut found, ring) = (Solutions::default(), &letters.ring);
        for part in parts {
            let (key, arguments) = call(part)?;
            match (&*key, arguments) {
                ("dimension", [n]) => found.dimension = Some(integer(n)?),
                ("free", _) => found.free_variables = free_variables(ring, arguments)?,
                ("degree", [n]) => found.degree = Some(integer(n)?),
                ("count", [n]) => found.count = Some(integer(n)?),
                ("real", [n]) => found.real_count = Some(integer(n)?),
                ("generator", _) => found.generator = Some(self.coordinate(arguments)?),
                ("probable", []) => found.certainty = Certainty::Probable,
                ("point", _) => found.points.push(self.point(ring, arguments)?),
                ("assuming", [value]) => found.assumptions.push(self.number(letters, value)?),
                ("class", [size, multiplicity, equations @ ..]) => {
                    let mut class = Class::default();
                    (class.size, class.multiplicity) = (integer(size)?, integer(multiplicity)?);
                    class.equations = self.polys(letters, equations)?;
                    found.classes.push(class);
                }
                ("component", [degree, free, equations @ ..]) => {
                    let mut family = Family::default();
                    family.degree = integer(degree)?;
                    family.free_variables = free_variables(ring, call(free)?.1)?;
                    family.equations = self.polys(letters, equations)?;
                    found.components.push(family);
                }
                _ => return Err(unknown(part)),
            }
        }
        Ok(found)
    }
}
