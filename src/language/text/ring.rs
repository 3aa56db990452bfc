//! Rings as text.

use num_integer::Integer;
use polysol_core::field::Field;
use polysol_core::poly::Monomial;

use super::{float, joined, poly, write_poly};
use crate::language::value::{OrderBlock, Ring};

/// The first entry in the declaration of a field: its characteristic, or a Galois field's order.
fn field_number(ring: &Ring) -> String {
    let order = ring.field().order().filter(|_| ring.field().is_galois());
    order
        .unwrap_or_else(|| ring.characteristic().into())
        .to_string()
}

fn prime_field_name(ring: &Ring) -> String {
    match ring.characteristic() {
        0 => "QQ".to_string(),
        _ => format!("ZZ/{}", field_number(ring)),
    }
}

/// The field as it could be declared: `QQ`, `ZZ/7` or `0,a,b`.
pub(crate) fn field_name(ring: &Ring) -> String {
    if let Some(precision) = ring.precision {
        let [name, _] = float::field_names(ring, precision);
        return name;
    }

    match ring.field().parameter_names().join(",").as_str() {
        "" => prime_field_name(ring),
        names => format!("{},{names}", field_number(ring)),
    }
}

pub(crate) fn minimal_polynomial(ring: &Ring) -> Option<String> {
    let (parameters, minimal) = (
        ring.field().parameter_ring(),
        ring.field()
            .minimal_polynomial()
            .filter(|_| ring.precision.is_none())?,
    );
    if ring.field().is_galois() {
        let term = |(monomial, c): &(Monomial, _)| {
            let residue = parameters
                .field()
                .to_rational(c)
                .unwrap_or_default()
                .to_integer();
            let residue = residue.mod_floor(&ring.characteristic().into());
            format!("{residue}*{}^{}", parameters.names()[0], monomial.degree())
        };
        return Some(joined(minimal.terms().iter().map(term), "+"));
    }
    let mut text = String::new();
    write_poly(
        &mut text,
        &parameters,
        ring.minpoly
            .as_ref()
            .unwrap_or(&parameters.normalize(&minimal)),
        ring.is_short(),
    );
    Some(format!("({text})"))
}

fn field_description(ring: &Ring) -> String {
    if let Some(precision) = ring.precision {
        let [_, description] = float::field_names(ring, precision);
        return description;
    }

    let (prime, names) = (
        prime_field_name(ring),
        ring.field().parameter_names().join(", "),
    );
    match minimal_polynomial(ring) {
        Some(minimal) if ring.field().is_galois() => {
            format!("{prime}[{names}]\n//   minpoly        : {minimal}")
        }
        Some(minimal) => format!("{prime}[{names}]/{minimal}"),
        None if names.is_empty() => prime,
        None => format!("{prime}({names})"),
    }
}

/// The order as it could be declared: `dp(3),C`.
pub(crate) fn order_name(ring: &Ring) -> String {
    let block = |block: &OrderBlock| match block.kind.name() {
        name if block.kind.is_weighted() => format!("{name}({})", joined(&block.weights, ",")),
        name if block.kind.orders_variables() => format!("{name}({})", block.variable_count),
        name => name.to_string(),
    };
    joined(ring.blocks.iter().map(block), ",")
}

/// The ring on one line.
pub(super) fn summary(ring: &Ring) -> String {
    format!(
        "({}),({}),({})",
        field_name(ring),
        ring.names().join(","),
        order_name(ring)
    )
}

/// The ring with a paragraph for each block of its order.
pub(super) fn description(ring: &Ring) -> String {
    let mut lines = vec![
        format!("// coefficients: {}", field_description(ring)),
        format!("// number of vars : {}", ring.names().len()),
    ];
    let mut names = ring.names().iter();
    for (block, number) in ring.blocks.iter().zip(1..) {
        lines.push(format!(
            "//        block {number:3} : ordering {}",
            block.kind.name()
        ));
        if block.kind.orders_variables() {
            let names = joined(names.clone().take(block.span()), " ");
            lines.push(format!("//                  : names    {names}"));
        }
        for row in block.rows() {
            // Singular makes each weight as wide as the block's last name.
            let last = names.clone().take(block.span()).next_back();
            let width = last.map_or(0, |name| name.chars().count());
            let row = row.iter().map(|weight| format!("{weight:width$}"));
            lines.push(format!(
                "//                  : weights  {}",
                joined(row, " ")
            ));
        }
        names.by_ref().take(block.variable_count).for_each(drop);
    }
    if ring.quotient.is_some() {
        lines.push("// quotient ring from ideal".to_string());
        let line = |(f, number)| format!("_[{number}]={}", poly(ring, f));
        lines.extend(ring.relations().iter().zip(1usize..).map(line));
    }
    lines.join("\n")
}
