//! The conversions of `sprintf`, and the text of `type`.

use super::{display, joined, matrix, print, string};
use crate::base::error::{Result, bail};
use crate::language::value::Value;

const CONVERSIONS: [&str; 7] = ["%s", "%2s", "%l", "%2l", "%;", "%t", "%p"];

/// What `type` shows.
pub(crate) fn typed(value: &Value, label: &str) -> String {
    let detail = match (value, value.shape()) {
        (Value::Matrix(_) | Value::IntMat(_), Some((rows, columns))) => {
            format!(" {rows} x {columns}\n")
        }
        (Value::List(list), _) => format!(", size {}\n", list.len()),
        (Value::Module(module), _) => format!(", rk {}\n", module.rank()),
        (Value::Map(map), _) => format!(" from {}\n", map.source_name),
        (Value::Ideal(_) | Value::Ring(_) | Value::Proc(_), _) => "\n".to_string(),
        _ => String::new(),
    };
    format!(
        "// {label} {} {detail}{}",
        value.type_of(),
        display(value, label, false)
    )
}

/// `string(value)`, with `separator` between generators and between the entries of a list.
fn separated(value: &Value, separator: &str) -> String {
    match value {
        Value::List(list) => joined(
            list.iter().map(|item| separated(item, separator)),
            separator,
        ),
        Value::IntMat(m) => matrix::integers(m, separator),
        Value::Ideal(_) | Value::Matrix(_) | Value::Map(_) => string(value).replace(',', separator),
        Value::Module(m) => joined(
            m.generators()
                .iter()
                .map(|v| super::vector::vector(&m.ring, v)),
            separator,
        ),
        _ => string(value),
    }
}

/// The value as it could be typed.
fn as_input(value: &Value, separator: &str) -> String {
    let (text, (rows, columns)) = (
        separated(value, separator),
        value.shape().unwrap_or_default(),
    );
    match value {
        Value::List(list) => format!(
            "list({})",
            joined(list.iter().map(|item| as_input(item, separator)), separator)
        ),
        Value::String(_) | Value::Ring(_) => {
            format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
        }
        Value::Matrix(_) => format!("matrix(ideal({text}),{rows},{columns})"),
        Value::IntMat(_) => format!("intmat(intvec({text}),{rows},{columns})"),
        Value::Map(_) => format!("ideal({text})"),
        _ => format!("{}({text})", value.type_of()),
    }
}

/// The text for one conversion, if that is one.
pub(crate) fn convert(value: &Value, conversion: &str, label: &str) -> Option<String> {
    Some(match conversion {
        "%s" => string(value),
        "%2s" => separated(value, ",\n") + "\n",
        "%l" => as_input(value, ","),
        "%2l" => as_input(value, ",\n") + "\n",
        "%;" => display(value, label, false) + "\n",
        "%t" => typed(value, label),
        "%p" => print(value, label),
        _ => return None,
    })
}

/// The format with a value in place of each conversion, while there are any. None may be left over.
pub(crate) fn fill(mut format: &str, mut values: &[Value]) -> Result<String> {
    // As in Singular, one list stands for its entries.
    if let [Value::List(list)] = values {
        values = list;
    }
    let (mut text, mut values) = (String::new(), values.iter());
    while let Some(at) = format.find('%') {
        let (before, rest) = format.split_at(at);
        let conversion = CONVERSIONS
            .iter()
            .find(|conversion| rest.starts_with(**conversion));
        let (piece, length) = match conversion
            .and_then(|c| Some((convert(values.next()?, c, "_")?, c.len())))
        {
            Some(converted) => converted,
            None if conversion.is_none() && (rest.starts_with("%n") || rest.starts_with("%2")) => {
                ("\n".into(), 2)
            }
            None => ("%".into(), 1),
        };
        text.extend([before, &piece]);
        format = &rest[length..];
    }
    if values.len() > 0 {
        bail!(
            "the format has too few conversions, such as `%s`: {} of the values would not be shown",
            values.len()
        );
    }
    Ok(text + format)
}
