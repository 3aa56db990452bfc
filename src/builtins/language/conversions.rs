//! Conversions that are asked for by the name of a type.

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use polysol_core::field::Field;

use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::text;
use crate::language::value::{List, Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Types and conversions",
    builtins: &[
        Builtin {
            names: &["typeof"],
            summary: "The name of a value's type.",
            example: "typeof(2), typeof(2^100), typeof(\"two\");",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, value: Any| -> String { value.type_of().name() })]),
        },
        Builtin {
            names: &["int"],
            summary: "A constant as an int. A fraction is cut towards zero, a floating-point number is rounded, and a residue becomes the one of least absolute value.",
            example: "ring r = 7,x,dp;\nint(number(6));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, value: Any| -> Int {
                whole_part(value)?
                    .to_i64()
                    .ok_or_else(Value::int_overflow)?
            })]),
        },
        Builtin {
            names: &["bigint"],
            summary: "A constant as an integer of any size.",
            example: "bigint(2)^100;",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, value: Any| -> BigInt { whole_part(value)? })]),
        },
        Builtin {
            names: &["number"],
            summary: "An integer or a constant polynomial as an element of the field.",
            example: "ring r = 0,x,dp;\nint n = 3;\nnumber(n)/4;",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, q: Rational| -> Number {
                    let ring = call.interpreter.current_ring();
                    Value::Rational(q.clone())
                        .convert(ring.map_or(Type::Rational, |_| Type::Number), ring)?
                }),
                form!(|call, f: Poly| -> Number {
                    f.ring.number(f.ring.constant_of(f).unwrap_or_else(|| {
  call.warn("this polynomial is not a constant, and as in Singular it becomes 0: `leadcoef` gives its first coefficient");
  f.ring.field().zero()
 }))
                }),
            ]),
        },
        Builtin {
            names: &["poly"],
            summary: "A constant as a polynomial.",
            example: "ring r = 0,x,dp;\ntypeof(poly(2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, f: Poly| -> Poly { Value::Poly(f.clone()) })]),
        },
        Builtin {
            names: &["ideal"],
            summary: "The ideal with these polynomials, and the generators of these ideals, as its generators. A matrix gives \
                      its entries, and a quotient ring the ideal that is zero in it.",
            example: "ring r = 0,(x,y),dp;\nideal(x2, ideal(y, 1/2));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, r: Ring| -> Ideal {
                    let ring = call.ring()?;
                    if r.algebra != ring.algebra {
                        bail!("this ring is not a quotient of the basering's polynomial ring");
                    }
                    ring.ideal(r.relations().to_vec())
                }),
                form!(|call, values: Rest| -> Ideal { assemble(call, Type::Ideal, values)? }),
            ]),
        },
        Builtin {
            names: &["intvec"],
            summary: "The intvec of these ints and intvecs.",
            example: "intvec(1, 4..6);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, values: Rest| -> IntVec {
                assemble(call, Type::IntVec, values)?
            })]),
        },
        Builtin {
            names: &["list"],
            summary: "The list with these entries.",
            example: "list(1, \"two\", list(3));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, values: Rest| -> List {
                List::new(values.to_vec())?
            })]),
        },
        Builtin {
            names: &["string"],
            summary: "The values as text, one after another.",
            example: "ring r = 0,(x,y),dp;\nstring(\"I = \", ideal(x2, y));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, values: Rest| -> String {
                values.iter().map(text::string).collect::<String>()
            })]),
        },
    ],
};

fn not_constant() -> Error {
    Error::new("this polynomial is not a constant")
}

fn whole_part(value: &Value) -> Result<BigInt> {
    match (value, value.to_rational()) {
        (_, Some(float)) if value.ring().is_some_and(|ring| ring.precision.is_some()) => {
            Ok(float.round().to_integer())
        }
        (_, Some(fraction)) => Ok(fraction.to_integer()),
        (Value::String(text), _) => text
            .trim()
            .parse()
            .map_err(|_| Error::new("this string is not an integer")),
        (Value::Poly(_), _) => Err(not_constant()),
        _ => bail!(
            "{} cannot become an integer",
            value.type_of().with_article()
        ),
    }
}

fn assemble(call: &Call, kind: Type, values: &[Value]) -> Result<Value> {
    Value::assemble(kind, values.to_vec(), call.interpreter.current_ring())
}
