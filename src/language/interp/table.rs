//! What the interpreter knows of built-ins: the shape of a declaration, and a table of them.

use std::sync::Arc;

use super::Interpreter;
use super::dispatch::Call;
use super::posing::Posed;
pub(crate) use super::quotient_rings::InQuotient;
use crate::base::error::Result;
use crate::base::source::{Source, Span};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::text::joined;
use crate::language::value::{List, Map, Ring, Type, Value};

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
        $crate::language::interp::table::Form {
            parameters: &[$($crate::language::value::Type::$kind),*],
            result: $crate::language::value::Type::$result,
            #[allow(clippy::redundant_at_rest_pattern)]
            run: |$call, arguments| match arguments {
                [$(parameter!($name: $kind)),*] => Ok($crate::language::value::Value::from($body)),
                #[allow(unreachable_patterns)]
                _ => Err($crate::base::error::Error::new("the arguments do not fit")),
            },
        }
    };
}

macro_rules! parameter {
    ($name:ident: Any) => { $name };
    ($name:ident: Rest) => { $name @ .. };
    ($name:ident: $kind:ident) => { $crate::language::value::Value::$kind($name) };
}

pub(crate) struct Builtin {
    /// The name, and then any other names for the same thing.
    pub names: &'static [&'static str],
    pub summary: &'static str,
    /// A script that runs on its own.
    pub example: &'static str,
    pub in_quotient: InQuotient,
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
    /// Takes the relations of a problem, and settings.
    Problem {
        usage: &'static [&'static str],
        run: fn(&mut Call, Posed) -> Result<Value>,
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
    pub parameters: &'static [Type],
    pub result: Type,
    pub run: fn(&mut Call, &[Value]) -> Result<Value>,
}

impl Builtin {
    /// One line for each way to call it.
    pub fn signatures(&self) -> Vec<String> {
        let name = self.names[0];
        let signature = |form: &Form| {
            let call = format!("{name}({})", joined(form.parameters, ", "));
            if form.result == Type::None {
                call
            } else {
                format!("{call} -> {}", form.result)
            }
        };
        match self.definition {
            Definition::Function(forms) => forms.iter().map(signature).collect(),
            Definition::Command { usage, .. } | Definition::Problem { usage, .. } => {
                usage.iter().map(|line| line.to_string()).collect()
            }
            Definition::Variable {
                kind, set: None, ..
            } => vec![format!("{name} -> {kind}")],
            Definition::Variable { kind, .. } => {
                vec![format!("{name} -> {kind}"), format!("{name} = {kind};")]
            }
        }
    }
}

/// All that the interpreter takes from the layers above it.
pub(crate) struct Table {
    pub builtins: fn() -> Vec<&'static Builtin>,
    /// `f(I)`, for a map `f`.
    pub apply_map: fn(&mut Call, &Map, &[Expr]) -> Result<Value>,
    /// `ring r = L;`, for a list from `ringlist`.
    pub ring_from_list: fn(&mut Call, &List) -> Result<Arc<Ring>>,
    /// Restores the statement at this place if it is a saved session, and says whether it was.
    pub restore: fn(&mut Interpreter, &Source, Span) -> Result<bool>,
    /// Shows the values of a statement, which have this text, on a screen that typesets.
    pub typeset: fn(&mut Interpreter, &[&Value], &str) -> Result<()>,
}

/// A table, with its built-ins by symbol.
pub(crate) struct Registry {
    pub table: &'static Table,
    by_symbol: Vec<Option<&'static Builtin>>,
}

impl Registry {
    pub fn new(table: &'static Table) -> Registry {
        let mut by_symbol = Vec::new();
        for builtin in (table.builtins)() {
            for name in builtin.names {
                let index = Symbol::new(name).index();
                by_symbol.resize(by_symbol.len().max(index + 1), None);
                by_symbol[index] = Some(builtin);
            }
        }
        Registry { table, by_symbol }
    }

    pub fn all(&self) -> Vec<&'static Builtin> {
        (self.table.builtins)()
    }

    pub fn get(&self, name: Symbol) -> Option<&'static Builtin> {
        *self.by_symbol.get(name.index())?
    }

    /// The built-in of this name, if it is one that can be called.
    pub fn function(&self, name: Symbol) -> Option<&'static Builtin> {
        self.get(name)
            .filter(|builtin| !matches!(builtin.definition, Definition::Variable { .. }))
    }
}
