//! Lattice reduction after Lenstra, Lenstra and Lovász, in Schnorr and Euchner's floating form.

use super::short_vectors;
use crate::{Context, Result};

/// Integers up to this size, and their sums, are exact in an `f64`.
pub(super) const EXACT: f64 = (1u64 << 51) as f64;
const LOVASZ: f64 = 0.8;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    let mut lanes = [0.0; 4];
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    for (a, b) in a_fours.iter().zip(b_fours) {
        for lane in 0..4 {
            lanes[lane] += a[lane] * b[lane];
        }
    }
    let rest: f64 = a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum();
    lanes.iter().sum::<f64>() + rest
}

pub(super) fn subtract(target: &mut [f64], factor: f64, row: &[f64]) {
    for (entry, source) in target.iter_mut().zip(row) {
        *entry -= factor * source;
    }
}

pub(super) fn height(row: &[f64]) -> f64 {
    row.iter().fold(0.0, |most, entry| entry.abs().max(most))
}

/// Reduces independent integer rows, and drops those that no vector of squared length at most
/// `bound` needs. The row operations are exact, and what is dropped is proved to be of no use.
/// Returns `false`, with the rows spoilt, if the precision does not suffice.
pub(super) fn reduce(rows: &mut Vec<Vec<f64>>, bound: f64, context: &Context) -> Result<bool> {
    let count = rows.len();
    // The Gram–Schmidt vectors themselves lose half as many digits as their Gram matrix would.
    let (mut orthogonal, mut norms) = (rows.clone(), vec![0.0; count]);
    let mut mu = vec![vec![0.0; count]; count];
    let mut heights: Vec<_> = rows.iter().map(|row| height(row)).collect();
    // The margin lets the exact proof succeed in spite of rounding.
    let is_long = |norm: f64| norm > 1.25 * bound;
    let (mut k, mut repeats) = (0, 0);
    while k < rows.len() {
        context.check()?;
        let (done, current) = orthogonal.split_at_mut(k);
        current[0].copy_from_slice(&rows[k]);
        for j in 0..k {
            mu[k][j] = dot(&current[0], &done[j]) / norms[j];
            subtract(&mut current[0], mu[k][j], &done[j]);
        }
        norms[k] = dot(&current[0], &current[0]);
        let (mut largest, mut reach) = (0.0f64, heights[k]);
        for j in (0..k).rev() {
            if mu[k][j].abs() > 0.51 {
                let factor = mu[k][j].round();
                largest = largest.max(factor.abs());
                reach += factor.abs() * heights[j];
                let (earlier, row) = rows.split_at_mut(k);
                subtract(&mut row[0], factor, &earlier[j]);
                let (earlier, row) = mu.split_at_mut(k);
                subtract(&mut row[0][..j], factor, &earlier[j]);
                row[0][j] -= factor;
            }
        }
        if reach > EXACT || repeats > 20 || !norms[k].is_normal() {
            return Ok(false);
        }
        heights[k] = height(&rows[k]);
        if largest > 1e4 {
            repeats += 1;
            continue;
        }
        repeats = 0;
        if k + 1 == rows.len() && is_long(norms[k]) {
            break;
        } else if k > 0 && norms[k] < (LOVASZ - mu[k][k - 1].powi(2)) * norms[k - 1] {
            rows.swap(k - 1, k);
            heights.swap(k - 1, k);
            k -= 1;
        } else {
            k += 1;
        }
    }
    let kept = count
        - norms
            .iter()
            .rev()
            .take_while(|&&norm| is_long(norm))
            .count();
    if kept < count {
        let integers = |row: &Vec<f64>| row.iter().map(|&entry| entry as i64).collect();
        let exact: Vec<_> = rows.iter().map(integers).collect();
        if short_vectors::need_only(&exact, kept, bound as u64, (&mu, &norms)) {
            rows.truncate(kept);
        }
    }
    Ok(!rows.is_empty())
}
