//! Attributes: notes on a variable, of which `isSB` and `rank` are properties of its value.

use crate::base::doubts;
use crate::base::error::{Result, bail};
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::{Slot, certainty};
use crate::language::syntax::ast::Expr;
use crate::language::text::joined;
use crate::language::value::{Module, Value, extent};

/// What Singular tells about every ring that polysol has.
const OF_RINGS: [(&str, i64); 5] = [
    ("cf_class", 0),
    ("global", 1),
    ("maxExp", i32::MAX as i64),
    ("ring_cf", 0),
    ("isLetterplaceRing", 0),
];

/// The variable that an argument names, if it names one.
fn variable(call: &mut Call, argument: &Expr) -> Result<Option<Slot>> {
    let names = call.interpreter.variable_names(argument)?;
    Ok(names.and_then(|names| call.interpreter.find(*names.first()?)))
}

pub(crate) fn attrib(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [subject, rest @ ..] = arguments else {
        return Err(usage("attrib(name, string)"));
    };
    let (mut value, own_doubts, rest) = (
        call.interpreter.evaluate(subject)?,
        call.interpreter.doubts(),
        call.interpreter.evaluate_list(rest)?,
    );
    let slot = variable(call, subject)?;
    let mut known = Vec::from_iter(
        value
            .is_standard()
            .then(|| ("isSB".to_string(), Value::Int(1))),
    );
    if let Value::Ring(_) = value {
        known.extend(OF_RINGS.map(|(name, n)| (name.to_string(), Value::Int(n))));
    }
    known.extend(slot.iter().flat_map(|&slot| {
        call.interpreter.scope[slot]
            .attributes
            .iter()
            .rev()
            .cloned()
    }));
    let (name, setting) = match &rest[..] {
        [] if known.is_empty() => return Ok("no attributes".into()),
        [] => {
            let line = |(name, value): &(String, Value)| {
                // Singular ends the line with a blank, except for the attributes that it keeps as flags.
                let is_flag = name == "isSB" || OF_RINGS.iter().any(|own| own.0 == name);
                format!(
                    "attr:{name}, type {}{}",
                    value.type_of(),
                    if is_flag { "" } else { " " }
                )
            };
            return Ok(joined(known.iter().map(line), "\n").into());
        }
        [Value::String(name)] => {
            return Ok(
                match (
                    known.into_iter().find(|entry| entry.0 == **name),
                    name.as_str(),
                    &value,
                ) {
                    (_, "rank", Value::Module(module)) => module.rank().into(),
                    (Some((_, found)), ..) => found,
                    (None, "isSB", _) => Value::Int(0),
                    (None, certainty::ATTRIBUTE, _) => doubts::names(own_doubts).into(),
                    _ => "".into(),
                },
            );
        }
        [Value::String(name), setting] => (name, setting),
        _ => return Err(usage("attrib(name, string, value)")),
    };
    match (name.as_str(), &value, slot) {
        ("isSB", ..) => value.set_standard(setting.narrow_to_int()? != 0),
        ("rank", Value::Module(module), _) => {
            let rank = extent(setting.narrow_to_int()?)?;
            value = Module::new(&module.ring, rank, module.generators().to_vec()).into();
        }
        (_, _, Some(slot)) => {
            let attributes = &mut call.interpreter.scope[slot].attributes;
            attributes.retain(|entry| entry.0 != **name);
            attributes.push((name.to_string(), setting.clone()));
            call.interpreter.mark(slot);
            return Ok(Value::None);
        }
        _ => bail!("only a variable can be given the attribute `{name}`"),
    }
    let attributes = slot.map(|slot| std::mem::take(&mut call.interpreter.scope[slot].attributes));
    call.interpreter.store_one(subject, value)?;
    if let (Some(slot), Some(attributes)) = (slot, attributes) {
        call.interpreter.scope[slot].attributes = attributes;
    }
    Ok(Value::None)
}

pub(crate) fn killattrib(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [subject, rest @ ..] = arguments else {
        return Err(usage("killattrib(name)"));
    };
    let (rest, Some(slot)) = (
        call.interpreter.evaluate_list(rest)?,
        variable(call, subject)?,
    ) else {
        bail!("expected the name of a variable");
    };
    let chosen = match &rest[..] {
        [] => None,
        [Value::String(chosen)] => Some(chosen.as_str()),
        _ => return Err(usage("killattrib(name, string)")),
    };
    let is_chosen = |name: &str| chosen.is_none_or(|chosen| chosen == name);
    let binding = &mut call.interpreter.scope[slot];
    binding.attributes.retain(|entry| !is_chosen(&entry.0));
    if is_chosen("isSB") {
        binding.value.set_standard(false);
    }
    Ok(Value::None)
}
