//! Text and names in LaTeX. Nothing that a user wrote becomes a command.

/// The letters and signs that have a command of this name in math mode.
const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu \
    νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi \
    ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
const SIGNS: &str = "\\backslash ~sim ^wedge |vert ≈approx ≠neq ≤leq ≥geq ·cdot ×times …ldots →to ↦mapsto \
    ∈in ∉notin ∩cap ∪cup ⊆subseteq ⊂subset ⟨langle ⟩rangle ∞infty ±pm √surd ∅emptyset";

fn commands(table: &'static str) -> impl Iterator<Item = (char, &'static str)> {
    table.split(' ').filter_map(|entry| {
        let mut characters = entry.chars();
        Some((characters.next()?, characters.as_str()))
    })
}

fn digit_among(digits: &str, c: char) -> Option<usize> {
    digits.chars().position(|digit| digit == c)
}

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// The math-mode form of a character that cannot stand in text as it is.
fn symbol(c: char) -> Option<String> {
    match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' | ' ' => None,
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => Some(format!(r"\{c}")),
        '<' | '>' => Some(format!("{{{c}}}")),
        '−' => Some("{-}".to_string()),
        _ => {
            let command = commands(GREEK)
                .chain(commands(SIGNS))
                .find(|entry| entry.0 == c);
            (command.map(|entry| format!(r"{{\{}}}", entry.1)))
                .or_else(|| digit_among(SUBSCRIPTS, c).map(|n| format!("{{}}_{n}")))
                .or_else(|| digit_among("⁰¹²³⁴⁵⁶⁷⁸⁹", c).map(|n| format!("{{}}^{n}")))
        }
    }
}

/// One line of text, for math mode. Special characters stand outside `\text`, because MathJax
/// knows no escapes within it.
pub(crate) fn text(plain: &str) -> String {
    let (mut latex, mut is_open, mut previous) = (String::new(), false, None);
    for c in plain.chars().map(|c| if c.is_control() { ' ' } else { c }) {
        // TeX would merge two blanks or two hyphens into one.
        let special = match c {
            ' ' if previous == Some(' ') => Some(r"\ ".to_string()),
            '-' if previous == Some('-') => Some(r"\text{-}".to_string()),
            _ => symbol(c),
        };
        match (is_open, special.is_none()) {
            (false, true) => latex += r"\text{",
            (true, false) => latex.push('}'),
            _ => {}
        }
        (is_open, previous) = (special.is_none(), Some(c));
        latex += &special.unwrap_or_else(|| c.to_string());
    }
    match (latex.is_empty(), is_open) {
        (true, _) => r"\text{}".to_string(),
        (_, true) => latex + "}",
        _ => latex,
    }
}

/// A variable: `x(1)`, `x1` and `x_1` get a subscript, and `alpha` its letter.
pub(crate) fn name(plain: &str) -> String {
    let digit = |c| digit_among(SUBSCRIPTS, c).map_or(c, |n| char::from(b'0' + n as u8));
    let plain: String = plain.chars().map(digit).collect();
    let (head, indices) = plain.split_at(plain.find('(').unwrap_or(plain.len()));
    let unprimed = head.trim_end_matches('\'');
    let (stem, suffix) = match unprimed.split_once('_') {
        Some((stem, suffix)) if !stem.is_empty() && !suffix.is_empty() => (stem, suffix),
        _ => unprimed.split_at(
            unprimed
                .trim_end_matches(|c: char| c.is_ascii_digit())
                .len(),
        ),
    };
    let indices = [suffix].into_iter().chain(indices.split(['(', ')']));
    let indices: Vec<_> = indices
        .filter(|index| !index.is_empty())
        .map(word)
        .collect();
    let subscript = match indices.is_empty() {
        true => String::new(),
        false => format!("_{{{}}}", indices.join(",")),
    };
    word(stem) + &subscript + &head[unprimed.len()..]
}

fn word(plain: &str) -> String {
    let is_it = |(letter, command): &(char, &str)| *command == plain || plain.chars().eq([*letter]);
    if let Some((_, command)) = commands(GREEK).find(is_it) {
        format!(r"\{command}")
    } else if plain.parse::<i64>().is_ok() {
        plain.to_string()
    } else if !plain.chars().all(|c| c.is_ascii_alphanumeric()) {
        format!("{{{}}}", text(plain))
    } else if plain.len() == 1 {
        plain.to_string()
    } else {
        format!(r"\mathit{{{plain}}}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_get_subscripts_and_greek_letters() {
        for (plain, latex) in [
            ("x(1)(-2)", "x_{1,-2}"),
            ("x12'", "x_{12}'"),
            ("x₁", "x_{1}"),
            ("v_max", r"v_{\mathit{max}}"),
            ("lambda2", r"\lambda_{2}"),
            ("θ", r"\theta"),
            ("@t", r"{\text{@t}}"),
        ] {
            assert_eq!(name(plain), latex);
        }
    }

    #[test]
    fn text_holds_no_command() {
        assert_eq!(
            text(r"\input{a} 5% ^^5c"),
            r"{\backslash}\text{input}\{\text{a}\}\text{ 5}\%\text{ }{\wedge}{\wedge}\text{5c}"
        );
    }
}
