//! What the interpreter knows of built-ins: the shape of a declaration, and a table of them.

use super::Interpreter;
use super::dispatch::Call;
pub(crate) use super::quotient_rings::InQuotient;
use crate::base::error::Result;
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value};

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

/// The built-ins by symbol.
pub(crate) struct Registry(Vec<Option<&'static Builtin>>);

impl Registry {
    pub fn new(builtins: impl Iterator<Item = &'static Builtin>) -> Registry {
        let mut table = Vec::new();
        for builtin in builtins {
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
