//! Systems of equations in files: plain, msolve's format and PHCpack's. The format is recognised
//! from the content, and every equation goes through the language's one grammar.

mod header;
mod names;
pub(crate) mod polynomial;
mod split;
mod variables;
mod wrappers;

use std::io::{self, Write};

use polysol_core::Context;
use polysol_core::field::{AnyField, Field};
use polysol_core::ideal::Ideal;
use polysol_core::poly::MonomialOrder;

use crate::base::console::Console;
use crate::base::error::{At, Error, Result, bail};
use crate::base::limits;
use crate::base::source::Source;
use crate::language::syntax;
use crate::language::syntax::lexer;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::terms::Runs;
use crate::language::text::write_poly;
use crate::language::value::{Poly, PolyRing};
use header::Format;
use polynomial::Evaluator;

/// What the command line says about a system.
pub(crate) struct Overrides<'a> {
    pub variables: Option<&'a [String]>,
    pub characteristic: Option<u64>,
    /// Makes the order for a number of variables.
    pub order: fn(usize) -> MonomialOrder,
}

pub(crate) fn read_system(
    source: &Source,
    overrides: &Overrides,
    console: &Console,
    context: &Context,
) -> Result<Ideal<AnyField>> {
    let header = header::recognise(source)?;
    if let Some(title) = header.title {
        console.note(&format!("`{}` is read as a title", source.excerpt(title)));
    }
    let given: Option<Vec<Symbol>> = overrides
        .variables
        .map(|names| names.iter().map(|name| lexer::name(name.trim())).collect());
    let (declared, characteristic) = match &header.format {
        Format::Msolve {
            variables,
            characteristic,
            ..
        } => (given.or(Some(variables.clone())), *characteristic),
        _ => (given, 0),
    };
    let field = match (overrides.characteristic, &header.format) {
        (
            None,
            Format::Msolve {
                characteristic_at, ..
            },
        ) => AnyField::with_characteristic(characteristic).at(*characteristic_at)?,
        (chosen, _) => AnyField::with_characteristic(chosen.unwrap_or(0))?,
    };

    let mut dialect = syntax::survey(source, header.body, header::DIALECT)?;
    for name in declared.iter().flatten() {
        dialect.notice(&name.text());
    }
    if !matches!(header.format, Format::Plain) {
        dialect.runs = Runs::Anywhere;
    }
    // Tokens are made again for each pass: kept, they would take far more memory than the result.
    let tokens = |span| names::with_single_indices(syntax::placed_tokens(source, span, dialect));
    let (equations, separator) = match header.format {
        Format::Plain => (
            split::plain_equations(source, Vec::from_iter(tokens(header.body)))?,
            "comma",
        ),
        Format::Msolve { .. } => (split::at_separators(tokens(header.body)), "comma"),
        Format::Phc { .. } => (split::at_separators(tokens(header.body)), "semicolon"),
    };
    // msolve files that programs write may have all their polynomials on one line, without blanks.
    let is_packed = matches!(&header.format, Format::Msolve { variables, .. }
        if source.slice(header.body).trim().lines().count() == 1 && variables.len() > 1);
    if !is_packed {
        split::refuse_decimal_commas(source, tokens(header.body))?;
    }
    if equations.is_empty() {
        bail!("{} holds no equations", source.name);
    }
    let words = variables::distinct_words(equations.iter().map(|&span| tokens(span).collect()));
    let reading = variables::read(source, words, declared, &header.format, console)?;
    if reading.variables.len() > limits::VARIABLES {
        return Err(Error::limit(format!(
            "a system has at most {} variables",
            limits::VARIABLES
        )));
    }

    let names = reading.variables.iter().map(Symbol::to_string);
    let names: Vec<_> = names
        .chain(reading.is_complex.then(|| "√-1".into()))
        .collect();
    let order = (overrides.order)(names.len());
    let ring = PolyRing::new(field, names, order)?;
    let evaluator = Evaluator {
        ring: &ring,
        parameters: &[],
        words: &reading.words,
        source,
        context,
    };
    let mut generators = Vec::with_capacity(equations.len());
    for equation in equations {
        let (left, right) = {
            let raw = Vec::from_iter(tokens(equation));
            syntax::parse_equation(source, || split::refine(source, &raw, separator))?
        };
        let left = evaluator.polynomial(&left)?;
        generators.push(match right {
            Some(right) => ring.sub(&left, &evaluator.polynomial(&right)?),
            None => left,
        });
    }
    if reading.is_complex {
        return with_imaginary_unit(&ring, &generators, overrides, context);
    }
    Ok(Ideal::new(ring, generators))
}

/// The system over Q(i), in which the last variable has become `i`.
fn with_imaginary_unit(
    source: &PolyRing,
    generators: &[Poly],
    overrides: &Overrides,
    context: &Context,
) -> Result<Ideal<AnyField>> {
    let functions = source.field().with_parameters(vec!["i".into()])?;
    let square = functions.pow(&functions.parameters()[0], 2);
    let field =
        functions.with_minimal_polynomial(&functions.add(&square, &functions.one()), context)?;
    let (count, unit) = (source.variable_count() - 1, field.parameters().remove(0));
    let ring = PolyRing::new(
        field,
        source.names()[..count].to_vec(),
        (overrides.order)(count),
    )?;
    let images = (0..count)
        .map(|v| ring.variable(v))
        .chain([ring.constant(unit)]);
    let images: Vec<_> = images.map(Some).collect();
    let image = |f| Ok(ring.map_with_parameters(source, f, &images, context)?);
    let generators = generators.iter().map(image).collect::<Result<_>>()?;
    Ok(Ideal::new(ring, generators))
}

/// Writes polynomials as an msolve file, one at a time.
pub(crate) fn write_msolve(
    out: &mut dyn Write,
    ring: &PolyRing,
    variables: &[String],
    polys: impl Iterator<Item = impl AsRef<Poly>>,
) -> io::Result<()> {
    write!(
        out,
        "{}\n{}\n",
        variables.join(","),
        ring.field().characteristic()
    )?;
    let mut text = String::new();
    for (index, f) in polys.enumerate() {
        text.clear();
        text.push_str(if index == 0 { "" } else { ",\n" });
        write_poly(&mut text, ring, f.as_ref(), false);
        out.write_all(text.as_bytes())?;
    }
    out.write_all(if text.is_empty() { b"0\n" } else { b"\n" })
}
