//! Rings as text.

use super::joined;
use crate::value::{OrderBlock, Ring};

pub(crate) fn field_name(ring: &Ring) -> String {
    match ring.characteristic() {
        0 => "QQ".to_string(),
        p => format!("ZZ/{p}"),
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
        format!("// coefficients: {}", field_name(ring)),
        format!("// number of vars : {}", ring.names().len()),
    ];
    let mut names = ring.names().iter();
    for (block, number) in ring.blocks.iter().zip(1..) {
        lines.push(format!(
            "//        block {number:3} : ordering {}",
            block.kind.name()
        ));
        if block.kind.orders_variables() {
            let names = joined(names.by_ref().take(block.variable_count), " ");
            lines.push(format!("//                  : names    {names}"));
        }
        if block.kind.is_weighted() {
            lines.push(format!(
                "//                  : weights  {}",
                joined(&block.weights, " ")
            ));
        }
    }
    lines.join("\n")
}
