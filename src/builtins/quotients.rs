//! Built-ins in quotient rings. An ideal there stands for its preimage in the polynomial ring, so
//! the built-ins on ideals get the ring's relations added, and their results lose them again.

use super::TOPICS;
use crate::base::error::Result;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::{Builtin, Form};
use crate::language::value::{Ideal, List, Poly, Type, Value};

/// The topics whose built-ins work on the generators as they stand, or allow for relations themselves.
const AS_GIVEN_TOPICS: &[&str] = &[
    super::polynomials::terms::TOPIC.title,
    super::polynomials::coefficients::TOPIC.title,
    super::polynomials::derivatives::TOPIC.title,
    super::language::conversions::TOPIC.title,
    super::language::lists::TOPIC.title,
    super::polynomials::matrices::TOPIC.title,
    super::ideals::modules::TOPIC.title,
    super::polynomials::parts::TOPIC.title,
    super::language::session::TOPIC.title,
    super::polynomials::rings::TOPIC.title,
    super::polynomials::fields::TOPIC.title,
    super::polynomials::factoring::TOPIC.title,
    super::language::numbers::TOPIC.title,
    super::language::text::TOPIC.title,
];

/// Such built-ins of other topics.
const AS_GIVEN: &[&str] = &[
    "reduce", "simplify", "cyclic", "katsura", "lift", "homog", "interred", "division",
];

fn needs_relations(builtin: &Builtin) -> bool {
    let holds_it =
        |topic: &&super::Topic| topic.builtins.iter().any(|own| own.names == builtin.names);
    let topic = TOPICS.iter().find(holds_it);
    !AS_GIVEN.contains(&builtin.names[0])
        && topic.is_some_and(|topic| !AS_GIVEN_TOPICS.contains(&topic.title))
}

/// Runs a form while the basering is a quotient ring.
pub(crate) fn call(
    call: &mut Call,
    builtin: &Builtin,
    form: &Form,
    mut values: Vec<Value>,
) -> Result<Value> {
    if !needs_relations(builtin) {
        return form.call(call, &mut values);
    }
    let ring = call.ring()?;
    for (value, kind) in values.iter_mut().zip(form.expected()) {
        let is_ideal =
            kind == Type::Ideal || (kind == Type::Rest && value.type_of() == Type::Ideal);
        if is_ideal && let Value::Ideal(ideal) = value.clone().convert(Type::Ideal, Some(&ring))? {
            *value = ideal.with_relations().into();
        }
    }
    let result = form.call(call, &mut values)?;
    without_relations(call, result)
}

fn without_relations(call: &Call, value: Value) -> Result<Value> {
    Ok(match value {
        Value::Ideal(ideal) => reduced(call, &ideal)?.into(),
        Value::List(list) => {
            let items = list
                .iter()
                .map(|item| without_relations(call, item.clone()));
            List::new(items.collect::<Result<_>>()?)?.into()
        }
        value => value,
    })
}

/// A basis loses the elements whose leading monomials the relations account for, and other
/// generators are reduced by the relations.
pub(crate) fn reduced(call: &Call, ideal: &Ideal) -> Result<Ideal> {
    let ring = &ideal.ring;
    let is_implied = |f: &Poly| {
        let mut leads = ring.relations().iter().filter_map(Poly::leading_monomial);
        leads.any(|lead| f.leading_monomial().is_some_and(|own| lead.divides(own)))
    };
    let mut generators = Vec::new();
    for f in ideal
        .nonzero()
        .filter(|f| !(ideal.is_standard && is_implied(f)))
    {
        generators.push(ring.normal_form(f, call.context())?);
    }
    generators.retain(|f| !f.is_zero());
    let mut result = ring.ideal(generators);
    result.is_standard = ideal.is_standard;
    Ok(result)
}
