//! Singular's short notation, in which `abc10d` is `a*b*c^10*d`.

/// The factors of `word` as pairs of a variable's index and its exponent, if every letter is a
/// variable. An exponent beyond 64 bits is given as `u64::MAX`.
pub(crate) fn short_factors(
    word: &str,
    variable: impl Fn(&str) -> Option<usize>,
) -> Option<Vec<(usize, u64)>> {
    let mut factors = Vec::new();
    let mut rest = word;
    while let Some(letter) = rest.chars().next() {
        let (name, tail) = rest.split_at(letter.len_utf8());
        rest = tail.trim_start_matches(|c: char| c.is_ascii_digit());
        let exponent = match &tail[..tail.len() - rest.len()] {
            "" => 1,
            digits => digits.parse().unwrap_or(u64::MAX),
        };
        factors.push((variable(name)?, exponent));
    }
    Some(factors)
}
