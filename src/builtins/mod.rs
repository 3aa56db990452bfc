//! The built-ins. Each is declared once, in the file of its topic: dispatch, type errors, `help`
//! and docs/builtins.md all come from that declaration, and a test runs its example.
//!
//! A built-in converts values, calls the core and converts back. It holds no mathematics.

/// One signature of a function with its body, written as a closure over the variants of `Value`:
///
/// ```text
/// form!(|call, f: Poly, n: Int| -> Poly { … })
/// ```
///
/// Arguments arrive converted to these types and checked to be in the basering. `Any` takes a
/// value of any type, and a final `Rest` a slice of them. The body may use `?`, and ends in
/// anything that converts into a `Value`.
macro_rules! form {
    (|$call:tt $(, $name:ident: $kind:ident)*| -> $result:ident $body:block) => {
        $crate::builtins::Form {
            parameters: &[$($crate::value::Type::$kind),*],
            result: $crate::value::Type::$result,
            #[allow(clippy::redundant_at_rest_pattern)]
            run: |$call, arguments| match arguments {
                [$(parameter!($name: $kind)),*] => Ok($crate::value::Value::from($body)),
                #[allow(unreachable_patterns)]
                _ => Err($crate::error::Error::new("the arguments do not fit")),
            },
        }
    };
}

macro_rules! parameter {
    ($name:ident: Any) => { $name };
    ($name:ident: Rest) => { $name @ .. };
    ($name:ident: $kind:ident) => { $crate::value::Value::$kind($name) };
}

mod dispatch;
pub(crate) mod help;
pub(crate) mod reference;

mod algorithms;
mod attributes;
mod coefficients;
mod component_form;
mod control;
mod conversions;
mod decomposition;
mod derivatives;
mod dimension;
mod division;
mod explain;
mod factor_order;
mod factoring;
mod fields;
mod ideal_operations;
mod ideals;
mod lessons;
mod listing;
mod lists;
mod matrices;
mod minors;
mod module_operations;
mod modules;
mod names;
mod numbers;
pub(crate) mod operators;
mod pictures;
mod polynomials;
mod quotients;
mod ring_lists;
mod rings;
mod session;
mod solve_library;
mod solving;
mod splitting;
mod terms;
mod text;
mod textbook;
mod transfer;

use crate::error::Result;
use crate::interp::Interpreter;
use crate::syntax::ast::Expr;
use crate::syntax::symbol::Symbol;
use crate::value::{Type, Value};
pub(crate) use dispatch::{Call, apply, invoke};
pub(crate) use ring_lists::ring_from_list;
pub(crate) use transfer::apply_map;

/// In the order of the reference page.
const TOPICS: &[Topic] = &[
    solving::TOPIC,
    ideals::TOPIC,
    decomposition::TOPIC,
    algorithms::TOPIC,
    textbook::TOPIC,
    explain::TOPIC,
    ideal_operations::TOPIC,
    dimension::TOPIC,
    splitting::TOPIC,
    polynomials::TOPIC,
    terms::TOPIC,
    coefficients::TOPIC,
    derivatives::TOPIC,
    factoring::TOPIC,
    matrices::TOPIC,
    modules::TOPIC,
    rings::TOPIC,
    fields::TOPIC,
    numbers::TOPIC,
    lists::TOPIC,
    conversions::TOPIC,
    names::TOPIC,
    pictures::TOPIC,
    text::TOPIC,
    control::TOPIC,
    session::TOPIC,
    lessons::TOPIC,
];

struct Topic {
    title: &'static str,
    builtins: &'static [Builtin],
}

pub(crate) struct Builtin {
    /// The name, and then any other names for the same thing.
    pub names: &'static [&'static str],
    pub summary: &'static str,
    /// A script that runs on its own.
    pub example: &'static str,
    pub definition: Definition,
}

pub(crate) enum Definition {
    /// Takes values. The first form that fits them runs, so narrow types come first.
    Function(&'static [Form]),
    /// Takes its arguments as they are written, because they are names or must not run yet.
    Command {
        usage: &'static [&'static str],
        run: fn(&mut Call, &[Expr]) -> Result<Value>,
    },
    /// A system variable, such as `short`.
    Variable {
        kind: Type,
        get: fn(&mut Interpreter) -> Result<Value>,
        set: Option<Setter>,
    },
}

type Setter = fn(&mut Interpreter, Value) -> Result<()>;

pub(crate) struct Form {
    parameters: &'static [Type],
    result: Type,
    run: fn(&mut Call, &[Value]) -> Result<Value>,
}

fn all() -> impl Iterator<Item = &'static Builtin> {
    TOPICS.iter().flat_map(|topic| topic.builtins)
}

/// The built-ins by symbol.
pub(crate) struct Registry(Vec<Option<&'static Builtin>>);

impl Registry {
    pub fn new() -> Registry {
        let mut table = Vec::new();
        for builtin in all() {
            for name in builtin.names {
                let index = Symbol::new(name).index();
                table.resize(table.len().max(index + 1), None);
                table[index] = Some(builtin);
            }
        }
        Registry(table)
    }

    pub fn get(&self, name: Symbol) -> Option<&'static Builtin> {
        *self.0.get(name.index())?
    }

    /// The built-in of this name, if it is one that can be called.
    pub fn function(&self, name: Symbol) -> Option<&'static Builtin> {
        self.get(name)
            .filter(|builtin| !matches!(builtin.definition, Definition::Variable { .. }))
    }
}
