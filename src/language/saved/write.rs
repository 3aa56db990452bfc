//! The statements of a saved session: rings, procedures, declarations and settings.

use std::sync::Arc;

use polysol_core::algebraic::Ledger;
use polysol_core::field::Field;
use rustc_hash::FxHashMap;

use super::write_value::{Notation, name, quoted};
use crate::base::doubts;
use crate::base::error::{Error, Result};
use crate::language::interp::Interpreter;
use crate::language::interp::certainty::ATTRIBUTE;
use crate::language::syntax::ast::Procedure;
use crate::language::text::{self, joined};
use crate::language::value::{Ring, Value};

pub(super) struct Writer<'a> {
    pub interpreter: &'a Interpreter,
    /// The earliest format that holds what has been written.
    pub format: u32,
    pub ledger: Ledger,
    text: String,
    /// What each ring that has been written is called, and how its polynomials are spelled.
    rings: FxHashMap<*const Ring, (String, Arc<Notation>)>,
    /// The ring that the reader will be in at this point.
    current: *const Ring,
    auxiliaries: usize,
}

/// The script that restores the global names and the settings.
pub(crate) fn script(interpreter: &Interpreter) -> Result<String> {
    let mut writer = Writer {
        interpreter,
        format: 1,
        ledger: Ledger::default(),
        text: String::new(),
        rings: FxHashMap::default(),
        current: std::ptr::null(),
        auxiliaries: 0,
    };
    let scope = &interpreter.scope;
    let mut slots = scope.slots();
    slots.retain(|&slot| scope[slot].level == 0);
    let basering = interpreter.basering.as_ref().filter(|base| base.level == 0);
    // What a procedure exported stays behind when nothing leads to its ring any more.
    let mut reachable = FxHashMap::default();
    let mut is_reachable = |ring: &Arc<Ring>| {
        *reachable.entry(Arc::as_ptr(ring)).or_insert_with(|| {
            let mut values = slots.iter().flat_map(|&slot| {
                let attributes = scope[slot].attributes.iter().map(|entry| &entry.1);
                attributes.chain([&scope[slot].value])
            });
            basering.is_some_and(|base| Arc::ptr_eq(&base.ring, ring))
                || values.any(|value| value.names_ring(ring))
        })
    };
    for &slot in slots.iter().rev() {
        let binding = &scope[slot];
        if binding.value.ring().is_none_or(&mut is_reachable) {
            writer.declare(&name(&slot.name.text()), &binding.value)?;
            for (key, value) in &binding.attributes {
                let text = format!("attrib({}, {});", quoted(key), writer.expression(value, 0)?);
                writer.statement_in(value.ring(), &text)?;
            }
            if !binding.doubts.is_empty() {
                let names = doubts::names(binding.doubts);
                writer.statement(&format!("attrib(\"{ATTRIBUTE}\", \"{names}\");"));
            }
        }
    }
    if let Some(base) = basering {
        let text = format!(
            "basering({}, {});",
            writer.ring(&base.ring)?,
            quoted(&base.name.text())
        );
        writer.statement(&text);
    }
    writer.settings();
    Ok(format!(
        "// A saved session of polysol. Run it, or type: < \"this file\";\nsession format {} {{\n{}}}\n",
        writer.format, writer.text
    ))
}

impl Writer<'_> {
    pub fn statement(&mut self, text: &str) {
        self.text.extend(["  ", text, "\n"]);
    }

    fn statement_in(&mut self, ring: Option<&Arc<Ring>>, text: &str) -> Result<()> {
        if let Some(ring) = ring {
            let handle = self.ring(ring)?;
            if std::mem::replace(&mut self.current, Arc::as_ptr(ring)) != Arc::as_ptr(ring) {
                self.statement(&format!("setring {handle};"));
            }
        }
        self.statement(text);
        Ok(())
    }

    fn settings(&mut self) {
        let (options, libraries) = (&self.interpreter.options, &self.interpreter.libraries);
        let mut libraries = Vec::from_iter(&libraries.named);
        libraries.sort();
        for library in libraries {
            self.statement(&format!("LIB \"{library}.lib\";"));
        }
        self.statement(&format!("option({});", joined(options.names(), ", ")));
        self.statement(&format!("printlevel = {};", options.printlevel));
        self.statement(&format!("pagewidth = {};", options.pagewidth));
    }

    /// A name that exists only within the file.
    fn auxiliary_name(&mut self) -> String {
        self.auxiliaries += 1;
        format!("#({})", self.auxiliaries)
    }

    /// Declares a value that cannot be written in its place, and gives the name that stands for it.
    pub fn auxiliary(&mut self, value: &Value) -> Result<String> {
        let name = self.auxiliary_name();
        self.declare(&name, value).map(|()| name)
    }

    fn declare(&mut self, name: &str, value: &Value) -> Result<()> {
        self.interpreter.check_interrupt()?;
        let text = match value {
            Value::Ring(ring) if !self.rings.contains_key(&Arc::as_ptr(ring)) => {
                return self.declare_ring(name, ring);
            }
            Value::Proc(procedure) if !procedure.is_built_in.get() => {
                return self.declare_procedure(name, procedure);
            }
            _ => match self.declared_form(value)? {
                Some((kind, entries)) => format!("{kind} {name} = {entries};"),
                None => format!("def {name} = {};", self.expression(value, 0)?),
            },
        };
        self.statement_in(value.ring(), &text)
    }

    /// What `ring` is called in the file.
    pub fn ring(&mut self, ring: &Arc<Ring>) -> Result<String> {
        match self.rings.get(&Arc::as_ptr(ring)) {
            Some((handle, _)) => Ok(handle.clone()),
            None => self.auxiliary(&Value::Ring(ring.clone())),
        }
    }

    pub fn notation(&mut self, ring: &Arc<Ring>) -> Result<Arc<Notation>> {
        self.ring(ring)?;
        Ok(self.rings[&Arc::as_ptr(ring)].1.clone())
    }

    fn declare_ring(&mut self, handle: &str, ring: &Arc<Ring>) -> Result<()> {
        let (field, notation) = (ring.field(), Arc::new(Notation::of(ring)));
        let mut description = match (ring.precision, field.order().filter(|_| field.is_galois())) {
            (Some(digits), _) => {
                let kind = if field.has_parameters() {
                    "complex"
                } else {
                    "real"
                };
                format!("{kind},{},{}", digits.shown, digits.additional)
            }
            (None, Some(order)) => order.to_string(),
            (None, None) => field.characteristic().to_string(),
        };
        let parameters = field.parameter_names();
        for parameter in &parameters {
            description += ",";
            description += &ring
                .precision
                .map_or_else(|| name(parameter), |_| quoted(parameter));
        }
        let base = match ring.quotient {
            Some(_) => self.auxiliary_name(),
            None => handle.to_string(),
        };
        let variables = joined(ring.names().iter().map(|variable| name(variable)), ",");
        let order = text::order_name(ring);
        self.statement(&format!(
            "ring {base} = ({description}),({variables}),({order});"
        ));
        if let Some(minimal) = field.minimal_polynomial()
            && ring.precision.is_none()
            && !field.is_galois()
        {
            let minimal = ring
                .minpoly
                .clone()
                .unwrap_or_else(|| field.parameter_ring().normalize(&minimal));
            self.statement(&format!("minpoly = {};", notation.in_parameters(&minimal)));
        }
        if ring.quotient.is_some() {
            self.statement(&format!(
                "qring {handle} = {};",
                notation.polys(ring.relations())?
            ));
        }
        let mut letters = ring.names().iter().chain(&parameters);
        if !ring.is_short() && letters.all(|name| name.chars().count() == 1) {
            self.statement("short = 0;");
        }
        self.current = Arc::as_ptr(ring);
        self.rings
            .insert(self.current, (handle.to_string(), notation));
        Ok(())
    }

    fn declare_procedure(&mut self, handle: &str, procedure: &Procedure) -> Result<()> {
        let text_at = |span| {
            let source = self.interpreter.console.sources.containing(span);
            let lost = || Error::new(format!("the text of `{}` is gone", procedure.name));
            source.map(|source| source.slice(span)).ok_or_else(lost)
        };
        let mut text = format!("proc {}", procedure.name);
        if let Some(parameters) = &procedure.parameters {
            let parameters = parameters
                .iter()
                .map(|parameter| match parameter.type_name {
                    Some(kind) => format!("{kind} {}", parameter.name),
                    None => parameter.name.to_string(),
                });
            text += &format!("({})", joined(parameters, ", "));
        }
        if let Some(help) = &procedure.help {
            text += &format!(" {}", quoted(help));
        }
        text += &match text_at(procedure.span)? {
            block if block.starts_with('{') => format!(" {block}"),
            // The result of `x -> { … }`.
            result => format!(" {{ return {result}; }}"),
        };
        if let Some(&example) = procedure.example.get() {
            text += &format!("\n  example {}", text_at(example)?);
        }
        if *procedure.name.text() != *handle || handle == "#" {
            text += &format!("\n  rename({handle});");
        }
        self.statement(&text);
        Ok(())
    }
}
