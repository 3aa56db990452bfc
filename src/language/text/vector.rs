//! Vectors as text.

use super::{joined, poly};
use crate::language::value::{Poly, Ring, Vector};

/// `[x,0,y+1]`.
pub(super) fn bracketed(ring: &Ring, vector: &Vector) -> String {
    let zero = [Poly::zero()];
    let entries = if vector.is_zero() {
        &zero
    } else {
        vector.entries()
    };
    format!("[{}]", joined(entries.iter().map(|f| poly(ring, f)), ","))
}

/// `x*gen(1)+gen(3)`, unless the ring's order asks for brackets.
pub(super) fn vector(ring: &Ring, vector: &Vector) -> String {
    if vector.is_zero() {
        return "0".to_string();
    }
    if ring.brackets_vectors() {
        return bracketed(ring, vector);
    }
    let mut text = String::new();
    for (position, monomial, c) in ring.free_module(0).terms(vector) {
        let term = poly(ring, &ring.algebra.term(monomial.clone(), c.clone()));
        if !text.is_empty() && !term.starts_with('-') {
            text.push('+');
        }
        match term.as_str() {
            "1" => {}
            "-1" => text.push('-'),
            _ => text.extend([&term, "*"]),
        }
        text += &format!("gen({})", position + 1);
    }
    text
}
