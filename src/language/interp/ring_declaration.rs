//! `ring r = field, variables, order;`. The three parts are parsed as expressions, and read here.

use std::sync::Arc;

use num_integer::Roots;
use polysol_core::field::AnyField;

use super::{Basering, Interpreter};
use crate::base::error::{At, Error, Result, bail};
use crate::base::limits;
use crate::language::interp::dispatch::Call;
use crate::language::syntax::ast::{Declaration, Expr, ExprKind, Op};
use crate::language::syntax::symbol::Symbol;
use crate::language::value::float::Precision;
use crate::language::value::{OrderBlock, OrderKind, Ring, Value};

const EXAMPLE: &str =
    "a ring is a characteristic, variables and an order, as in `ring r = 0,(x,y),dp;`";

fn is_named(expression: &Expr, name: &str) -> bool {
    expression.as_name().is_some_and(|own| &*own.text() == name)
}

fn is_prime_power(n: u64) -> bool {
    let is_power =
        |k| n.nth_root(k).pow(k) == n && AnyField::with_characteristic(n.nth_root(k)).is_ok();
    n > 1 && (2..=n.ilog2()).any(is_power)
}

fn degrevlex(field: AnyField, names: &[Symbol]) -> Result<Arc<Ring>> {
    Ring::new(
        field,
        names,
        vec![OrderBlock::unweighted(OrderKind::DegRevLex, names.len())],
    )
}

impl Interpreter {
    pub(super) fn declare_rings(&mut self, declaration: &Declaration) -> Result<()> {
        for target in &declaration.names {
            let name = self.declared_name(target)?;
            let ring = self.build_ring(declaration.values.as_deref().unwrap_or_default())?;
            self.declare(name, Value::Ring(ring.clone()), target.span);
            self.set_basering(Basering {
                ring,
                name,
                level: self.scope.level(),
            });
        }
        Ok(())
    }

    pub fn set_basering(&mut self, basering: Basering) {
        self.options.follow(&basering.ring);
        for name in basering
            .ring
            .names()
            .iter()
            .chain(&basering.ring.field().parameter_names())
        {
            self.dialect.notice(name);
        }
        self.mark_basering(basering.name);
        self.basering = Some(basering);
    }

    pub fn build_ring(&mut self, parts: &[Expr]) -> Result<Arc<Ring>> {
        match parts {
            [] => degrevlex(
                AnyField::with_characteristic(32003)?,
                &["x", "y", "z"].map(Symbol::new),
            ),
            [field, variables, order] => {
                let (field, precision) = match self.floating_field(field).at(field.span)? {
                    Some((field, precision)) => (field, Some(precision)),
                    None => (self.coefficient_field(field).at(field.span)?, None),
                };
                let names = self.ring_variables(variables.entries())?;
                let blocks = self
                    .order_blocks(order.entries(), names.len())
                    .at(order.span)?;
                Ok(Ring::new(field, &names, blocks)
                    .at(variables.span.to(order.span))?
                    .floating(precision))
            }
            [
                Expr {
                    kind: ExprKind::Index(field, variables),
                    ..
                },
            ] if field.as_name().is_none_or(|name| self.find(name).is_none())
                && !matches!(field.kind, ExprKind::Index(..) | ExprKind::Call(..)) =>
            {
                let field = self.coefficient_field(field).at(field.span)?;
                degrevlex(field, &self.ring_variables(variables)?)
            }
            [ring] => match self.evaluate(ring)? {
                Value::Ring(ring) => Ok(ring),
                Value::List(list) => {
                    (self.builtins.table.ring_from_list)(&mut Call::new(self, ring.span), &list)
                }
                other => Err(Error::new(format!(
                    "expected a ring, not {}",
                    other.type_of().with_article()
                ))
                .note(EXAMPLE)),
            },
            _ => Err(
                Error::new(format!("a ring has three parts, not {}", parts.len())).note(EXAMPLE),
            ),
        }
    }

    /// `real` or `complex`, perhaps with numbers of digits and a name for the square root of -1.
    fn floating_field(&mut self, description: &Expr) -> Result<Option<(AnyField, Precision)>> {
        if let ExprKind::Call(name, digits) = &description.kind
            && is_named(name, "Float")
        {
            let digits = Value::integers(&self.evaluate_list(digits)?).unwrap_or(vec![-1]);
            return Ok(Some((AnyField::rationals(), Precision::new(&digits)?)));
        }
        let [first, settings @ ..] = description.entries() else {
            return Ok(None);
        };
        if !is_named(first, "real") && !is_named(first, "complex") {
            return Ok(None);
        }
        let (mut digits, mut unit) = (
            Vec::new(),
            is_named(first, "complex").then(|| Symbol::new("i")),
        );
        for setting in settings {
            let is_int = |name| {
                self.find(name)
                    .is_some_and(|slot| matches!(self.scope[slot].value, Value::Int(_)))
            };
            match (setting.as_name(), &setting.kind) {
                (Some(name), _) if !is_int(name) || digits.len() == 2 => unit = Some(name),
                (_, ExprKind::String(name)) => unit = Some(Symbol::new(name)),
                _ => digits.push(self.evaluate(setting)?.narrow_to_int()?),
            }
        }
        let field = match unit {
            Some(unit) => AnyField::gaussian_rationals(&unit.text(), &self.context)?,
            None => AnyField::rationals(),
        };
        Ok(Some((field, Precision::new(&digits)?)))
    }

    fn coefficient_field(&mut self, description: &Expr) -> Result<AnyField> {
        let entries = description.entries();
        let first = entries.first().unwrap_or(description).ungrouped();
        if is_named(first, "integer") || is_named(first, "ZZ") {
            let error = Error::new("coefficients in Z or Z/m are not supported");
            return Err(
                error.note("the coefficients must be a field: use characteristic 0, or a prime")
            );
        }
        let names = self.ring_variables(entries.get(1..).unwrap_or_default())?;
        let names: Vec<_> = names.iter().map(Symbol::to_string).collect();
        let characteristic = match &first.kind {
            _ if is_named(first, "QQ") => return Ok(AnyField::rationals().with_parameters(names)?),
            ExprKind::Chain(head, links)
                if is_named(head, "ZZ") && matches!(links[..], [(Op::Divide, _)]) =>
            {
                &links[0].1
            }
            _ => first,
        };
        let characteristic = self.evaluate(characteristic)?.narrow_to_int();
        let characteristic = characteristic.ok().and_then(|p| u64::try_from(p).ok());
        let Some(characteristic) = characteristic else {
            bail!("the characteristic must be 0 or a prime below 2^63");
        };
        match (AnyField::with_characteristic(characteristic), &names[..]) {
            (Ok(prime), _) => Ok(prime.with_parameters(names)?),
            (Err(_), [generator]) if is_prime_power(characteristic) => {
                Ok(AnyField::galois(characteristic, generator)?)
            }
            (Err(error), _) if is_prime_power(characteristic) => {
                Err(Error::from(error).note(format!(
                    "a Galois field takes one name for its generator, as in `({characteristic},a)`"
                )))
            }
            (Err(error), _) => Err(error.into()),
        }
    }

    fn ring_variables(&mut self, entries: &[Expr]) -> Result<Vec<Symbol>> {
        let mut names = Vec::new();
        for entry in entries {
            match &entry.kind {
                ExprKind::Group(inner) => names.extend(self.ring_variables(inner)?),
                ExprKind::String(name) => names.push(Symbol::new(name)),
                ExprKind::Call(callee, _) if is_named(callee, "var") => {
                    let ring = self.ring()?;
                    for variable in self.evaluate(entry)?.into_entries() {
                        let index = ring.index_of_variable(&variable.into_poly(&ring)?);
                        names.extend(index.map(|index| Symbol::new(&ring.names()[index])));
                    }
                }
                _ => names.extend(self.declared_names(entry)?),
            }
            if names.len() > limits::VARIABLES {
                return Err(Error::limit(format!(
                    "a ring has at most {} variables",
                    limits::VARIABLES
                ))
                .at(entry.span));
            }
        }
        Ok(names)
    }

    /// A block without a size has one variable, and the last block takes those that are left.
    pub fn order_blocks(
        &mut self,
        entries: &[Expr],
        variable_count: usize,
    ) -> Result<Vec<OrderBlock>> {
        // `L(n)` only bounds the exponents, for Singular to pack them.
        let is_bound =
            |entry: &Expr| matches!(&entry.kind, ExprKind::Call(name, _) if is_named(name, "L"));
        let blocks = entries
            .iter()
            .filter(|entry| !is_bound(entry))
            .map(|entry| self.order_block(entry).at(entry.span));
        let mut blocks = blocks.collect::<Result<Vec<_>>>()?;
        let ordered: usize = blocks.iter().map(|block| block.variable_count).sum();
        if let Some(last) = blocks
            .iter_mut()
            .rfind(|block| block.kind.orders_variables())
            && !last.kind.is_weighted()
        {
            last.variable_count += variable_count.saturating_sub(ordered);
        }
        blocks.retain(|block| block.span() > 0 || !block.kind.orders_variables());
        Ok(blocks)
    }

    fn order_block(&mut self, entry: &Expr) -> Result<OrderBlock> {
        let (name, arguments) = match &entry.kind {
            ExprKind::Call(name, arguments) => (name.as_name(), &arguments[..]),
            _ => (entry.as_name(), &[][..]),
        };
        let name = name.map(Symbol::text).unwrap_or_default();
        let Some(kind) = OrderKind::named(&name) else {
            let message = match &*name {
                "ls" | "ds" | "Ds" | "ws" | "Ws" | "rs" => {
                    format!("the local order `{name}` is not supported")
                }
                "am" | "aa" | "IS" => format!("the order `{name}` is not supported"),
                _ => "this is not a monomial order".to_string(),
            };
            return Err(Error::new(message).note(
                "the orders are lp, rp, dp, Dp, wp(…), Wp(…), a(…) and M(…), and blocks such as (dp(2),lp)",
            ));
        };
        let numbers = match &self.evaluate_list(arguments)?[..] {
            [Value::IntMat(matrix)] => matrix
                .entries()
                .iter()
                .map(|n| i64::try_from(n).ok())
                .collect(),
            values => Value::integers(values),
        };
        let numbers: Option<Vec<i32>> =
            numbers.and_then(|all| all.into_iter().map(|n| n.try_into().ok()).collect());
        match numbers.as_deref() {
            Some(weights @ [_, ..]) if kind.is_weighted() => Ok(OrderBlock {
                kind,
                variable_count: match kind {
                    OrderKind::ExtraWeights => 0,
                    OrderKind::Matrix if weights.len().isqrt().pow(2) == weights.len() => {
                        weights.len().isqrt()
                    }
                    OrderKind::Matrix => {
                        bail!("`M` needs a square matrix, not {} entries", weights.len())
                    }
                    _ if weights.iter().all(|&w| w > 0) => weights.len(),
                    _ => bail!(
                        "`{name}` needs a positive weight for each variable: local and mixed orders are not supported"
                    ),
                },
                weights: weights.to_vec(),
            }),
            _ if matches!(kind, OrderKind::ExtraWeights | OrderKind::Matrix) => {
                bail!("`{name}` needs integers below 2^31, as in `{name}(1,1,0,-1)`")
            }
            _ if kind.is_weighted() => {
                bail!("`{name}` needs a positive weight for each variable, as in `{name}(2,3)`")
            }
            Some([]) => Ok(OrderBlock::unweighted(
                kind,
                usize::from(kind.orders_variables()),
            )),
            Some(&[size]) if kind.orders_variables() && size as usize <= limits::VARIABLES => {
                Ok(OrderBlock::unweighted(kind, size as usize))
            }
            _ => bail!("expected the number of variables in the block, as in `dp(2)`"),
        }
    }
}
