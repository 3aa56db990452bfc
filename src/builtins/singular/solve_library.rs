//! The conventions of Singular's solve.lib, on top of polysol's own solver.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_rational::BigRational;
use num_traits::{Signed, Zero};
use polysol_core::field::AnyField;
use polysol_core::solve::{Coordinate, Options, solve};

use super::methods::expect_choice;
use crate::base::error::{Error, Result, bail};
use crate::builtins::Topic;
use crate::builtins::polynomials::transfer::{Placement, import};
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::syntax::symbol::Symbol;
use crate::language::text;
use crate::language::value::float::Precision;
use crate::language::value::{Ideal, InRing, List, OrderBlock, OrderKind, Poly, Ring, Value};

pub(crate) const TOPIC: Topic = Topic {
    title: "Solving as in Singular",
    builtins: &[
        Builtin {
            names: &["complexSolutions"],
            summary: "A complex ring with this many digits, which holds the distinct solutions in a list of the given name.",
            example: "ring r = 0,(x,y),dp;\ndef C = complexSolutions(ideal(x2+1, y-x), 10, \"points\");\nsetring C;\npoints;",
            in_quotient: InQuotient::Preimage,
            definition: Function(
                &[form!(|call, i: Ideal, digits: Int, name: String| -> Ring {
                    complex_solutions(call, i, *digits, name)?
                })],
            ),
        },
        Builtin {
            names: &["laguerre_solve"],
            summary: "The complex roots of a polynomial in one variable, by the method of `solve`: strings with the given digits (8 by \
                      default), or numbers in a complex ring. Multiple roots are repeated, unless a fourth argument is 0. \
                      Singular's working precision and its test of the roots, the third and fifth, are accepted and change nothing.",
            example: "ring r = 0,x,dp;\nlaguerre_solve(x3-2, 6);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|call, f: Poly, settings: Rest| -> List {
                let numbers = Value::integers(settings).filter(|numbers| numbers.len() <= 4);
                let numbers = numbers
                    .ok_or_else(|| Error::new("after the polynomial come at most four ints"))?;
                roots(
                    call,
                    f,
                    numbers.first().copied().unwrap_or(8),
                    "i",
                    numbers.get(2) != Some(&0),
                )?
            })]),
        },
        Builtin {
            names: &["laguerre"],
            summary: "Like `laguerre_solve`, with 10 digits by default and `I` for the imaginary unit. Singular's \
                      number of further runs is accepted last, and changes nothing.",
            example: "ring r = 0,x,dp;\nlaguerre(x2+2);",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[
                form!(|call, f: Poly| -> List { roots(call, f, 10, "I", true)? }),
                form!(|call, f: Poly, digits: Int, runs: Int| -> List {
                    expect_choice(*runs, 2)?;
                    roots(call, f, *digits, "I", true)?
                }),
            ]),
        },
    ],
};

type Complex = [BigRational; 2];

fn lex_ring(field: AnyField, names: &[String]) -> Result<Arc<Ring>> {
    let names: Vec<_> = names.iter().map(|name| Symbol::new(name)).collect();
    Ring::new(
        field,
        &names,
        vec![OrderBlock::unweighted(OrderKind::Lex, names.len())],
    )
}

/// The same equations over Q. The imaginary unit of a complex ring becomes a last variable.
fn over_rationals(call: &Call, ideal: &Ideal) -> Result<Ideal> {
    let source = &ideal.ring;
    if source.characteristic() != 0 || (source.precision.is_none() && !source.parameters.is_empty())
    {
        bail!("numerical solutions need rational, real or complex coefficients");
    }
    if source.parameters.is_empty() {
        return Ok(ideal.clone());
    }
    let ring = lex_ring(
        AnyField::rationals(),
        &[source.names(), &source.field().parameter_names()].concat(),
    )?;
    let carried = import(
        &ideal.clone().into(),
        source,
        &ring,
        &Placement::by_name(source, &ring),
        call.context(),
    )?;
    let (algebra, unit) = (&ring.algebra, ring.algebra.variable(source.names().len()));
    let mut equations = Value::polys(vec![carried], &ring)?;
    equations.push(algebra.add(&algebra.mul(&unit, &unit, call.context())?, &algebra.one()));
    Ok(ring.ideal(equations))
}

/// The points with their multiplicities. As in Singular, the last coordinate sorts them first.
fn points(call: &Call, ideal: &Ideal, digits: usize) -> Result<Vec<(Vec<Complex>, u64)>> {
    let mut options = Options::default();
    options.digits = digits;
    let found = solve(&*over_rationals(call, ideal)?, &options, call.context())?;
    match found.dimension {
        Some(0) => {}
        Some(dimension) => return Err(polysol_core::Error::NotZeroDimensional { dimension }.into()),
        None => bail!("the ideal is not zero-dimensional: it has no solution"),
    }
    let mut points = Vec::new();
    for point in &found.points {
        polysol_core::heed();
        let mut coordinates: Vec<_> = point.coordinates.iter().map(Coordinate::parts).collect();
        let unit = coordinates.split_off(ideal.ring.names().len());
        if unit.iter().all(|[_, imaginary]| imaginary.is_positive()) {
            points.push((coordinates, point.multiplicity));
        }
    }
    let key = |[re, im]: &Complex| {
        (
            !im.is_zero(),
            re.clone(),
            im.abs(),
            im.is_positive() != re.is_negative(),
        )
    };
    points.sort_by_cached_key(|point| point.0.iter().rev().map(key).collect::<Vec<_>>());
    Ok(points)
}

fn point_value(ring: &Arc<Ring>, coordinates: &[Complex]) -> Result<Value> {
    let numbers = coordinates
        .iter()
        .map(|parts| Ok(ring.number(ring.field().complex_number(parts)?)));
    let mut numbers = numbers.collect::<Result<Vec<_>>>()?;
    Ok(match numbers.len() {
        1 => numbers.swap_remove(0),
        _ => List::new(numbers)?.into(),
    })
}

/// A new complex ring, and the list of the solutions in it: by multiplicity if `grouped`.
fn solution_ring(
    call: &Call,
    ideal: &Ideal,
    digits: i64,
    unit: &str,
    grouped: bool,
) -> Result<(Arc<Ring>, Value)> {
    let (precision, names) = (Precision::new(&[digits])?, ideal.ring.names());
    let candidates = [unit, "I", "j", "@i"].into_iter();
    let unit = candidates
        .chain(["@@i"])
        .find(|unit| !names.iter().any(|name| name == unit));
    let ring = lex_ring(
        AnyField::gaussian_rationals(unit.unwrap_or_default(), call.context())?,
        names,
    )?
    .floating(Some(precision));
    let mut groups = BTreeMap::<u64, Vec<Value>>::new();
    for (coordinates, multiplicity) in points(call, ideal, precision.working())? {
        groups
            .entry(multiplicity * u64::from(grouped))
            .or_default()
            .push(point_value(&ring, &coordinates)?);
    }
    let entry = |(multiplicity, points)| {
        Ok(List::new(vec![
            List::new(points)?.into(),
            Value::Int(multiplicity as i64),
        ])?
        .into())
    };
    let entries = match grouped {
        true => groups.into_iter().map(entry).collect::<Result<_>>()?,
        false => groups.into_values().flatten().collect(),
    };
    Ok((ring, List::new(entries)?.into()))
}

/// Makes `solutions` an object of `ring` that outlives any procedure.
fn store(call: &mut Call, ring: Arc<Ring>, name: &str, solutions: Value) -> Value {
    let (name, solutions) = (Symbol::new(name), (solutions, call.interpreter.doubts()));
    (call.interpreter.scope).declare_at(0, name, solutions, Some(&ring));
    Value::Ring(ring)
}

/// `solve(G, digits, grouped, "nodisplay")` after `LIB "solve.lib"`.
pub(crate) fn solve_into_ring(call: &mut Call, ideal: &Ideal, settings: &[Value]) -> Result<Value> {
    let (mut numbers, mut displays) = (Vec::new(), true);
    for setting in settings {
        match setting {
            // The third is a working precision, which the solver finds for itself.
            Value::Int(number) if numbers.len() < 3 => numbers.push(*number),
            Value::String(word) if word.as_str() == "nodisplay" => displays = false,
            _ => {
                return Err(Error::new(
                    "after `LIB \"solve.lib\"`, `solve` takes digits, 1 for multiplicities, a working precision, and \"nodisplay\"",
                ));
            }
        }
    }
    let (digits, grouped) = (
        numbers.first().copied().unwrap_or(8),
        numbers.get(1).is_some_and(|&n| n != 0),
    );
    let (ring, solutions) = solution_ring(call, ideal, digits, "i", grouped)?;
    if displays {
        call.print(&text::display(&solutions, "SOL", false))?;
    }
    if call.interpreter.options.printlevel >= call.interpreter.voice() - 1 {
        call.print(
            "\n// 'solve' returns a ring, and its list SOL has the points.\n\
             // If you called the ring R, see them with: setring R; SOL;",
        )?;
    }
    Ok(store(call, ring, "SOL", solutions))
}

/// A complex ring that holds the solutions in a list of this name.
fn complex_solutions(call: &mut Call, ideal: &Ideal, digits: i64, name: &str) -> Result<Value> {
    let (ring, solutions) = solution_ring(call, ideal, digits, "I", false)?;
    Ok(store(call, ring, name, solutions))
}

/// The roots of a polynomial in one variable: numbers in a complex ring, and else strings.
fn roots(call: &Call, f: &InRing<Poly>, digits: i64, unit: &str, repeats: bool) -> Result<List> {
    let (ring, count) = (&f.ring, f.ring.names().len());
    let [x] = Vec::from_iter((0..count).filter(|&v| f.degree_in(v) > 0))[..] else {
        bail!("expected a polynomial in exactly one variable");
    };
    let others = (0..count)
        .filter(|&v| v != x)
        .map(|v| ring.algebra.variable(v));
    let ideal = ring.ideal(others.chain([f.inner.clone()]));
    let is_complex = ring.precision.is_some() && !ring.parameters.is_empty();
    let precision = ring
        .precision
        .filter(|_| is_complex)
        .map_or(Precision::new(&[digits]), Ok)?;
    let mut points = points(call, &ideal, precision.working())?;
    // Singular lists the roots of each multiplicity together.
    points.sort_by_key(|point| point.1);
    let mut roots = Vec::new();
    for (coordinates, multiplicity) in points {
        let root = match is_complex {
            true => point_value(ring, &coordinates[x..=x])?,
            false => text::float::complex(&coordinates[x], unit, digits.max(1) as usize).into(),
        };
        roots.extend(std::iter::repeat_n(
            root,
            if repeats { multiplicity as usize } else { 1 },
        ));
    }
    List::new(roots)
}
