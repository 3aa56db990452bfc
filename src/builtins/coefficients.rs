//! Taking polynomials apart: coefficients, jets and the variables that occur.

use std::rc::Rc;

use polysol_core::field::{AnyField, Field};
use polysol_core::poly::{Monomial, Term};
use rustc_hash::FxHashMap;

use super::Definition::{Command, Function};
use super::dispatch::usage;
use super::operators::compare_vectors;
use super::polynomials::{degree, order_weights, variable};
use super::{Builtin, Call, Topic};
use crate::error::{Result, bail};
use crate::syntax::ast::Expr;
use crate::value::{Ideal, Module, Poly, PolyMatrix, Ring, Type, Value, Vector, check_length};

pub(super) const TOPIC: Topic = Topic {
    title: "Coefficients and terms",
    builtins: &[
        Builtin {
            names: &["coef"],
            summary: "Collects terms by their monomials in a product of variables. The first row holds those \
                      monomials, and the next the coefficients of each polynomial. For a vector, two matrices \
                      receive the coefficients and the monomials of each entry.",
            example: "ring r = 0,(x,y),dp;\nprint(coef(x2y+3x2+xy2+1, x));",
            definition: Command {
                usage: &[
                    "coef(ideal, poly) -> matrix",
                    "coef(vector, poly, name, name)",
                ],
                run: coef,
            },
        },
        Builtin {
            names: &["coeffs"],
            summary: "The coefficients of 1, x, x², … in a column for each generator; a matrix that is named receives \
                      those powers. With a second ideal, the coefficients of its monomials, taken in a product of \
                      variables or in all.",
            example: "ring r = 0,(x,y),dp;\nprint(coeffs(x2y+3, x));",
            definition: Command {
                usage: &[
                    "coeffs(module, poly) -> matrix",
                    "coeffs(module, poly, name) -> matrix",
                    "coeffs(module, module) -> matrix",
                    "coeffs(module, module, poly) -> matrix",
                ],
                run: coeffs,
            },
        },
        Builtin {
            names: &["jet"],
            summary: "The terms up to a degree, which an intvec may weight. A non-zero number before the degree divides them.",
            example: "ring r = 0,(x,y),dp;\njet((1+x+y)^5, 1);",
            definition: Function(&[
                form!(|call, f: Any, most: Int| -> Any { jet(call, f, *most, None)? }),
                form!(|call, f: Any, unit: Number, most: Int| -> Any {
                    let (ring, inverse) = (&unit.ring, unit.ring.field().inverse(unit)?);
                    jet(call, f, *most, None)?
                        .map_polys(ring, &mut |f| Ok(ring.algebra.scale(f, &inverse)))?
                }),
                form!(|call, f: Any, most: Int, weights: IntVec| -> Any {
                    jet(call, f, *most, Some(weights))?
                }),
            ]),
        },
        Builtin {
            names: &["ord"],
            summary: "The degree of the leading monomial, and -1 for 0.",
            example: "ring r = 0,(x,y),lp;\nord(x+y3);",
            definition: Function(&[form!(|_, v: Vector| -> Int {
                degree(
                    [&v.ring.leading_term(v).unwrap_or_default().1],
                    &order_weights(&v.ring),
                )?
            })]),
        },
        Builtin {
            names: &["jacob"],
            summary: "The partial derivatives: an ideal for a polynomial, and for an ideal a matrix with a row for \
                      each generator. For a module, the derivatives of its transpose stand side by side.",
            example: "ring r = 0,(x,y),dp;\nprint(jacob(ideal(x2y, x+y3)));",
            definition: Function(&[
                form!(|_, f: Poly| -> Ideal {
                    f.ring
                        .ideal((0..f.ring.names().len()).map(|v| f.ring.algebra.derivative(f, v)))
                }),
                form!(|_, i: Ideal| -> Matrix {
                    let (ring, generators) = (&i.ring.algebra, i.generators());
                    let entry = |row: usize, v| ring.derivative(&generators[row], v);
                    i.ring.matrix(PolyMatrix::from_fn(
                        generators.len(),
                        ring.variable_count(),
                        entry,
                    )?)
                }),
                form!(|_, m: Module| -> Module {
                    let (ring, generators, rank) = (&m.ring.algebra, m.generators(), m.rank());
                    let entry =
                        |row: usize, j| ring.derivative(&generators[row].entry(j % rank), j / rank);
                    Module::of_columns(
                        &m.ring,
                        &PolyMatrix::from_fn(
                            generators.len(),
                            rank * ring.variable_count(),
                            entry,
                        )?,
                    )
                }),
            ]),
        },
        Builtin {
            names: &["contract"],
            summary: "Like `diff` on two ideals, without the factors that derivatives bring: a monomial lowers the exponents.",
            example: "ring r = 0,(x,y),dp;\ncontract(x, x3+xy+y);",
            definition: Function(&[form!(|call, i: Ideal, j: Ideal| -> Matrix {
                act(call, i, j, false)?
            })]),
        },
        Builtin {
            names: &["cleardenom"],
            summary: "The multiple without denominators and content, whose leading coefficient is positive; over Z/p, the monic one.",
            example: "ring r = 0,(x,y),dp;\ncleardenom(2/3x-4y);",
            definition: Function(&[
                form!(|_, f: Poly| -> Poly { f.ring.poly(f.ring.algebra.normalize(f)) }),
                form!(|_, v: Vector| -> Vector { clear_denominators(&v.ring, v)? }),
            ]),
        },
        Builtin {
            names: &["monomial"],
            summary: "The monomial with these exponents. One entry more gives its position in a vector.",
            example: "ring r = 0,(x,y),dp;\nmonomial(intvec(2,3));",
            definition: Function(&[form!(|call, exponents: IntVec| -> Poly {
                monomial(&call.ring()?, exponents)?
            })]),
        },
        Builtin {
            names: &["maxideal"],
            summary: "The monomials of one degree.",
            example: "ring r = 0,(x,y),dp;\nmaxideal(2);",
            definition: Function(&[form!(|call, degree: Int| -> Ideal {
                monomials_of_degree(&call.ring()?, *degree)?
            })]),
        },
        Builtin {
            names: &["variables"],
            summary: "The variables that occur.",
            example: "ring r = 0,(x,y,z),dp;\nvariables(ideal(x2, z+1));",
            definition: Function(&[form!(|_, m: Matrix| -> Ideal {
                m.ring.ideal(
                    occurring(&m.ring, m.entries())
                        .into_iter()
                        .map(|v| m.ring.algebra.variable(v)),
                )
            })]),
        },
        Builtin {
            names: &["univariate"],
            summary: "The number of the only variable that occurs; -1 if there is none, and 0 if there are several.",
            example: "ring r = 0,(x,y),dp;\nunivariate(y2+1), univariate(xy);",
            definition: Function(&[form!(|_, f: Poly| -> Int {
                match occurring(&f.ring, std::slice::from_ref(f))[..] {
                    [] => -1,
                    [only] => only as i64 + 1,
                    _ => 0,
                }
            })]),
        },
        Builtin {
            names: &["sortvec"],
            summary: "The numbers of the non-zero generators by increasing leading term, and then a 0 for each zero.",
            example: "ring r = 0,(x,y),dp;\nsortvec(ideal(x2, 1, y));",
            definition: Function(&[form!(|_, m: Module| -> IntVec {
                let mut numbered: Vec<_> = m
                    .generators()
                    .iter()
                    .zip(1i64..)
                    .filter(|pair| !pair.0.is_zero())
                    .collect();
                numbered.sort_by(|a, b| compare_vectors(&m.ring, a.0, b.0));
                let numbers = numbered
                    .into_iter()
                    .map(|pair| pair.1)
                    .chain(std::iter::repeat(0));
                numbers.take(m.generators().len()).collect::<Vec<_>>()
            })]),
        },
    ],
};

fn occurring(ring: &Ring, polys: &[Poly]) -> Vec<usize> {
    let occurs = |&v: &usize| polys.iter().any(|f| f.degree_in(v) > 0);
    (0..ring.names().len()).filter(occurs).collect()
}

fn jet(call: &Call, value: &Value, most: i64, weights: Option<&[i64]>) -> Result<Value> {
    let ring = call.ring()?;
    let weights = weights
        .unwrap_or_default()
        .iter()
        .chain(std::iter::repeat(&1));
    let is_kept = |term: &&Term<AnyField>| {
        let products = term.0.exponents().iter().zip(weights.clone());
        products
            .map(|(&e, &w)| i128::from(e) * i128::from(w))
            .sum::<i128>()
            <= i128::from(most)
    };
    value.map_polys(&ring, &mut |f| {
        Ok(ring
            .algebra
            .sum_of_terms(f.terms().iter().filter(is_kept).cloned()))
    })
}

/// The matrix of each operator applied to each polynomial, by differentiation or by contraction.
pub(super) fn act(
    call: &Call,
    operators: &Ideal,
    polys: &Ideal,
    differentiates: bool,
) -> Result<Value> {
    let (ring, field) = (&polys.ring, polys.ring.field());
    let mut entries = Vec::new();
    for (operator, f) in operators
        .generators()
        .iter()
        .flat_map(|o| polys.generators().iter().map(move |f| (o, f)))
    {
        let mut terms = Vec::new();
        for (lower, a) in operator.terms() {
            for (monomial, b) in f.terms().iter().filter(|term| lower.divides(&term.0)) {
                let mut c = field.mul(a, b);
                let pairs = monomial.exponents().iter().zip(lower.exponents());
                for factor in pairs
                    .flat_map(|(&e, &by)| e - by + 1..=e)
                    .take_while(|_| differentiates)
                {
                    call.context().check()?;
                    c = field.mul(&c, &field.integer(factor.into()));
                }
                terms.push((monomial.without(lower), c));
            }
        }
        entries.push(ring.algebra.sum_of_terms(terms));
        check_length(entries.len())?;
    }
    Ok(ring.matrix(PolyMatrix::new(
        operators.generators().len(),
        polys.generators().len(),
        entries,
    )?))
}

/// The coefficients stand in for those of one polynomial, to find its scale.
fn clear_denominators(ring: &Rc<Ring>, vector: &Vector) -> Result<Value> {
    let (terms, mut stand_in) = (ring.free_module(0).terms(vector), Vec::new());
    for (term, exponent) in terms.iter().rev().zip(0u32..) {
        stand_in.push((
            Monomial::new(vec![exponent; ring.names().len()])?,
            term.2.clone(),
        ));
    }
    let scaled = ring.algebra.normalize(&ring.algebra.sum_of_terms(stand_in));
    let factor = match scaled.leading_coefficient().zip(terms.first()) {
        Some((new, old)) => ring.field().div(new, old.2)?,
        None => ring.field().one(),
    };
    Ok(ring.vector(Vector::new(
        vector
            .entries()
            .iter()
            .map(|f| ring.algebra.scale(f, &factor))
            .collect(),
    )))
}

fn monomial(ring: &Rc<Ring>, entries: &[i64]) -> Result<Value> {
    let count = ring.names().len();
    if entries.len() > count + 1 || entries.iter().any(|&e| e < 0) {
        bail!("expected at most {count} exponents and a position, none of them negative");
    }
    let exponent = |v| {
        entries
            .get(v)
            .map_or(0, |&e: &i64| e.try_into().unwrap_or(u32::MAX))
    };
    let f = ring
        .algebra
        .term(Monomial::new((0..count).map(exponent))?, ring.field().one());
    Ok(match entries.get(count) {
        None | Some(0) => ring.poly(f),
        Some(&number) => ring.vector(Vector::single(super::modules::position(number)?, f)),
    })
}

/// In Singular's order: the variables as they are declared, and higher degrees by rising exponents.
fn monomials_of_degree(ring: &Rc<Ring>, degree: i64) -> Result<Ideal> {
    let (count, degree) = (
        ring.names().len(),
        u32::try_from(degree.max(0)).unwrap_or(u32::MAX),
    );
    let (mut exponents, mut monomials) = (vec![0; count], Vec::new());
    exponents[0] = degree;
    loop {
        monomials.push(ring.algebra.term(
            Monomial::new(exponents.iter().copied())?,
            ring.field().one(),
        ));
        check_length(monomials.len() * count.div_ceil(8))?;
        let last = std::mem::take(&mut exponents[count - 1]);
        let Some(at) = exponents.iter().rposition(|&e| e > 0) else {
            break;
        };
        exponents[at] -= 1;
        exponents[at + 1] = last + 1;
    }
    if degree > 1 {
        monomials.reverse();
    }
    let mut ideal = ring.ideal(monomials);
    ideal.is_standard = ring.relations.is_none();
    Ok(ideal)
}

/// The coefficient in `f` of each monomial in the variables of `product`.
fn collect(ring: &Ring, f: &Poly, product: &Poly) -> Result<FxHashMap<Monomial, Poly>> {
    let [(chosen, _)] = product.terms() else {
        bail!("expected a product of variables, such as `x*y`");
    };
    let mut groups = FxHashMap::<_, Vec<_>>::default();
    for (monomial, c) in f.terms() {
        let pairs = monomial.exponents().iter().zip(chosen.exponents());
        let part = Monomial::new(pairs.map(|(&e, &is_chosen)| e * is_chosen.min(1)))?;
        let rest = monomial.without(&part);
        groups.entry(part).or_default().push((rest, c.clone()));
    }
    Ok(groups
        .into_iter()
        .map(|(part, terms)| (part, ring.algebra.sum_of_terms(terms)))
        .collect())
}

/// The rows of `coef`: the monomials, the largest first, and then the coefficients of each polynomial.
fn coefficient_rows(ring: &Ring, polys: &[Poly], product: &Poly) -> Result<Vec<Vec<Poly>>> {
    let groups = polys
        .iter()
        .map(|f| collect(ring, f, product))
        .collect::<Result<Vec<_>>>()?;
    let mut monomials: Vec<_> = groups
        .iter()
        .flat_map(|group| group.keys().cloned())
        .collect();
    monomials.sort_by(|a, b| ring.algebra.order().compare(b, a));
    monomials.dedup();
    if monomials.is_empty() {
        monomials.push(Monomial::one(ring.names().len()));
    }
    let heading = monomials
        .iter()
        .map(|m| ring.algebra.term(m.clone(), ring.field().one()));
    let row = |group: &FxHashMap<_, Poly>| {
        monomials
            .iter()
            .map(|m| group.get(m).cloned().unwrap_or_default())
            .collect()
    };
    Ok([heading.collect()]
        .into_iter()
        .chain(groups.iter().map(row))
        .collect())
}

fn coef(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let ring = call.ring()?;
    let (inputs, targets) = arguments.split_at(arguments.len().min(2));
    let Ok([value, product]) = <[_; 2]>::try_from(call.interpreter.evaluate_list(inputs)?) else {
        return Err(usage("coef(f, x*y)"));
    };
    let (polys, product) = (Value::polys(vec![value], &ring)?, product.into_poly(&ring)?);
    match targets {
        [] => Ok(ring.matrix(PolyMatrix::from_rows(&coefficient_rows(
            &ring, &polys, &product,
        )?)?)),
        [coefficients, monomials] => {
            let tables = polys
                .chunks(1)
                .map(|f| coefficient_rows(&ring, f, &product));
            let tables = tables.collect::<Result<Vec<_>>>()?;
            for (target, row) in [(monomials, 0), (coefficients, 1)] {
                let rows: Vec<_> = tables.iter().map(|table| table[row].clone()).collect();
                call.interpreter
                    .store_one(target, ring.matrix(PolyMatrix::from_rows(&rows)?))?;
            }
            Ok(Value::None)
        }
        _ => Err(usage("coef(vector, x*y, coefficients, monomials)")),
    }
}

fn coeffs(call: &mut Call, arguments: &[Expr]) -> Result<Value> {
    let (ring, values) = (call.ring()?, call.interpreter.evaluate_list(arguments)?);
    let [value, second, rest @ ..] = &values[..] else {
        return Err(usage("coeffs(f, x)"));
    };
    let module = Module::assemble(vec![value.clone()], &ring)?;
    if !second.type_of().converts_to(Type::Poly) || matches!(rest, [Value::Poly(_)]) {
        let all = ring.algebra.term(
            Monomial::new(vec![1; ring.names().len()])?,
            ring.field().one(),
        );
        let product = rest
            .first()
            .map_or(Ok(all), |product| product.clone().into_poly(&ring))?;
        let basis = Module::assemble(vec![second.clone()], &ring)?;
        return Ok(ring.matrix(coordinates(&module, &basis, &product)?));
    }
    let x = second.clone().into_poly(&ring)?;
    let (index, rank) = (variable(&ring, &x)?, module.rank());
    let entries = module.generators().iter().flat_map(Vector::entries);
    let count = entries
        .map(|f| f.degree_in(index) as usize + 1)
        .max()
        .unwrap_or(1);
    check_length(count.saturating_mul(rank))?;
    let mut powers = Vec::new();
    for at in 0..rank * count {
        powers.push(Vector::single(
            at / count,
            ring.algebra.pow(&x, (at % count) as u32, call.context())?,
        ));
    }
    let powers = module.with(powers);
    if let [_, _, target] = arguments {
        call.interpreter
            .store_one(target, ring.matrix(powers.to_matrix()?))?;
    }
    Ok(ring.matrix(coordinates(&module, &powers, &x)?))
}

/// A row for each monomial of `basis`, with its coefficient in each generator.
fn coordinates(module: &Module, basis: &Module, product: &Poly) -> Result<PolyMatrix> {
    let ring = &module.ring;
    let mut matrix = PolyMatrix::new(basis.generators().len(), module.generators().len(), [])?;
    let leads: Vec<_> = basis
        .generators()
        .iter()
        .map(|v| ring.leading_term(v))
        .collect();
    for (j, vector) in module.generators().iter().enumerate() {
        let groups = vector.entries().iter().map(|f| collect(ring, f, product));
        let mut groups = groups.collect::<Result<Vec<_>>>()?;
        for (i, lead) in leads.iter().enumerate() {
            let found = lead
                .as_ref()
                .and_then(|(at, f)| groups.get_mut(*at)?.remove(f.leading_monomial()?));
            matrix[(i, j)] = found.unwrap_or_default();
        }
    }
    Ok(matrix)
}
