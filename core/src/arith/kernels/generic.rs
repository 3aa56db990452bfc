//! The kernels, for any vector width.
//!
//! # Safety
//! Every function needs the instruction set of `V`, and the lengths that the method of the same
//! name on [`Kernels`] asserts. Closures are avoided around vector operations, as they would
//! not inherit the caller's target features.

use smallvec::SmallVec;

use super::vector::Vector;
use super::{Kernels, Octet, PANEL_ROWS, PanelColumn};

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
pub(super) unsafe fn dot<V: Vector>(k: &Kernels, a: &[u32], b: &[u32]) -> u32 {
    let step = 2 * V::LANES;
    let whole = a.len().min(b.len()) / step * step;
    let mut lanes = [0u64; 8];
    unsafe {
        let ceiling = V::splat(k.ceiling);
        let (mut even, mut odd) = (V::splat(0), V::splat(0));
        for at in (0..whole).step_by(step) {
            let (x, y) = (V::load(a.as_ptr().add(at)), V::load(b.as_ptr().add(at)));
            even = even.add(x.mul(y)).fold(ceiling);
            odd = odd.add(x.high().mul(y.high())).fold(ceiling);
        }
        residues(k, even.add(odd)).store(lanes.as_mut_ptr());
        let mut sum: u64 = lanes.iter().sum();
        for (&x, &y) in a[whole..].iter().zip(&b[whole..]) {
            sum = (sum + u64::from(x) * u64::from(y)).fold(k.ceiling);
        }
        k.modulus.reduce(sum)
    }
}

#[inline(always)]
pub(super) unsafe fn panel_product<V: Vector>(
    k: &Kernels,
    panel: &[PanelColumn],
    vector: &[u32],
) -> [u32; PANEL_ROWS] {
    unsafe {
        match k.headroom {
            ..4 => panel_product_folding::<V, 2>(k, panel, vector),
            _ => panel_product_folding::<V, 4>(k, panel, vector),
        }
    }
}

#[inline(always)]
unsafe fn panel_product_folding<V: Vector, const FOLD: usize>(
    k: &Kernels,
    panel: &[PanelColumn],
    vector: &[u32],
) -> [u32; PANEL_ROWS] {
    let step = 2 * V::LANES;
    let ((column_runs, last_columns), (entry_runs, last_entries)) = (
        panel.as_chunks::<FOLD>(),
        vector[..panel.len()].as_chunks::<FOLD>(),
    );
    let mut product = [0; PANEL_ROWS];
    for first in (0..PANEL_ROWS).step_by(2 * step) {
        unsafe {
            let mut sums = [[V::splat(0); 2]; 2];
            for (columns, entries) in column_runs.iter().zip(entry_runs) {
                add_columns::<V, FOLD>(k, &mut sums, columns, entries, first);
            }
            for (column, entry) in last_columns.iter().zip(last_entries) {
                add_columns::<V, 1>(k, &mut sums, std::array::from_ref(column), &[*entry], first);
            }
            for (s, [even, odd]) in sums.into_iter().enumerate() {
                residues(k, even)
                    .join(residues(k, odd))
                    .store(product.as_mut_ptr().add(first + s * step));
            }
        }
    }
    product
}

/// Adds two registers' worth of `N` columns, from row `first` on, to their even and odd sums.
#[inline(always)]
unsafe fn add_columns<V: Vector, const N: usize>(
    k: &Kernels,
    sums: &mut [[V; 2]; 2],
    columns: &[PanelColumn; N],
    entries: &[u32; N],
    first: usize,
) {
    for (s, [even, odd]) in sums.iter_mut().enumerate() {
        unsafe {
            let (mut more_even, mut more_odd) = (V::splat(0), V::splat(0));
            for (column, &entry) in columns.iter().zip(entries) {
                let rows = V::load(column.0.as_ptr().add(first + s * 2 * V::LANES));
                more_even = more_even.add(rows.mul(V::splat_low(entry)));
                more_odd = more_odd.add(rows.high().mul(V::splat_low(entry)));
            }
            *even = even.add(more_even).fold(V::splat(k.ceiling));
            *odd = odd.add(more_odd).fold(V::splat(k.ceiling));
        }
    }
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
        for (r, target) in targets.iter_mut().enumerate() {
            for (j, entry) in target.iter_mut().enumerate().skip(at) {
                let mut sum = u64::from(*entry);
                for (source, factors) in &summands {
                    sum = (sum + u64::from(*source.add(j)) * u64::from(factors[r])).fold(k.ceiling);
                }
                *entry = k.modulus.reduce(sum);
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

/// Multiplies and adds in enough registers to hide the latency, and returns how often.
#[cfg(feature = "kernel-rate")]
#[inline(always)]
pub(super) unsafe fn spin<V: Vector>(k: &Kernels, rounds: usize) -> usize {
    unsafe {
        let factor = V::splat(k.word.into());
        let mut sums = std::hint::black_box([factor; 12]);
        for _ in 0..rounds {
            for sum in &mut sums {
                *sum = sum.add(sum.mul(factor));
            }
        }
        rounds * std::hint::black_box(sums).len() * V::LANES
    }
}
