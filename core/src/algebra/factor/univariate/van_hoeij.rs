//! Van Hoeij's recombination: the sets of local factors that are true factors are short vectors
//! of a lattice, because `f·g'/g` is additive in `g` and has small coefficients for a true `g`.
//!
//! The lattice keeps the vector of every true factor, as [`super::short_vectors`] proves. So local
//! factors that none of its vectors separates lie in one irreducible factor.

use super::hensel::LocalFactors;
use super::lll;
use crate::algebra::factor::subsets::group_by_key;
use crate::algebra::field::PrimeField;
use crate::algebra::univariate::{IntPoly, UniPoly};
use crate::arith::big::{Integer, SignificantBits};
use crate::{Context, Result};

/// How many bits of a coefficient enter the lattice at once. Few bits keep it within `f64`.
const BITS_PER_STEP: u64 = 20;

/// The irreducible factors of a square-free `f` with `f(0) ≠ 0`, from those modulo a prime.
/// None if floating-point lattice reduction breaks down.
pub(super) fn recombine(
    f: &IntPoly,
    field: &PrimeField,
    images: &[UniPoly<PrimeField>],
    context: &Context,
) -> Result<Option<Vec<IntPoly>>> {
    let mut columns = Vec::new();
    for power in 0..f.degree() - 1 {
        context.check()?;
        columns.push((coefficient_bits(f, power), power));
    }
    columns.sort_unstable();
    let mut lattice = Knapsack::new(images.len());
    let mut bits = f.norm_bits() + 2 * images.len() as u64 + 3 * BITS_PER_STEP;
    loop {
        let local = LocalFactors::lift(f, field, images, bits, context)?;
        let mut tried = lattice.groups();
        if let Some(factors) = true_factors(f, &local, &tried, context)? {
            return Ok(Some(factors));
        }
        let (modulus, mut derivatives) = (&local.modulus, Vec::new());
        for g in &local.factors {
            context.check()?;
            let cofactor = f.divide_modulo(g, modulus).0;
            derivatives.push(cofactor.mul(&g.derivative()).modulo(modulus));
        }
        for &(size, power) in &columns {
            let mut rests: Vec<_> = (derivatives.iter())
                .map(|h| h.coefficient(power).clone())
                .collect();
            for step in 0..bits.saturating_sub(size) / BITS_PER_STEP {
                let digits = rests.iter_mut().map(|rest| next_digit(rest, modulus));
                if !lattice.feed(&digits.collect::<Vec<_>>(), step == 0, context)? {
                    return Ok(None);
                }
                let groups = lattice.groups();
                if groups.len() <= lattice.rows.len() && groups != tried {
                    if let Some(factors) = true_factors(f, &local, &groups, context)? {
                        return Ok(Some(factors));
                    }
                    tried = groups;
                }
            }
            lattice.drop_idle_column();
        }
        bits *= 2;
    }
}

/// The next digit of the fraction `rest / modulus`.
fn next_digit(rest: &mut Integer, modulus: &Integer) -> u32 {
    *rest <<= BITS_PER_STEP;
    let digit = &*rest / modulus;
    *rest -= &digit * modulus;
    u32::try_from(&digit).unwrap_or(0)
}

/// A bound on the bits of one coefficient of `f·g'/g`, for every factor `g`.
///
/// For a root α, the coefficient in `f/(x-α)` is a sum over the higher terms of `f`, and also
/// one over the lower terms. The first is small for small α, and the second for large α.
fn coefficient_bits(f: &IntPoly, power: usize) -> u64 {
    let terms = f.coefficients().iter().enumerate().filter(|t| *t.1 != 0);
    let terms: Vec<_> = terms
        .map(|(k, c)| (k as f64 - power as f64 - 1.0, c.significant_bits() as f64))
        .collect();
    let (lower, higher) = terms.split_at(terms.partition_point(|term| term.0 < 0.0));
    let largest = |terms: &[(f64, f64)], radius: f64| {
        (terms.iter()).fold(0.0f64, |most, (k, bits)| most.max(bits + k * radius))
    };
    let (mut radius, mut step, mut best) = (0.0, f.norm_bits() as f64, f64::MAX);
    while step * f.degree() as f64 > 1.0 {
        let (above, below) = (largest(higher, radius), largest(lower, radius));
        best = best.min(above.max(below));
        step /= 2.0;
        radius += if above > below { -step } else { step };
    }
    // The bound holds for any radius, and one more bit covers the rounding in `largest`.
    best.ceil() as u64 + 1 + 2 * f.degree().significant_bits()
}

/// The factors, if every group gives one.
fn true_factors(
    f: &IntPoly,
    local: &LocalFactors,
    groups: &[Vec<usize>],
    context: &Context,
) -> Result<Option<Vec<IntPoly>>> {
    let mut groups: Vec<_> = groups.iter().collect();
    groups.sort_by_key(|group| {
        group
            .iter()
            .map(|&i| local.factors[i].degree())
            .sum::<usize>()
    });
    groups.pop();
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    for group in groups {
        let Some((factor, cofactor)) = local.true_factor(&rest, group, context)? else {
            return Ok(None);
        };
        factors.push(factor);
        rest = cofactor;
    }
    factors.push(rest);
    Ok(Some(factors))
}

/// A lattice that holds, for each true factor, a vector with no entry above `weight`: first
/// `weight` or 0 for each local factor, then the rounding errors of the coefficients fed in.
struct Knapsack {
    count: usize,
    weight: f64,
    rows: Vec<Vec<f64>>,
}

impl Knapsack {
    fn new(count: usize) -> Self {
        let weight = count as f64 + 1.0;
        let row = |i| (0..count).map(move |j| if i == j { weight } else { 0.0 });
        let rows = (0..count).map(|i| row(i).collect()).collect();
        Self {
            count,
            weight,
            rows,
        }
    }

    /// Appends a digit for each local factor to the last column, or to a new one.
    fn feed(&mut self, digits: &[u32], is_new: bool, context: &Context) -> Result<bool> {
        let (base, weight) = (1i128 << BITS_PER_STEP, self.weight as i64);
        for row in &mut self.rows {
            let products = row.iter().zip(digits);
            let products = products.map(|(&u, &d)| i128::from(u as i64 / weight) * i128::from(d));
            let sum: i128 = products.sum();
            let entry = match row.pop_if(|_| !is_new) {
                Some(known) => i128::from(known as i64) * base + sum,
                None => (sum + base / 2).rem_euclid(base) - base / 2,
            };
            if entry.abs() > lll::EXACT as i128 {
                return Ok(false);
            }
            row.push(entry as i64 as f64);
        }
        let width = self.rows[0].len();
        if is_new {
            let mut wrap = vec![0.0; width];
            wrap[width - 1] = base as f64;
            self.rows.insert(0, wrap);
        }
        lll::reduce(&mut self.rows, self.weight.powi(2) * width as f64, context)
    }

    /// Forgets the last column if it is zero, as it would only loosen the bound.
    fn drop_idle_column(&mut self) {
        if (self.rows.iter()).all(|row| row.len() > self.count && row.last() == Some(&0.0)) {
            self.rows
                .iter_mut()
                .for_each(|row| row.truncate(row.len() - 1));
        }
    }

    /// The sets of local factors that no vector of the lattice separates.
    fn groups(&self) -> Vec<Vec<usize>> {
        let column = |j: usize| {
            self.rows
                .iter()
                .map(|row| row[j] as i64)
                .collect::<Vec<_>>()
        };
        group_by_key(self.count, column)
    }
}
