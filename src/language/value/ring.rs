//! A ring as the language sees it: the core's ring, and the way it was declared.

use std::sync::Arc;

use polysol_core::Context;
use polysol_core::field::{AnyField, Field, Number};
use polysol_core::poly::{Block, Monomial, MonomialOrder};
use rustc_hash::FxHashMap;

use super::float::Precision;
use super::{Ideal, InRing, Poly, PolyRing, Value};
use crate::base::error::{Error, Result};
use crate::base::flag::Flag;
use crate::language::syntax::symbol::Symbol;
use polysol_core::groebner::Basis;
use polysol_core::ideal::QuotientRing;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OrderKind {
    Lex,
    DegRevLex,
    DegLex,
    WeightedRevLex,
    WeightedLex,
    InverseLex,
    /// `a` compares by a weighted degree, and leaves its variables to the next blocks.
    ExtraWeights,
    Matrix,
    /// `c` and `C` order the components of a vector, and no variables.
    ComponentsDescending,
    ComponentsAscending,
}

impl OrderKind {
    const NAMES: [(OrderKind, &str); 10] = [
        (OrderKind::Lex, "lp"),
        (OrderKind::DegRevLex, "dp"),
        (OrderKind::DegLex, "Dp"),
        (OrderKind::WeightedRevLex, "wp"),
        (OrderKind::WeightedLex, "Wp"),
        (OrderKind::InverseLex, "rp"),
        (OrderKind::ExtraWeights, "a"),
        (OrderKind::Matrix, "M"),
        (OrderKind::ComponentsDescending, "c"),
        (OrderKind::ComponentsAscending, "C"),
    ];

    pub fn named(name: &str) -> Option<OrderKind> {
        OrderKind::NAMES
            .iter()
            .find(|entry| entry.1 == name)
            .map(|entry| entry.0)
    }

    pub fn name(self) -> &'static str {
        OrderKind::NAMES
            .iter()
            .find(|entry| entry.0 == self)
            .map_or("", |entry| entry.1)
    }

    pub fn is_weighted(self) -> bool {
        matches!(
            self,
            OrderKind::WeightedRevLex
                | OrderKind::WeightedLex
                | OrderKind::ExtraWeights
                | OrderKind::Matrix
        )
    }

    pub fn orders_variables(self) -> bool {
        !matches!(
            self,
            OrderKind::ComponentsDescending | OrderKind::ComponentsAscending
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OrderBlock {
    pub kind: OrderKind,
    pub variable_count: usize,
    /// Empty unless the kind is weighted. A matrix has its rows one after another.
    pub weights: Vec<i32>,
}

impl OrderBlock {
    pub fn unweighted(kind: OrderKind, variable_count: usize) -> OrderBlock {
        OrderBlock {
            kind,
            variable_count,
            weights: Vec::new(),
        }
    }

    /// The weights, which only a matrix has in several rows.
    pub fn rows(&self) -> impl Iterator<Item = &[i32]> {
        self.weights.chunks(self.span().max(1))
    }

    /// How many variables the block looks at.
    pub fn span(&self) -> usize {
        match self.kind {
            OrderKind::ExtraWeights => self.weights.len(),
            _ => self.variable_count,
        }
    }

    fn to_core(&self) -> Option<Block> {
        let positive = || self.weights.iter().map(|&w| w.max(0) as u32).collect();
        Some(match self.kind {
            OrderKind::Lex => Block::Lex(self.variable_count),
            OrderKind::DegRevLex => Block::DegRevLex(self.variable_count),
            OrderKind::DegLex => Block::DegLex(self.variable_count),
            OrderKind::WeightedRevLex => Block::WeightedRevLex(positive()),
            OrderKind::WeightedLex => Block::WeightedLex(positive()),
            OrderKind::InverseLex => Block::InverseLex(self.variable_count),
            OrderKind::ExtraWeights => Block::ExtraWeights(self.weights.clone()),
            OrderKind::Matrix => Block::Matrix(self.rows().map(<[i32]>::to_vec).collect()),
            OrderKind::ComponentsDescending | OrderKind::ComponentsAscending => return None,
        })
    }
}

/// Two rings are the same only if they are one object: each owns its variables.
#[derive(Clone)]
pub(crate) struct Ring {
    pub algebra: PolyRing,
    pub blocks: Vec<OrderBlock>,
    /// The names and values of the field's parameters.
    pub parameters: Vec<(Symbol, Number)>,
    /// The minimal polynomial with the scale that it was given, in the ring of the parameters.
    pub minpoly: Option<Poly>,
    /// For a quotient ring, `algebra` modulo its relations.
    pub quotient: Option<QuotientRing<AnyField>>,
    /// For a real or complex ring, its digits.
    pub precision: Option<Precision>,
    /// Whether a script has written decimals in this ring, which may be measurements.
    pub has_seen_decimals: Flag,
    /// The variables, and after them the parameters.
    letters: FxHashMap<Symbol, usize>,
    /// Whether monomials are printed as `x2y`.
    short: Flag,
}

impl Ring {
    pub fn new(
        field: AnyField,
        names: &[Symbol],
        mut blocks: Vec<OrderBlock>,
    ) -> Result<Arc<Ring>> {
        if blocks.iter().all(|block| block.kind.orders_variables()) {
            blocks.push(OrderBlock::unweighted(OrderKind::ComponentsAscending, 0));
        }
        let order = MonomialOrder::new(blocks.iter().filter_map(OrderBlock::to_core).collect())?;
        let algebra = PolyRing::new(field, names.iter().map(Symbol::to_string).collect(), order)?;
        let parameter_names = algebra.field().parameter_names();
        let parameter_names = parameter_names.iter().map(|name| Symbol::new(name));
        let parameters: Vec<_> = parameter_names
            .clone()
            .zip(algebra.field().parameters())
            .collect();
        if let Some(name) = parameter_names.clone().find(|name| names.contains(name)) {
            return Err(Error::new(format!(
                "`{name}` is both a parameter and a variable"
            )));
        }
        let letters = names
            .iter()
            .copied()
            .chain(parameter_names)
            .zip(0..)
            .collect();
        let ring = Ring {
            algebra,
            blocks,
            parameters,
            minpoly: None,
            quotient: None,
            precision: None,
            has_seen_decimals: Flag::default(),
            letters,
            short: Flag::default(),
        };
        ring.set_short(true);
        Ok(Arc::new(ring))
    }

    /// A new ring like this one, in which the ideal with this basis is zero.
    pub fn modulo(&self, basis: Basis<AnyField>) -> Result<Arc<Ring>> {
        let quotient = (!basis.polys().is_empty()).then(|| QuotientRing::new(basis));
        Ok(Arc::new(Ring {
            quotient: quotient.transpose()?,
            ..self.clone()
        }))
    }

    /// A new ring like this one, whose numbers are floating-point numbers if there is a precision.
    pub fn floating(&self, precision: Option<Precision>) -> Arc<Ring> {
        Arc::new(Ring {
            precision,
            ..self.clone()
        })
    }

    /// The reduced basis of the polynomials that are zero in this ring.
    pub fn relations(&self) -> &[Poly] {
        (self.quotient.as_ref()).map_or(&[], |quotient| quotient.relations().polys())
    }

    pub fn normal_form(&self, f: &Poly, context: &Context) -> Result<Poly> {
        match &self.quotient {
            Some(quotient) => Ok(quotient.normal_form(f, context)?),
            None => Ok(f.clone()),
        }
    }

    /// The error for something that needs a basering.
    pub fn missing() -> Error {
        Error::new("no ring is active").note("declare one first, such as `ring r = 0,(x,y),dp;`")
    }

    pub fn field(&self) -> &AnyField {
        self.algebra.field()
    }

    pub fn characteristic(&self) -> u64 {
        self.field().characteristic()
    }

    pub fn names(&self) -> &[String] {
        self.algebra.names()
    }

    pub fn variable_blocks(&self) -> impl Iterator<Item = &OrderBlock> {
        self.blocks
            .iter()
            .filter(|block| block.kind.orders_variables())
    }

    pub fn variable_index(&self, name: Symbol) -> Option<usize> {
        self.letter_index(name)
            .filter(|&index| index < self.names().len())
    }

    /// The index of a variable, or that of a parameter counted on from the variables.
    pub fn letter_index(&self, name: Symbol) -> Option<usize> {
        self.letters.get(&name).copied()
    }

    /// The variable or parameter with this [`Self::letter_index`].
    pub fn letter(&self, index: usize) -> Poly {
        match index.checked_sub(self.names().len()) {
            Some(offset) => self.algebra.constant(self.parameters[offset].1.clone()),
            None => self.algebra.variable(index),
        }
    }

    /// A new ring like this one, in which the parameter is a root of `minimal`.
    pub fn with_minpoly(&self, minimal: &Number, context: &Context) -> Result<Arc<Ring>> {
        let field = self.field().with_minimal_polynomial(minimal, context)?;
        let names: Vec<_> = self.names().iter().map(|name| Symbol::new(name)).collect();
        let mut ring = Arc::unwrap_or_clone(Ring::new(field, &names, self.blocks.clone())?);
        let [numerator, _] = self.field().fraction(minimal)?;
        ring.minpoly = Some(numerator);
        ring.set_short(self.is_short());
        Ok(Arc::new(ring))
    }

    pub fn is_short(&self) -> bool {
        self.short.get()
    }

    /// Short output is possible only if every name is one letter.
    pub fn set_short(&self, wanted: bool) {
        self.short.set(
            wanted
                && self
                    .letters
                    .keys()
                    .all(|name| name.text().chars().count() == 1),
        );
    }

    /// The number that `f` is, if it is constant.
    pub fn constant_of(&self, f: &Poly) -> Option<Number> {
        let constant = || {
            f.leading_coefficient()
                .cloned()
                .unwrap_or_else(|| self.field().zero())
        };
        f.is_constant().then(constant)
    }

    /// The index of the variable that `f` is.
    pub fn index_of_variable(&self, f: &Poly) -> Option<usize> {
        match f.terms() {
            [(monomial, coefficient)]
                if monomial.degree() == 1 && self.field().is_one(coefficient) =>
            {
                monomial
                    .exponents()
                    .iter()
                    .position(|&exponent| exponent == 1)
            }
            _ => None,
        }
    }

    pub fn number(self: &Arc<Ring>, inner: Number) -> Value {
        Value::Number(Arc::new(InRing {
            ring: self.clone(),
            inner,
        }))
    }

    pub fn poly(self: &Arc<Ring>, inner: Poly) -> Value {
        Value::Poly(Arc::new(InRing {
            ring: self.clone(),
            inner,
        }))
    }

    pub fn ideal(self: &Arc<Ring>, generators: impl IntoIterator<Item = Poly>) -> Ideal {
        let generators = generators.into_iter().collect();
        Ideal::new(
            self,
            polysol_core::ideal::Ideal::new(self.algebra.clone(), generators),
        )
    }

    pub fn variable(self: &Arc<Ring>, index: usize) -> Value {
        self.poly(self.algebra.variable(index))
    }

    /// The product of powers of letters, given by their indices. Parameters alone make a number.
    pub fn monomial(
        self: &Arc<Ring>,
        factors: &[(usize, u64)],
        context: &Context,
    ) -> Result<Value> {
        let (field, count) = (self.field(), self.names().len());
        let (mut exponents, mut coefficient) = (vec![0u32; count], field.one());
        for &(index, exponent) in factors {
            if let Some(sum) = exponents.get_mut(index) {
                *sum = sum.saturating_add(exponent.try_into().unwrap_or(u32::MAX));
            } else if exponent == u64::MAX {
                return Err(polysol_core::Error::ExponentOverflow.into());
            } else {
                let power = field.power(&self.parameters[index - count].1, exponent, context)?;
                coefficient = field.mul(&coefficient, &power);
                field.check(&coefficient)?;
            }
        }
        if factors.iter().all(|factor| factor.0 >= count) {
            return Ok(self.number(coefficient));
        }
        Ok(self.poly(self.algebra.term(Monomial::new(exponents)?, coefficient)))
    }
}
