//! Comparing polysol's answers with msolve's.

/// A prime for fingerprints over Q.
const LARGE_PRIME: u128 = (1 << 61) - 1;

fn power(base: u128, exponent: u128, prime: u128) -> u128 {
    let bits = (0..u128::BITS - exponent.leading_zeros()).rev();
    bits.fold(1, |power, bit| {
        power * power % prime * if exponent >> bit & 1 == 1 { base } else { 1 } % prime
    })
}

fn residue(digits: &str, prime: u128) -> u128 {
    digits
        .bytes()
        .fold(0, |sum, digit| (10 * sum + u128::from(digit & 15)) % prime)
}

/// The value at a fixed point that depends on `salt`, for variables named `x0`, `x1`, ….
fn evaluate(polynomial: &str, salt: u128, prime: u128) -> u128 {
    let factor = |text: &str| match (text.strip_prefix('x'), text.split_once('/')) {
        (Some(rest), _) => {
            let (index, exponent) = rest.split_once('^').unwrap_or((rest, "1"));
            power(
                power(salt + residue(index, prime), 65_537, prime),
                residue(exponent, u64::MAX.into()),
                prime,
            )
        }
        (None, Some((top, bottom))) => {
            residue(top, prime) * power(residue(bottom, prime), prime - 2, prime) % prime
        }
        (None, None) => residue(text, prime),
    };
    let term = |text: &str| {
        let (sign, factors) = text
            .strip_prefix('-')
            .map_or((1, text), |rest| (prime - 1, rest));
        factors
            .split('*')
            .fold(sign, |product, text| product * factor(text) % prime)
    };
    let signed = polynomial.trim().replace('-', "+-");
    signed
        .split('+')
        .filter(|text| !text.is_empty())
        .map(term)
        .sum::<u128>()
        % prime
}

/// The ratio of each polynomial's values at two points, which does not depend on its scale.
fn fingerprints(polynomials: &str, characteristic: u64) -> Vec<u128> {
    let prime = if characteristic == 0 {
        LARGE_PRIME
    } else {
        characteristic.into()
    };
    let ratio =
        |f| evaluate(f, 1234, prime) * power(evaluate(f, 5678, prime), prime - 2, prime) % prime;
    let mut ratios: Vec<_> = polynomials.split(',').map(ratio).collect();
    ratios.sort_unstable();
    ratios
}

pub fn bases_agree(ours: &str, msolves: &str, characteristic: u64) -> bool {
    let ours = ours.splitn(3, '\n').nth(2);
    let theirs = msolves.split(['[', ']']).nth(1);
    ours.zip(theirs)
        .is_some_and(|(a, b)| fingerprints(a, characteristic) == fingerprints(b, characteristic))
}

/// msolve lists one box for each real solution, inside three further brackets.
pub fn real_counts_agree(ours: &str, msolves: &str) -> bool {
    let (mut depth, mut boxes) = (0, 0);
    for byte in msolves.bytes() {
        depth += i32::from(byte == b'[') - i32::from(byte == b']');
        boxes += u64::from(byte == b'[' && depth == 4);
    }
    serde_json::from_str::<serde_json::Value>(ours)
        .is_ok_and(|answer| answer["real_count"].as_u64() == Some(boxes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bases_are_compared_up_to_order_and_scale() {
        let ours = "x0,x1\n0\n2*x0-1,\nx1^2+3*x0\n";
        assert!(bases_agree(ours, "#basis\n[1*x1^2+3*x0^1,\nx0-1/2]:", 0));
        assert!(!bases_agree(ours, "#basis\n[1*x1^2+3*x0^1,\nx0+1/2]:", 0));
    }
}
