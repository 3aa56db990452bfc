//! Declarations of maps and quotient rings.

use std::sync::Arc;

use super::{Basering, Interpreter};
use crate::base::error::{At, Error, Result, bail};
use crate::language::syntax::ast::{Declaration, Expr};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Map, Type, Value};

impl Interpreter {
    /// The value of `ring, images…`, or of another map. Images alone keep the source of `old`.
    pub(super) fn build_map(&mut self, parts: &[Expr], old: Option<&Map>) -> Result<Value> {
        let (ring, mut values) = (self.ring()?, self.evaluate_list(parts)?);
        let (source_name, source) = match (&values[..], old) {
            ([Value::Map(_)], _) => return values.swap_remove(0).convert(Type::Map, Some(&ring)),
            ([Value::Ring(source), ..], _) => {
                let source = source.clone();
                values.remove(0);
                (self.ring_name(&parts[0])?, source)
            }
            (_, Some(old)) => (old.source_name, old.source.clone()),
            ([], None) => (self.basering_name(), ring.clone()),
            _ => {
                return Err(Error::new("a map starts with the ring that it maps")
                    .note("`map f = r, y, x;` sends the variables of `r` to `y` and `x`"));
            }
        };
        Ok(Value::Map(Arc::new(Map {
            source_name,
            source,
            images: ring.ideal(Value::polys(values, &ring)?),
        })))
    }

    fn basering_name(&self) -> Symbol {
        self.basering
            .as_ref()
            .map_or_else(|| Symbol::new("_"), |basering| basering.name)
    }

    fn ring_name(&mut self, ring: &Expr) -> Result<Symbol> {
        Ok(match self.variable_names(ring)?.as_deref() {
            Some(&[name]) if &*name.text() == "basering" => self.basering_name(),
            Some(&[name]) => name,
            _ => Symbol::new("_"),
        })
    }

    /// `qring Q = I;` is the basering modulo `I`, and becomes the basering.
    pub(super) fn declare_quotient(&mut self, declaration: &Declaration) -> Result<()> {
        let ([target], Some(parts)) = (&declaration.names[..], &declaration.values) else {
            bail!("a quotient ring needs an ideal, as in `qring Q = std(I);`");
        };
        let (name, values) = (self.declared_name(target)?, self.evaluate_list(parts)?);
        let ring = match &values[..] {
            [Value::Ring(ring)] => ring.clone(),
            _ => {
                let base = self.ring()?;
                let basis = match &values[..] {
                    [Value::Ideal(ideal)] => ideal.with_relations().basis(&self.context),
                    _ => base
                        .ideal(Value::polys(values, &base)?)
                        .with_relations()
                        .basis(&self.context),
                };
                base.modulo(basis?).at(target.span)?
            }
        };
        self.declare(name, Value::Ring(ring.clone()), target.span);
        let level = self.scope.level();
        self.set_basering(Basering { ring, name, level });
        Ok(())
    }

    pub(super) fn in_quotient_ring(&self) -> bool {
        self.current_ring()
            .is_some_and(|ring| ring.quotient.is_some())
    }

    /// Under `option(qringNF)`, the value with its polynomials in normal form. A library procedure
    /// is left alone, since it takes variables and monomials to be what they are written as.
    pub(super) fn normalized(&self, value: Value) -> Result<Value> {
        match value.ring() {
            Some(ring)
                if ring.quotient.is_some()
                    && self.options.is_set("qringNF")
                    && !self.in_library
                    && matches!(
                        value,
                        Value::Poly(_) | Value::Ideal(_) | Value::Vector(_) | Value::Module(_)
                    ) =>
            {
                let mut reduced =
                    value.map_polys(ring, &mut |f| ring.normal_form(f, &self.context))?;
                reduced.set_standard(value.is_standard());
                Ok(reduced)
            }
            _ => Ok(value),
        }
    }
}
