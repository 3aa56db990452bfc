//! Numbers in cells, where `1,5` and `1.5` may both be one and a half, and `1.500` may not be.

/// What may stand between groups of three digits, besides the mark that is not the decimal one.
const SPACERS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

/// How a table writes fractions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum DecimalMark {
    /// Some of its numbers show it.
    Shown(char),
    /// None does, and this one goes with its delimiter.
    Usual(char),
    /// Its numbers show both.
    Mixed,
}

/// The number with a decimal point and nothing between its digits, if `text` is one when `mark`
/// is the decimal mark.
fn plain(text: &str, mark: char) -> Option<String> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix(['-', '−', '+']);
    let sign = if text.starts_with(['-', '−']) {
        "-"
    } else {
        ""
    };
    let text = unsigned.unwrap_or(text);
    let (mantissa, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let power = exponent
        .get(1..)
        .map(|power| power.strip_prefix(['-', '+']).unwrap_or(power));
    let (whole, decimals) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let groups: Vec<_> = whole
        .split(|c| SPACERS.contains(&c) || matches!(c, '.' | ','))
        .collect();
    let is_grouped = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    let whole = groups.concat();
    let is_number = (groups.len() == 1 || is_grouped)
        && !(whole.is_empty() && decimals.is_empty())
        && is_digits(&whole)
        && is_digits(decimals)
        && power.is_none_or(|power| !power.is_empty() && is_digits(power));
    let whole = if whole.is_empty() { "0" } else { &whole };
    is_number.then(|| match (decimals, exponent) {
        ("", "") => format!("{sign}{whole}"),
        // Without a point, `2e3` could be a product.
        ("", _) => format!("{sign}{whole}.0{exponent}"),
        _ => format!("{sign}{whole}.{decimals}{exponent}"),
    })
}

/// Whether a spreadsheet may take `text` for a number.
pub(crate) fn is_number(text: &str) -> bool {
    plain(text, '.').or_else(|| plain(text, ',')).is_some()
}

impl DecimalMark {
    pub fn among<'a>(cells: impl Iterator<Item = &'a str>, delimiter: u8) -> DecimalMark {
        let (mut shows_point, mut shows_comma) = (false, false);
        for cell in cells {
            let (point, comma) = (plain(cell, '.').is_some(), plain(cell, ',').is_some());
            shows_point |= point && !comma;
            shows_comma |= comma && !point;
        }
        match (shows_point, shows_comma) {
            (true, true) => DecimalMark::Mixed,
            (true, false) => DecimalMark::Shown('.'),
            (false, true) => DecimalMark::Shown(','),
            (false, false) => DecimalMark::Usual(if delimiter == b';' { ',' } else { '.' }),
        }
    }

    /// A cell as a number or a constant expression of the language, or why it cannot be trusted.
    pub fn read(self, cell: &str) -> Result<String, &'static str> {
        const AMBIGUOUS: &str = "the mark may be a decimal one or part thousands; add a 0 after the \
                                 decimals, or leave the mark out";
        match (plain(cell, '.'), plain(cell, ',')) {
            (Some(point), Some(comma)) if point != comma => match self {
                DecimalMark::Shown(mark) | DecimalMark::Usual(mark) if cell.contains(mark) => {
                    Ok(if mark == '.' { point } else { comma })
                }
                // People type the other mark too, so that even a table's habit does not settle it.
                _ => Err(AMBIGUOUS),
            },
            (Some(number), _) | (_, Some(number)) => Ok(number),
            (None, None) => expression(cell),
        }
    }
}

/// Refuses what would calculate to something else than a spreadsheet means by it.
fn expression(cell: &str) -> Result<String, &'static str> {
    let inside = cell
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    let parts: Vec<_> = cell
        .split(['/', '-', '.', ':', ' '])
        .filter(|part| !part.is_empty())
        .collect();
    let is_fraction = cell.split_once('/').is_some_and(|(top, bottom)| {
        plain(top.trim(), '.').is_some() && plain(bottom.trim(), '.').is_some()
    });
    if inside.is_some_and(is_number) {
        Err("in accounts, brackets make a number negative; write its sign")
    } else if parts.len() > 1 && !is_fraction && parts.iter().all(|part| is_number(part)) {
        Err("this looks like a date, a range or several numbers")
    } else if cell.contains(',') {
        Err("only a plain number may hold a comma")
    } else {
        Ok(cell.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(cells: &[&str], delimiter: u8) -> Vec<String> {
        let mark = DecimalMark::among(cells.iter().copied(), delimiter);
        let read = |cell: &&str| mark.read(cell).unwrap_or_else(|_| "refused".into());
        cells.iter().map(read).collect()
    }

    #[test]
    fn either_mark_is_read_where_it_is_clear() {
        let cells = [
            "1,5",
            "−0,125",
            "1.234,5",
            "1,234.5",
            "1\u{A0}234",
            "2E-3",
            ",5",
            "+7",
            "-3/4",
            "sqrt(2)",
        ];
        let expected = [
            "1.5", "-0.125", "1234.5", "1234.5", "1234", "2.0E-3", "0.5", "7", "-3/4", "sqrt(2)",
        ];
        assert_eq!(read(&cells, b';'), expected);
    }

    #[test]
    fn three_decimals_need_the_mark_of_the_table() {
        assert_eq!(read(&["1,234", "1.234"], b';'), ["1.234", "refused"]);
        assert_eq!(read(&["1,234", "1.234"], b','), ["refused", "1.234"]);
        assert_eq!(read(&["1.234", "0.5"], b';'), ["1.234", "0.5"]);
        assert_eq!(
            read(&["1,234", "0.5", "0,5"], b';'),
            ["refused", "0.5", "0.5"]
        );
    }

    #[test]
    fn what_only_looks_like_arithmetic_is_refused() {
        for cell in [
            "2024-01-02",
            "1/2/2024",
            "02.01.2024",
            "1-2",
            "1 1/2",
            "12:30",
            "(1.5)",
            "1,2,3",
        ] {
            assert_eq!(read(&[cell], b','), ["refused"], "{cell}");
        }
    }
}
