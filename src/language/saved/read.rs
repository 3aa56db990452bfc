//! Restoring a saved session. All of it is read before any of it enters the interpreter.

use std::sync::Arc;

use polysol_core::algebraic::Ledger;
use polysol_core::{Certainty, Doubt, Doubts};
use rustc_hash::FxHashMap;

use super::read_value::{Letters, call, damaged, integer, text};
use crate::base::doubts;
use crate::base::error::Result;
use crate::base::source::{Source, Span};
use crate::language::interp::certainty::ATTRIBUTE;
use crate::language::interp::{Basering, Interpreter};
use crate::language::syntax;
use crate::language::syntax::ast::ExprKind;
use crate::language::syntax::ast::{Declaration, Expr, Stmt, StmtKind};
use crate::language::syntax::lexer::Dialect;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Ring, Value};

/// What a name in the file refers to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Handle {
    Name(Symbol),
    /// `#(k)`, which exists only in the file.
    Auxiliary(i32),
}

struct Object {
    handle: Handle,
    value: Value,
    attributes: Vec<(String, Value)>,
    doubts: Option<Doubts>,
    span: Span,
}

#[derive(Default)]
struct Settings {
    basering: Option<Basering>,
    libraries: Vec<&'static str>,
    options: Option<Vec<Symbol>>,
    printlevel: Option<i64>,
    pagewidth: Option<i64>,
}

pub(super) struct Reader<'a> {
    pub interpreter: &'a mut Interpreter,
    pub source: &'a Source,
    pub ledger: Ledger,
    objects: Vec<Object>,
    /// The places in `objects` of what can be referred to: rings and auxiliaries.
    places: FxHashMap<Handle, usize>,

    current: Option<Arc<Letters>>,
    dialect: Dialect,
    settings: Settings,
}

/// Adds the session at `body` to the interpreter's.
pub(crate) fn restore(interpreter: &mut Interpreter, source: &Source, body: Span) -> Result<()> {
    let mut reader = Reader {
        interpreter,
        source,
        ledger: Ledger::default(),
        objects: Vec::new(),
        places: FxHashMap::default(),

        current: None,
        dialect: Dialect::default(),
        settings: Settings::default(),
    };
    for span in syntax::statements_in(source.slice(body), body.start()) {
        reader.interpreter.check_interrupt()?;
        let statement = syntax::parse_statement(source, span, reader.dialect);
        let outcome = statement.and_then(|statement| reader.statement(&statement));
        outcome.map_err(|error| error.at(span).note("nothing of this session was restored"))?;
    }
    let Reader {
        objects, settings, ..
    } = reader;
    let mut basering = interpreter.basering.clone();
    for object in objects {
        declare(interpreter, object, &mut basering);
    }
    interpreter.basering = basering;
    apply(interpreter, settings);
    Ok(())
}

/// Declares an object as if its ring were the `basering`, which goes if its name is taken.
fn declare(interpreter: &mut Interpreter, object: Object, basering: &mut Option<Basering>) {
    let Handle::Name(name) = object.handle else {
        return;
    };
    let own = object.value.ring().cloned().map(|ring| Basering {
        ring,
        name,
        level: 0,
    });
    let is_free = own.is_none();
    interpreter.basering = own.or_else(|| basering.clone());
    let doubts = object
        .doubts
        .unwrap_or_else(|| stated_doubts(&object.value));
    interpreter.declare(name, object.value, object.span);
    if let Some(slot) = interpreter.find(name) {
        interpreter.scope[slot].attributes = object.attributes;
        interpreter.scope[slot].doubts |= doubts;
    }
    if is_free {
        basering.clone_from(&interpreter.basering);
    }
}

/// A file may say that solutions are probable without saying why. Their field then tells.
fn stated_doubts(value: &Value) -> Doubts {
    match value {
        Value::Solutions(solutions) if solutions.certainty == Certainty::Probable => {
            match solutions.ring.characteristic() {
                0 => Doubt::Lifted.into(),
                _ => Doubt::MixedRows.into(),
            }
        }
        Value::List(list) => (list.iter().map(stated_doubts)).fold(Doubts::NONE, |a, b| a | b),
        _ => Doubts::NONE,
    }
}

fn apply(interpreter: &mut Interpreter, settings: Settings) {
    if let Some(basering) = settings.basering {
        let level = interpreter.scope.level();
        interpreter.set_basering(Basering { level, ..basering });
    }
    interpreter.libraries.named.extend(settings.libraries);
    let options = &mut interpreter.options;
    if let Some(names) = settings.options {
        options.bits = 0;
        // A file cannot take back the wish for proofs.
        options.set("certify", interpreter.context.certify());
        for name in names {
            options.set(&name.text(), true);
        }
    }
    options.printlevel = settings.printlevel.unwrap_or(options.printlevel);
    options.pagewidth = settings.pagewidth.unwrap_or(options.pagewidth);
    interpreter.context = interpreter
        .context
        .clone()
        .with_certify(options.is_set("certify"));
}

fn handle(expression: &Expr) -> Result<Handle> {
    match (call(expression), expression.spelling()) {
        (Ok((stem, [index])), _) if &*stem == "#" => integer(index).map(Handle::Auxiliary),
        (_, Some(name)) => Ok(Handle::Name(name)),
        _ => Err(damaged("a name").at(expression.span)),
    }
}

impl Reader<'_> {
    /// The letters of the ring that the statement is in.
    pub fn letters(&self) -> Result<Arc<Letters>> {
        self.current
            .clone()
            .ok_or_else(|| damaged("a ring before this"))
    }

    pub fn referent(&self, name: &Expr) -> Result<Value> {
        let place = self.places.get(&handle(name)?);
        let place = place.ok_or_else(|| damaged("a name that is declared above").at(name.span))?;
        Ok(self.objects[*place].value.clone())
    }

    pub fn ring(&self, name: &Expr) -> Result<Arc<Ring>> {
        match self.referent(name)? {
            Value::Ring(ring) => Ok(ring),
            _ => Err(damaged("a ring").at(name.span)),
        }
    }

    fn add(&mut self, handle: Handle, value: Value, span: Span) {
        if matches!(handle, Handle::Auxiliary(_)) || matches!(value, Value::Ring(_)) {
            self.places.insert(handle, self.objects.len());
        }

        self.objects.push(Object {
            handle,
            value,
            attributes: Vec::new(),
            doubts: None,
            span,
        });
    }

    fn enter(&mut self, ring: &Arc<Ring>) -> Value {
        for name in ring.names().iter().chain(&ring.field().parameter_names()) {
            self.dialect.notice(name);
        }
        self.current = Some(Arc::new(Letters::of(ring)));
        Value::Ring(ring.clone())
    }

    fn statement(&mut self, statement: &Stmt) -> Result<()> {
        match (&statement.kind, self.objects.last().map(|last| &last.value)) {
            (StmtKind::Declare(declaration), _) => self.declaration(declaration)?,
            (StmtKind::Proc(procedure), _) => self.add(
                Handle::Name(procedure.name),
                Value::Proc(procedure.clone()),
                statement.span,
            ),
            (StmtKind::Example(block), Some(Value::Proc(procedure))) => {
                procedure.example.get_or_init(|| *block);
            }
            (StmtKind::Assign(targets, values), _) => match (&targets[..], &values[..]) {
                ([target], [value]) => self.assignment(target, value)?,
                _ => return Err(damaged("one setting")),
            },
            (StmtKind::Print(commands), _) => commands
                .iter()
                .try_for_each(|command| self.command(command))?,
            _ => return Err(damaged("a declaration")),
        }
        Ok(())
    }

    fn declaration(&mut self, declaration: &Declaration) -> Result<()> {
        let ([name], Some(parts)) = (&declaration.names[..], &declaration.values) else {
            return Err(damaged("one name and its value"));
        };
        let value = match (&*declaration.type_name.text(), &parts[..]) {
            ("def", [value]) => self.value(value)?,
            ("ring", [_, _, _]) => {
                let ring = self.interpreter.build_ring(parts)?;
                self.enter(&ring)
            }
            ("qring", _) => {
                let letters = self.letters()?;
                let ideal = letters.ring.ideal(self.polys(&letters, parts)?);
                let basis = ideal.basis(&self.interpreter.context)?;
                if basis.polys() == ideal.generators() {
                    // It is as certain as when it was saved, which the file tells.
                    self.interpreter.context.take_doubts();
                }
                let ring = letters.ring.modulo(basis)?;
                self.enter(&ring)
            }
            (kind, _) => self.construct(kind, parts)?,
        };
        self.add(handle(name)?, value, name.span);
        Ok(())
    }

    fn assignment(&mut self, target: &Expr, value: &Expr) -> Result<()> {
        match &*target.as_name().map(Symbol::text).unwrap_or_default() {
            "printlevel" => self.settings.printlevel = Some(integer(value)?),
            "pagewidth" => self.settings.pagewidth = Some(integer(value)?),
            "short" => self.letters()?.ring.set_short(integer::<i64>(value)? != 0),
            "minpoly" => {
                let letters = self.letters()?;
                let (minimal, old) = (self.number(&letters, value)?, &letters.ring);
                let ring = self.enter(&old.with_minpoly(&minimal, &self.interpreter.context)?);
                match self.objects.last_mut() {
                    Some(Object {
                        value: last @ Value::Ring(_),
                        ..
                    }) => *last = ring,
                    _ => return Err(damaged("a ring directly before this")),
                }
            }
            _ => return Err(damaged("a setting").at(target.span)),
        }
        Ok(())
    }

    fn command(&mut self, command: &Expr) -> Result<()> {
        let (word, arguments) = call(command)?;
        match (&*word, arguments) {
            ("exact", [entry]) => self.exact_entry(entry)?,
            ("setring", [ring]) => drop(self.enter(&self.ring(ring)?)),
            ("basering", [ring, name]) => {
                let (ring, name) = (self.ring(ring)?, Symbol::new(&text(name)?));
                self.settings.basering = Some(Basering {
                    ring,
                    name,
                    level: 0,
                });
            }
            ("rename", [name]) => match self
                .objects
                .pop_if(|last| matches!(last.value, Value::Proc(_)))
            {
                Some(last) => self.add(handle(name)?, last.value, last.span),
                None => return Err(damaged("a procedure directly before this")),
            },
            ("attrib", [key, value]) => {
                let attribute = (text(key)?, self.value(value)?);
                let is_named = |object: &&mut Object| matches!(object.handle, Handle::Name(_));
                let owner = self.objects.iter_mut().rfind(is_named);
                let owner = owner.ok_or_else(|| damaged("an object before this"))?;
                let doubts = match &attribute {
                    (key, Value::String(names)) if key == ATTRIBUTE => doubts::named(names),
                    _ => None,
                };
                match doubts {
                    Some(_) => owner.doubts = doubts,
                    None => owner.attributes.push(attribute),
                }
            }
            (
                "LIB",
                [
                    Expr {
                        kind: ExprKind::String(file),
                        ..
                    },
                ],
            ) => {
                let library =
                    crate::language::library_sources::built_in(file.trim_end_matches(".lib"));
                self.settings.libraries.extend(library);
            }
            ("option", names) => {
                self.settings.options = Some(names.iter().filter_map(Expr::as_name).collect())
            }
            _ => return Err(damaged("a declaration").at(command.span)),
        }
        Ok(())
    }
}
