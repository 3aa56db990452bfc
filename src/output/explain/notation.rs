//! Formulas for the board: as they could be typed at the prompt, or in LaTeX.

use polysol_core::field::{AnyField, Field, Number};
use polysol_core::poly::{Block, Monomial};
use polysol_core::steps::Meaning;

use super::layout::DOLLAR;
use super::{Board, Extent, Format};
use crate::language::text::joined;
use crate::language::value::Poly;
use crate::output::latex;

/// A polynomial is cut off after about this many characters.
const LONGEST_POLY: usize = 160;

/// A longer number loses its middle digits.
const MOST_DIGITS: usize = 24;

/// Whether a coefficient is written with a minus sign in front, and how it is written after that.
fn signed(field: &AnyField, c: &Number) -> (bool, String) {
    let written = |c: &Number| {
        let mut text = String::new();
        field.write(&mut text, c);
        text
    };
    let is_negative = |text: &str| text.trim_start_matches('(').starts_with('-');
    let (own, negated) = (written(c), written(&field.neg(c)));
    let has_minus = is_negative(&own) && !is_negative(&negated);
    let text = if has_minus { negated } else { own };
    // The field brackets a numerator or denominator with parameters, even if it is one letter.
    let bare =
        |part: &str, signs: &[char]| match part.strip_prefix('(').and_then(|p| p.strip_suffix(')'))
        {
            Some(inner) if !inner.contains(signs) => inner.to_string(),
            _ => part.to_string(),
        };
    let top = |part: &str| bare(part, &['+', '-', '/']);
    (
        has_minus,
        match text.rfind("/(") {
            Some(at) => format!(
                "{}/{}",
                top(&text[..at]),
                bare(&text[at + 1..], &['+', '-', '*', '/'])
            ),
            None => top(&text),
        },
    )
}

/// Appends a summand, with its sign.
fn append(sum: &mut String, is_negative: bool, size: &str) {
    *sum += match (sum.is_empty(), is_negative) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    };
    *sum += size;
}

impl Board {
    fn plain(&self, f: &Poly) -> String {
        let mut text = String::new();
        for (monomial, c) in f.terms() {
            let (is_negative, size) = signed(self.ring.field(), c);
            let powers = self.ring.names().iter().zip(monomial.exponents());
            let powers =
                powers
                    .filter(|power| *power.1 > 0)
                    .map(|(name, exponent)| match exponent {
                        1 => name.clone(),
                        _ => format!("{name}^{exponent}"),
                    });
            let coefficient = Some(size).filter(|size| size != "1" || monomial.is_one());
            append(
                &mut text,
                is_negative,
                &joined(coefficient.into_iter().chain(powers), "*"),
            );
        }
        if f.is_zero() {
            "0".into()
        } else {
            self.with_short_numbers(&text)
        }
    }

    fn with_short_numbers(&self, text: &str) -> String {
        let shorten = |piece: &str| {
            let (digits, rest) = piece.split_at(
                piece
                    .find(|c: char| !c.is_ascii_digit())
                    .unwrap_or(piece.len()),
            );
            match self.allowed(digits.len(), MOST_DIGITS) < digits.len() {
                true => format!("{}…{}{rest}", &digits[..5], &digits[digits.len() - 3..]),
                false => piece.to_string(),
            }
        };
        text.split_inclusive(|c: char| !c.is_ascii_digit())
            .map(shorten)
            .collect()
    }

    fn whole(&self, f: &Poly) -> String {
        let written = match self.format {
            Format::Text => self.plain(f),
            _ => self.with_short_numbers(&latex::poly(&self.ring, f)),
        };
        written.replace('$', DOLLAR)
    }

    pub(super) fn poly(&self, f: &Poly) -> String {
        if self.is_muted() {
            return String::new();
        }
        let mut length = 0;
        let fitting = f.terms().iter().take_while(|&term| {
            length += 1 + self.plain(&self.ring.sum_of_terms([term.clone()])).len();
            self.allowed(length, LONGEST_POLY) == length
        });
        let start = self.ring.sum_of_terms(fitting.cloned());
        match f.terms() {
            all if all.len() == start.terms().len() => self.whole(f),
            [(lead, _)] if lead.is_one() => "(…)".into(),
            [(lead, _)] => format!("(…)*{}", self.monomial(lead)),
            [(lead, _), ..] if start.is_zero() => format!("(…)*{} + …", self.monomial(lead)),
            _ => format!("{} + …", self.whole(&start)),
        }
    }

    /// With brackets if it needs them in a product.
    pub(super) fn factor(&self, f: &Poly) -> String {
        let text = self.poly(f);
        let is_sum = text.contains(" + ") || text.contains(" - ");
        match f.terms().len() > 1 || text.starts_with('-') || (is_sum && f.is_constant()) {
            true => format!("({text})"),
            false => text,
        }
    }

    pub(super) fn power(&self, base: &Poly, exponent: u32) -> String {
        let is_variable =
            |f: &Poly| (0..self.ring.variable_count()).any(|v| *f == self.ring.variable(v));
        let text = self.poly(base);
        let is_bracketed = base.is_constant() && text.starts_with('(') && !text.contains('/');
        let base = match exponent {
            1 => return self.factor(base),
            _ if is_variable(base) || is_bracketed || text.chars().all(char::is_alphanumeric) => {
                text
            }
            _ => format!("({text})"),
        };
        self.raised(&base, exponent.into())
    }

    pub(super) fn raised(&self, base: &str, exponent: u64) -> String {
        match self.format {
            Format::Text => format!("{base}^{exponent}"),
            _ => format!("{base}^{{{exponent}}}"),
        }
    }

    pub(super) fn product<'a>(&self, powers: impl Iterator<Item = (&'a Poly, u32)>) -> String {
        joined(
            powers.map(|(base, exponent)| self.power(base, exponent)),
            "*",
        )
    }

    /// Whether `f` is written with a minus sign in front, and `f` without it.
    pub(super) fn sign_and_size(&self, f: &Poly) -> (bool, Poly) {
        match f.terms().len() == 1 && self.plain(f).starts_with('-') {
            true => (true, self.ring.neg(f)),
            false => (false, f.clone()),
        }
    }

    /// A polynomial times something with a name.
    pub(super) fn multiple(&self, f: &Poly, name: &str) -> String {
        match *f == self.ring.one() {
            true => name.into(),
            false => format!("{}*{name}", self.factor(f)),
        }
    }

    /// The sum of such multiples.
    pub(super) fn combination(&self, summands: impl IntoIterator<Item = (Poly, String)>) -> String {
        let summands: Vec<_> = summands
            .into_iter()
            .filter(|own| !own.0.is_zero())
            .collect();
        let (mut text, shown) = (String::new(), self.allowed(summands.len(), 10));
        for (f, name) in &summands[..shown] {
            let (is_negative, size) = self.sign_and_size(f);
            append(&mut text, is_negative, &self.multiple(&size, name));
        }
        match summands.len() {
            0 => "0".into(),
            count if count > shown => text + " + …",
            _ => text,
        }
    }

    pub(super) fn monomial(&self, monomial: &Monomial) -> String {
        self.whole(&self.ring.term(monomial.clone(), self.ring.field().one()))
    }

    pub(super) fn variable(&self, index: usize) -> String {
        self.whole(&self.ring.variable(index))
    }

    /// What a helper variable stands for.
    pub(super) fn meaning(&self, meaning: &Meaning) -> String {
        let is_text = self.format == Format::Text;
        let of_angle = |function: &str, angle: &str| match is_text {
            true => format!("{function}({angle})").replace('$', DOLLAR),
            false => format!(r"\{function} {}", latex::formula(angle)).replace('$', DOLLAR),
        };
        match meaning {
            Meaning::Inverse(f) if is_text && f.terms().len() == 1 => format!("1/{}", self.poly(f)),
            Meaning::Inverse(f) if is_text => format!("1/({})", self.poly(f)),
            Meaning::Inverse(f) => format!(r"\frac{{1}}{{{}}}", self.poly(f)),
            Meaning::Root(f, 2) if is_text => format!("sqrt({})", self.poly(f)),
            Meaning::Root(f, 2) => format!(r"\sqrt{{{}}}", self.poly(f)),
            Meaning::Root(f, index) if is_text => format!("({})^(1/{index})", self.poly(f)),
            Meaning::Root(f, index) => format!(r"\sqrt[{index}]{{{}}}", self.poly(f)),
            Meaning::Absolute(f) if is_text => format!("abs({})", self.poly(f)),
            Meaning::Absolute(f) => format!(r"\lvert {} \rvert", self.poly(f)),
            Meaning::Cosine(angle) => of_angle("cos", angle),
            Meaning::Sine(angle) => of_angle("sin", angle),
            _ => "…".into(),
        }
    }

    /// The name for the thing at a place that counts from 0. It is never that of a variable.
    pub(super) fn label(&self, letter: &str, place: usize) -> String {
        let is_taken = |name: &String| {
            let index = name.strip_prefix(letter).unwrap_or_default();
            index
                .trim_start_matches(['(', '_'])
                .starts_with(|c: char| c.is_ascii_digit())
        };
        let prime = if self.ring.names().iter().any(is_taken) {
            "'"
        } else {
            ""
        };
        match self.format {
            Format::Text => format!("{letter}{}{prime}", place + 1),
            _ => format!("{letter}_{{{}}}{prime}", place + 1),
        }
    }

    /// Formulas with commas between them.
    pub(super) fn sequence<T>(&self, items: &[T], write: impl Fn(&T) -> String) -> String {
        let shown = self.allowed(items.len(), 16);
        let more = (shown < items.len()).then(|| "…".to_string());
        let written: Vec<_> = items[..shown].iter().map(write).chain(more).collect();
        // TeX breaks no line after a comma by itself, which suits short formulas only.
        let is_long = written.iter().map(String::len).sum::<usize>() > 30;
        written.join(if self.format == Format::Latex && is_long {
            r",\allowbreak\ "
        } else {
            ", "
        })
    }

    /// A vector, or the generators of an ideal.
    pub(super) fn tuple(&self, polys: &[Poly]) -> String {
        match polys {
            [] => "(0)".into(),
            _ => format!("({})", self.sequence(polys, |f| self.poly(f))),
        }
    }

    pub(super) fn field(&self) -> String {
        let field = self.ring.field();
        let prime = match (field.characteristic(), self.format) {
            (0, Format::Text) => "Q".into(),
            (0, _) => r"\mathbb{Q}".into(),
            (p, Format::Text) => format!("Z/{p}"),
            (p, _) => format!(r"\mathbb{{Z}}/{p}"),
        };
        let letters = Board::new(field.parameter_ring(), self.format, Extent::Full);
        let names = joined(
            (0..field.parameter_names().len()).map(|v| letters.variable(v)),
            ", ",
        );
        match field.minimal_polynomial() {
            Some(minimal) => format!("${prime}({names})$ with ${} = 0$", letters.poly(&minimal)),
            None if names.is_empty() => format!("${prime}$"),
            None => format!("${prime}({names})$"),
        }
    }

    /// The ring's order in words.
    pub(super) fn order(&self) -> String {
        let count = self.ring.variable_count();
        let name = match self.ring.order().blocks() {
            _ if count == 1 => return "the order by degree".into(),
            [Block::Lex(_)] => "lexicographic",
            [Block::DegRevLex(_)] => "degree reverse lexicographic",
            [Block::DegLex(_)] => "degree lexicographic",
            [Block::ExtraWeights(_), Block::WeightedRevLex(_)] => return "that order".into(),
            _ => return "the ring's order".into(),
        };
        let variables = joined((0..count).map(|v| self.variable(v)), " > ");
        format!("the {name} order with ${variables}$")
    }
}
