//! What built-ins and library procedures do when the basering is a quotient ring.

use super::dispatch::Call;
use super::table::Form;
use crate::base::error::{Error, Result};
use crate::language::library_sources::Entry;
use crate::language::value::{Ideal, List, Module, Type, Value};

/// Part of every declaration. The dispatcher carries it out, and `help` shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InQuotient {
    /// It does no mathematics with polynomials.
    Unaffected,
    /// It works on the polynomials that stand for the classes, as it would in the base ring.
    AsWritten,
    /// Each `Ideal` parameter gets the relations added, and the result is that of the base ring.
    /// This is for numbers, solutions, and polynomials whose form is the point of them.
    Preimage,
    /// The same, and each reduced basis in the result is taken back to the quotient ring.
    Modulo,
    /// It allows for the relations by itself, as this clause says.
    Itself(&'static str),
    /// It has no meaning there, or has not said that it has one.
    Refused,
}

impl InQuotient {
    /// What a library procedure declares. Only a refusal is carried out for it: the rest is a
    /// promise that its body keeps.
    pub fn declared_by(entry: &Entry) -> InQuotient {
        match entry.in_quotient() {
            "unaffected" => InQuotient::Unaffected,
            "as written" => InQuotient::AsWritten,
            "preimage" => InQuotient::Preimage,
            "modulo" => InQuotient::Modulo,
            _ => InQuotient::Refused,
        }
    }

    /// The sentence for `help`, if there is anything to say.
    pub fn description(self) -> Option<String> {
        let clause = match self {
            InQuotient::Unaffected => return None,
            InQuotient::AsWritten => "it takes polynomials as written, without the relations",
            InQuotient::Preimage => "it adds the relations, and answers as in the base ring",
            InQuotient::Modulo => "it works modulo the relations",
            InQuotient::Itself(clause) => clause,
            InQuotient::Refused => "it is refused",
        };
        Some(format!("In a quotient ring {clause}."))
    }

    /// Fails if what has this name may not run in a quotient ring.
    pub(super) fn admit(self, name: &str) -> Result<()> {
        if self != InQuotient::Refused {
            return Ok(());
        }
        Err(
            Error::new(format!("`{name}` is not defined in a quotient ring")).note(
                "work in the base ring, with the relations among the equations: `ideal(Q)` gives those of `Q`",
            ),
        )
    }

    /// Runs a form on arguments that are converted already.
    pub(super) fn run(self, call: &mut Call, form: &Form, values: &mut [Value]) -> Result<Value> {
        let returned = match self {
            InQuotient::Preimage => unmarked,
            InQuotient::Modulo => image,
            _ => return (form.run)(call, values),
        };
        for (value, kind) in values.iter_mut().zip(form.parameters) {
            if let (Value::Ideal(ideal), Type::Ideal) = (&*value, kind) {
                *value = ideal.with_relations().into();
            }
        }
        with_ideals((form.run)(call, values)?, returned)
    }
}

/// A basis of the base ring need not be one here: it may be in other coordinates.
fn unmarked(ideal: &Ideal) -> Ideal {
    let mut ideal = ideal.clone();
    ideal.is_standard = false;
    ideal
}

fn image(ideal: &Ideal) -> Ideal {
    ideal.clone().without_relations()
}

/// The value with each ideal in it changed.
fn with_ideals(value: Value, change: fn(&Ideal) -> Ideal) -> Result<Value> {
    Ok(match value {
        Value::Ideal(ideal) => change(&ideal).into(),
        Value::List(list) => {
            let items = list.iter().map(|item| with_ideals(item.clone(), change));
            List::new(items.collect::<Result<_>>()?)?.into()
        }
        value => value,
    })
}

/// `==` compares polynomials as written, as in Singular. This warns where that tells two values
/// apart which are one in the quotient ring.
pub(super) fn warn_if_equal(call: &mut Call, operands: &[Value; 2]) -> Result<()> {
    let Some(ring) = operands.iter().find_map(Value::ring) else {
        return Ok(());
    };
    if ring.quotient.is_none() || call.interpreter.in_library {
        return Ok(());
    }
    let normal_form = |value: &Value| -> Result<_> {
        let reduced = value.map_polys(ring, &mut |f| ring.normal_form(f, call.context()))?;
        Module::assemble(vec![reduced], ring)
    };
    let has_polys = |value: &Value| value.type_of().converts_to(Type::Module);
    if operands.iter().all(has_polys)
        && normal_form(&operands[0])?.generators() == normal_form(&operands[1])?.generators()
    {
        call.warn(
            "these are equal modulo the relations, but as in Singular they are compared as written: \
             `reduce(f - g, std(0)) == 0` compares the classes",
        );
    }
    Ok(())
}
