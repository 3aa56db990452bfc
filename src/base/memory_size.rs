//! Amounts of memory as text. Each unit is 1024 of the one before.

use std::fmt;

const UNITS: [&str; 5] = ["", "K", "M", "G", "T"];

/// The bytes in `500M`, `1.5 GB`, `2GiB` or `1000000`.
pub(crate) fn parse_size(text: &str) -> Result<usize, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = unit.trim().to_uppercase();
    let letter = unit
        .strip_suffix("IB")
        .or(unit.strip_suffix('B'))
        .unwrap_or(&unit);
    let power = UNITS.iter().position(|known| *known == letter);
    match number.trim().parse::<f64>().ok().zip(power) {
        Some((number, power)) => Some(number * 1024f64.powi(power as i32))
            .filter(|bytes| *bytes >= f64::from(1 << 19))
            .map(|bytes| bytes as usize)
            .ok_or("that is too little to start with; give a unit, as in 500M or 8G"),
        None => Err("expected a size such as 500M or 8G"),
    }
}

pub(crate) struct Size(pub usize);

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = (self.0.max(1).ilog(1024) as usize).min(UNITS.len() - 1);
        let number = self.0 as f64 / 1024f64.powi(power as i32);
        write!(f, "{} {}B", (number * 10.0).round() / 10.0, UNITS[power])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_read_and_written() {
        for text in ["1536M", "1.5 gb", "1.5GiB", "1572864k", "1610612736"] {
            assert_eq!(parse_size(text), Ok(3 << 29), "{text}");
        }
        for text in ["", "G", "500", "-1G", "1X", "nan"] {
            assert!(parse_size(text).is_err(), "{text}");
        }
        assert_eq!(Size(3 << 29).to_string(), "1.5 GB");
    }
}
