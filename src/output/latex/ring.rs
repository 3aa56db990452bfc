//! Rings in LaTeX.

use super::{generated, name, poly, poly_in, text};
use crate::language::text::{joined, order_name};
use crate::language::value::Ring;

fn names(all: &[String]) -> String {
    joined(all.iter().map(|each| name(each)), ", ")
}

fn field(ring: &Ring) -> String {
    let (field, parameters) = (ring.field(), ring.field().parameter_names());
    if ring.precision.is_some() {
        return format!(
            r"\mathbb{{{}}}",
            if parameters.is_empty() { 'R' } else { 'C' }
        );
    }
    if let Some(order) = field.order().filter(|_| field.is_galois()) {
        return format!(r"\mathbb{{F}}_{{{order}}}");
    }
    let prime = match ring.characteristic() {
        0 => r"\mathbb{Q}".to_string(),
        p => format!(r"\mathbb{{F}}_{{{p}}}"),
    };
    match field.minimal_polynomial() {
        Some(minimal) => {
            let letters = field.parameter_ring();
            let modulus = generated(vec![poly(&letters, &letters.normalize(&minimal))]);
            format!(r"\left({prime}[{}] / {modulus}\right)", names(&parameters))
        }
        None if parameters.is_empty() => prime,
        None => format!("{prime}({})", names(&parameters)),
    }
}

pub(super) fn ring(ring: &Ring) -> String {
    let mut latex = format!("{}[{}]", field(ring), names(ring.names()));
    if ring.quotient.is_some() {
        let relations = ring.relations().iter().map(|f| poly_in(ring, f));
        latex += &format!(" / {}", generated(relations.collect()));
    }
    let order = order_name(ring);
    latex + &text(&format!(", ordered by {}", order.trim_end_matches(",C")))
}
