//! A file that has been read, from which its problem is built for any values of its constants.

use polysol_core::Context;
use polysol_core::field::{AnyField, Field, Number};
use polysol_core::ideal::Ideal;
use polysol_core::poly::MonomialOrder;
use polysol_core::solve::{Comparison, Problem};
use rustc_hash::FxHashSet;

use super::names::spelled_name;
use super::outline::{DIALECT, FORMATS, Format, Input, Outline, Variables, tokens};
use super::polynomial::{Builder, Evaluator, Named};
use super::variables::{self, Census, Words};
use super::{header, split};
use crate::base::error::{At, Error, ErrorKind, Result, bail};
use crate::base::limits;
use crate::base::source::{Source, Span};
use crate::language::problems::{Reader, Relation, relation};
use crate::language::syntax;
use crate::language::syntax::ast::Expr;
use crate::language::syntax::lexer::Dialect;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Poly, PolyRing};

/// What the command line says about a system.
pub(crate) struct Overrides<'a> {
    pub variables: Option<&'a [String]>,
    pub characteristic: Option<u64>,
    /// Makes the order for a number of variables.
    pub order: fn(usize) -> MonomialOrder,
    /// The name of the imaginary unit.
    pub imaginary: Option<&'a str>,
    /// Names that are constants wherever they occur. [`System::problem`] takes their values.
    pub constants: &'a [String],
}

impl Default for Overrides<'_> {
    fn default() -> Self {
        Overrides {
            variables: None,
            characteristic: None,
            order: MonomialOrder::degrevlex,
            imaginary: None,
            constants: &[],
        }
    }
}

pub(crate) struct System<'s> {
    /// How doubtful parts of the file were read.
    pub notes: Vec<String>,
    source: &'s Source,
    outline: Outline,
    ring: PolyRing,
    words: Words,
    units: Vec<Symbol>,
    /// The constants of the command line, each with whether the file uses it.
    given: Vec<(Symbol, bool)>,
    has_decimals: bool,
    /// The trees of the outline's expressions, if they may be needed more than once. Otherwise each
    /// is dropped before the next is parsed, as it may be far larger than its value.
    trees: Vec<Expr>,
}

impl<'s> System<'s> {
    pub fn read(
        source: &'s Source,
        overrides: &Overrides,
        context: &Context,
    ) -> Result<System<'s>> {
        let name = |text: &str| {
            spelled_name(text).ok_or_else(|| Error::new(format!("`{text}` is not a name")))
        };
        let variables = overrides
            .variables
            .map(|names| names.iter().map(|text| name(text)).collect());
        let variables: Option<Vec<Symbol>> = variables.transpose()?;
        let imaginary = overrides.imaginary.map(name).transpose()?;
        // What is no name occurs in no file, and is unused like any other that does not.
        let constant = |text: &String| spelled_name(text).unwrap_or_else(|| Symbol::new(text));
        let constants: Vec<Symbol> = overrides.constants.iter().map(constant).collect();
        let input = Input {
            source,
            variables: variables.as_deref(),
            constants: &constants,
        };
        let (mut outline, titles) = header::recognise(input)?;
        if outline.relations.is_empty() {
            return Err(Error::new(format!("{} holds no equations", source.name)).note(FORMATS));
        }
        outline
            .definitions
            .retain(|definition| !constants.contains(&definition.0));
        let named = constant_names(&outline, &constants, imaginary)?;
        let census = Census::of(source, &outline);
        let reading = variables::read(input, &outline, &census, imaginary, &named)?;
        if reading.variables.len() > limits::VARIABLES {
            return Err(Error::limit(format!(
                "a system has at most {} variables",
                limits::VARIABLES
            )));
        }

        let names: Vec<String> = reading.variables.iter().map(Symbol::to_string).collect();
        let mut field = prime_field(source, &outline, &titles, overrides)?;
        if census.has_unit || !reading.units.is_empty() {
            field = with_imaginary_unit(&field, imaginary, &names, context)?;
        }
        let used: FxHashSet<usize> = reading
            .words
            .values()
            .flatten()
            .map(|factor| factor.0)
            .collect();
        let indices = names.len() + reading.units.len()..;
        let title = titles
            .first()
            .map(|&title| format!("`{}` is read as a title", source.excerpt(title)));
        let order = (overrides.order)(names.len());
        let mut system = System {
            notes: title.into_iter().chain(reading.notes).collect(),
            source,
            outline,
            ring: PolyRing::new(field, names, order)?,
            words: reading.words,
            units: reading.units,
            given: constants
                .into_iter()
                .zip(indices.map(|index| used.contains(&index)))
                .collect(),
            has_decimals: census.has_decimals,
            trees: Vec::new(),
        };
        if !system.given.is_empty() {
            system.trees = (system.outline.expressions().map(|span| system.parse(span)))
                .collect::<Result<_>>()?;
        }
        Ok(system)
    }

    pub fn variables(&self) -> &[String] {
        self.ring.names()
    }

    /// Whether the file uses the constant with this index in [`Overrides::constants`].
    pub fn uses(&self, constant: usize) -> bool {
        self.given[constant].1
    }

    /// Whether the file or the values that it uses have decimals, which may be measurements.
    pub fn has_decimals(&self, values: &[impl AsRef<str>]) -> bool {
        let mut values = values.iter().zip(&self.given);
        self.has_decimals || values.any(|(text, given)| given.1 && text.as_ref().contains('.'))
    }

    /// The problem for these values of [`Overrides::constants`]. Each is a number or a constant
    /// expression, and is not looked at unless the file uses it.
    pub fn problem(&self, values: &[impl AsRef<str>], context: &Context) -> Result<Problem> {
        self.build(values, context, |_| Ok(()))
    }

    /// The same for a file that must hold polynomial equations.
    pub fn ideal(&self, values: &[impl AsRef<str>], context: &Context) -> Result<Ideal<AnyField>> {
        let refusal = || {
            Error::new("this is not a polynomial equation").note(
                "a basis needs exponents that are whole numbers and not negative, and no variable in \
                 a denominator, no irrational number, no function and no inequality; `polysol solve` takes these",
            )
        };
        let check = |problem: &Problem| {
            if problem.is_polynomial() {
                Ok(())
            } else {
                Err(refusal())
            }
        };
        self.build(values, context, check)?
            .into_ideal()
            .ok_or_else(refusal)
    }

    /// `check` sees the problem after each relation.
    fn build(
        &self,
        values: &[impl AsRef<str>],
        context: &Context,
        check: impl Fn(&Problem) -> Result<()>,
    ) -> Result<Problem> {
        let mut draft = Draft::new(self, context);
        for (&(name, is_used), text) in self.given.iter().zip(values) {
            match is_used {
                true => draft.give(name, text.as_ref())?,
                false => draft.numbers.push((name, self.ring.field().zero())),
            }
        }
        for (index, span) in self.outline.expressions().enumerate() {
            let parsed;
            let tree = match self.trees.get(index) {
                Some(tree) => tree,
                None => {
                    parsed = self.parse(span)?;
                    &parsed
                }
            };
            match self.outline.definitions.get(index) {
                Some(&(name, _)) => draft.define(name, tree, self.source, &self.words),
                None => draft.require(tree),
            }
            .and_then(|()| check(&draft.problem))
            .at(span)?;
        }
        Ok(draft.problem)
    }

    fn parse(&self, span: Span) -> Result<Expr> {
        let separator = match self.outline.format {
            Format::Phcpack | Format::Bertini => "semicolon",
            _ => "comma",
        };
        parse(self.source, span, self.outline.dialect, separator).map_err(|error| {
            // Plain is what is left when no other format is recognised.
            match self.outline.format == Format::Plain && error.notes.is_empty() {
                true => error.note(FORMATS),
                false => error,
            }
        })
    }
}

fn parse(source: &Source, span: Span, dialect: Dialect, separator: &str) -> Result<Expr> {
    let raw = Vec::from_iter(tokens(source, span, dialect));
    syntax::parse_relation(source, || split::refine(source, &raw, separator))
}

/// The constants of the command line, and then those that the file defines.
fn constant_names(
    outline: &Outline,
    given: &[Symbol],
    imaginary: Option<Symbol>,
) -> Result<Vec<Symbol>> {
    let mut seen: FxHashSet<Symbol> = imaginary.into_iter().collect();
    if let Some(name) = given.iter().find(|&&name| !seen.insert(name)) {
        bail!("`{name}` is given two values");
    }
    if let Variables::Listed(variables) = &outline.variables {
        seen.extend(variables);
    }
    if let Some((name, span)) = outline
        .definitions
        .iter()
        .find(|entry| !seen.insert(entry.0))
    {
        return Err(Error::new(format!("`{name}` has a meaning already")).at(*span));
    }
    let defined = outline.definitions.iter().map(|definition| definition.0);
    Ok(given.iter().copied().chain(defined).collect())
}

fn prime_field(
    source: &Source,
    outline: &Outline,
    titles: &[Span],
    overrides: &Overrides,
) -> Result<AnyField> {
    match (overrides.characteristic, outline.characteristic) {
        (Some(characteristic), _) => Ok(AnyField::with_characteristic(characteristic)?),
        (None, Some((characteristic, span))) => {
            AnyField::with_characteristic(characteristic).at(span)
        }
        (None, None) => match titles
            .iter()
            .find(|&&title| header::names_field(source.slice(title)))
        {
            Some(&title) => Err(Error::new("this title seems to name a field")
                .at(title)
                .note("give the characteristic with --char, or make the title a comment with `#`")),
            None => Ok(AnyField::rationals()),
        },
    }
}

fn with_imaginary_unit(
    field: &AnyField,
    chosen: Option<Symbol>,
    variables: &[String],
    context: &Context,
) -> Result<AnyField> {
    let p = field.characteristic();
    if p > 0 && p % 4 != 3 {
        return Err(Error::new(format!(
            "there is no imaginary unit to add to Z/{p}, where -1 is a square"
        ))
        .note("write the square root of -1 that is meant as a number"));
    }
    let mut name = chosen.map_or_else(|| "i".to_string(), |name| name.to_string());
    while variables.contains(&name) {
        name.push('\'');
    }
    let functions = field.with_parameters(vec![name])?;
    let square = functions.pow(&functions.parameters()[0], 2);
    Ok(functions.with_minimal_polynomial(&functions.add(&square, &functions.one()), context)?)
}

/// A problem in the making, with the constants that have their values so far.
struct Draft<'a> {
    system: &'a System<'a>,
    context: &'a Context,
    problem: Problem,
    numbers: Vec<(Symbol, Number)>,
    named: Named,
    /// What the value of a constant may refer to: the constants before it.
    value_words: Words,
}

impl<'a> Draft<'a> {
    fn new(system: &'a System<'a>, context: &'a Context) -> Draft<'a> {
        let unit = system.ring.field().parameters().pop();
        let indices = (system.ring.variable_count()..).map(|index| vec![(index, 1)]);
        Draft {
            system,
            context,
            problem: Problem::new(system.ring.clone()),
            numbers: (system.units.iter().copied())
                .zip(unit.iter().cycle().cloned())
                .collect(),
            named: Named {
                unit,
                ..Named::default()
            },
            value_words: system.units.iter().copied().zip(indices).collect(),
        }
    }

    fn builder<'b>(&'b mut self, source: &'b Source, words: &'b Words) -> Builder<'b> {
        Builder {
            letters: Evaluator {
                ring: &self.system.ring,
                parameters: &self.numbers,
                words,
                source,
                context: self.context,
            },
            named: &self.named,
            problem: &mut self.problem,
        }
    }

    /// Makes the value of `tree` that of the next constant.
    fn define(&mut self, name: Symbol, tree: &Expr, source: &Source, words: &Words) -> Result<()> {
        let index = self.system.ring.variable_count() + self.numbers.len();
        let mut builder = self.builder(source, words);
        let value = builder.expression(tree)?;
        let number = builder.problem.number(&value);
        if number.is_none() {
            self.named.expressions.insert(index, value);
        } else if let Some(fraction) = builder.fraction(tree)? {
            self.named.fractions.insert(index, fraction);
        }
        let number = number.unwrap_or_else(|| self.system.ring.field().zero());
        self.numbers.push((name, number));
        Ok(())
    }

    /// The same for a text from outside the file. Its errors have no place, so they quote it.
    fn give(&mut self, name: Symbol, text: &str) -> Result<()> {
        if text.trim().is_empty() {
            bail!("`{name}` has no value");
        }
        let source = Source {
            name: String::new(),
            text: text.to_string(),
            offset: 0,
            lines_before: 0,
        };
        let (span, words) = (
            Span::new(0, text.len()),
            std::mem::take(&mut self.value_words),
        );
        let index = self.system.ring.variable_count() + self.numbers.len();
        // In a file these start a comment, but `5%` does not mean 5.
        let outcome = match text.contains(['%', '#']) || text.contains("//") {
            true => Err(Error::new("this is not a number")),
            false => syntax::survey(&source, span, DIALECT)
                .and_then(|dialect| parse(&source, span, dialect, "comma"))
                .and_then(|tree| self.define(name, &tree, &source, &words)),
        };
        self.value_words = words;
        self.value_words.insert(name, vec![(index, 1)]);
        outcome.map_err(|error| match error.kind {
            ErrorKind::Input | ErrorKind::Limit => {
                let cause = error.message.replace("a variable", "a constant");
                Error::of_kind(
                    error.kind,
                    format!("`{name}` cannot be `{}`: {cause}", source.excerpt(span)),
                )
            }
            kind => Error::of_kind(kind, error.message.clone()),
        })
    }

    fn require(&mut self, tree: &Expr) -> Result<()> {
        let (system, context) = (self.system, self.context);
        let mut builder = self.builder(system.source, &system.words);
        if let Some(relation) = relation(tree)?.or_else(|| Relation::of_call(tree)) {
            return builder.require(&relation);
        }
        let value = builder.expression(tree)?;
        Ok((self.problem).require(value, Comparison::Equal, Poly::zero().into(), context)?)
    }
}
