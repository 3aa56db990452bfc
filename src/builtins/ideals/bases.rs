//! Gröbner bases, and what they tell about an ideal.

use polysol_core::Context;
use polysol_core::field::AnyField;
use polysol_core::ideal::{cyclic, katsura};
use rustc_hash::FxHashSet;

use super::modules;
use crate::base::error::{At, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::rings::{object_of_ring, variable_offset};
use crate::builtins::singular::methods::{self, ENGINES, further_generators};
use crate::language::interp::Basering;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Function};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::Expr;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Ideal, Module, OrderBlock, OrderKind, Poly, Ring, Value, Vector};

pub(crate) const TOPIC: Topic = Topic {
    title: "Ideals",
    builtins: &[
        Builtin {
            names: &["std", "slimgb"],
            summary: "The reduced Gröbner basis under the ring's order, by increasing leading monomial. Over Q \
                      its elements have coprime integer coefficients, and over Z/p they are monic. Further \
                      arguments add generators, and `\"certify\"` asks for a proof. Singular's Hilbert series, weights and names of methods are accepted \
                      and change nothing.",
            example: "ring r = 0,(x,y),lp;\nstd(ideal(x2+y2-4, xy-1));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { standard_basis(i, call.context())? }),
                form!(|call, i: Ideal, more: Rest| -> Ideal { enlarged_basis(call, i, more)? }),
                form!(|call, m: Module, more: Rest| -> Module { enlarged_module(call, m, more)? }),
            ]),
        },
        Builtin {
            names: &["groebner"],
            summary: "The same as `std`, except that a last int is no generator: it is Singular's limit on the time, \
                      which is accepted and changes nothing.",
            example: "ring r = 0,(x,y),lp;\ngroebner(ideal(x2+y2-4, xy-1));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { standard_basis(i, call.context())? }),
                form!(|call, i: Ideal, more: Rest| -> Ideal {
                    enlarged_basis(call, i, methods::before_time_limit(more))?
                }),
                form!(|call, m: Module, more: Rest| -> Module {
                    enlarged_module(call, m, methods::before_time_limit(more))?
                }),
            ]),
        },
        Builtin {
            names: &["reduce", "NF"],
            summary: "The remainder on division by the generators as given. It is the normal form if they come \
                      from `std`, and otherwise there is a warning. A third argument 1 reduces only the leading term. \
                      Singular's 2 and 4 may be added to it, and are accepted and change nothing.",
            example: "ring r = 0,(x,y),dp;\nideal G = std(ideal(x2-y, y2-1));\nreduce(x5+x, G);",
            in_quotient: InQuotient::Itself("it divides by the relations as well"),
            definition: Function(&[
                form!(|call, f: Poly, g: Ideal| -> Poly { f.ring.poly(reduce(call, f, g, 0)?) }),
                form!(|call, i: Ideal, g: Ideal| -> Ideal { i.map(|f| reduce(call, f, g, 0))? }),
                form!(|call, f: Poly, g: Ideal, mode: Int| -> Poly {
                    f.ring.poly(reduce(call, f, g, *mode)?)
                }),
                form!(|call, i: Ideal, g: Ideal, mode: Int| -> Ideal {
                    i.map(|f| reduce(call, f, g, *mode))?
                }),
                form!(|call, m: Any, g: Any| -> Any { modules::reduce_value(call, m, g, 0)? }),
                form!(|call, m: Any, g: Any, mode: Int| -> Any {
                    modules::reduce_value(call, m, g, *mode)?
                }),
            ]),
        },
        Builtin {
            names: &["eliminate", "elim"],
            summary: "The reduced basis of the polynomials in the ideal that are free of some variables. These are \
                      given as one or more products, or by their numbers. The ring may have any order. Singular's Hilbert \
                      series and names of methods are accepted after them, and change nothing.",
            example: "ring r = 0,(t,x,y),dp;\neliminate(ideal(x-t2, y-t3), t);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal, chosen: Any, more: Rest| -> Ideal {
                    let variables = chosen_variables(&i.ring, chosen, more)?;
                    Ideal::standard(&i.ring, i.eliminate(&variables, call.context())?)
                }),
                form!(|call, m: Module, chosen: Any, more: Rest| -> Module {
                    let variables = chosen_variables(&m.ring, chosen, more)?;
                    let basis =
                        m.ambient()
                            .eliminate(m.generators(), &variables, call.context())?;
                    let mut result = m.with(basis);
                    result.is_standard = m.ring.quotient.is_none();
                    result
                }),
            ]),
        },
        Builtin {
            names: &["fglm"],
            summary: "The reduced basis in the basering of a zero-dimensional ideal of another ring, by the FGLM \
                      algorithm. The rings have the same field and variables.",
            example: "ring r = 0,(x,y),dp;\nideal G = std(ideal(2x2-y, 3y2-x));\nring s = 0,(x,y),lp;\nfglm(r, G);",
            in_quotient: InQuotient::Itself(
                "it converts the ideal together with the relations of both rings",
            ),
            definition: Command {
                usage: &["fglm(ring, name) -> ideal"],
                run: fglm_from_ring,
            },
        },
        Builtin {
            names: &["stdfglm"],
            summary: "The reduced basis of a zero-dimensional ideal, through a basis under `dp` and the FGLM algorithm. \
                      Another order to start from, and then the name of a method, are accepted and change nothing.",
            example: "ring r = 0,(x,y),lp;\nstdfglm(ideal(2x2-y, 3y2-x));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { fglm(call, i)? }),
                form!(|call, i: Ideal, order: String, engines: Rest| -> Ideal {
                    methods::expect_order(order)?;
                    methods::expect_methods(engines, ENGINES)?;
                    fglm(call, i)?
                }),
            ]),
        },
        Builtin {
            names: &["simplify"],
            summary: "Tidies generators. The second argument is a sum of: 1, make them monic; 2, drop zeros; 4, keep \
                      one of equal generators; 8, one of scalar multiples; 16, one with each leading monomial; 32, none \
                      whose leading monomial another's divides. Without 2, zeros fill the gaps. Singular's 64 is accepted \
                      and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nsimplify(ideal(2x, 0, x, 3y), 1+2+8);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Poly, steps: Int| -> Poly {
                    let alone = vec![Vector::single(0, f.inner.clone())];
                    let kept = simplify(call, &f.ring, alone, *steps)?.pop();
                    f.ring.poly(kept.unwrap_or_default().entry(0))
                }),
                form!(|call, i: Ideal, steps: Int| -> Ideal {
                    let generators = i.generators().iter().map(|f| Vector::single(0, f.clone()));
                    let kept = simplify(call, &i.ring, generators.collect(), *steps)?;
                    i.ring.ideal(kept.iter().map(|v| v.entry(0)))
                }),
                form!(|call, v: Vector, steps: Int| -> Vector {
                    let kept = simplify(call, &v.ring, vec![v.inner.clone()], *steps)?.pop();
                    v.ring.vector(kept.unwrap_or_default())
                }),
                form!(|call, m: Module, steps: Int| -> Module {
                    m.with(simplify(call, &m.ring, m.generators().to_vec(), *steps)?)
                }),
            ]),
        },
        Builtin {
            names: &["cyclic"],
            summary: "The cyclic n-roots system in the first n variables.",
            example: "ring r = 0,(x,y,z),dp;\ncyclic(3);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, n: Int| -> Ideal {
                let ring = call.ring()?;
                Ideal::new(
                    &ring,
                    cyclic(&ring.algebra, usize::try_from(*n).unwrap_or(0))?,
                )
            })]),
        },
        Builtin {
            names: &["katsura"],
            summary: "Katsura's system in the first n variables, or in all of them. If there are too few, it makes a new basering over Z/32003.",
            example: "ring r = 0,(x,y,z),dp;\nkatsura(3);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call| -> Ideal {
                    let size = call.ring()?.names().len();
                    katsura_system(call, size)?
                }),
                form!(|call, n: Int| -> Ideal {
                    katsura_system(call, usize::try_from(*n).unwrap_or(0))?
                }),
            ]),
        },
    ],
};

/// The context for `std` with these further arguments.
fn context_for(call: &Call, more: &[Value]) -> Context {
    let asks_proof = |value: &Value| matches!(value, Value::String(word) if **word == "certify");
    let certifies = call.context().certify() || more.iter().any(asks_proof);
    call.context().clone().with_certify(certifies)
}

fn enlarged_basis(call: &Call, ideal: &Ideal, more: &[Value]) -> Result<Ideal> {
    let polys = Value::polys(further_generators(more, &ideal.ring)?, &ideal.ring)?;
    standard_basis(&ideal.plus(&polys)?, &context_for(call, more))
}

fn enlarged_module(call: &Call, module: &Module, more: &[Value]) -> Result<Module> {
    let vectors = Module::assemble(further_generators(more, &module.ring)?, &module.ring)?;
    let all = [module.generators(), vectors.generators()].concat();
    let basis = module.ambient().basis(&all, &context_for(call, more))?;
    Ok(module.with(basis).standard())
}

/// The indices of the variables in some products, or with some numbers.
fn chosen_variables(ring: &Ring, first: &Value, more: &[Value]) -> Result<Vec<usize>> {
    let mut chosen = vec![first.clone()];
    for value in more {
        match value {
            Value::String(word) => {
                methods::expect_method(word, &[ENGINES, &["withWeights", "withWeigts"]].concat())?
            }
            _ if methods::is_hilbert_series(value) => {}
            _ => chosen.push(value.clone()),
        }
    }
    if let Some(numbers) = Value::integers(&chosen) {
        return numbers.iter().map(|&n| variable_offset(ring, n)).collect();
    }
    let mut variables = Vec::new();
    for value in chosen {
        match value {
            Value::Poly(product) if product.terms().len() == 1 => {
                variables.extend((0..ring.names().len()).filter(|&v| product.degree_in(v) > 0))
            }
            _ => bail!(
                "the variables must be given as products, such as `x*y`, or all by their numbers"
            ),
        }
    }
    Ok(variables)
}

fn standard_basis(ideal: &Ideal, context: &Context) -> Result<Ideal> {
    let basis = Ideal::from_basis(&ideal.ring, ideal.basis(context)?);
    if ideal.ring.precision.is_none() {
        return Ok(basis);
    }
    let mut monic = basis.map(|f| Ok(ideal.ring.algebra.monic(f)))?;
    monic.is_standard = true;
    Ok(monic)
}

/// Warns of divisors that are not known to be a basis.
pub(crate) fn expect_basis(call: &mut Call, is_basis: bool) {
    if !is_basis && !call.interpreter.options.is_set("notWarnSB") {
        call.warn("the divisors are not known to be a standard basis, so the remainder may not be the normal form: use `std`");
    }
}

fn reduce(call: &mut Call, f: &Poly, divisors: &Ideal, mode: i64) -> Result<Poly> {
    let own = &divisors.ring;
    let least = usize::from(own.quotient.is_none());
    expect_basis(
        call,
        divisors.is_standard || divisors.nonzero().nth(least).is_none(),
    );
    let (ring, divisors) = match own.quotient {
        Some(_) => (
            &own.algebra,
            &own.ideal([own.relations(), divisors.generators()].concat()),
        ),
        None => (&own.algebra, divisors),
    };
    methods::expect_choice(mode, 7)?;
    Ok(match mode & 1 {
        0 => ring.reduce(f, divisors.generators(), call.context())?,
        _ => ring.reduce_leading(f, divisors.generators(), call.context())?,
    })
}

fn fglm(call: &Call, ideal: &Ideal) -> Result<Ideal> {
    let target = call.ring()?;
    Ok(Ideal::from_basis(
        &target,
        ideal.fglm(&target.algebra, call.context())?,
    ))
}

fn fglm_from_ring(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [ring, name] = arguments else {
        return Err(usage("fglm(ring, name)"));
    };
    let (source, object) = object_of_ring(call, ring, name)?;
    match object
        .convert(crate::language::value::Type::Ideal, Some(&source))
        .at(name.span)?
    {
        Value::Ideal(ideal) => {
            let converted = fglm(call, &ideal.with_relations())?;
            let basis = standard_basis(&converted.with_relations(), call.context())?;
            Ok(basis.without_relations().into())
        }
        _ => Err(usage("fglm(ring, name)")),
    }
}

fn simplify(
    call: &Call,
    ring: &Ring,
    mut generators: Vec<Vector>,
    steps: i64,
) -> Result<Vec<Vector>> {
    methods::expect_choice(steps, 127)?;
    let lead = |v: &Vector| {
        let (position, term) = ring.leading_term(v)?;
        Some((position, term.leading_monomial()?.clone()))
    };
    let mut keep_first = |key: &dyn Fn(&Vector) -> Vector| {
        let mut seen = FxHashSet::default();
        generators
            .iter_mut()
            .filter(|v| !seen.insert(key(v).entries().to_vec()))
            .for_each(|v| *v = Vector::default());
    };
    if steps & (16 | 32) != 0 {
        keep_first(&|v| ring.monic_vector(&modules::lead(ring, v)));
    } else if steps & 8 != 0 {
        keep_first(&|v| ring.monic_vector(v));
    } else if steps & 4 != 0 {
        keep_first(&Vector::clone);
    }
    if steps & 32 != 0 {
        let leading: Vec<_> = generators.iter().filter_map(lead).collect();
        for v in &mut generators {
            call.context().check()?;
            if lead(v).is_some_and(|(at, own)| {
                leading
                    .iter()
                    .any(|other| other.0 == at && other.1 != own && other.1.divides(&own))
            }) {
                *v = Vector::default();
            }
        }
    }
    if steps & 2 != 0 {
        generators.retain(|v| !v.is_zero());
    }
    if steps & 1 != 0 {
        generators
            .iter_mut()
            .for_each(|v| *v = ring.monic_vector(v));
    }
    Ok(generators)
}

fn katsura_system(call: &mut Call, size: usize) -> Result<Ideal> {
    if size > call.ring()?.names().len() && size < crate::base::limits::VARIABLES {
        call.warn(
            "the ring has too few variables, so as in Singular a new one becomes the basering",
        );
        let names = Vec::from_iter((0..=size).map(|k| Symbol::new(&format!("x({k})"))));
        let order = vec![OrderBlock::unweighted(OrderKind::DegRevLex, names.len())];
        let ring = Ring::new(AnyField::with_characteristic(32003)?, &names, order)?;
        let (name, level) = (Symbol::new("_"), call.interpreter.scope.level());
        call.interpreter
            .set_basering(Basering { ring, name, level });
    }
    let ring = call.ring()?;
    Ok(Ideal::new(&ring, katsura(&ring.algebra, size)?))
}
