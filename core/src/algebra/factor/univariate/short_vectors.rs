//! An exact proof that the short vectors of a lattice do without the last rows of its basis.
//!
//! Floating point only suggests a lower triangular integer matrix `X` for which `C = X·B` has
//! nearly orthogonal rows of equal length. The rest is in integers. A vector `v = c·B` is
//! `(c·X⁻¹)·C`, and if `k` is the last row that it uses, entry `k` of `c·X⁻¹` is `c_k / X_kk`.
//! So `|v| ≥ σ / X_kk` for the least singular value `σ` of `C`, which Gerschgorin's discs bound.

/// The rows of `C` are cut down to about this many bits, so that their products fit a word.
const KEPT_BITS: i32 = 24;

/// With entries below 2^51 in `B`, below 2^62 in `X` and below 2^25 in what is kept of `C`, no sum
/// of so many products overflows.
const MOST_COLUMNS: usize = 1 << 12;

/// Whether every vector of squared length at most `bound` lies in the span of the first `kept`
/// rows. `mu` and `norms` are the approximate Gram–Schmidt coefficients and squared lengths: they
/// can make the proof fail, but never wrong.
pub(super) fn need_only(
    rows: &[Vec<i64>],
    kept: usize,
    bound: u64,
    (mu, norms): (&[Vec<f64>], &[f64]),
) -> bool {
    let (multipliers, scale_bits) = orthonormalizer(mu, norms);
    let shift = (scale_bits - KEPT_BITS).clamp(0, 90) as u32;
    let Some(least) = least_singular_value(rows, &multipliers, shift) else {
        return false;
    };
    let longest = u128::from(bound.isqrt() + 1);
    (kept..rows.len()).all(|k| u128::from(multipliers[k][k].unsigned_abs()) * longest <= least)
}

/// `X`, and the bits of the length that it gives the rows of `C`.
fn orthonormalizer(mu: &[Vec<f64>], norms: &[f64]) -> (Vec<Vec<i64>>, i32) {
    let mut inverse: Vec<Vec<f64>> = Vec::new();
    for (k, coefficients) in mu.iter().enumerate() {
        let mut row = vec![0.0; k + 1];
        row[k] = 1.0;
        for (&factor, earlier) in coefficients.iter().zip(&inverse) {
            super::lll::subtract(&mut row, factor, earlier);
        }
        inverse.push(row);
    }
    let lengths = || norms.iter().map(|norm| norm.sqrt());
    let heights = inverse.iter().zip(lengths());
    let heights = heights.map(|(row, length)| super::lll::height(row) / length);
    let scale_bits = (61.0 - heights.fold(0.0, f64::max).log2()).clamp(0.0, 110.0) as i32;
    let scaled = |(row, length): (&Vec<f64>, f64)| {
        let factor = 2f64.powi(scale_bits) / length;
        let entry = |x: &f64| ((x * factor) as i64).clamp(-1 << 62, 1 << 62);
        row.iter().map(entry).collect()
    };
    let multipliers = inverse.iter().zip(lengths()).map(scaled).collect();
    (multipliers, scale_bits)
}

/// A positive lower bound on the singular values of `X·B`, from all but `shift` bits of it.
fn least_singular_value(rows: &[Vec<i64>], multipliers: &[Vec<i64>], shift: u32) -> Option<u128> {
    let width = Some(rows.first()?.len()).filter(|&width| width.max(rows.len()) <= MOST_COLUMNS)?;
    let mut leading: Vec<Vec<i32>> = Vec::new();
    for factors in multipliers {
        let mut sums = vec![0i128; width];
        for (&factor, row) in factors.iter().zip(rows) {
            for (sum, &entry) in sums.iter_mut().zip(row) {
                *sum += i128::from(factor) * i128::from(entry);
            }
        }
        let cut = |sum: i128| Some(sum >> shift).filter(|n| n.abs() < 2 << KEPT_BITS);
        let row = sums.into_iter().map(|sum| cut(sum).map(|n| n as i32));
        leading.push(row.collect::<Option<_>>()?);
    }
    let dot = |a: &[i32], b: &[i32]| {
        let products = a.iter().zip(b).map(|(&a, &b)| i64::from(a) * i64::from(b));
        i128::from(products.sum::<i64>())
    };
    let mut discs: Vec<_> = leading.iter().map(|row| dot(row, row)).collect();
    for (k, row) in leading.iter().enumerate() {
        for (j, earlier) in leading[..k].iter().enumerate() {
            let overlap = dot(row, earlier).abs();
            discs[k] -= overlap;
            discs[j] -= overlap;
        }
    }
    let eigenvalue = u128::try_from(discs.into_iter().min()?).ok()?;
    // Each entry was cut by less than 1.
    let cut_off = (rows.len() * width).isqrt() as u128 + 1;
    let least = eigenvalue.isqrt().checked_sub(cut_off)?;
    (least > 0).then(|| least << shift)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn false_hints_prove_nothing() {
        // The second row less 5 times the first is (0, 100).
        let rows = [vec![3, 0], vec![15, 100]];
        let holds = |bound, factor: f64, norm: f64| {
            let mu = [vec![0.0, 0.0], vec![factor, 0.0]];
            need_only(&rows, 1, bound, (&mu, &[9.0, norm]))
        };
        assert!(holds(9_000, 5.0, 1e4));
        for factor in [5.0, 0.0, 4.9, -1e30, f64::NAN] {
            for norm in [1e4, 10_225.0, 2e4, 1e9, 1.0, 0.0, f64::INFINITY, f64::NAN] {
                assert!(!holds(10_000, factor, norm), "{factor} {norm}");
            }
        }
    }
}
