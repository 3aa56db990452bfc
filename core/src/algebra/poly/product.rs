//! Products of polynomials whose monomials are packed into one number each.

use rustc_hash::FxHashMap;

use super::kronecker::Radix;
use super::{Poly, Ring};
use crate::algebra::field::{Field, FieldKind};
use crate::arith::big::Rational;
use crate::{Context, Result};

impl Radix {
    /// The sums of products, in no order. Some may be zero. It may reorder the terms.
    fn convolve<C: Clone, S: Clone + PartialEq>(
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
fn convolve_blocks<C: Clone, S: Clone + PartialEq>(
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
    let (mut sums, mut terms) = (vec![zero.clone(); width as usize + GROUP], Vec::new());
    for pairs in pairs.chunk_by(|a, b| a.0 == b.0) {
        for &(first, rows, columns) in pairs {
            for (m, a) in rows {
                context.check()?;
                let (shift, a) = (m.wrapping_sub(first), a.clone());
                for (n, b) in columns {
                    add_product(&mut sums[n.wrapping_add(shift) as usize], &a, b);
                }
            }
        }
        let filled = (pairs[0].0..).zip(&mut sums).filter(|sum| *sum.1 != zero);
        terms.extend(filled.map(|(m, sum)| (m, std::mem::replace(sum, zero.clone()))));
    }
    Ok(terms)
}

/// How many neighbouring terms of a dense polynomial are multiplied in one step.
const GROUP: usize = 4;

type Groups<const N: usize> = Vec<(u64, [i64; N])>;

/// From increasing terms: `f` in disjoint groups that count up from their monomial, and `g` in all
/// the groups that count down. The dot product of two belongs to the sum of their monomials.
fn grouped(f: &Groups<1>, g: &Groups<1>) -> [Groups<GROUP>; 2] {
    let (mut rising, mut falling): (Groups<GROUP>, Groups<GROUP>) = Default::default();
    for &(m, [c]) in f {
        if rising.last().is_none_or(|last| m - last.0 >= GROUP as u64) {
            rising.push((m, [0; GROUP]));
        }
        if let Some((first, group)) = rising.last_mut() {
            group[(m - *first) as usize] = c;
        }
    }
    for &(n, [c]) in g {
        let next = falling.last().map_or(n, |last| n.max(last.0 + 1));
        falling.extend((next..n + GROUP as u64).map(|top| (top, [0; GROUP])));
        let groups = falling.iter_mut().rev().zip((0..GROUP).rev());
        groups.for_each(|((_, group), distance)| group[distance] = c);
    }
    [rising, falling]
}

impl<F: Field> Ring<F> {
    /// `f · g`, if its monomials can be packed.
    pub(super) fn packed_product(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        context: &Context,
    ) -> Result<Option<Poly<F>>> {
        let (field, own_degrees) = (self.field(), [f, g].map(|h| self.degrees(h)));
        let degrees = own_degrees[0].mul(&own_degrees[1])?;
        let Some(radix) = Radix::new(degrees.exponents().iter().copied()) else {
            return Ok(None);
        };
        let row = g.terms().len() as u64;
        // Sums of products of such integers cannot overflow.
        let most = 1i64 << ((126 - f.terms().len().max(1).ilog2()) / 2).min(62);
        let word = |c: &F::Elem| {
            let value = (field.kind() != FieldKind::General).then(|| field.lift(c))??;
            let word = i64::try_from(&value).ok()?;
            (1 - most..most).contains(&word).then_some([word])
        };
        let words = radix
            .terms(f, word)
            .and_then(|f| Some([f, radix.terms(g, word)?]));
        let mut sums = if let Some(mut words) = words {
            context.charge(f.terms().len() as u64 * (1 + row / 8))?;
            // With such degrees in the last variable, no group reaches into the one before it.
            let has_room =
                (own_degrees.iter()).all(|m| m.exponents().last() >= Some(&(GROUP as u32)));
            let count = words[0].len() as u64 * row;
            let groups = (has_room && radix.count <= count).then(|| {
                words.iter_mut().for_each(|terms| terms.sort_unstable());
                grouped(&words[0], &words[1])
            });
            match groups.filter(|[f, g]| 3 * f.len() as u64 * g.len() as u64 <= 2 * count) {
                Some(groups) => self.word_product(&radix, groups, context)?,
                None => self.word_product(&radix, words, context)?,
            }
        } else {
            let size = f.coefficients().map(|c| field.size(c)).sum::<u64>();
            context.charge(row.saturating_mul(size))?;
            let [mut f, mut g] = [f, g].map(|h| {
                let packed = h.terms().iter().map(|(m, c)| (radix.pack(m), c));
                Vec::from_iter(packed)
            });
            let add = |sum: &mut F::Elem, a: &&_, b: &&_| *sum = field.add(sum, &field.mul(a, b));
            radix.convolve([&mut f, &mut g], field.zero(), add, context)?
        };
        // Keys sort many terms faster than comparisons do, which then have only ties to settle.
        if sums.len() > 1000 {
            sums.sort_by_cached_key(|sum| !self.order().sort_key(&radix.unpack(sum.0), &degrees));
        }
        let terms = sums.into_iter().map(|(m, c)| (radix.unpack(m), c));
        Ok(Some(self.sum_of_terms(terms)))
    }

    /// The sums of the dot products of groups, in 64 bits if that is enough.
    fn word_product<const N: usize>(
        &self,
        radix: &Radix,
        [mut f, mut g]: [Groups<N>; 2],
        context: &Context,
    ) -> Result<Vec<(u64, F::Elem)>> {
        let field = self.field();
        let largest = |terms: &Groups<N>| terms.iter().flat_map(|t| t.1).map(i64::abs).max();
        let count = (N * f.len()) as i64;
        if (largest(&f).and_then(|a| a.checked_mul(largest(&g)?)?.checked_mul(count))).is_some() {
            let add = |sum: &mut i64, a: &[i64; N], b: &[i64; N]| {
                *sum += (0..N).map(|k| a[k] * b[k]).sum::<i64>();
            };
            let sums = radix.convolve([&mut f, &mut g], 0, add, context)?;
            return Ok((sums.into_iter().map(|(m, sum)| (m, field.integer(sum)))).collect());
        }
        let add = |sum: &mut i128, a: &[i64; N], b: &[i64; N]| {
            *sum += (0..N)
                .map(|k| i128::from(a[k]) * i128::from(b[k]))
                .sum::<i128>();
        };
        let sums = radix.convolve([&mut f, &mut g], 0, add, context)?;
        let image = |(m, sum)| match i64::try_from(sum) {
            Ok(word) => Some((m, field.integer(word))),
            Err(_) => Some((m, field.embed(&Rational::from(sum))?)),
        };
        Ok(sums.into_iter().filter_map(image).collect())
    }
}
