//! Rings as lists: `ringlist` and `ring`.

use std::sync::Arc;

use polysol_core::field::{AnyField, Field};

use crate::base::error::{Error, Result, bail};
use crate::builtins::polynomials::transfer::{Placement, import};
use crate::language::interp::dispatch::Call;
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::float::Precision;
use crate::language::value::{List, OrderBlock, Ring, Value};

fn list(items: impl IntoIterator<Item = Value>) -> Result<Value> {
    Ok(List::new(items.into_iter().collect())?.into())
}

fn names(names: &[String]) -> Result<Value> {
    list(names.iter().map(|name| name.as_str().into()))
}

fn block(block: &OrderBlock) -> Result<Value> {
    let numbers = match (&block.weights[..], block.variable_count) {
        ([], 0) => vec![0],
        ([], count) => vec![1; count],
        (weights, _) => weights.iter().map(|&weight| i64::from(weight)).collect(),
    };
    list([block.kind.name().into(), numbers.into()])
}

/// The field, variables, order and relations. Ideals are carried into the basering, if there is one.
pub(crate) fn ringlist(call: &Call, ring: &Arc<Ring>) -> Result<Value> {
    let home = call.interpreter.current_ring().unwrap_or(ring);
    let carried = |value: Value| {
        import(
            &value,
            ring,
            home,
            &Placement::by_name(ring, home),
            call.context(),
        )
    };
    let field = ring.field();
    let number = Value::integer(
        field
            .order()
            .filter(|_| field.is_galois())
            .unwrap_or(field.characteristic().into()),
    );
    let description = match (ring.precision, &field.parameter_names()[..]) {
        (Some(digits), unit) => {
            let digits = list([digits.shown.into(), digits.additional.into()])?;
            list(
                [number, digits]
                    .into_iter()
                    .chain(unit.iter().map(|name| name.as_str().into())),
            )?
        }
        (None, []) => number,
        (None, parameters) => {
            // The minimal polynomial is zero in its own field, so it is kept as text.
            let minimal =
                crate::language::text::minimal_polynomial(ring).filter(|_| !field.is_galois());
            let order = list([list(["lp".into(), vec![1; parameters.len()].into()])?])?;
            list([
                number,
                names(parameters)?,
                order,
                minimal.map_or(home.ideal([]).into(), Value::from),
            ])?
        }
    };
    let blocks = ring.blocks.iter().map(block).collect::<Result<Vec<_>>>()?;
    list([
        description,
        names(ring.names())?,
        list(blocks)?,
        carried(ring.ideal(ring.relations().to_vec()).into())?,
    ])
}

fn malformed() -> Error {
    Error::new("this list does not describe a ring").note(
        "it needs the four entries of `ringlist`: the field, the names, the order and an ideal",
    )
}

fn entries(value: &Value) -> Result<&[Value]> {
    match value {
        Value::List(list) => Ok(list),
        _ => Err(malformed()),
    }
}

fn symbols(value: &Value) -> Result<Vec<Symbol>> {
    let symbol = |name: &Value| match name {
        Value::String(_) | Value::Poly(_) => Ok(Symbol::new(&crate::language::text::string(name))),
        _ => Err(malformed()),
    };
    entries(value)?.iter().map(symbol).collect()
}

fn field(call: &mut Call, description: &Value) -> Result<(AnyField, Option<Precision>)> {
    let prime_field = |p: &Value| -> Result<_> {
        Ok(AnyField::with_characteristic(
            p.narrow_to_int()?.try_into().map_err(|_| malformed())?,
        )?)
    };
    let Value::List(parts) = description else {
        return Ok((prime_field(description)?, None));
    };
    let (base, parameters, minimal) = match &parts[..] {
        [Value::String(_), ..] => bail!("coefficients in Z or Z/m are not supported"),
        [base, parameters, _, minimal] => (base, symbols(parameters)?, minimal),
        [_, Value::List(digits), unit @ ..] => {
            let precision = Precision::new(&Value::integers(digits).ok_or_else(malformed)?)?;
            return Ok((
                match unit {
                    [Value::String(unit)] => AnyField::gaussian_rationals(unit, call.context())?,
                    _ => AnyField::rationals(),
                },
                Some(precision),
            ));
        }
        _ => return Err(malformed()),
    };
    let names: Vec<_> = parameters.iter().map(Symbol::to_string).collect();
    let functions = match (prime_field(base), base, &names[..]) {
        (Err(_), &Value::Int(order @ 0..), [name]) => {
            return Ok((AnyField::galois(order as u64, name)?, None));
        }
        (prime, ..) => prime?.with_parameters(names)?,
    };
    let text = crate::language::text::string(minimal);
    if text == "0" {
        return Ok((functions, None));
    }
    let minimal = call.interpreter.number_in(&functions, &text)?;
    Ok((
        functions.with_minimal_polynomial(&minimal, call.context())?,
        None,
    ))
}

/// A block as it would be declared.
fn declared_block(call: &Call, description: &Value) -> Result<Expr> {
    let [Value::String(name), numbers] = entries(description)? else {
        return Err(malformed());
    };
    let node = |kind| Expr::new(kind, call.span);
    let mut numbers = Value::integers(&numbers.items()).ok_or_else(malformed)?;
    match name.as_str() {
        "c" | "C" => numbers.clear(),
        "wp" | "Wp" | "a" | "M" => {}
        _ => numbers = vec![numbers.len() as i64],
    }
    let numbers = numbers
        .into_iter()
        .map(|n| node(ExprKind::integer(&n.to_string())));
    Ok(node(ExprKind::Call(
        Box::new(node(ExprKind::Name(Symbol::new(name)))),
        numbers.collect(),
    )))
}

pub(crate) fn ring_from_list(call: &mut Call, description: &List) -> Result<Arc<Ring>> {
    let [coefficients, variables, order, relations] = &description[..] else {
        return Err(match description.len() {
            6 => Error::new("non-commutative rings are not supported"),
            _ => malformed(),
        });
    };
    let ((field, precision), names) = (field(call, coefficients)?, symbols(variables)?);
    if !(1..=crate::base::limits::VARIABLES).contains(&names.len()) {
        bail!(
            "a ring has between 1 and {} variables",
            crate::base::limits::VARIABLES
        );
    }
    let blocks = entries(order)?
        .iter()
        .map(|block| declared_block(call, block));
    let blocks = blocks.collect::<Result<Vec<_>>>()?;
    let ring = Ring::new(
        field,
        &names,
        call.interpreter.order_blocks(&blocks, names.len())?,
    )?
    .floating(precision);
    let Some(source) = relations.ring() else {
        return Ok(ring);
    };
    let keeps_names = source
        .names()
        .iter()
        .all(|name| ring.letter_index(Symbol::new(name)).is_some());
    let places = if keeps_names {
        Placement::by_name
    } else {
        Placement::by_position
    };
    let relations = import(
        relations,
        source,
        &ring,
        &places(source, &ring),
        call.context(),
    )?;
    let basis = ring
        .ideal(Value::polys(vec![relations], &ring)?)
        .basis(call.context())?;
    ring.modulo(basis)
}
