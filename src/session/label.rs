//! The text of the prompt, which names the basering.

use crate::language::interp::Interpreter;
use crate::language::text::joined;
use crate::language::value::{OrderBlock, Ring};

/// The characters that a list of names may take before its middle is left out.
const LONGEST_LIST: usize = 16;

/// Such as `r: Q[x,y] dp> `.
pub(super) fn of(interpreter: &Interpreter) -> String {
    let Some(basering) = &interpreter.basering else {
        return "> ".to_string();
    };
    let ring = &basering.ring;
    let block = |block: &OrderBlock| block.kind.name().to_string();
    let blocks: Vec<_> = ring.variable_blocks().map(block).collect();
    format!(
        "{}: {}[{}]{} {}> ",
        basering.name,
        field(ring),
        abridged(ring.names()),
        if ring.quotient.is_some() { "/…" } else { "" },
        abridged(&blocks)
    )
}

/// What follows the prompt in a line that was copied from a session.
pub(super) fn strip(line: &str) -> Option<&str> {
    let (label, rest) = line.split_once("> ")?;
    let is_prompt = match label.split(' ').collect::<Vec<_>>()[..] {
        [""] => true,
        [name, ring, order] => {
            name.ends_with(':')
                && ring.ends_with([']', '…'])
                && order.starts_with(char::is_alphabetic)
        }
        _ => false,
    };
    is_prompt.then_some(rest)
}

fn field(ring: &Ring) -> String {
    let parameters = ring.field().parameter_names();
    let prime = match ring.characteristic() {
        0 if ring.precision.is_some() => {
            return if parameters.is_empty() { "R" } else { "C" }.to_string();
        }
        0 => "Q".to_string(),
        p => format!("Z/{p}"),
    };
    match parameters.is_empty() {
        true => prime,
        false => format!("{prime}({})", abridged(&parameters)),
    }
}

fn abridged(names: &[String]) -> String {
    match (joined(names, ","), names) {
        (all, [first, _, .., last]) if all.chars().count() > LONGEST_LIST => {
            format!("{first},…,{last}")
        }
        (all, _) => all,
    }
}
