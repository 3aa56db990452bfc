//! Declarations.

use super::Interpreter;
use crate::base::error::{At, Error, Result};
use crate::base::source::Span;
use crate::language::syntax::ast::{Declaration, Expr, ExprKind};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Type, Value, extent};

use super::assign::spread;

impl Interpreter {
    /// Binds a new name. Declaring one again only warns.
    pub fn declare(&mut self, name: Symbol, value: Value, span: Span) {
        let (level, value) = (self.scope.level(), (value, self.doubts()));
        let ring = self.basering.as_ref().map(|basering| &basering.ring);
        if let Some(old) = self.scope.declare_at(level, name, value, ring) {
            if self.options.is_set("redefine") {
                self.warn(format!("redefining `{name}`"), span);
            }
            self.discard(old);
        }
    }

    pub(super) fn declare_all(&mut self, declaration: &Declaration) -> Result<()> {
        let kind = Type::named(&declaration.type_name.text())?;
        match kind {
            Type::Ring if &*declaration.type_name.text() == "qring" => {
                return self.declare_quotient(declaration);
            }
            Type::Ring => return self.declare_rings(declaration),
            Type::Map => {
                for target in &declaration.names {
                    let name = self.declared_name(target)?;
                    let map =
                        self.build_map(declaration.values.as_deref().unwrap_or_default(), None)?;
                    self.declare(name, map, target.span);
                }
                return Ok(());
            }
            _ => {}
        }
        let mut names = Vec::with_capacity(declaration.names.len());
        for expression in &declaration.names {
            let span = expression.span;
            match expression.as_name() {
                Some(name) => names.push((name, None, span)),
                None => {
                    let (stem, shape) = self.declared_shape(kind, expression)?;
                    let declared = self.declared_names(stem)?;
                    names.extend(declared.into_iter().map(|name| (name, shape, span)));
                }
            }
        }
        let values = declaration
            .values
            .as_deref()
            .map(|values| match kind {
                Type::Ideal => self.evaluate_generators(values),
                _ => self.evaluate_list(values),
            })
            .transpose()?;
        if let (
            Type::Matrix,
            [(_, None, span)],
            Some([Value::Ideal(_) | Value::Vector(_)] | [_, _, ..]),
        ) = (kind, &names[..], values.as_deref())
        {
            self.warn("as in Singular, a matrix without sizes takes only the first entry: give sizes, or convert with `matrix(…)`", *span);
        }
        if let (Type::Proc, [(name, ..)], Some([Value::String(body)])) =
            (kind, &names[..], values.as_deref())
        {
            return self.execute_text(&format!("proc {name} {{\n{body}\n;}}"));
        }
        let ring = self.current_ring();
        let make = |shape, values: Option<Vec<Value>>| match (shape, values) {
            (Some(shape), values) => Value::fill(kind, shape, values.unwrap_or_default(), ring),
            (None, Some(values)) => Value::assemble(kind, values, ring),
            (None, None) => Value::default_of(kind, ring),
        };
        let shapes = names.iter().map(|name| name.1);
        let values: Vec<_> = match values {
            _ if names.len() == 1 => vec![make(names[0].1, values)?],
            None => shapes
                .map(|shape| make(shape, None))
                .collect::<Result<_>>()?,
            Some(values) => {
                let pairs = shapes.zip(spread(values, names.len())?);
                pairs
                    .map(|(shape, value)| make(shape, Some(vec![value])))
                    .collect::<Result<_>>()?
            }
        };
        for ((name, _, span), value) in names.into_iter().zip(values) {
            self.declare(name, self.normalized(value)?, span);
        }
        Ok(())
    }

    /// Splits `m[2][3]` into the name and the numbers of rows and columns.
    fn declared_shape<'e>(
        &mut self,
        kind: Type,
        declared: &'e Expr,
    ) -> Result<(&'e Expr, Option<(usize, usize)>)> {
        let (ExprKind::Index(inner, columns), true) = (&declared.kind, kind.is_matrix()) else {
            return Ok((declared, None));
        };
        if let ExprKind::Index(name, rows) = &inner.kind {
            let mut count = |size: &[Expr]| {
                extent(self.evaluate_group(size)?.narrow_to_int()?).at(declared.span)
            };
            return Ok((name, Some((count(rows)?, count(columns)?))));
        }
        Err(Error::new(format!("expected both sizes, as in `{kind} m[2][3]`")).at(declared.span))
    }
}
