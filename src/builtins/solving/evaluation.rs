//! Putting algebraic numbers into polynomials, for `evaluate` and `subst`.

use std::sync::Arc;

use polysol_core::Context;
use polysol_core::algebraic::AlgebraicNumber;
use polysol_core::poly::Monomial;
use rustc_hash::FxHashMap;

use crate::base::error::{At, Error, ErrorKind, Result, bail};
use crate::language::interp::Basering;
use crate::language::interp::dispatch::{Call, usage};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{List, Poly, Ring, Type, Value};

/// `evaluate(f, point)`.
pub(super) fn evaluate(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [subject, point] = arguments else {
        return Err(usage("evaluate(f, S[k])"));
    };
    let (span, point) = (point.span, call.interpreter.evaluate(point)?);
    let (ring, subject) = read_subject(call, subject, &point)?;
    let value_of = |variable: usize| match &point {
        Value::Point(point) => point.named_coordinate(&ring.names()[variable]),
        Value::List(_) | Value::IntVec(_) if point.items().len() == ring.names().len() => {
            point.index(&[(variable + 1).into()])
        }
        Value::Solutions(_) => {
            Err(Error::new("`evaluate` takes one point, such as `S[1]`").at(span))
        }
        _ => Err(Error::new(format!(
            "expected a point, or a list with a number for each of {}",
            ring.names().join(", ")
        ))
        .at(span)),
    };
    let at_point = |f: &Poly| {
        let used = (0..ring.names().len()).filter(|&v| f.degree_in(v) > 0);
        let values = used
            .map(|v| Ok((v, value_of(v)?)))
            .collect::<Result<Vec<_>>>()?;
        if let Some((_, value)) = values.iter().find(|pair| !pair.1.is_constant()) {
            bail!(
                "a coordinate must be a number, not {}",
                value.type_of().with_article()
            );
        }
        match with_numbers(&ring, f, &values, call.context())? {
            Value::Poly(constant) => Ok(constant_value(&ring, &constant)),
            value => Ok(value),
        }
    };
    if !matches!(point, Value::Point(_)) {
        value_of(0)?;
    }
    match subject {
        Value::Coordinate(_) => Ok(subject),
        Value::Ideal(ideal) => Ok(List::new(
            ideal
                .generators()
                .iter()
                .map(at_point)
                .collect::<Result<_>>()?,
        )?
        .into()),
        _ => at_point(&subject.into_poly(&ring).at(arguments[0].span)?),
    }
}

/// A fraction is free of the ring, as a rational coordinate is.
fn constant_value(ring: &Arc<Ring>, f: &Poly) -> Value {
    let number = ring
        .constant_of(f)
        .map_or_else(|| ring.poly(f.clone()), |c| ring.number(c));
    let is_exact = ring.characteristic() == 0 && ring.precision.is_none();
    number
        .to_rational()
        .filter(|_| is_exact)
        .map_or(number, Value::from)
}

/// The first argument and its ring. Solutions may come from a ring that is not the basering, and
/// what the basering cannot read is read in theirs.
fn read_subject(call: &mut Call, subject: &Expr, point: &Value) -> Result<(Arc<Ring>, Value)> {
    let here = call
        .interpreter
        .evaluate(subject)
        .and_then(|value| Ok((call.ring()?, value)));
    let (Err(error), Value::Point(point)) = (&here, point) else {
        return here;
    };
    let knows = |name: &String| {
        let ring = call.interpreter.current_ring();
        ring.is_some_and(|ring| ring.variable_index(Symbol::new(name)).is_some())
    };
    if error.kind != ErrorKind::Input || point.ring.names().iter().all(knows) {
        return here;
    }
    let own = Basering {
        ring: point.ring.clone(),
        name: Symbol::new("basering"),
        level: 0,
    };
    let outer = call.interpreter.basering.replace(own);
    let value = call.interpreter.evaluate(subject);
    call.interpreter.basering = outer;
    Ok((point.ring.clone(), value?))
}

/// `f` with numbers in place of some variables: a polynomial if the ring can hold the result, and
/// else an algebraic number, for which no variable may be left.
pub(crate) fn with_numbers(
    ring: &Arc<Ring>,
    f: &Poly,
    values: &[(usize, Value)],
    context: &Context,
) -> Result<Value> {
    let is_algebraic = |pair: &(usize, Value)| pair.1.type_of() == Type::Coordinate;
    let is_foreign =
        |pair: &(usize, Value)| pair.1.ring().is_some_and(|own| own.field() != ring.field());
    if ring.precision.is_some()
        || ring.characteristic() != 0
        || !values.iter().any(|p| is_algebraic(p) || is_foreign(p))
    {
        return in_the_field(ring, f, values, context).map(|f| ring.poly(f));
    }
    let field = ring.field();
    let (generator, mut point) = (
        field.complex_generator(context)?,
        vec![None; ring.names().len()],
    );
    for (variable, value) in values.iter().rev() {
        point[*variable] = Some(value.to_algebraic(context)?);
    }
    let mut groups = FxHashMap::<_, Vec<_>>::default();
    for term @ (monomial, _) in f.terms() {
        let kept = monomial.exponents().iter().zip(&point);
        let rest = Monomial::new(kept.map(|(&e, value)| if value.is_some() { 0 } else { e }))?;
        groups.entry(rest).or_default().push(term.clone());
    }
    let point: Vec<_> = point
        .into_iter()
        .map(|value| value.unwrap_or_else(|| 1.into()))
        .collect();
    let sources: Vec<_> = values.iter().map(|pair| pair.1.clone()).collect();
    let mut coefficients = Vec::new();
    for (rest, terms) in groups {
        let coefficient = |c: &_| field.complex_value(c, generator.as_ref(), context);
        let value = AlgebraicNumber::evaluate_with(
            &ring.algebra.sum_of_terms(terms),
            coefficient,
            &point,
            context,
        )?;
        let value = Value::algebraic(value, &sources, context)?;
        if value.to_rational().is_none_or(|q| q != Default::default()) {
            coefficients.push((rest, value));
        }
    }
    if let [(rest, value @ Value::Coordinate(_))] = &coefficients[..]
        && rest.is_one()
    {
        return Ok(value.clone());
    }
    let mut terms = Vec::new();
    for (rest, value) in coefficients {
        terms.extend(
            value
                .into_poly(ring)?
                .into_terms()
                .into_iter()
                .map(|(_, c)| (rest.clone(), c)),
        );
    }
    Ok(ring.poly(ring.algebra.sum_of_terms(terms)))
}

/// The same by the ring's own arithmetic.
fn in_the_field(
    ring: &Arc<Ring>,
    f: &Poly,
    values: &[(usize, Value)],
    context: &Context,
) -> Result<Poly> {
    let constant = |value: &Value| match value {
        Value::Number(c) if c.ring.field() == ring.field() => {
            Ok(ring.algebra.constant(c.inner.clone()))
        }
        _ => value.clone().into_poly(ring),
    };
    let values = values
        .iter()
        .map(|(variable, value)| Ok((*variable, constant(value)?)));
    let values = values.collect::<Result<Vec<_>>>()?;
    values.iter().try_fold(f.clone(), |f, (variable, value)| {
        ring.map_terms(&f, |f| {
            Ok(ring.algebra.substitute(f, *variable, value, context)?)
        })
    })
}
