//! New ideals from old ones, and the reasons for membership.

use num_bigint::BigInt;
use num_integer::Integer;
use polysol_core::field::{AnyField, Field};
use polysol_core::matrix::Matrix;
use polysol_core::poly::Term;

use super::{module_operations as on_modules, modules};
use crate::base::error::{At, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::rings::object_of_ring;
use crate::language::interp::dispatch::Call;
use crate::language::interp::dispatch::usage;
use crate::language::interp::table::Definition::{Command, Function};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::ast::Expr;
use crate::language::value::{Ideal, InRing, List, Module, Poly, Type, Value, Vector};

pub(crate) const TOPIC: Topic = Topic {
    title: "Operations on ideals",
    builtins: &[
        Builtin {
            names: &["intersect"],
            summary: "The reduced basis of the intersection of any number of ideals. Its solutions are those of all of them together.",
            example: "ring r = 0,(x,y),dp;\nintersect(ideal(x), ideal(x-1, y));",
            in_quotient: InQuotient::Modulo,
            definition: Function(&[
                form!(|call, i: Ideal, more: Rest| -> Ideal {
                    let mut common = Ideal::from_basis(&i.ring, i.basis(call.context())?);
                    for other in more
                        .iter()
                        .filter(|value| !matches!(value, Value::String(_)))
                    {
                        let other = as_ideal(call, other.clone())?.with_relations();
                        common =
                            Ideal::standard(&i.ring, common.intersect(&other, call.context())?);
                    }
                    common
                }),
                form!(|call, m: Module, more: Rest| -> Module {
                    on_modules::intersect(call, m, more)?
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
            names: &["homog"],
            summary: "1 if the polynomial or all generators are homogeneous, under any weights given, and else 0. With a variable of weight 1, each \
                      made homogeneous by its powers; for the projective closure, start from a basis under `dp`.",
            example: "ring r = 0,(x,y,h),dp;\nhomog(x+y2);\nhomog(ideal(x+y2, x3-1), h);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|_, i: Ideal| -> Int {
                    let weights = i.ring.algebra.order().weights();
                    i.generators().iter().all(|f| f.is_homogeneous(weights))
                }),
                form!(|_, f: Poly, by: Poly| -> Poly { f.ring.poly(homogenize(&f.ring, f, by)?) }),
                form!(|_, i: Ideal, by: Poly| -> Ideal { i.map(|f| homogenize(&i.ring, f, by))? }),
                form!(|_, i: Ideal, weights: IntVec| -> Int {
                    let degree = |term: &Term<AnyField>| -> i128 {
                        let pairs = term.0.exponents().iter().zip(weights.iter());
                        pairs.map(|(&e, &w)| i128::from(e) * i128::from(w)).sum()
                    };
                    i.nonzero().all(|f| {
                        f.terms()
                            .iter()
                            .all(|term| degree(term) == degree(&f.terms()[0]))
                    })
                }),
                form!(|_, m: Module| -> Int { on_modules::is_homogeneous(m) }),
                form!(|_, m: Any, by: Poly| -> Any { homogenize_columns(m, by)? }),
            ]),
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
                      `J` lies in `I`. So `lift(I, 1)` is a proof that there is no solution. A matrix that is named third becomes the identity.",
            example: "ring r = 0,(x,y),dp;\nlift(ideal(x2, xy+1), 1);",
            in_quotient: InQuotient::Itself("its identity holds modulo the relations"),
            definition: Function(&[
                form!(|call, i: Ideal, j: Ideal| -> Matrix { cofactors(call, i, j)? }),
                form!(|call, m: Module, n: Module| -> Matrix { on_modules::lift(call, m, n)? }),
                form!(
                    |call, m: Module, n: Module, _units: Matrix, _method: Rest| -> Matrix {
                        call.hand_back(super::division::identity(&m.ring, n.generators().len())?)?;
                        on_modules::lift(call, m, n)?
                    }
                ),
            ]),
        },
        Builtin {
            names: &["liftstd"],
            summary: "The reduced basis `G`, over Q in multiples that leave `T` no denominators. The matrix named second receives cofactors with `matrix(I)*T == matrix(G)`, and a module \
                      named third the syzygies.",
            example: "ring r = 0,(x,y),dp;\nmatrix T;\nliftstd(ideal(x2-y, xy-1), T);\nprint(T);",
            in_quotient: InQuotient::Itself("its identity holds modulo the relations"),
            definition: Command {
                usage: &[
                    "liftstd(ideal, name) -> ideal",
                    "liftstd(module, name, name) -> module",
                ],
                run: lifted_basis,
            },
        },
    ],
};

fn as_ideal(call: &Call, value: Value) -> Result<std::rc::Rc<Ideal>> {
    let ring = call.ring()?;
    if !value.is_usable_in(Some(&ring)) {
        bail!("this {} does not belong to the basering", value.type_of());
    }
    ideal_of(value, &ring)
}

fn ideal_of(
    value: Value,
    ring: &std::rc::Rc<crate::language::value::Ring>,
) -> Result<std::rc::Rc<Ideal>> {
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

fn homogenize(ring: &crate::language::value::Ring, f: &Poly, by: &Poly) -> Result<Poly> {
    match ring.index_of_variable(by) {
        Some(variable) => Ok(ring.algebra.homogenize_by(f, variable)?),
        None => bail!("the second argument must be a variable"),
    }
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
    let ([generators, name] | [generators, name, _] | [generators, name, _, _]) = arguments else {
        return Err(usage("liftstd(ideal, name)"));
    };
    if name.as_name().is_none() || call.interpreter.evaluate(name)?.type_of() != Type::Matrix {
        return Err(usage("matrix T; liftstd(ideal, T)").at(name.span));
    }
    let (value, ring) = (call.interpreter.evaluate(generators)?, call.ring()?);
    let module = Module::assemble(vec![value.clone()], &ring).at(generators.span)?;
    let (basis, matrix) = match as_ideal(call, value.clone()) {
        Ok(ideal) if ring.quotient.is_none() => {
            let basis = Ideal::from_basis(&ring, ideal.basis(call.context())?);
            let matrix = cofactors(call, &ideal, &basis)?;
            (basis.into(), matrix)
        }
        ideal => {
            let basis = modules::standard_basis(call, &module, &[])?;
            let matrix = on_modules::lift(call, &module, &basis)?;
            (
                basis.into_kind(ideal.map_or(Type::Module, |_| Type::Ideal))?,
                matrix,
            )
        }
    };
    if let Some(third) = arguments.get(2)
        && let Value::Module(_) = call.interpreter.evaluate(third)?
    {
        let syzygies = modules::modulo(call, &module, &[])?;
        call.interpreter.store_one(third, syzygies.into())?;
    }
    let [mut basis, matrix] = without_denominators(basis, matrix, &ring)?;
    call.interpreter.store_one(name, matrix)?;
    Value::set_standard(&mut basis, true);
    Ok(basis)
}

/// Raises all terms of each column to the degree of its highest.
fn homogenize_columns(value: &Value, by: &InRing<Poly>) -> Result<Value> {
    let (ring, module) = (&by.ring, Module::assemble(vec![value.clone()], &by.ring)?);
    let (weights, variable) = (
        ring.algebra.order().weights(),
        crate::builtins::polynomials::parts::variable(ring, by)?,
    );
    let degree = |f: &Poly| {
        f.terms()
            .iter()
            .map(|term| term.0.weighted_degree(weights))
            .max()
            .unwrap_or(0)
    };
    let mut columns = Vec::new();
    for vector in module.generators() {
        let highest = vector.entries().iter().map(degree).max().unwrap_or(0);
        let raise = |f: &Poly| -> Result<Poly> {
            let context = &polysol_core::Context::new();
            let power = ring.algebra.pow(
                by,
                (highest - degree(f)).try_into().unwrap_or(u32::MAX),
                context,
            )?;
            Ok(ring
                .algebra
                .mul(&ring.algebra.homogenize_by(f, variable)?, &power, context)?)
        };
        columns.push(Vector::new(
            vector.entries().iter().map(raise).collect::<Result<_>>()?,
        ));
    }
    module.with(columns).into_kind(value.type_of())
}

/// Multiplies each element of a basis, and its column of cofactors, by their common denominator.
fn without_denominators(
    basis: Value,
    cofactors: Value,
    ring: &std::rc::Rc<crate::language::value::Ring>,
) -> Result<[Value; 2]> {
    let kinds = [basis.type_of(), Type::Matrix];
    let [basis, cofactors] = [basis, cofactors].map(|value| Module::assemble(vec![value], ring));
    let (basis, cofactors, field) = (basis?, cofactors?, ring.field());
    let factor = |column: &Vector| {
        let terms = column.entries().iter().flat_map(Poly::terms);
        let fractions = terms.filter_map(|term| field.to_rational(&term.1));
        field.big_integer(&fractions.fold(BigInt::from(1), |all, q| all.lcm(q.denom())))
    };
    let factors = Vec::from_iter(cofactors.generators().iter().map(factor));
    let scaled = |module: &Module, kind| {
        let scale = |(v, c): (&Vector, _)| {
            Vector::new(
                v.entries()
                    .iter()
                    .map(|f| ring.algebra.scale(f, c))
                    .collect(),
            )
        };
        module
            .with(
                module
                    .generators()
                    .iter()
                    .zip(&factors)
                    .map(scale)
                    .collect(),
            )
            .into_kind(kind)
    };
    Ok([scaled(&basis, kinds[0])?, scaled(&cofactors, kinds[1])?])
}
