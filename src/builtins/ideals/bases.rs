//! Gröbner bases, and what they tell about an ideal.

use num_bigint::BigInt;
use polysol_core::field::{AnyField, Field};
use polysol_core::ideal::{cyclic, katsura};
use rustc_hash::FxHashSet;

use super::modules;
use crate::base::error::{At, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::rings::object_of_ring;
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
            names: &["std", "groebner", "slimgb"],
            summary: "The reduced Gröbner basis under the ring's order, by increasing leading monomial. Over Q \
                      its elements have coprime integer coefficients, and over Z/p they are monic. A second \
                      argument adds generators. Singular's Hilbert series, weights and names of methods are accepted.",
            example: "ring r = 0,(x,y),lp;\nstd(ideal(x2+y2-4, xy-1));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { standard_basis(call, i)? }),
                form!(|call, i: Ideal, more: Rest| -> Ideal {
                    standard_basis(call, &i.plus(&Value::polys(without_hints(more), &i.ring)?)?)?
                }),
                form!(|call, m: Module, more: Rest| -> Module {
                    modules::standard_basis(
                        call,
                        m,
                        Module::assemble(without_hints(more), &m.ring)?.generators(),
                    )?
                }),
            ]),
        },
        Builtin {
            names: &["reduce", "NF"],
            summary: "The remainder on division by the generators as given. It is the normal form if they come \
                      from `std`, and otherwise there is a warning. A third argument 1 reduces only the leading term.",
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
                      given as a product or by their numbers. The ring may have any order.",
            example: "ring r = 0,(t,x,y),dp;\neliminate(ideal(x-t2, y-t3), t);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal, chosen: Any, _hints: Rest| -> Ideal {
                    eliminate(call, i, &chosen_variables(&i.ring, chosen)?)?
                }),
                form!(|call, m: Module, chosen: Any, _hints: Rest| -> Module {
                    super::module_operations::eliminate(
                        call,
                        m,
                        &chosen_variables(&m.ring, chosen)?,
                    )?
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
            summary: "The reduced basis of a zero-dimensional ideal, through a basis under `dp` and the FGLM algorithm.",
            example: "ring r = 0,(x,y),lp;\nstdfglm(ideal(2x2-y, 3y2-x));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { fglm(call, i)? }),
                form!(|call, i: Ideal, _order: String, _method: Rest| -> Ideal { fglm(call, i)? }),
            ]),
        },
        Builtin {
            names: &["dim"],
            summary: "The dimension of the set of solutions: 0 if there are finitely many, and -1 if there are none. A second ideal adds its equations.",
            example: "ring r = 0,(x,y,z),dp;\ndim(ideal(xy, xz));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Int {
                    i.dimension(call.context())?.map_or(-1, |d| d as i64)
                }),
                form!(|call, m: Module| -> Int { modules::dimension(call, m)? }),
                form!(|call, m: Module, j: Ideal| -> Int {
                    let mut sum = modules::in_each_position(j, m.rank());
                    sum.extend(m)?;
                    modules::dimension(call, &sum)?
                }),
            ]),
        },
        Builtin {
            names: &["vdim"],
            summary: "The dimension of the quotient ring as a vector space, which is the number of solutions with \
                      multiplicity; -1 if it is infinite.",
            example: "ring r = 0,(x,y),dp;\nvdim(ideal(x2+y2-4, xy-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Int {
                    Value::integer(
                        i.vector_space_dimension(call.context())?
                            .unwrap_or(BigInt::from(-1)),
                    )
                }),
                form!(|call, m: Module| -> Int { modules::vector_space_dimension(call, m)? }),
            ]),
        },
        Builtin {
            names: &["kbase"],
            summary: "The monomials that no leading monomial of the ideal divides: all of them, or 0 if they are \
                      infinitely many. A second argument asks for those of one degree.",
            example: "ring r = 0,(x,y),dp;\nkbase(ideal(x2-y, y2-1));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> Ideal { standard_monomials(call, i, None)? }),
                form!(|call, i: Ideal, degree: Int| -> Ideal {
                    standard_monomials(call, i, u64::try_from(*degree).ok())?
                }),
                form!(|call, m: Module| -> Module { modules::standard_monomials(call, m, None)? }),
                form!(|call, m: Module, degree: Int| -> Module {
                    modules::standard_monomials(call, m, u64::try_from(*degree).ok())?
                }),
            ]),
        },
        Builtin {
            names: &["simplify"],
            summary: "Tidies generators. The second argument is a sum of: 1, make them monic; 2, drop zeros; 4, keep \
                      one of equal generators; 8, one of scalar multiples; 16, one with each leading monomial; 32, none \
                      whose leading monomial another's divides. Without 2, zeros fill the gaps.",
            example: "ring r = 0,(x,y),dp;\nsimplify(ideal(2x, 0, x, 3y), 1+2+8);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, f: Poly, steps: Int| -> Poly {
                    f.ring.poly(if steps & 1 == 0 {
                        f.inner.clone()
                    } else {
                        f.ring.algebra.monic(f)
                    })
                }),
                form!(|call, i: Ideal, steps: Int| -> Ideal {
                    let generators = i.generators().iter().map(|f| Vector::single(0, f.clone()));
                    i.ring.ideal(
                        simplify(call, &i.ring, generators.collect(), *steps)?
                            .iter()
                            .map(|v| v.entry(0)),
                    )
                }),
                form!(|_, v: Vector, steps: Int| -> Vector {
                    v.ring.vector(if steps & 1 == 0 {
                        v.inner.clone()
                    } else {
                        v.ring.monic_vector(v)
                    })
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

/// Leaves out what only steers Singular's algorithms.
fn without_hints(values: &[Value]) -> Vec<Value> {
    let is_hint = |value: &&Value| matches!(value, Value::IntVec(_) | Value::String(_));
    values
        .iter()
        .filter(|value| !is_hint(value))
        .cloned()
        .collect()
}

/// The indices of the variables in a product, or with these numbers.
fn chosen_variables(ring: &Ring, chosen: &Value) -> Result<Vec<usize>> {
    match (chosen, Value::integers(std::slice::from_ref(chosen))) {
        (_, Some(numbers)) => numbers
            .iter()
            .map(|&n| crate::builtins::polynomials::rings::variable_offset(ring, n))
            .collect(),
        (Value::Poly(product), _) if product.terms().len() == 1 => Ok((0..ring.names().len())
            .filter(|&v| product.degree_in(v) > 0)
            .collect()),
        _ => bail!("the second argument must be a product of variables, such as `x*y`"),
    }
}

fn standard_basis(call: &Call, ideal: &Ideal) -> Result<Ideal> {
    let basis = Ideal::from_basis(&ideal.ring, ideal.basis(call.context())?);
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
    Ok(match mode & 1 {
        0 => ring.reduce(f, divisors.generators(), call.context())?,
        _ => ring.reduce_leading(f, divisors.generators(), call.context())?,
    })
}

fn eliminate(call: &Call, ideal: &Ideal, variables: &[usize]) -> Result<Ideal> {
    Ok(Ideal::standard(
        &ideal.ring,
        ideal.eliminate(variables, call.context())?,
    ))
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
            let basis = standard_basis(call, &converted.with_relations())?;
            Ok(basis.without_relations().into())
        }
        _ => Err(usage("fglm(ring, name)")),
    }
}

pub(crate) fn standard_monomials(call: &Call, ideal: &Ideal, degree: Option<u64>) -> Result<Ideal> {
    let ring = &ideal.ring;
    if degree.is_none() && ideal.dimension(call.context())? != Some(0) {
        return Ok(ring.ideal([]));
    }
    let mut monomials = ideal.standard_monomials(degree, call.context())?;
    // Singular lists them by falling powers of the last variable, then of the one before it.
    monomials.sort_by(|a, b| b.exponents().iter().rev().cmp(a.exponents().iter().rev()));
    Ok(ring.ideal(
        monomials
            .into_iter()
            .map(|monomial| ring.algebra.term(monomial, ring.field().one())),
    ))
}

fn simplify(
    call: &Call,
    ring: &Ring,
    mut generators: Vec<Vector>,
    steps: i64,
) -> Result<Vec<Vector>> {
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
