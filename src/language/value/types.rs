//! The types of the language, and which of them convert to which without being asked.

use std::fmt;

use crate::base::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    None,
    Int,
    BigInt,
    /// A fraction made while there is no ring. To the user it is a `number`.
    Rational,
    Number,
    Poly,
    Ideal,
    Vector,
    Module,
    Matrix,
    Map,
    Ring,
    String,
    List,
    IntVec,
    IntMat,
    BigIntMat,
    Proc,
    Solutions,
    Point,
    /// An irrational algebraic number, such as a coordinate of a point.
    Coordinate,
    /// An expression list, such as the value of `1, 2` or of `I[1..2]`.
    Sequence,
    /// `def`: in a declaration or a signature, a value of any type.
    Any,
    /// In a signature, any number of further arguments.
    Rest,
}

impl Type {
    /// The type that a declaration names.
    pub fn named(name: &str) -> Result<Type> {
        Ok(match name {
            "int" => Type::Int,
            "bigint" => Type::BigInt,
            "number" => Type::Number,
            "poly" => Type::Poly,
            "ideal" => Type::Ideal,
            "matrix" => Type::Matrix,
            "intmat" => Type::IntMat,
            "bigintmat" => Type::BigIntMat,
            "ring" | "qring" => Type::Ring,
            "vector" => Type::Vector,
            "module" => Type::Module,
            "map" => Type::Map,
            "string" => Type::String,
            "list" => Type::List,
            "intvec" => Type::IntVec,
            "proc" => Type::Proc,
            "solutions" => Type::Solutions,
            "def" => Type::Any,
            _ => return Err(Type::unsupported(name)),
        })
    }

    /// The error for one of Singular's other types.
    pub fn unsupported(name: &str) -> Error {
        Error::new(format!("Singular's type `{name}` is not supported"))
    }

    pub fn name(self) -> &'static str {
        match self {
            Type::None => "none",
            Type::Int => "int",
            Type::BigInt => "bigint",
            Type::Rational | Type::Number => "number",
            Type::Poly => "poly",
            Type::Ideal => "ideal",
            Type::Vector => "vector",
            Type::Module => "module",
            Type::Map => "map",
            Type::Matrix => "matrix",
            Type::IntMat => "intmat",
            Type::BigIntMat => "bigintmat",
            Type::Ring => "ring",
            Type::String => "string",
            Type::List => "list",
            Type::IntVec => "intvec",
            Type::Proc => "proc",
            Type::Solutions => "solutions",
            Type::Point => "point",
            Type::Coordinate => "coordinate",
            Type::Sequence => "expression list",
            Type::Any => "def",
            Type::Rest => "…",
        }
    }

    /// The name for use in a sentence: "an ideal".
    pub fn with_article(self) -> String {
        match self {
            Type::None => "an empty value".to_string(),
            Type::Solutions => "a set of solutions".to_string(),
            _ if self.name().starts_with(['e', 'i']) => format!("an {self}"),
            _ => format!("a {self}"),
        }
    }

    /// The types that one implicit conversion leads to. `Value::widen` carries these steps out.
    pub(super) const fn wider(self) -> &'static [Type] {
        match self {
            Type::Int => &[Type::BigInt, Type::IntVec],
            Type::BigInt => &[Type::Rational],
            Type::Rational | Type::Coordinate => &[Type::Number],
            Type::Number => &[Type::Poly],
            Type::Poly => &[Type::Ideal, Type::Vector],
            Type::Map => &[Type::Ideal],
            Type::Ideal => &[Type::Matrix, Type::Module],
            Type::Vector | Type::Matrix => &[Type::Module],
            Type::Module => &[Type::Matrix],
            Type::IntVec => &[Type::IntMat],
            Type::IntMat => &[Type::BigIntMat, Type::Matrix],
            _ => &[],
        }
    }

    pub fn is_matrix(self) -> bool {
        matches!(self, Type::Matrix | Type::IntMat | Type::BigIntMat)
    }

    /// Whether a value of this type is accepted where `target` is expected.
    pub fn converts_to(self, target: Type) -> bool {
        self == target
            || matches!(target, Type::Any | Type::Rest)
            || REACHABLE[self as usize] >> target as u32 & 1 == 1
    }

    /// Adds this type, and all that it converts to, to a set of types.
    const fn reach(self, mut set: u64) -> u64 {
        if set >> self as u32 & 1 == 0 {
            set |= 1 << self as u32;
            let mut steps = self.wider();
            while let [step, rest @ ..] = steps {
                (set, steps) = (step.reach(set), rest);
            }
        }
        set
    }
}

/// For each type, the set of those that it converts to. Every operator asks for this.
const REACHABLE: [u64; 64] = {
    use Type::*;
    let mut table = [0; 64];
    let mut sources: &[Type] = &[
        Int, BigInt, Rational, Number, Poly, Ideal, Vector, Module, Matrix, Map, IntVec, IntMat,
        Coordinate,
    ];
    while let [source, rest @ ..] = sources {
        (table[*source as usize], sources) = (source.reach(0), rest);
    }
    table
};

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
