//! Vector kernels for linear algebra modulo a prime and for Horner's rule, chosen at run time.
//!
//! Each kernel is written once, over the [`vector::Vector`] trait. Modular sums are
//! kept in 64 bits and folded below a multiple of the prime near 2^63, so that a full
//! reduction is needed only once per result. All the crate's `unsafe` code is in this module.
#![allow(unsafe_code)]

mod digits;
mod generic;
#[cfg(test)]
mod tests;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(crate) use digits::{HornerStep, LANE_DIGIT_BITS, MOST_POINT_DIGITS};

use super::Modulus;

/// Eight accumulators, one cache line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(crate) struct Octet(pub [u64; 8]);

/// How many rows of a matrix are stored together.
const PANEL_ROWS: usize = 32;

/// One column of a panel.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct PanelColumn([u32; PANEL_ROWS]);

/// A matrix laid out for many products with vectors, which then read it straight through and
/// need no sums across a register.
pub(crate) struct Panels {
    row_count: usize,
    panels: Vec<Vec<PanelColumn>>,
}

impl Panels {
    /// For rows of one length.
    pub(crate) fn new(rows: &[&[u32]]) -> Self {
        let panel = |rows: &[&[u32]]| {
            let column =
                |j| PanelColumn(std::array::from_fn(|i| rows.get(i).map_or(0, |row| row[j])));
            (0..rows[0].len()).map(column).collect()
        };
        Self {
            row_count: rows.len(),
            panels: rows.chunks(PANEL_ROWS).map(panel).collect(),
        }
    }
}

/// The instructions that the kernels use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum InstructionSet {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl InstructionSet {
    /// The sets that this processor has, by increasing speed, with their names.
    fn available() -> Vec<(&'static str, Self)> {
        #[cfg(target_arch = "x86_64")]
        let extensions = [
            is_x86_feature_detected!("avx2").then_some(("avx2", Self::Avx2)),
            is_x86_feature_detected!("avx512f").then_some(("avx512", Self::Avx512)),
        ];
        #[cfg(not(target_arch = "x86_64"))]
        let extensions = [None];
        let portable = std::iter::once(("portable", Self::Portable));
        portable.chain(extensions.into_iter().flatten()).collect()
    }

    /// The fastest set, unless `POLYSOL_KERNEL` names another that the processor has.
    fn chosen() -> Self {
        static CHOICE: std::sync::OnceLock<InstructionSet> = std::sync::OnceLock::new();
        *CHOICE.get_or_init(|| {
            let wish = std::env::var("POLYSOL_KERNEL").unwrap_or_default();
            let sets = Self::available();
            let named = sets.iter().find(|(name, _)| *name == wish);
            named.or(sets.last()).map_or(Self::Portable, |set| set.1)
        })
    }
}

/// Runs plain code compiled for the chosen instructions, as far as it is inlined into `work`.
/// Floating-point results are the same under all of them.
#[inline(always)]
pub(crate) fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    match InstructionSet::chosen() {
        InstructionSet::Portable => work(),
        // SAFETY: the set is one that `InstructionSet::available` detected.
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 => unsafe { x86::avx2::run(work) },
        // SAFETY: likewise.
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx512 => unsafe { x86::avx512::run(work) },
    }
}

/// The kernels for one prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kernels {
    set: InstructionSet,
    modulus: Modulus,
    /// The largest multiple of the prime up to 2^63. Accumulators stay below it.
    ceiling: u64,
    /// How many products may be added to an accumulator between two folds; at least 2.
    headroom: usize,
    /// 2^32 modulo the prime, and the quotients for Shoup's multiplication by it and by 1.
    word: u32,
    word_quotient: u32,
    unit_quotient: u32,
}

/// The largest prime for which the kernels fold only after every fourth product.
pub(crate) const FAST_PRIME_BOUND: u32 = 1_518_500_000;

macro_rules! dispatch {
    ($kernels:ident . $name:ident $(::<$width:ident>)? ($($argument:expr),*)) => {
        // SAFETY: `set` is only ever one that `InstructionSet::available` detected.
        unsafe {
            match $kernels.set {
                InstructionSet::Portable => generic::$name::<u64 $(, $width)?>($kernels, $($argument),*),
                #[cfg(target_arch = "x86_64")]
                InstructionSet::Avx2 => x86::avx2::$name$(::<$width>)?($kernels, $($argument),*),
                #[cfg(target_arch = "x86_64")]
                InstructionSet::Avx512 => x86::avx512::$name$(::<$width>)?($kernels, $($argument),*),
            }
        }
    };
}

#[cfg(feature = "kernel-rate")]
pub(crate) mod rate;

impl Kernels {
    pub(crate) fn new(modulus: Modulus) -> Self {
        Self::with_set(modulus, InstructionSet::chosen())
    }

    fn with_set(modulus: Modulus, set: InstructionSet) -> Self {
        let prime = u64::from(modulus.prime());
        let ceiling = (1 << 63) / prime * prime;
        let word = (1 << 32) % prime;
        Self {
            set,
            modulus,
            ceiling,
            headroom: (ceiling / (prime - 1).pow(2)).min(1 << 20) as usize,
            word: word as u32,
            word_quotient: ((word << 32) / prime) as u32,
            unit_quotient: ((1 << 32) / prime) as u32,
        }
    }

    pub(crate) fn modulus(&self) -> Modulus {
        self.modulus
    }

    /// The dot product, over the length of the shorter slice.
    pub(crate) fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        dispatch!(self.dot(a, b))
    }

    /// The product of a matrix and a column vector.
    pub(crate) fn apply(&self, matrix: &Panels, vector: &[u32]) -> Vec<u32> {
        let mut product = Vec::with_capacity(matrix.panels.len() * PANEL_ROWS);
        for panel in &matrix.panels {
            product.extend(dispatch!(self.panel_product(panel, vector)));
        }
        product.truncate(matrix.row_count);
        product
    }

    /// `targets[i] += Σ factors[i·sources.len() + k] · sources[k]`. The targets have one
    /// length, and the sources are at least as long.
    pub(crate) fn add_products(
        &self,
        targets: &mut [&mut [u32]],
        factors: &[u32],
        sources: &[&[u32]],
    ) {
        let length = targets.first().map_or(0, |target| target.len());
        assert!(targets.iter().all(|target| target.len() == length));
        assert!(sources.iter().all(|source| source.len() >= length));
        assert_eq!(factors.len(), targets.len() * sources.len());
        dispatch!(self.add_products(targets, factors, sources))
    }

    /// Replaces accumulators by their residues, negated if asked, and tells whether any is
    /// non-zero.
    pub(crate) fn settle<const W: usize>(&self, lanes: &mut [Octet; W], negate: bool) -> bool {
        dispatch!(self.settle::<W>(lanes, negate))
    }

    /// `block[columns[j]] += Σ rows[k][j] · factors[k]`, in every lane. The factors are
    /// residues, and the rows are at least as long as `columns`.
    pub(crate) fn scatter<const W: usize>(
        &self,
        block: &mut [[Octet; W]],
        columns: &[u32],
        rows: &[&[u32]],
        factors: &[[Octet; W]],
    ) {
        assert!(rows.len() == factors.len() && rows.iter().all(|r| r.len() >= columns.len()));
        dispatch!(self.scatter::<W>(block, columns, rows, factors))
    }
}
