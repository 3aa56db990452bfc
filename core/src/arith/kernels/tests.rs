//! Every instruction set of this processor against plain arithmetic.

use rand::{Rng, SeedableRng};

use super::*;
use crate::runtime::context::Random;

/// Runs `test` for every instruction set and primes at each boundary of the headroom, with a
/// source of residues in which the extremes are frequent.
fn for_all_kernels(test: impl Fn(Kernels, &mut dyn FnMut(usize) -> Vec<u32>)) {
    for (_, set) in InstructionSet::available() {
        for prime in [
            2,
            3,
            32003,
            1_073_741_827,
            1_518_499_999,
            1_518_500_279,
            2_147_483_647,
        ] {
            for extreme_share in [0.3, 1.0] {
                let mut random = Random::seed_from_u64(prime.into());
                let mut residue = || match random.random_bool(extreme_share) {
                    true => prime - 1,
                    false => random.random_range(0..prime),
                };
                let kernels = Kernels::with_set(Modulus::new(prime), set);
                test(kernels, &mut |n| (0..n).map(|_| residue()).collect());
            }
        }
    }
}

fn plain_dot(kernels: Kernels, pairs: impl Iterator<Item = (u32, u32)>) -> u32 {
    let sum: u128 = pairs.map(|(a, b)| u128::from(a) * u128::from(b)).sum();
    (sum % u128::from(kernels.modulus.prime())) as u32
}

fn slices(rows: &[Vec<u32>]) -> Vec<&[u32]> {
    rows.iter().map(Vec::as_slice).collect()
}

#[test]
fn dot_products_agree() {
    for_all_kernels(|kernels, residues| {
        for length in [0, 1, 15, 16, 17, 200] {
            let rows: Vec<_> = (0..37).map(|_| residues(length)).collect();
            let vector = residues(length);
            let outputs = kernels.apply(&Panels::new(&slices(&rows)), &vector);
            assert_eq!(outputs.len(), rows.len());
            for (output, row) in outputs.iter().zip(&rows) {
                let pairs = row.iter().copied().zip(vector.iter().copied());
                assert_eq!(*output, plain_dot(kernels, pairs));
                assert_eq!(*output, kernels.dot(row, &vector));
            }
        }
    });
}

#[test]
fn matrix_products_agree() {
    for_all_kernels(|kernels, residues| {
        for (length, count) in [(0, 2), (3, 5), (16, 0), (53, 7), (64, 140)] {
            let sources: Vec<_> = (0..count).map(|_| residues(length)).collect();
            let before: Vec<_> = (0..6).map(|_| residues(length)).collect();
            let factors = residues(6 * count);
            let mut after = before.clone();
            let mut targets: Vec<_> = after.iter_mut().map(Vec::as_mut_slice).collect();
            kernels.add_products(&mut targets, &factors, &slices(&sources));
            for (i, j) in (0..6).flat_map(|i| (0..length).map(move |j| (i, j))) {
                let pairs = (0..count).map(|k| (factors[i * count + k], sources[k][j]));
                assert_eq!(
                    after[i][j],
                    plain_dot(kernels, pairs.chain([(before[i][j], 1)]))
                );
            }
        }
    });
}

#[test]
fn scattered_sums_agree() {
    for_all_kernels(|kernels, residues| {
        for count in 1..10 {
            let columns: Vec<u32> = (0..250).map(|j| 2 * j).collect();
            let rows: Vec<_> = (0..count).map(|_| residues(columns.len())).collect();
            let mut octet = || Octet(std::array::from_fn(|_| residues(1)[0].into()));
            let factors: Vec<_> = (0..count).map(|_| [octet(), octet()]).collect();
            let mut block = vec![[Octet::default(); 2]; 500];
            for _ in 0..3 {
                kernels.scatter(&mut block, &columns, &slices(&rows), &factors);
            }
            for (j, &column) in columns.iter().enumerate() {
                let lanes = &mut block[column as usize];
                let any = kernels.settle(lanes, true);
                assert_eq!(any, *lanes != [Octet::default(); 2]);
                let pairs =
                    (0..3 * count).map(|k| (rows[k / 3][j], factors[k / 3][1].0[j % 8] as u32));
                assert_eq!(
                    lanes[1].0[j % 8] as u32,
                    kernels.modulus.neg(plain_dot(kernels, pairs))
                );
            }
        }
    });
}

#[test]
fn horner_steps_agree_with_long_arithmetic() {
    let mut random = Random::seed_from_u64(1);
    for (_, set) in InstructionSet::available() {
        for (width, is_real) in (1..8).flat_map(|width| [(width, true), (width, false)]) {
            let mut digits = |length: usize, bound: i64| -> Vec<[Octet; 2]> {
                let mut lanes = || Octet([0; 8].map(|_| random.random_range(-bound..bound) as u64));
                let digit = |_| [lanes(), if is_real { Octet::default() } else { lanes() }];
                (0..length).map(digit).collect()
            };
            let (sum, point) = (digits(width + 1, 1 << 27), digits(width, 1 << 28));
            let step = HornerStep {
                sum: &sum,
                point: &point,
                is_real,
                coefficient: &[1 - (1 << 56)],
                place: 0,
                column: 0,
            };
            let mut result = [[Octet::default(); 2]; 4];
            step.run_with(set, &mut result);
            for lane in 0..8 {
                let value = |digit: &[Octet; 2]| {
                    let [re, im] = digit.map(|part| i128::from(part.0[lane] as i64));
                    num_complex::Complex::new(re, im)
                };
                let column = |first: usize| {
                    let pairs = sum[first..].iter().zip(&point);
                    pairs
                        .map(|(a, b)| value(a) * value(b))
                        .sum::<num_complex::Complex<_>>()
                };
                let base = 1 << LANE_DIGIT_BITS;
                let found = result
                    .iter()
                    .map(value)
                    .rev()
                    .reduce(|high, low| high * base + low);
                let expected = column(0) + column(1) * base + i128::from(step.coefficient[0]);
                assert_eq!(found, Some(expected), "{set:?}, width {width}");
            }
        }
    }
}
