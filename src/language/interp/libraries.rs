//! Code from elsewhere: the built-in libraries, a user's own, and strings.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use polysol_core::field::{AnyField, Number};
use rustc_hash::{FxHashMap, FxHashSet};

use super::statement::Branching;
use super::{Basering, Interpreter};
use crate::base::error::{Error, Result, bail};
use crate::base::source::{Source, Span};
use crate::language::library_sources::{self, LIBRARIES};
use crate::language::syntax::ast::{Procedure, Stmt, StmtKind};
use crate::language::syntax::lexer::Dialect;
use crate::language::syntax::symbol::Symbol;
use crate::language::syntax::{self, statements};
use crate::language::value::{OrderBlock, OrderKind, Ring, Value};

#[derive(Default)]
pub(crate) struct Libraries {
    /// The built-in libraries that `LIB` has named.
    pub named: FxHashSet<&'static str>,
    /// The built-in procedures that have been parsed.
    parsed: FxHashMap<Symbol, Arc<Procedure>>,
    /// The texts of the built-in libraries that have been needed, by index.
    sources: FxHashMap<usize, Arc<Source>>,
    /// The user's libraries, each of which is loaded once unless `LIB` is typed outside them.
    pub(super) loading: Vec<PathBuf>,
    /// The procedure that was defined last, which an example section belongs to.
    pub(super) latest: Option<Arc<Procedure>>,
}

impl Interpreter {
    /// Whether there has been a `LIB` line for this library.
    pub fn follows_library(&self, name: &str) -> bool {
        let named = &self.libraries.named;
        named.contains(name) || named.contains("all")
    }

    /// The entry of a built-in procedure that is visible here.
    pub fn library_entry(&self, name: Symbol) -> Option<&'static library_sources::Entry> {
        library_sources::find(&name.text()).filter(|entry| self.in_library || !entry.is_static)
    }

    pub fn library_procedure(&mut self, name: Symbol) -> Result<Option<Arc<Procedure>>> {
        let Some(entry) = self.library_entry(name) else {
            return Ok(None);
        };
        if let Some(procedure) = self.libraries.parsed.get(&name) {
            return Ok(Some(procedure.clone()));
        }
        let (stem, text) = LIBRARIES[entry.library];
        if !self.libraries.sources.contains_key(&entry.library) {
            let source = self
                .console
                .sources
                .add(&format!("{stem}.lib"), text.to_string(), 0)?;
            self.libraries.sources.insert(entry.library, source);
        }
        let source = &self.libraries.sources[&entry.library];
        let length = syntax::statement_length(&text[entry.place.clone()]).unwrap_or(0);
        let start = source.offset + entry.place.start;
        let statement =
            syntax::parse_statement(source, Span::new(start, start + length), Dialect::default())?;
        let StmtKind::Proc(procedure) = statement.kind else {
            return Ok(None);
        };
        procedure.is_built_in.set(true);
        self.libraries.parsed.insert(name, procedure.clone());
        Ok(Some(procedure))
    }

    /// Calls a built-in procedure, whatever the user has given its name to.
    pub fn call_library(&mut self, name: &str, arguments: Vec<Value>, span: Span) -> Result<Value> {
        let name = Symbol::new(name);
        let procedure = self
            .library_procedure(name)?
            .ok_or_else(|| self.undefined(name))?;
        self.call_procedure(&procedure, arguments, span)
    }

    /// `LIB "name";` at this place. A file of the user's is sought here, and beside the script.
    pub fn load_library(&mut self, name: &str, place: Span) -> Result<()> {
        let stem = name.strip_suffix(".lib").unwrap_or(name);
        if let Some(library) = library_sources::built_in(stem) {
            self.libraries.named.insert(library);
            return Ok(());
        }
        let file = format!("{stem}.lib");
        let script = self
            .console
            .sources
            .containing(place)
            .map_or("", |source| &source.name);
        let folders = [
            Path::new(""),
            Path::new(script).parent().unwrap_or(Path::new("")),
        ];
        let mut paths = folders
            .iter()
            .flat_map(|folder| [folder.join(name), folder.join(&file)]);
        let Some(path) = paths.find(|path| self.console.is_file(path)) else {
            if library_sources::is_singular_library(&file) {
                let error = Error::new(format!("Singular's library `{file}` is not supported"));
                return Err(error.note("docs/singular.md lists the libraries that polysol has"));
            }
            bail!("there is no library `{name}`, neither built in nor as a file");
        };
        if self.libraries.loading.contains(&path) {
            return Ok(());
        }
        let source = self.console.load(&path)?;
        self.libraries.loading.push(path);
        let outcome = self.nested(|this| {
            statements(&source).try_for_each(|span| this.load_statement(&source, span))
        });
        self.libraries.loading.pop();
        outcome
    }

    /// Procedures become global, and the heading's `version=`, `category=` and `info=` are passed over.
    fn load_statement(&mut self, source: &Source, span: Span) -> Result<()> {
        let statement = syntax::parse_statement(source, span, self.dialect)?;
        let is_heading = |name: Symbol| ["version", "category", "info"].contains(&&*name.text());
        match &statement.kind {
            StmtKind::Assign(targets, _) if targets[0].as_name().is_some_and(is_heading) => {}
            StmtKind::Proc(procedure) => {
                self.libraries.latest = Some(procedure.clone());
                let value = (Value::Proc(procedure.clone()), self.doubts());
                self.scope.declare_at(0, procedure.name, value, None);
            }
            _ => drop(self.execute(&statement, &mut Branching::NoIf)?),
        }
        Ok(())
    }

    /// `execute(text)`. The last `;` may be missing.
    pub fn execute_text(&mut self, text: &str) -> Result<()> {
        let ending = if syntax::is_complete(text) { "" } else { "\n;" };
        let source = self
            .console
            .sources
            .add("execute", format!("{text}{ending}"), 0)?;
        let echo = std::mem::take(&mut self.options.echo);
        let outcome = self.run_nested(&source);
        self.options.echo = self.options.echo.max(echo);
        outcome
    }

    /// The number of `field` that a text spells.
    pub fn number_in(&mut self, field: &AnyField, text: &str) -> Result<Number> {
        let name = Symbol::new("@");
        let ring = Ring::new(
            field.clone(),
            &[name],
            vec![OrderBlock::unweighted(OrderKind::Lex, 1)],
        )?;
        let source = self.console.sources.add("minpoly", format!("{text};"), 0)?;
        let span = Span::new(source.offset, source.offset + source.text.len());
        let Stmt {
            kind: StmtKind::Print(expressions),
            ..
        } = syntax::parse_statement(&source, span, self.dialect)?
        else {
            bail!("`{text}` is not a number");
        };
        // A level beyond all others lets the parameters hide any variable of their names.
        let current = self.basering.replace(Basering {
            ring: ring.clone(),
            name,
            level: usize::MAX,
        });
        let value = self.evaluate_group(&expressions);
        self.basering = current;
        ring.constant_of(&value?.into_poly(&ring)?)
            .ok_or_else(|| Error::new(format!("`{text}` is not a number")))
    }

    /// Runs the example section of a user's procedure, with names of its own.
    pub fn run_example(&mut self, procedure: &Procedure) -> Result<()> {
        let sources = &mut self.console.sources;
        let Some((block, source)) = procedure
            .example
            .get()
            .and_then(|&block| Some((block, sources.containing(block)?)))
        else {
            bail!("`{}` has no example section", procedure.name);
        };
        let inside = Span::new(block.start() + 1, block.end() - 1);
        let (name, text, line) = (
            source.name.clone(),
            source.slice(inside).to_string(),
            source.line_of(inside),
        );
        let example = sources.add(&name, text, line - 1)?;
        self.console
            .print(&format!("// proc {} from lib {name}", procedure.name))?;
        let echo = self.options.echo;
        let outcome = self.in_frame(|this| this.run_nested(&example));
        self.options.echo = echo;
        outcome
    }
}
