//! Solving.

use std::sync::Arc;

use polysol_core::solve::{Answer, Options, kalkbrener, solve, stetter, trinks};

use crate::base::error::{Error, Result};
use crate::builtins::Topic;
use crate::builtins::singular::solve_library;
use crate::language::interp::dispatch::Call;
use crate::language::interp::posing::Posed;
use crate::language::interp::table::Definition::{self, Function};
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::problems::{Request, closure_note, rounding_note};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Ideal, InRing, OrderBlock, OrderKind, Ring, Solutions, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Solving",
    builtins: &[
        Builtin {
            names: &["solve"],
            summary: "All solutions with their multiplicities, the real ones first. It takes polynomials, ideals, equations, `!=` \
                      and inequalities, in which `/` is true division and `sqrt`, `abs`, `sin`, `cos` and `tan` may occur. \
                      Bare variables at the end name the unknowns, and without a ring it finds them itself. An int gives the \
                      significant digits (10 by default), `\"real\"` or `\"rational\"` lists only those points, and `\"positive\"` \
                      requires every unknown to be above 0. Infinitely many \
                      are split into components if that is quick, or `\"components\"` asks for it. For the \
                      result `S`, `size(S)` counts the listed points, `S[k]` is a point and `S[k][j]` a coordinate. \
                      After `LIB \"solve.lib\"` it follows Singular for polynomials, and returns a complex ring with the list `SOL`.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(ideal(x2+y2-4, xy-1), 20, \"real\");\nS;\nS[1][2];\nsolve(1/x + 1/y = 5/6, x*y = 6, x < y);",
            in_quotient: InQuotient::Itself(
                "it adds the relations, and answers as in the base ring",
            ),
            definition: Definition::Problem {
                usage: &[
                    "solve(ideal, …) -> solutions",
                    "solve(relation, …) -> solutions",
                ],
                run: solutions,
            },
        },
        Builtin {
            names: &["trinks"],
            summary: "Finitely many solutions by Trinks's algorithm: back-substitution through the `lp` basis in exact \
                      algebraic numbers, with a gcd for each coordinate. It takes digits, `\"real\"` and `\"rational\"`.",
            example: "ring r = 0,(x,y),dp;\ntrinks(ideal(x2-2y-5, y2-6));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Solutions {
                classical("trinks", i, settings, |options| {
                    trinks(i, options, call.context())
                })?
            })]),
        },
        Builtin {
            names: &["kalkbrener"],
            summary: "As `trinks`, with Gianni and Kalkbrener's choice in place of each gcd: the least basis element \
                      whose leading coefficient does not vanish.",
            example: "ring r = 0,(x,y),dp;\nkalkbrener(ideal(x2-x, xy, y2-y));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, settings: Rest| -> Solutions {
                classical("kalkbrener", i, settings, |options| {
                    kalkbrener(i, options, call.context())
                })?
            })]),
        },
        Builtin {
            names: &["stetter"],
            summary: "Finitely many solutions by Auzinger and Stetter's method: from the exact eigenvectors of \
                      multiplication by a polynomial, or else by a separating form. The matrices of the variables narrow \
                      down an eigenspace that is larger than a line. The settings of `trinks` may follow.",
            example: "ring r = 0,(x,y),dp;\nstetter(ideal(x2-x, xy, y2-y), x+2y);",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[form!(|call, i: Ideal, more: Rest| -> Solutions {
                let (f, settings) = match more {
                    [Value::Poly(f), settings @ ..] if more[0].belongs_to(&i.ring) => {
                        (Some(&f.inner), settings)
                    }
                    settings => (None, settings),
                };
                classical("stetter", i, settings, |options| {
                    stetter(i, f, options, call.context())
                })?
            })]),
        },
        Builtin {
            names: &["multiplicity"],
            summary: "The multiplicity of one solution.",
            example: "ring r = 0,(x,y),dp;\nsolutions S = solve(ideal(y-x2, y));\nmultiplicity(S[1]);",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|_, point: Point| -> Int {
                Value::integer(point.multiplicity.into())
            })]),
        },
    ],
};

fn solutions(call: &mut Call, posed: Posed) -> Result<Value> {
    let Posed {
        ring,
        mut problem,
        ideal,
        settings,
    } = posed;
    if call.interpreter.follows_library("solve")
        && problem.is_polynomial()
        && let Some(ideal) = problem.clone().into_ideal()
    {
        return solve_library::solve_into_ring(call, &Ideal::new(&ring, ideal), &settings);
    }
    let request = Request::from_settings(
        "solve",
        &["real", "rational", "positive", "components"],
        &settings,
    )?;
    let context = call.context();
    let (ring, found) = match ideal.filter(|_| !request.positive) {
        Some(ideal) => {
            let ideal = ideal.with_relations();
            (
                ring,
                request.run(|options| solve(&ideal, options, context), |found| found)?,
            )
        }
        None => {
            let answer = request.solve(&mut problem, context)?;
            (ring_of_answer(call, ring, &answer)?, answer.solutions)
        }
    };
    let rounding = rounding_note(&problem, &found).filter(|_| ring.has_seen_decimals.get());
    if let Some(note) = rounding.or(closure_note(&problem, &found)) {
        call.interpreter.note_once(note.into(), call.span);
    }
    Ok(value(ring, found))
}

/// The ring that the problem was posed in, unless the answer has other unknowns or another field.
fn ring_of_answer(call: &mut Call, posed_in: Arc<Ring>, answer: &Answer) -> Result<Arc<Ring>> {
    if answer.ring == posed_in.algebra {
        return Ok(posed_in);
    }
    let (names, field) = (answer.ring.names(), answer.ring.field());
    let mut parameters = field.parameter_names();
    parameters.retain(|name| posed_in.names().contains(name));
    if !parameters.is_empty() {
        let (unknowns, parameters) = (names.join(", "), parameters.join(", "));
        let remedy = format!("to set a variable to zero, write `{} = 0`", names[0]);
        // That is what comes of listing too few unknowns, or of meaning a variable as an equation.
        if answer.solutions.dimension.is_none() {
            return Err(Error::new(format!("for general values of {parameters}, there is no solution in {unknowns}"))
                .note(format!("bare variables at the end name the unknowns: leave them out to solve for all; {remedy}")));
        }
        let note = format!("solved for {unknowns} in terms of {parameters}; {remedy}");
        call.interpreter.note_once(note, call.span);
    }
    let names: Vec<_> = names.iter().map(|name| Symbol::new(name)).collect();
    let blocks = match answer.ring.order() == posed_in.algebra.order() {
        true => posed_in.blocks.clone(),
        false => vec![OrderBlock::unweighted(OrderKind::DegRevLex, names.len())],
    };
    let ring = Ring::new(field.clone(), &names, blocks)?;
    ring.has_seen_decimals.set(posed_in.has_seen_decimals.get());
    Ok(ring)
}

/// The answer of one of the classical solvers, which need finitely many solutions.
fn classical(
    name: &str,
    ideal: &Ideal,
    settings: &[Value],
    solver: impl FnOnce(&Options) -> polysol_core::Result<Solutions>,
) -> Result<Value> {
    let request = Request::from_settings(name, &["real", "rational"], settings)?;
    Ok(value(
        ideal.ring.clone(),
        request.run(solver, |found| found)?,
    ))
}

fn value(ring: Arc<Ring>, inner: Solutions) -> Value {
    Value::Solutions(Arc::new(InRing { ring, inner }))
}
