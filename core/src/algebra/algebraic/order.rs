//! The order in which points are listed and roots are numbered. It owes nothing to any rounding.

use super::AlgebraicNumber;
use super::coincidence::try_to_prove;
use super::disc::{PARTS, Part, overlapping};
use super::enclosure::FIRST_BITS;
use crate::arith::big::{Rational, Zero};
use crate::{Context, Doubt, Error, Result};

/// Where a tie is too costly to prove, parts that agree in this many bits are taken to be equal,
/// and the answer is only probable.
const AGREEMENT_BITS: f64 = 512.0;

/// The places of some points in their order: the real ones first, and each group by the real and
/// the imaginary part of one coordinate after another.
pub(crate) fn sorted(points: &[&[AlgebraicNumber]], context: &Context) -> Result<Vec<usize>> {
    let (mut real, mut others) = (Vec::new(), Vec::new());
    for (place, point) in points.iter().enumerate() {
        let mut answers = point.iter().map(|a| a.is_real(context));
        match answers.find(|answer| *answer != Ok(true)).transpose()? {
            None => real.push(place),
            Some(_) => others.push(place),
        }
    }
    let mut sorter = Sorter {
        context,
        seeks_proofs: !context.is_already_probable(),
    };
    let mut groups = vec![real, others];
    for variable in 0..points.first().map_or(0, |point| point.len()) {
        let column: Vec<_> = points.iter().map(|point| &point[variable]).collect();
        for part in PARTS {
            for group in std::mem::take(&mut groups) {
                match group.len() {
                    0 | 1 => groups.push(group),
                    _ => groups.extend(sorter.split(group, |k| column[k], part)?),
                }
            }
        }
    }
    Ok(groups.concat())
}

struct Sorter<'a> {
    context: &'a Context,
    /// Once one tie goes unproved, proofs of the others would be wasted.
    seeks_proofs: bool,
}

impl Sorter<'_> {
    /// The classes of places whose numbers have the same part, in increasing order. Imaginary
    /// parts are compared only among numbers with the same real part.
    fn split<'a>(
        &mut self,
        places: Vec<usize>,
        number: impl Fn(usize) -> &'a AlgebraicNumber,
        part: Part,
    ) -> Result<Vec<Vec<usize>>> {
        let context = self.context;
        if part == Part::Imaginary && places.iter().all(|&k| number(k).is_known_real()) {
            return Ok(vec![places]);
        }
        let keyed = places.into_iter().map(|place| {
            let interval = match (number(place).fraction(), part) {
                (Some(q), Part::Real) => [q.clone(), q.clone()],
                (Some(_), Part::Imaginary) => [Rational::ZERO, Rational::ZERO],
                _ => number(place)
                    .rough_disc(FIRST_BITS, context)?
                    .interval(part),
            };
            Ok((interval, place))
        });
        let mut all = Vec::new();
        for run in overlapping(keyed.collect::<Result<_>>()?) {
            let mut classes: Vec<Vec<usize>> = Vec::new();
            'places: for place in run {
                context.check()?;
                let (mut low, mut high) = (0, classes.len());
                while low < high {
                    let middle = (low + high) / 2;
                    let (a, b) = (number(place), number(classes[middle][0]));
                    if self.ties(a, b, part)? {
                        classes[middle].push(place);
                        continue 'places;
                    }
                    match a.compare_unequal(b, part, context)?.is_lt() {
                        true => high = middle,
                        false => low = middle + 1,
                    }
                }
                classes.insert(low, vec![place]);
            }
            all.extend(classes);
        }
        Ok(all)
    }

    fn ties(&mut self, a: &AlgebraicNumber, b: &AlgebraicNumber, part: Part) -> Result<bool> {
        let context = self.context;
        if self.are_equal(a, b)? {
            return Ok(true);
        }
        if part == Part::Imaginary || a.is_known_real() && b.is_known_real() {
            return Ok(false);
        }
        if self.are_equal(a, &b.conjugate())? {
            return Ok(true);
        }
        match [a.lacks(part, context)?, b.lacks(part, context)?] {
            [false, false] => self.settle(&a.plus(&a.conjugate()), &b.plus(&b.conjugate())),
            [first, second] => Ok(first == second),
        }
    }

    fn are_equal(&mut self, a: &AlgebraicNumber, b: &AlgebraicNumber) -> Result<bool> {
        let is_cheap = match (a.element(), b.element()) {
            (Some(a), Some(b)) => {
                a.function == b.function
                    || a.set.degree().max(b.set.degree()) <= super::separation::MODEST_DEGREE
            }
            _ => [a, b].iter().all(|a| a.step().operands().is_empty()),
        };
        match is_cheap {
            true => a.equals(b, self.context),
            false => self.settle(a, b),
        }
    }

    /// Equality, by a proof if one is within reach.
    fn settle(&mut self, a: &AlgebraicNumber, b: &AlgebraicNumber) -> Result<bool> {
        let (context, difference) = (self.context, a.plus(&b.neg()));
        if difference.rough_disc(FIRST_BITS, context)?.excludes_zero() {
            return Ok(false);
        }
        if self.seeks_proofs {
            match try_to_prove(context, |context| a.equals(b, context)) {
                Ok(Some(answer)) => return Ok(answer),
                Ok(None) => self.seeks_proofs = false,
                Err(Error::Limit(_)) if !context.certify() => self.seeks_proofs = false,
                Err(error) => return Err(error),
            }
        }
        let size = a.rough_disc(FIRST_BITS, context)?.reach().min(0.0);
        let agree =
            difference.is_below(AGREEMENT_BITS - size, f64::INFINITY, context)? == Some(true);
        if agree {
            context.rely_on(Doubt::EqualNumbers);
        }
        Ok(agree)
    }
}
