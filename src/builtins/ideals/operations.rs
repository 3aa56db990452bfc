//! New ideals from old ones, and the reasons for membership.

use polysol_core::matrix::Matrix;

use super::{module_operations as on_modules, modules};
use crate::base::error::{At, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::rings::object_of_ring;
use crate::builtins::singular::cofactors::without_denominators;
use crate::builtins::singular::methods::{self, ENGINES, before_engine};
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Function};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::Expr;
use crate::language::value::{Ideal, List, Module, Type, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Operations on ideals",
    builtins: &[
        Builtin {
            names: &["intersect"],
            summary: "The reduced basis of the intersection of any number of ideals. Its solutions are those of all of them together. \
                      Singular's name of a method is accepted last, and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nintersect(ideal(x), ideal(x-1, y));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal, more: Rest| -> Ideal {
                    let mut common = Ideal::from_basis(&i.ring, i.basis(call.context())?);
                    for other in before_engine(more)? {
                        let other = as_ideal(call, other.clone())?.with_relations();
                        common =
                            Ideal::standard(&i.ring, common.intersect(&other, call.context())?);
                    }
                    common
                }),
                form!(|call, m: Module, more: Rest| -> Module {
                    on_modules::intersect(call, m, before_engine(more)?)?
                }),
            ]),
        },
        Builtin {
            names: &["quotient"],
            summary: "The reduced basis of `I : J`, the polynomials that multiply all of `J` into `I`.",
            example: "ring r = 0,(x,y),dp;\nquotient(ideal(x2, xy), ideal(x));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal, j: Ideal| -> Ideal {
                    Ideal::standard(&i.ring, i.quotient(j, call.context())?)
                }),
                form!(|call, m: Module, j: Ideal| -> Module {
                    on_modules::quotient_by_ideal(call, m, j)?
                }),
                form!(|call, m: Module, n: Module| -> Ideal { on_modules::quotient(call, m, n)? }),
            ]),
        },
        Builtin {
            names: &["sat", "sat_with_exp"],
            summary: "A list of the saturation of `I` by `J`, which drops the components on which `J` vanishes, and the least \
                      `k` for which it is `I : J^k`. Assigned to an ideal, the list gives the saturation.",
            example: "ring r = 0,(x,y),dp;\nsat(ideal(x2y), x);\nideal K = sat(ideal(x2y), x);\nK;",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal, j: Ideal| -> List {
                    let (saturation, exponent) = i.saturate(j, call.context())?;
                    let saturation = Ideal::standard(&i.ring, saturation);
                    List::new(vec![saturation.into(), Value::integer(exponent.into())])?
                }),
                form!(|call, m: Module, j: Ideal| -> List { on_modules::saturate(call, m, j)? }),
            ]),
        },
        Builtin {
            names: &["preimage", "kernel"],
            summary: "The reduced basis of the polynomials of the basering that a map takes into an ideal of another ring, \
                      or to 0 if no ideal is given. The map, or the ideal of its images, belongs to that ring.",
            example: "ring s = 0,t,dp;\nideal images = t2, t3;\nideal J = t4;\nring r = 0,(x,y),dp;\npreimage(s, images, J);\nkernel(s, images);",
            in_quotient: InQuotient::Itself(
                "it allows for the relations of both rings, and refuses a map that does not respect them",
            ),
            definition: Command {
                usage: &[
                    "preimage(ring, name, name) -> ideal",
                    "preimage(map) -> ring",
                    "kernel(ring, name) -> ideal",
                ],
                run: preimage,
            },
        },
        Builtin {
            names: &["inradical", "rad_con"],
            summary: "1 if the polynomial vanishes at every solution of the ideal, so that a power of it lies there, and else 0.",
            example: "ring r = 0,(x,y),dp;\ninradical(x+y, ideal(x2, y3));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, f: Poly, i: Ideal| -> Int {
                i.radical_contains(f, call.context())?
            })]),
        },
        Builtin {
            names: &["lift"],
            summary: "A matrix `T` with `matrix(I)*T == matrix(J)`: each column holds the cofactors that show why a generator of \
                      `J` lies in `I`. So `lift(I, 1)` is a proof that there is no solution. A matrix that is named third becomes the identity. \
                      Singular's name of a method is accepted after that, and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nlift(ideal(x2, xy+1), 1);",
            in_quotient: InQuotient::Itself("it finds cofactors modulo the relations"),
            definition: Function(&[
                form!(|call, i: Ideal, j: Ideal| -> Matrix { cofactors(call, i, j)? }),
                form!(|call, m: Module, n: Module| -> Matrix { on_modules::lift(call, m, n)? }),
                form!(
                    |call, m: Module, n: Module, _units: Matrix, engines: Rest| -> Matrix {
                        methods::expect_methods(engines, ENGINES)?;
                        call.hand_back(super::division::identity(&m.ring, n.generators().len())?)?;
                        on_modules::lift(call, m, n)?
                    }
                ),
            ]),
        },
        Builtin {
            names: &["liftstd"],
            summary: "The reduced basis `G`, over Q in multiples that leave `T` no denominators. The matrix named second receives cofactors with `matrix(I)*T == matrix(G)`, and a module \
                      named third the syzygies. With a last ideal or module, `G` is the basis of the sum, and these identities hold \
                      modulo it. Singular's name of a method is accepted before it, and changes nothing.",
            example: "ring r = 0,(x,y),dp;\nmatrix T;\nliftstd(ideal(x2-y, xy-1), T);\nprint(T);",
            in_quotient: InQuotient::Itself("it finds cofactors modulo the relations"),
            definition: Command {
                usage: &[
                    "liftstd(ideal, name) -> ideal",
                    "liftstd(module, name, name) -> module",
                    "liftstd(module, name, name, module) -> module",
                ],
                run: lifted_basis,
            },
        },
    ],
};

fn as_ideal(call: &Call, value: Value) -> Result<std::sync::Arc<Ideal>> {
    let ring = call.ring()?;
    if !value.is_usable_in(Some(&ring)) {
        bail!("this {} does not belong to the basering", value.type_of());
    }
    ideal_of(value, &ring)
}

fn ideal_of(
    value: Value,
    ring: &std::sync::Arc<crate::language::value::Ring>,
) -> Result<std::sync::Arc<Ideal>> {
    match value.convert(Type::Ideal, Some(ring))? {
        Value::Ideal(ideal) => Ok(ideal),
        other => bail!("expected an ideal, not {}", other.type_of().with_article()),
    }
}

fn preimage(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    if let [map] = arguments
        && let Value::Map(map) = call.interpreter.evaluate(map)?
    {
        return Ok(Value::Ring(map.source.clone()));
    }
    let ([ring, map] | [ring, map, _]) = arguments else {
        return Err(usage("preimage(ring, map, ideal)"));
    };
    let source = call.ring()?;
    let mut object = |name: &Expr| {
        let (target, value) = object_of_ring(call, ring, name)?;
        if !value.is_usable_in(Some(&target)) {
            bail!("this {} does not belong to that ring", value.type_of());
        }
        ideal_of(value, &target).at(name.span)
    };
    let images = object(map)?;
    let ideal = match arguments.get(2) {
        Some(name) => object(name)?,
        None => images.ring.ideal([]).into(),
    };
    let preimage =
        ideal
            .with_relations()
            .preimage(&source.algebra, images.generators(), call.context())?;
    for relation in source.relations() {
        if !preimage.contains(relation, call.context())? {
            let relation = crate::language::text::poly(&source, relation);
            bail!(
                "this is no map of the quotient ring: the relation `{relation}` does not go to zero"
            );
        }
    }
    Ok(Ideal::standard(&source, preimage)
        .without_relations()
        .into())
}

fn cofactors(call: &Call, ideal: &Ideal, targets: &Ideal) -> Result<Value> {
    if ideal.ring.quotient.is_some() {
        let [generators, targets] =
            [ideal, targets].map(|i| Module::assemble(vec![i.clone().into()], &i.ring));
        return on_modules::lift(call, &generators?, &targets?);
    }
    if ideal.is_standard
        && let Some(quotients) = super::division::exact_quotients(call, targets, ideal)?
    {
        return Ok(quotients);
    }
    let mut columns = Vec::new();
    for (column, number) in ideal
        .lift(targets.generators(), call.context())?
        .into_iter()
        .zip(1..)
    {
        match column {
            Some(column) => columns.push(column),
            None => bail!("generator {number} of the second ideal does not lie in the first"),
        }
    }
    Ok(ideal.ring.matrix(Matrix::from_rows(&columns)?.transpose()))
}

fn lifted_basis(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let [generators, name, more @ ..] = arguments else {
        return Err(usage("liftstd(ideal, name)"));
    };
    if name.as_name().is_none() || call.interpreter.evaluate(name)?.type_of() != Type::Matrix {
        return Err(usage("matrix T; liftstd(ideal, T)").at(name.span));
    }
    let (value, ring) = (call.interpreter.evaluate(generators)?, call.ring()?);
    let module = Module::assemble(vec![value.clone()], &ring).at(generators.span)?;
    let values = call.interpreter.evaluate_list(more)?;
    let (receiver, values) = match (more.first(), &values[..]) {
        (Some(name), [Value::Module(_), rest @ ..]) if name.as_name().is_some() => {
            (Some(name), rest)
        }
        (_, all) => (None, all),
    };
    let (engines, zeros) = match values {
        [engines @ .., zeros] if zeros.type_of() != Type::String => (engines, vec![zeros.clone()]),
        engines => (engines, Vec::new()),
    };
    methods::expect_methods(engines, ENGINES)?;
    let zeros = Vec::from_iter(Module::assemble(zeros, &ring)?.nonzero().cloned());
    let (basis, matrix) = match as_ideal(call, value.clone()) {
        Ok(ideal) if ring.quotient.is_none() && zeros.is_empty() => {
            let basis = Ideal::from_basis(&ring, ideal.basis(call.context())?);
            let matrix = cofactors(call, &ideal, &basis)?;
            (basis.into(), matrix)
        }
        ideal => {
            let sum = module.with([module.generators(), &zeros].concat());
            let basis = modules::standard_basis(call, &sum)?;
            let all = on_modules::cofactors(call, &sum, &basis)?;
            let matrix = all.resized(module.generators().len(), all.columns())?;
            let kind = if ideal.is_ok() && basis.rank() == 1 {
                Type::Ideal
            } else {
                Type::Module
            };
            (basis.into_kind(kind)?, ring.matrix(matrix))
        }
    };
    if let Some(receiver) = receiver {
        let syzygies = modules::modulo(call, &module, &zeros)?;
        call.interpreter.store_one(receiver, syzygies.into())?;
    }
    let [mut basis, matrix] = without_denominators(basis, matrix, &ring)?;
    call.interpreter.store_one(name, matrix)?;
    Value::set_standard(&mut basis, true);
    Ok(basis)
}
