//! Pictures and LaTeX.

use std::path::Path;

use num_rational::BigRational;
use polysol_core::plane::Window;

use crate::base::error::{Error, Result, bail};
use crate::base::host::Rich;
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::Value;
use crate::output::latex;
use crate::output::plot::zeros::{Plane, Subject};
use crate::output::plot::{Figure, staircase};

pub(crate) const TOPIC: Topic = Topic {
    title: "Pictures and LaTeX",
    builtins: &[
        Builtin {
            names: &["plot"],
            summary: "Draws polynomials, ideals and solutions. In two variables it shows the real curves, and marks their \
                      common real points. In one variable it shows the roots in the complex plane. `\"real\"` or \
                      `\"complex\"` chooses the plane. Four numbers give the window, as left, right, bottom and top, and \
                      one gives a square around the origin. A name that ends in `.svg` writes that file instead.",
            example: "ring r = 0,(x,y),dp;\nplot(ideal(x2+y2-4, xy-1));\nplot(y2-x3+x2, -1, 3, -2, 2);\nplot(x5-x-1);",
            in_quotient: InQuotient::Itself("it draws the relations as further curves"),
            definition: Function(&[form!(|call, subject: Any, more: Rest| -> None {
                plot(call, subject, more)?
            })]),
        },
        Builtin {
            names: &["staircase"],
            summary: "Draws the leading ideal of an ideal in two variables, with the leading monomials of its Gröbner \
                      basis at the corners and the standard monomials below. A name that ends in `.svg` writes that file instead.",
            example: "ring r = 0,(x,y),dp;\nstaircase(ideal(x3-y2, x2y-x));",
            in_quotient: InQuotient::Preimage,
            definition: Function(&[
                form!(|call, i: Ideal| -> None {
                    show(call, &staircase::figure(i, call.context())?, None)?
                }),
                form!(|call, i: Ideal, file: String| -> None {
                    let file = svg_file(file)?;
                    show(call, &staircase::figure(i, call.context())?, Some(file))?
                }),
            ]),
        },
        Builtin {
            names: &["latex"],
            summary: "Any value as LaTeX for math mode, with the packages `amsmath` and `amssymb`.",
            example: "ring r = 0,(x,y),dp;\nlatex(ideal(x2-1/2y, xy-1));",
            in_quotient: InQuotient::AsWritten,
            definition: Function(&[form!(|_, value: Any| -> String { latex::value(value) })]),
        },
    ],
};

fn svg_file(name: &str) -> Result<&Path> {
    let path = Path::new(name);
    if !path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("svg"))
    {
        bail!("a picture is written as SVG, so the name of its file must end in `.svg`");
    }
    Ok(path)
}

fn show(call: &Call, figure: &Figure, file: Option<&Path>) -> Result<()> {
    let console = &call.interpreter.console;
    match file {
        Some(path) => console.replace_file(path, &figure.svg()),
        None if console.screen.typesets => console.show(Rich::Picture {
            text: &figure.text(false),
            svg: &figure.svg(),
        }),
        None => console.print(&figure.text(console.screen.colours_results)),
    }
}

fn window(numbers: &[BigRational]) -> Result<Option<Window>> {
    let [left, right, bottom, top] = match numbers {
        [] => return Ok(None),
        [radius] => [-radius, radius.clone(), -radius, radius.clone()],
        [left, right, bottom, top] => [left, right, bottom, top].map(Clone::clone),
        _ => bail!(
            "a window takes four numbers (left, right, bottom, top), or one for a square around the origin"
        ),
    };
    Ok(Some(Window::new([left, right], [bottom, top])?))
}

fn plot(call: &Call, subject: &Value, more: &[Value]) -> Result<()> {
    let (mut equations, mut solutions, mut numbers) = (Vec::new(), None, Vec::new());
    let (mut plane, mut file) = (None, None);
    let arguments = [subject].into_iter().chain(more);
    for argument in arguments.flat_map(|argument| match argument {
        Value::List(list) => &list[..],
        _ => std::slice::from_ref(argument),
    }) {
        if !argument.is_usable_in(call.interpreter.current_ring()) {
            bail!("`plot` takes objects of the basering");
        }
        match argument {
            Value::Poly(f) => equations.push(f.inner.clone()),
            Value::Ideal(ideal) => equations.extend_from_slice(ideal.generators()),
            Value::Solutions(found) if solutions.is_none() => solutions = Some(found),
            Value::Solutions(_) => bail!("`plot` takes one set of solutions"),
            Value::String(word)
                if plane.is_some() && ["real", "complex"].contains(&word.as_str()) =>
            {
                bail!("`plot` draws in one plane")
            }
            Value::String(word) if word.as_str() == "real" => plane = Some(Plane::Real),
            Value::String(word) if word.as_str() == "complex" => plane = Some(Plane::Complex),
            Value::String(_) if file.is_some() => bail!("`plot` writes one file"),
            Value::String(name) => {
                let hint = "the other words that `plot` takes are \"real\" and \"complex\"";
                file = Some(svg_file(name).map_err(|error| error.note(hint))?);
            }
            Value::IntVec(_) => {
                numbers.extend(argument.items().iter().filter_map(Value::to_rational))
            }
            _ => numbers.push(argument.to_rational().ok_or_else(|| {
                Error::new(format!("`plot` cannot take this {}", argument.type_of())).note(
                    "it draws polynomials, ideals and solutions, in a window of rational numbers",
                )
            })?),
        }
    }
    let ring = match solutions {
        Some(found) if equations.is_empty() => found.ring.clone(),
        None if equations.is_empty() => bail!("`plot` needs a polynomial, an ideal or solutions"),
        _ => call.ring()?,
    };
    if solutions.is_some_and(|found| {
        found.ring.names() != ring.names() || found.ring.field() != ring.field()
    }) {
        bail!("these solutions are in other variables than the curves, or over another field");
    }
    equations.extend_from_slice(ring.relations());
    let solutions = solutions.map(|found| &found.inner);
    let subject = Subject {
        ring: &ring.algebra,
        equations,
        solutions,
        plane,
        window: window(&numbers)?,
    };
    show(call, &subject.figure(call.context())?, file)
}
