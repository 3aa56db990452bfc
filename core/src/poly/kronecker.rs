//! Products and exact quotients with each monomial packed into one number.

use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{Monomial, Poly, Ring};
use crate::arith::big::{self, Rational};
use crate::field::{Field, FieldKind};
use crate::{Context, Error, Result};

/// Monomials as numbers in a mixed radix, which add as the monomials multiply.
struct Radix {
    bases: Vec<u64>,
    count: u64,
}

impl Radix {
    /// For exponents up to these, if the numbers fit.
    fn new(degrees: impl Iterator<Item = u32>) -> Option<Self> {
        let bases: Vec<_> = degrees.map(|degree| u64::from(degree) + 1).collect();
        let count = bases
            .iter()
            .try_fold(1u64, |n, &base| n.checked_mul(base))?;
        Some(Self { bases, count })
    }

    fn pack(&self, monomial: &Monomial) -> u64 {
        let digits = self.bases.iter().zip(monomial.exponents());
        digits.fold(0, |high, (base, &e)| high * base + u64::from(e))
    }

    fn unpack(&self, mut number: u64) -> Monomial {
        let mut monomial = Monomial::one(self.bases.len());
        for (exponent, base) in monomial.exponents_mut().iter_mut().zip(&self.bases).rev() {
            (*exponent, number) = ((number % base) as u32, number / base);
        }
        monomial
    }

    fn terms<F: Field, C>(
        &self,
        f: &Poly<F>,
        convert: impl Fn(&F::Elem) -> Option<C>,
    ) -> Option<Vec<(u64, C)>> {
        let terms = f.terms().iter();
        terms
            .map(|(m, c)| Some((self.pack(m), convert(c)?)))
            .collect()
    }

    /// The sums of products, in no order. Some may be zero. It may reorder the terms.
    fn convolve<C, S: Clone + PartialEq>(
        &self,
        [f, g]: [&mut [(u64, C)]; 2],
        zero: S,
        add_product: impl Fn(&mut S, &C, &C),
        context: &Context,
    ) -> Result<Vec<(u64, S)>> {
        if self.count <= 4 * f.len() as u64 * g.len() as u64 {
            f.sort_unstable_by_key(|term| term.0);
            g.sort_unstable_by_key(|term| term.0);
            let mut width = 1;
            for base in self.bases.iter().rev() {
                width *= base;
                if width < LEAST_WIDTH.min(self.count) || width > MOST_ENTRIES {
                    continue;
                }
                let blocks = [&*f, &*g]
                    .map(|terms| Vec::from_iter(terms.chunk_by(|a, b| a.0 / width == b.0 / width)));
                if blocks[0].len() as u64 * blocks[1].len() as u64 <= MOST_ENTRIES {
                    return convolve_blocks(&blocks, width, zero, add_product, context);
                }
            }
        }
        let mut sums = FxHashMap::default();
        for (m, a) in &*f {
            context.check()?;
            for (n, b) in &*g {
                add_product(sums.entry(m + n).or_insert_with(|| zero.clone()), a, b);
            }
        }
        Ok(sums.into_iter().collect())
    }
}

/// The bounds on the sums of one block. The upper one also bounds the pairs of blocks.
const LEAST_WIDTH: u64 = 512;
const MOST_ENTRIES: u64 = 1 << 22;

/// A dense product. The terms of a block share all but their last exponents, which take `width`
/// values. The product is made one block at a time, so that its sums stay in the cache.
fn convolve_blocks<C, S: Clone + PartialEq>(
    [f, g]: &[Vec<&[(u64, C)]>; 2],
    width: u64,
    zero: S,
    add_product: impl Fn(&mut S, &C, &C),
    context: &Context,
) -> Result<Vec<(u64, S)>> {
    let start = |block: &[(u64, C)]| block[0].0 / width * width;
    let mut pairs = Vec::with_capacity(f.len() * g.len());
    for &a in f {
        pairs.extend(g.iter().map(|&b| (start(a) + start(b), a, b)));
    }
    pairs.sort_unstable_by_key(|pair| pair.0);
    let (mut sums, mut terms) = (vec![zero.clone(); width as usize], Vec::new());
    for pairs in pairs.chunk_by(|a, b| a.0 == b.0) {
        for &(first, rows, columns) in pairs {
            for (m, a) in rows {
                context.check()?;
                let shift = m.wrapping_sub(first);
                for (n, b) in columns {
                    add_product(&mut sums[n.wrapping_add(shift) as usize], a, b);
                }
            }
        }
        let filled = (pairs[0].0..).zip(&mut sums).filter(|sum| *sum.1 != zero);
        terms.extend(filled.map(|(m, sum)| (m, std::mem::replace(sum, zero.clone()))));
    }
    Ok(terms)
}

impl<F: Field> Ring<F> {
    /// The least common multiple of the monomials of `f`.
    pub(crate) fn degrees(&self, f: &Poly<F>) -> Monomial {
        let mut degrees = Monomial::one(self.variable_count());
        for monomial in f.monomials() {
            for (most, &e) in degrees.exponents_mut().iter_mut().zip(monomial.exponents()) {
                *most = e.max(*most);
            }
        }
        degrees
    }

    /// `f · g`, if its monomials can be packed.
    pub(super) fn packed_product(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        context: &Context,
    ) -> Result<Option<Poly<F>>> {
        let (field, degrees) = (self.field(), self.degrees(f).mul(&self.degrees(g))?);
        let Some(radix) = Radix::new(degrees.exponents().iter().copied()) else {
            return Ok(None);
        };
        let row = g.terms().len() as u64;
        // Sums of products of such integers cannot overflow.
        let most = 1i64 << ((126 - f.terms().len().max(1).ilog2()) / 2).min(62);
        let word = |c: &F::Elem| {
            let value = (field.kind() != FieldKind::General).then(|| field.lift(c))??;
            i64::try_from(&value)
                .ok()
                .filter(|n| (1 - most..most).contains(n))
        };
        let words = radix
            .terms(f, word)
            .and_then(|f| Some((f, radix.terms(g, word)?)));
        let sums: Vec<_> = if let Some((mut f, mut g)) = words {
            context.charge(f.len() as u64 * (1 + row / 8))?;
            let largest = |terms: &[(u64, i64)]| terms.iter().map(|t| t.1.abs()).max();
            let bound =
                largest(&f).and_then(|a| a.checked_mul(largest(&g)?)?.checked_mul(f.len() as i64));
            if bound.is_some() {
                let add = |sum: &mut i64, a: &i64, b: &i64| *sum += a * b;
                let sums = radix.convolve([&mut f, &mut g], 0, add, context)?;
                (sums.into_iter().map(|(m, sum)| (m, field.integer(sum)))).collect()
            } else {
                let add =
                    |sum: &mut i128, a: &i64, b: &i64| *sum += i128::from(*a) * i128::from(*b);
                let sums = radix.convolve([&mut f, &mut g], 0, add, context)?;
                let image = |(m, sum)| match i64::try_from(sum) {
                    Ok(word) => Some((m, field.integer(word))),
                    Err(_) => Some((m, field.embed(&Rational::from(sum))?)),
                };
                sums.into_iter().filter_map(image).collect()
            }
        } else {
            let size = f.coefficients().map(|c| field.size(c)).sum::<u64>();
            context.charge(row.saturating_mul(size))?;
            let [mut f, mut g] =
                [f, g].map(|h| radix.terms(h, |c| Some(c.clone())).unwrap_or_default());
            let add = |sum: &mut F::Elem, a: &_, b: &_| *sum = field.add(sum, &field.mul(a, b));
            radix.convolve([&mut f, &mut g], field.zero(), add, context)?
        };
        let mut terms = Vec::from_iter(sums.into_iter().map(|(m, c)| (radix.unpack(m), c)));
        // Keys sort many terms faster than comparisons do, which then have only ties to settle.
        if terms.len() > 1000 {
            terms.sort_by_cached_key(|term| !self.order().sort_key(&term.0, &degrees));
        }
        Ok(Some(self.sum_of_terms(terms)))
    }

    /// `f / g`, if that is a polynomial.
    pub(crate) fn exact_quotient(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        context: &Context,
    ) -> Result<Option<Poly<F>>> {
        let field = self.field();
        let leading = g.leading_coefficient().ok_or(Error::DivisionByZero)?;
        if f.is_zero() || g.is_constant() {
            return Ok(Some(self.scale(f, &field.inverse(leading)?)));
        }
        let (degrees, divisor_degrees) = (self.degrees(f), self.degrees(g));
        if !divisor_degrees.divides(&degrees) {
            return Ok(None);
        }
        let Some(radix) = Radix::new(degrees.exponents().iter().copied()) else {
            let (quotient, remainder) = self.divide(f, g, context)?;
            return Ok(remainder.is_zero().then_some(quotient));
        };
        // By Gauss's lemma, a fraction in the quotient of primitive polynomials ends the search.
        let over_integers = field.kind() == FieldKind::Rationals;
        let [s, t] = [f, g].map(|h| match over_integers {
            true => field.normalizer(&mut h.coefficients()),
            false => field.one(),
        });
        let is_fraction = |c: &_| over_integers && big::common_denominator(&field.lift(c)) != 1u32;
        let packed = |h, scale| {
            radix
                .terms(h, |c| Some(field.mul(c, scale)))
                .unwrap_or_default()
        };
        let (mut rest, mut divisor) = (FxHashMap::from_iter(packed(f, &s)), packed(g, &t));
        divisor.sort_unstable_by_key(|term| term.0);
        let (top, leading) = divisor.pop().ok_or(Error::DivisionByZero)?;
        let (inverse, scale) = (field.inverse(&leading)?, field.div(&t, &s)?);
        let (top_monomial, room) = (radix.unpack(top), degrees.without(&divisor_degrees));
        let (mut pending, mut quotient) = (BinaryHeap::from_iter(rest.keys().copied()), Vec::new());
        while let Some(place) = pending.pop() {
            let Some(c) = rest.remove(&place).filter(|c| !field.is_zero(c)) else {
                continue;
            };
            context.charge(divisor.len() as u64 * field.size(&c))?;
            let (monomial, digit) = (radix.unpack(place), field.mul(&c, &inverse));
            let step = monomial.without(&top_monomial);
            if !top_monomial.divides(&monomial) || !step.divides(&room) || is_fraction(&digit) {
                return Ok(None);
            }
            quotient.push((step, field.mul(&digit, &scale)));
            let factor = field.neg(&digit);
            for (n, b) in &divisor {
                let product = field.mul(&factor, b);
                match rest.entry(place - top + n) {
                    Entry::Occupied(mut sum) => *sum.get_mut() = field.add(sum.get(), &product),
                    Entry::Vacant(slot) => {
                        pending.push(*slot.key());
                        slot.insert(product);
                    }
                }
            }
        }
        Ok(Some(self.sum_of_terms(quotient)))
    }
}
