//! How near the main kernel comes to the processor's rate of multiplications and additions.

use std::hint::black_box;
use std::time::Instant;

use super::InstructionSet;
#[cfg(target_arch = "x86_64")]
use super::x86;
use super::{Kernels, Octet, generic};
use crate::arith::Modulus;

/// The best of several timings of `work`, which returns its number of products, per nanosecond.
fn rate(mut work: impl FnMut() -> usize) -> f64 {
    let timing = |_| {
        let start = Instant::now();
        work() as f64 / start.elapsed().as_nanos() as f64
    };
    (0..50).map(timing).fold(0.0, f64::max)
}

/// For each instruction set: its name, and the products per nanosecond of F4's main kernel and of
/// a loop that only multiplies and adds in registers.
#[doc(hidden)]
pub fn kernel_rates() -> Vec<(&'static str, f64, f64)> {
    const ROWS: usize = 16;
    let columns: Vec<u32> = (0..2000).map(|j| 4 * j).collect();
    let row = columns.clone();
    let mut block = vec![[Octet::default(); 4]; 4 * columns.len()];
    let measure = |(name, set)| {
        let kernels = &Kernels::with_set(Modulus::new(1_073_741_827), set);
        let scatter = || {
            kernels.scatter(
                black_box(&mut block),
                &columns,
                &[&row[..]; ROWS],
                &[[Octet([1 << 29; 8]); 4]; ROWS],
            );
            32 * ROWS * columns.len()
        };
        (
            name,
            rate(scatter),
            rate(|| dispatch!(kernels.spin(black_box(100_000)))),
        )
    };
    InstructionSet::available()
        .into_iter()
        .map(measure)
        .collect()
}
