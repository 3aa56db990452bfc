//! `listvar`: a line for each variable.

use crate::base::error::Result;
use crate::language::interp::dispatch::{Call, usage};
use crate::language::interp::{Interpreter, Slot};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::text;
use crate::language::value::{InRing, Poly, Ring, Type, Value};
use std::sync::Arc;

use crate::builtins::language::names::{only_name, resolve_basering};

pub(crate) fn listvar(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let arguments = crate::builtins::language::names::without_package(arguments);
    let choice = if arguments.is_empty() {
        None
    } else {
        Some(only_name(call, arguments)?.ok_or_else(|| usage("listvar(name)"))?)
    };
    let interpreter = &*call.interpreter;
    let slots = interpreter.scope.slots();
    let value = |slot: Slot| &interpreter.scope[slot].value;
    let objects = |ring: &Arc<Ring>| {
        slots
            .iter()
            .copied()
            .filter(|&s| value(s).belongs_to(ring))
            .collect::<Vec<_>>()
    };
    let is_base = |ring: &Arc<Ring>| {
        interpreter
            .current_ring()
            .is_some_and(|base| Arc::ptr_eq(base, ring))
    };
    let mut lines = Vec::new();
    let mut list = |slot: Slot, indent| {
        let terms = match value(slot) {
            Value::Poly(f) if choice == Some(slot.name) => first_terms(f),
            _ => String::new(),
        };
        lines.push(listing(interpreter, slot, indent) + &terms);
    };
    let word = choice.map(Symbol::text);
    match (
        choice,
        word.as_deref(),
        word.as_deref().and_then(|word| Type::named(word).ok()),
    ) {
        (None, ..) | (_, Some("all"), _) => {
            for &slot in slots
                .iter()
                .filter(|&&s| value(s).ring().is_none() && value(s).type_of() != Type::Proc)
            {
                list(slot, "");
                if let Value::Ring(ring) = value(slot)
                    && (choice.is_some()
                        || interpreter
                            .basering
                            .as_ref()
                            .is_some_and(|base| base.name == slot.name))
                {
                    objects(ring)
                        .into_iter()
                        .for_each(|object| list(object, "     "));
                }
            }
        }
        (.., Some(kind)) => {
            let chosen = |&&slot: &&Slot| {
                value(slot).type_of() == kind && value(slot).ring().is_none_or(is_base)
            };
            slots.iter().filter(chosen).for_each(|&slot| list(slot, ""));
        }
        (Some(name), ..) => {
            let name = resolve_basering(interpreter, name);
            let slot = interpreter
                .find(name)
                .ok_or_else(|| interpreter.undefined(name))?;
            list(slot, "");
            if let Value::Ring(ring) = value(slot) {
                objects(ring)
                    .into_iter()
                    .for_each(|object| list(object, ""));
            }
        }
    }
    lines.iter().try_for_each(|line| call.print(line))?;
    Ok(Value::None)
}

fn first_terms(f: &InRing<Poly>) -> String {
    let count = f.terms().len();
    let start = f
        .ring
        .algebra
        .sum_of_terms(f.terms().iter().take(2).cloned());
    let more = if count > 2 { "+..." } else { "" };
    match count {
        0 => " NULL".to_string(),
        _ => format!(
            " {}{more}, {count} monomial(s)",
            text::poly(&f.ring, &start)
        ),
    }
}

/// One line of `listvar`.
fn listing(interpreter: &Interpreter, slot: Slot, indent: &str) -> String {
    let binding = &interpreter.scope[slot];
    let is_base = interpreter
        .basering
        .as_ref()
        .is_some_and(|base| base.name == slot.name);
    let description = match &binding.value {
        Value::None => "def".to_string(),
        Value::Int(n) => format!("int {n}"),
        Value::IntVec(entries) => format!("intvec ({})", entries.len()),
        Value::List(list) => format!("list, size: {}", list.len()),
        Value::Matrix(m) => format!("matrix {} x {}", m.rows(), m.columns()),
        Value::IntMat(m) => format!("intmat {} x {}", m.rows(), m.columns()),
        Value::Map(map) => format!("map from {}", map.source_name),
        Value::Module(module) => {
            let mark = if module.is_standard { " (SB)" } else { "" };
            format!(
                "module{mark}, rk {}, {} generator(s)",
                module.rank(),
                module.generators().len()
            )
        }
        Value::Ring(_) if is_base => "*ring".to_string(),
        Value::Ring(ring)
            if interpreter
                .current_ring()
                .is_some_and(|base| Arc::ptr_eq(base, ring)) =>
        {
            "ring(*)".to_string()
        }
        Value::Ideal(ideal) => {
            let mark = if ideal.is_standard { " (SB)" } else { "" };
            format!("ideal{mark}, {} generator(s)", ideal.generators().len())
        }
        Value::String(text) => {
            let start: String = text.chars().take_while(|&c| c != '\n').take(20).collect();
            let rest = if start.len() < text.len() {
                format!("..., {} char(s)", text.chars().count())
            } else {
                String::new()
            };
            format!("string {start}{rest}")
        }
        other => other.type_of().to_string(),
    };
    format!(
        "// {indent}{:30} [{}]  {description}",
        slot.name, binding.level
    )
}
