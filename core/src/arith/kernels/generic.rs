//! The kernels, for any vector width.
//!
//! # Safety
//! Every function needs the instruction set of `V`, and the lengths that the method of the same
//! name on [`Kernels`] asserts. Closures are avoided around vector operations, as they would
//! not inherit the caller's target features.

use smallvec::SmallVec;

use super::vector::Vector;
use super::{Kernels, Octet};

/// The residues of accumulators, by Shoup's multiplication on each half.
#[inline(always)]
unsafe fn residues<V: Vector>(k: &Kernels, sums: V) -> V {
    unsafe {
        let prime = V::splat(k.modulus.prime().into());
        let high = sums.high();
        let quotient = high.mul(V::splat_low(k.word_quotient)).high();
        let upper = high.mul(V::splat_low(k.word)).sub(quotient.mul(prime));
        let quotient = sums.mul(V::splat_low(k.unit_quotient)).high();
        let lower = sums.low().sub(quotient.mul(prime));
        upper.add(lower).fold(prime.add(prime)).fold(prime)
    }
}

#[inline(always)]
pub(super) unsafe fn dot_products<V: Vector>(
    k: &Kernels,
    outputs: &mut [u32],
    rows: &[&[u32]],
    vector: &[u32],
) {
    let (output_fours, last_outputs) = outputs.as_chunks_mut::<4>();
    let (row_fours, last_rows) = rows.as_chunks::<4>();
    for (outputs, rows) in output_fours.iter_mut().zip(row_fours) {
        *outputs = unsafe { dot_some::<V, 4>(k, *rows, vector) };
    }
    for (output, row) in last_outputs.iter_mut().zip(last_rows) {
        [*output] = unsafe { dot_some::<V, 1>(k, [row], vector) };
    }
}

#[inline(always)]
unsafe fn dot_some<V: Vector, const R: usize>(
    k: &Kernels,
    rows: [&[u32]; R],
    vector: &[u32],
) -> [u32; R] {
    let step = 2 * V::LANES;
    let whole = vector.len() / step * step;
    let mut results = [0; R];
    unsafe {
        let ceiling = V::splat(k.ceiling);
        let mut sums = [V::splat(0); R];
        let mut at = 0;
        while at < whole {
            let end = whole.min(at + k.headroom / 2 * step);
            while at < end {
                let entries = V::load(vector.as_ptr().add(at));
                let odd_entries = entries.high();
                for r in 0..R {
                    let row = V::load(rows[r].as_ptr().add(at));
                    sums[r] = sums[r].add(row.mul(entries).add(row.high().mul(odd_entries)));
                }
                at += step;
            }
            for sum in &mut sums {
                *sum = sum.fold(ceiling);
            }
        }
        for r in 0..R {
            let mut lanes = [0u64; 8];
            residues(k, sums[r]).store(lanes.as_mut_ptr());
            let mut sum: u64 = lanes.iter().sum();
            for (&a, &b) in rows[r][whole..].iter().zip(&vector[whole..]) {
                sum = (sum + u64::from(a) * u64::from(b)).fold(k.ceiling);
            }
            results[r] = k.modulus.reduce(sum);
        }
    }
    results
}

/// How many sources one pass over the targets adds, so that their strips stay in the cache.
const SOURCES_PER_PASS: usize = 128;

/// A source row with its factor for each of `R` targets.
type Summand<const R: usize> = (*const u32, [u32; R]);

#[inline(always)]
pub(super) unsafe fn add_products<V: Vector>(
    k: &Kernels,
    targets: &mut [&mut [u32]],
    factors: &[u32],
    sources: &[&[u32]],
) {
    let count = sources.len();
    for first in (0..count).step_by(SOURCES_PER_PASS) {
        let sources = &sources[first..count.min(first + SOURCES_PER_PASS)];
        let (fours, rest) = targets.as_chunks_mut::<4>();
        for (i, targets) in fours.iter_mut().enumerate() {
            unsafe {
                add_to_some::<V, 4>(
                    k,
                    targets,
                    &factors[4 * i * count + first..],
                    count,
                    sources,
                )
            }
        }
        for (i, target) in rest.iter_mut().enumerate() {
            let factors = &factors[(4 * fours.len() + i) * count + first..];
            unsafe { add_to_some::<V, 1>(k, std::array::from_mut(target), factors, count, sources) }
        }
    }
}

#[inline(always)]
unsafe fn add_to_some<V: Vector, const R: usize>(
    k: &Kernels,
    targets: &mut [&mut [u32]; R],
    factors: &[u32],
    factors_per_target: usize,
    sources: &[&[u32]],
) {
    let mut summands = SmallVec::<[Summand<R>; SOURCES_PER_PASS]>::new();
    for (s, source) in sources.iter().enumerate() {
        let column: [u32; R] = std::array::from_fn(|r| factors[r * factors_per_target + s]);
        if column != [0; R] {
            summands.push((source.as_ptr(), column));
        }
    }
    if summands.is_empty() {
        return;
    }
    let length = targets[0].len();
    let step = 2 * V::LANES;
    let mut at = 0;
    unsafe {
        // Only AVX-512 has the registers for two strips of four targets.
        while (R == 1 || V::LANES == 8) && at + 2 * step <= length {
            add_to_strip::<V, R, 2>(k, targets, &summands, at, 0);
            at += 2 * step;
        }
        while at + step <= length {
            add_to_strip::<V, R, 1>(k, targets, &summands, at, 0);
            at += step;
        }
        if at < length && length >= step {
            add_to_strip::<V, R, 1>(k, targets, &summands, length - step, at + step - length);
            return;
        }
        for j in at..length {
            for r in 0..R {
                let mut sum = u64::from(targets[r][j]);
                for (source, factors) in &summands {
                    sum = (sum + u64::from(*source.add(j)) * u64::from(factors[r])).fold(k.ceiling);
                }
                targets[r][j] = k.modulus.reduce(sum);
            }
        }
    }
}

/// Updates `S` registers' worth of each target from `at` on, but for the first `done` entries.
#[inline(always)]
unsafe fn add_to_strip<V: Vector, const R: usize, const S: usize>(
    k: &Kernels,
    targets: &mut [&mut [u32]; R],
    summands: &[Summand<R>],
    at: usize,
    done: usize,
) {
    let step = 2 * V::LANES;
    unsafe {
        let ceiling = V::splat(k.ceiling);
        let mut even = [[V::splat(0); S]; R];
        let mut odd = even;
        for run in summands.chunks(k.headroom) {
            for (source, factors) in run {
                for s in 0..S {
                    let entries = V::load(source.add(at + s * step));
                    let odd_entries = entries.high();
                    for r in 0..R {
                        let factor = V::splat_low(factors[r]);
                        even[r][s] = even[r][s].add(entries.mul(factor));
                        odd[r][s] = odd[r][s].add(odd_entries.mul(factor));
                    }
                }
            }
            for r in 0..R {
                for s in 0..S {
                    even[r][s] = even[r][s].fold(ceiling);
                    odd[r][s] = odd[r][s].fold(ceiling);
                }
            }
        }
        for r in 0..R {
            for s in 0..S {
                let place = targets[r].as_mut_ptr().add(at + s * step);
                let old = V::load(place);
                let new = residues(k, even[r][s].add(old.low()))
                    .join(residues(k, odd[r][s].add(old.high())));
                if done == 0 {
                    new.store(place);
                } else {
                    let mut entries = [0u32; 16];
                    new.store(entries.as_mut_ptr());
                    targets[r][at + done..].copy_from_slice(&entries[done..step]);
                }
            }
        }
    }
}

#[inline(always)]
pub(super) unsafe fn settle<V: Vector, const W: usize>(
    k: &Kernels,
    lanes: &mut [Octet; W],
    negate: bool,
) -> bool {
    let lanes = lanes.as_mut_ptr().cast::<u64>();
    unsafe {
        let mut total = V::splat(0);
        for at in (0..8 * W).step_by(V::LANES) {
            let mut sums = V::load(lanes.add(at));
            if negate {
                sums = V::splat(k.ceiling).sub(sums);
            }
            let values = residues(k, sums);
            values.store(lanes.add(at));
            total = total.add(values);
        }
        !total.is_zero()
    }
}

/// The accumulators of this many bytes are revisited by all rows before the next ones.
const SCATTER_TILE_BYTES: usize = 24 << 10;

#[inline(always)]
pub(super) unsafe fn scatter<V: Vector, const W: usize>(
    k: &Kernels,
    block: &mut [[Octet; W]],
    columns: &[u32],
    rows: &[&[u32]],
    factors: &[[Octet; W]],
) {
    let tile = if rows.len() > 4 {
        SCATTER_TILE_BYTES / (64 * W)
    } else {
        usize::MAX
    };
    let mut at = 0;
    for columns in columns.chunks(tile) {
        for (rows, factors) in rows.chunks(4).zip(factors.chunks(4)) {
            unsafe {
                match (rows.len(), k.headroom >= 4) {
                    (1, _) => scatter_some::<V, W, 1, 4>(k, block, columns, rows, at, factors),
                    (2, _) => scatter_some::<V, W, 2, 4>(k, block, columns, rows, at, factors),
                    (3, true) => scatter_some::<V, W, 3, 4>(k, block, columns, rows, at, factors),
                    (3, false) => scatter_some::<V, W, 3, 2>(k, block, columns, rows, at, factors),
                    (_, true) => scatter_some::<V, W, 4, 4>(k, block, columns, rows, at, factors),
                    (_, false) => scatter_some::<V, W, 4, 2>(k, block, columns, rows, at, factors),
                }
            }
        }
        at += columns.len();
    }
}

/// Adds `R` rows from their entry `at` on, folding after every `FOLD` of them.
#[inline(always)]
unsafe fn scatter_some<V: Vector, const W: usize, const R: usize, const FOLD: usize>(
    k: &Kernels,
    block: &mut [[Octet; W]],
    columns: &[u32],
    rows: &[&[u32]],
    at: usize,
    factors: &[[Octet; W]],
) {
    let rows: [*const u32; R] = std::array::from_fn(|r| rows[r][at..].as_ptr());
    let factors: [[Octet; W]; R] = std::array::from_fn(|r| factors[r]);
    unsafe {
        let ceiling = V::splat(k.ceiling);
        for (j, &column) in columns.iter().enumerate() {
            let lanes = block[column as usize].as_mut_ptr().cast::<u64>();
            let mut entries = [V::splat(0); R];
            for r in 0..R {
                entries[r] = V::splat_low(*rows[r].add(j));
            }
            for register in 0..8 * W / V::LANES {
                let lane = register * V::LANES;
                let mut sum = V::load(lanes.add(lane));
                for r in 0..R {
                    let factor = V::load(factors[r].as_ptr().cast::<u64>().add(lane));
                    sum = sum.add(entries[r].mul(factor));
                    if (r + 1) % FOLD == 0 || r + 1 == R {
                        sum = sum.fold(ceiling);
                    }
                }
                sum.store(lanes.add(lane));
            }
        }
    }
}
