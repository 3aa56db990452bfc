//! The words for why a result is probable and not proved.

use polysol_core::{Doubt, Doubts};

/// The name of a doubt in attributes and saved sessions, and what happened.
fn words(doubt: Doubt) -> (&'static str, &'static str) {
    match doubt {
        Doubt::Lifted => (
            "lifted",
            "rational numbers were lifted from random primes, and confirmed modulo a fresh one",
        ),
        Doubt::ModularDimension => (
            "dimension",
            "the dimension, or that there is no solution, was only seen modulo two random primes",
        ),
        Doubt::MixedRows => (
            "rows",
            "F4 reduced random combinations of rows, and missed one with a chance below 2^-40",
        ),
        Doubt::ProbablePrime => (
            "prime",
            "a factor is a probable prime, by the Miller-Rabin test",
        ),
        Doubt::UnprovablePrime => (
            "long-prime",
            "a factor is a probable prime, and polysol cannot prove one of over 900 digits",
        ),
        Doubt::EqualNumbers => (
            "equal",
            "algebraic numbers were taken to be equal, as they are modulo a random prime or in 150 digits",
        ),
        _ => ("chance", "it depends on a random choice"),
    }
}

/// The names of the doubts, between blanks.
pub(crate) fn names(doubts: Doubts) -> String {
    Vec::from_iter(doubts.iter().map(|doubt| words(doubt).0)).join(" ")
}

/// The inverse of [`names`], for at least one doubt.
pub(crate) fn named(names: &str) -> Option<Doubts> {
    names.split(' ').try_fold(Doubts::NONE, |doubts, name| {
        let doubt = Doubt::ALL.iter().find(|&&doubt| words(doubt).0 == name)?;
        Some(doubts | (*doubt).into())
    })
}

/// The note on a result that has these doubts, which it may have from a `variable`.
pub(crate) fn note(doubts: Doubts, variable: Option<&str>, certify: bool) -> String {
    let reasons = Vec::from_iter(doubts.iter().map(|doubt| words(doubt).1)).join("; ");
    let origin = variable.map(|name| format!("it rests on `{name}`, for which "));
    let advice = match (variable, certify) {
        _ if doubts.contains(Doubt::UnprovablePrime) => String::new(),
        (None, false) => " (--certify or option(certify) proves it)".into(),
        (Some(name), false) => format!(" (to prove it, compute `{name}` under option(certify))"),
        (_, true) => " (that was before proofs were asked for: compute it again)".into(),
    };
    let origin = origin.unwrap_or_default();
    format!("this result is probable, not proved: {origin}{reasons}{advice}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_doubt_has_words_of_its_own() {
        for &doubt in Doubt::ALL {
            assert_ne!(words(doubt).0, "chance", "{doubt:?}");
            assert_eq!(named(&names(doubt.into())), Some(doubt.into()));
            assert!(!note(doubt.into(), Some("G"), true).contains("certify"));
        }
        assert_eq!((named(""), named("lifted yes")), (None, None));
    }
}
