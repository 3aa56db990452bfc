//! Horner's rule in fixed point, to a given absolute error.
//!
//! Cancellation can make the working precision far longer than the point. Keeping the two
//! apart makes a step cost their product, which is little more than one pass over the sum.
//! Points that need much the same digits share the passes, in the lanes of a vector.

mod digits;
#[cfg(test)]
mod tests;

use digits::{Digit, join, split};

use crate::algebra::univariate::IntPoly;
use crate::arith::ball::Dyadic;
use crate::arith::kernels::{HornerStep, MOST_POINT_DIGITS, Octet};
use crate::runtime::parallel;
use crate::{Context, Result};

const COEFFICIENT_BITS: i64 = <i64 as Digit>::BITS;

/// Fewer steps than this are not worth another thread.
const STEPS_PER_THREAD: usize = 128;

/// An integer polynomial, prepared for evaluation.
pub(super) struct Evaluator(Vec<Vec<i64>>);

/// A value that is wanted within `2^error`, at a point that is not 0.
struct Request<'a> {
    index: usize,
    point: &'a Dyadic,
    error: i64,
    /// An upper bound on the logarithm of the point's modulus.
    growth: f64,
}

impl Request<'_> {
    fn is_real(&self) -> bool {
        self.point.im == 0
    }
}

/// The least and the greatest value of a measure.
fn span(requests: &[Request], measure: impl Fn(&Request) -> f64) -> (f64, f64) {
    let widen = |(least, most): (f64, f64), value: f64| (least.min(value), most.max(value));
    (requests.iter().map(measure)).fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}

impl Evaluator {
    pub(super) fn new(f: &IntPoly) -> Self {
        Self(f.coefficients().iter().map(split::<i64>).collect())
    }

    /// The value at each point, within 2 to the power that comes with it.
    pub(super) fn values<'a>(
        &self,
        points: impl IntoIterator<Item = (&'a Dyadic, i64)>,
        context: &Context,
    ) -> Result<Vec<Dyadic>> {
        let (mut values, mut requests) = (Vec::new(), Vec::new());
        for (index, (point, error)) in points.into_iter().enumerate() {
            values.push(Dyadic::ZERO);
            if point.re != 0 || point.im != 0 {
                requests.push(Request {
                    index,
                    point,
                    error,
                    growth: point.to_wide().log2() + 1e-6,
                });
            } else if let Some(constant) = self.0.first() {
                values[index].re = join::<i64>(constant.iter().copied());
            }
        }
        requests
            .sort_by(|a, b| (a.is_real().cmp(&b.is_real())).then(a.growth.total_cmp(&b.growth)));

        let groups = self.groups(&requests);
        let evaluate = |group: &&[Request]| {
            context.check()?;
            Ok(match group {
                [_] => self.evaluate::<i64>(group),
                _ => self.evaluate::<Octet>(group),
            })
        };
        let grain = 1 + STEPS_PER_THREAD / (1 + self.0.len());
        let found = parallel::try_map(&groups, grain, evaluate)?;
        for (request, value) in requests.iter().zip(found.into_iter().flatten()) {
            values[request.index] = value;
        }
        Ok(values)
    }

    /// Cuts the requests into runs that share a vector, and single ones.
    fn groups<'a, 'b>(&self, mut requests: &'a [Request<'b>]) -> Vec<&'a [Request<'b>]> {
        let mut groups = Vec::new();
        while let Some(first) = requests.first() {
            let mut lengths = HornerStep::fewest_points()..=requests.len().min(Octet::LANES);
            let own_bits = if lengths.is_empty() {
                0.0
            } else {
                self.working_bits(first)
            };
            let length = lengths.rfind(|&length| self.are_alike(&requests[..length], own_bits));
            groups.extend(requests.split_off(..length.unwrap_or(1)));
        }
        groups
    }

    /// About how long the sum gets.
    fn working_bits(&self, request: &Request) -> f64 {
        let term = |(power, digits): (usize, &Vec<i64>)| {
            (digits.len() as i64 * COEFFICIENT_BITS) as f64 + power as f64 * request.growth
        };
        let terms = self.0.iter().enumerate().filter(|term| !term.1.is_empty());
        terms.map(term).fold(f64::NEG_INFINITY, f64::max) - request.error as f64
    }

    /// Whether the points fit the lanes, and each is not much more work there than alone.
    fn are_alike(&self, group: &[Request], own_bits: f64) -> bool {
        let spread = |(least, most): (f64, f64)| most - least;
        let extra_bits = spread(span(group, |request| request.error as f64))
            + spread(span(group, |request| request.growth)) * self.0.len() as f64;
        let point_bits = span(group, |request| request.growth).1
            - span(group, |request| request.point.exponent as f64).0;
        let (shortest, _) = span(group, |request| {
            request.growth - request.point.exponent as f64
        });
        let most_bits = ((MOST_POINT_DIGITS as i64 - 2) * Octet::BITS) as f64;
        extra_bits <= own_bits.max(0.0) + 128.0
            && point_bits <= most_bits.min(1.5 * shortest + 64.0)
            && group
                .iter()
                .all(|request| request.is_real() == group[0].is_real())
    }

    /// The values for up to `D::LANES` requests.
    fn evaluate<D: Digit>(&self, group: &[Request]) -> Vec<Dyadic> {
        let (point, place) = point_digits::<D>(group);
        let is_real = group.iter().all(Request::is_real);
        let error = group.iter().map(|request| request.error).min().unwrap_or(0);
        let (_, growth) = span(group, |request| request.growth);
        // A step drops columns worth at most 4·width units of its second-lowest digit, and that
        // error is then multiplied by a power of the point.
        let slack = (8 * point.len() * self.0.len().max(1)).ilog2() as i64 + 1;
        let lowest = |power: usize| {
            (error - slack - (power as f64 * growth) as i64 - 1).div_euclid(D::BITS) - 1
        };

        let (margin, zero) = (point.len() - 1, [D::default(); 2]);
        // The digits from `sum_place` up, with `margin` zeros on either side unless there are none.
        let (mut sum, mut sum_place, mut next) = (Vec::new(), 0, Vec::new());
        for (power, coefficient) in self.0.iter().enumerate().rev() {
            let first_column = sum_place + place;
            let (start, product_end) = match sum.len() {
                0 => (lowest(power).max(0), 0),
                // Below the first column and the units, the exact result has only zeros.
                length => (
                    lowest(power).max(first_column.min(0)),
                    first_column + (length - margin) as i64,
                ),
            };
            let coefficient_end = match coefficient.len() as i64 {
                0 => product_end,
                length => length * (COEFFICIENT_BITS / D::BITS),
            };
            // Two more digits take up the last carry.
            let length = (product_end.max(coefficient_end) + 2 - start).max(0) as usize;
            next.resize(margin + length, zero);
            let step = HornerStep {
                sum: &sum,
                point: &point,
                is_real,
                coefficient,
                place: start,
                column: start - first_column,
            };
            D::step(step, &mut next[margin..]);
            let top = next.iter().rposition(|digit| !D::is_zero(digit));
            next.resize(top.map_or(0, |top| top + 1 + margin), zero);
            std::mem::swap(&mut sum, &mut next);
            sum_place = start;
        }
        let digits = sum.get(margin..).unwrap_or(&[]);
        let value = |lane: usize| {
            let [re, im] = [0, 1].map(|part| join::<D>(digits.iter().map(|d| d[part].get(lane))));
            let exponent = sum_place * D::BITS;
            Dyadic { re, im, exponent }
        };
        (0..group.len()).map(value).collect()
    }
}

/// The digits of the points, greatest first, and the place of the last.
fn point_digits<D: Digit>(group: &[Request]) -> (Vec<[D; 2]>, i64) {
    let exponents = group.iter().map(|request| request.point.exponent);
    let place = exponents.min().unwrap_or(0).div_euclid(D::BITS);
    let mut digits = Vec::new();
    for (lane, Request { point, .. }) in group.iter().enumerate() {
        for (part, value) in [&point.re, &point.im].into_iter().enumerate() {
            let own = split::<D>(&(value << (point.exponent - place * D::BITS)));
            digits.resize(digits.len().max(own.len()), [D::default(); 2]);
            for (digit, own) in digits.iter_mut().zip(own) {
                digit[part].set(lane, own);
            }
        }
    }
    digits.reverse();
    (digits, place)
}
