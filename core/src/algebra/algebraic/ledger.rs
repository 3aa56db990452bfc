//! Numbers written down exactly, as lists of integers, and read back.

use std::sync::Arc;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::function::Function;
use super::number::{AlgebraicNumber, Step};
use super::root_set::RootSet;
use crate::algebra::factor::univariate::integer_gcd;
use crate::algebra::univariate::IntPoly;
use crate::arith::ball::Dyadic;
use crate::arith::big::{self, Integer, Rational};
use crate::{Context, Error, Result};

/// No root is sought near a point with a larger exponent.
const MOST_EXPONENT: u64 = 1 << 26;

/// A word and its integers. Entries are numbered from 1, and refer to earlier ones by number.
///
/// | Word | Integers |
/// | --- | --- |
/// | `polynomial` | The coefficients, the constant one first |
/// | `roots` | A square-free polynomial; 1 if it is irreducible; and the denominator and numerators of a solution, if any |
/// | `near` | Of these `roots`, the one nearest to `(a + b·i)·2^e`: the `roots`, `a`, `b`, `e` |
/// | `function` | The `roots`, a numerator and denominator, a polynomial; then pairs of a polynomial and the power by which it divides |
/// | `value` | A `function` at a root that `near` chose |
/// | `fraction` | A numerator and denominator |
/// | `sum`, `product`, `inverse` | Numbers |
/// | `radical` | A number, and the index of its principal root |
pub type Entry = (&'static str, Vec<BigInt>);

#[derive(Clone)]
enum Item {
    Polynomial(Arc<IntPoly>),
    Roots(Arc<RootSet>),
    Root(Arc<RootSet>, usize),
    Function(Arc<RootSet>, Arc<Function>),
    Number(AlgebraicNumber),
}

/// Stores algebraic numbers so that what they share, such as the field of a solution, is stored once.
///
/// ```
/// use polysol_core::Context;
/// use polysol_core::algebraic::{AlgebraicNumber, Ledger};
///
/// let context = &Context::new();
/// let root = AlgebraicNumber::from(2).sqrt(context)?;
/// let (entries, place) = Ledger::default().write(&root);
/// let mut copy = Ledger::default();
/// for (word, integers) in entries {
///     copy.read(word, &integers, context)?;
/// }
/// assert!(copy.number(place)?.equals(&root, context)?);
/// # Ok::<(), polysol_core::Error>(())
/// ```
#[derive(Default)]
pub struct Ledger {
    /// Holding them keeps their addresses from being used again.
    items: Vec<Item>,
    /// The number of each item that was written, by its address and for a root its index.
    places: FxHashMap<(usize, Option<usize>), usize>,
    unsent: Vec<Entry>,
}

fn address<T>(shared: &Arc<T>) -> usize {
    Arc::as_ptr(shared).addr()
}

fn fraction_integers(q: &Rational) -> [BigInt; 2] {
    big::to_ratio(q).into_raw().into()
}

fn damaged() -> Error {
    Error::Invalid("this does not describe an algebraic number".into())
}

impl Ledger {
    /// The entries that a number needs beyond those written before, and the number of its own.
    pub fn write(&mut self, number: &AlgebraicNumber) -> (Vec<Entry>, usize) {
        let key = |a: &AlgebraicNumber| (address(&a.0), None);
        let is_written = |a: &AlgebraicNumber| self.places.contains_key(&key(a));
        for part in number.parts(is_written) {
            let entry = match part
                .step()
                .map(|a| BigInt::from(self.places[&key(a)]), Clone::clone)
            {
                Step::Rational(q) => ("fraction", fraction_integers(&q).into()),
                Step::Element(a) => (
                    "value",
                    vec![
                        self.function(&a.set, &a.function),
                        self.root(&a.set, a.index),
                    ],
                ),
                Step::Sum(pair) => ("sum", pair.into()),
                Step::Product(pair) => ("product", pair.into()),
                Step::Inverse(a) => ("inverse", vec![a]),
                Step::Root(a, index) => ("radical", vec![a, index.into()]),
            };
            self.once(Item::Number(part.clone()), |_| entry);
        }
        (std::mem::take(&mut self.unsent), self.places[&key(number)])
    }

    fn once(&mut self, item: Item, entry: impl FnOnce(&mut Self) -> Entry) -> BigInt {
        let key = match &item {
            Item::Polynomial(f) => (address(f), None),
            Item::Roots(set) => (address(set), None),
            Item::Root(set, index) => (address(set), Some(*index)),
            Item::Function(_, function) => (address(function), None),
            Item::Number(a) => (address(&a.0), None),
        };
        if !self.places.contains_key(&key) {
            crate::heed();
            let entry = entry(self);
            self.unsent.push(entry);
            self.items.push(item);
            self.places.insert(key, self.items.len());
        }
        self.places[&key].into()
    }

    fn polynomial(&mut self, f: &Arc<IntPoly>) -> BigInt {
        let entry = |_: &mut Self| {
            (
                "polynomial",
                f.coefficients().iter().map(big::to_bigint).collect(),
            )
        };
        self.once(Item::Polynomial(f.clone()), entry)
    }

    fn roots(&mut self, set: &Arc<RootSet>) -> BigInt {
        self.once(Item::Roots(set.clone()), |ledger| {
            let own = ledger.polynomial(&Arc::new(set.polynomial.clone()));
            let observed = set.observed.iter().map(|g| ledger.polynomial(g));
            (
                "roots",
                [own, set.is_irreducible.into()]
                    .into_iter()
                    .chain(observed)
                    .collect(),
            )
        })
    }

    fn root(&mut self, set: &Arc<RootSet>, index: usize) -> BigInt {
        self.once(Item::Root(set.clone(), index), |ledger| {
            let Dyadic { re, im, exponent } = set.home(index).center;
            (
                "near",
                vec![
                    ledger.roots(set),
                    big::to_bigint(&re),
                    big::to_bigint(&im),
                    exponent.into(),
                ],
            )
        })
    }

    fn function(&mut self, set: &Arc<RootSet>, function: &Arc<Function>) -> BigInt {
        self.once(Item::Function(set.clone(), function.clone()), |ledger| {
            let mut integers = vec![ledger.roots(set)];
            integers.extend(fraction_integers(&function.scale));
            integers.push(ledger.polynomial(&function.top));
            for (factor, power) in &function.bottom {
                integers.extend([ledger.polynomial(factor), (*power).into()]);
            }
            ("function", integers)
        })
    }

    /// The number in the entry with this number.
    pub fn number(&self, place: usize) -> Result<AlgebraicNumber> {
        self.number_at(&place.into())
    }

    fn item(&self, place: &BigInt) -> Option<&Item> {
        self.items.get(usize::try_from(place).ok()?.checked_sub(1)?)
    }

    fn number_at(&self, place: &BigInt) -> Result<AlgebraicNumber> {
        match self.item(place) {
            Some(Item::Number(a)) => Ok(a.clone()),
            _ => Err(damaged()),
        }
    }

    fn polynomial_at(&self, place: &BigInt) -> Result<Arc<IntPoly>> {
        match self.item(place) {
            Some(Item::Polynomial(f)) => Ok(f.clone()),
            _ => Err(damaged()),
        }
    }

    fn roots_at(&self, place: &BigInt) -> Result<&Arc<RootSet>> {
        match self.item(place) {
            Some(Item::Roots(set)) => Ok(set),
            _ => Err(damaged()),
        }
    }

    /// Takes in the next entry. It is an error if that describes nothing, as a division by 0 does.
    pub fn read(&mut self, word: &str, integers: &[BigInt], context: &Context) -> Result<()> {
        let item = match (word, integers) {
            ("polynomial", _) => Item::Polynomial(Arc::new(IntPoly::new(
                integers.iter().map(big::from_bigint),
            ))),
            ("roots", [own, is_irreducible, observed @ ..]) => {
                let observed = observed.iter().map(|g| self.polynomial_at(g));
                let (f, observed) = (
                    self.polynomial_at(own)?,
                    observed.collect::<Result<Vec<_>>>()?,
                );
                let is_valid = f.degree() >= 2
                    && observed.iter().all(|g| g.degree() < f.degree())
                    && are_coprime(&f, &f.derivative(), context)?
                    && observed
                        .first()
                        .map_or(Ok(true), |g| are_coprime(&f, g, context))?;
                if !is_valid {
                    return Err(damaged());
                }
                let f = IntPoly::clone(&f).primitive();
                Item::Roots(RootSet::new(
                    f,
                    *is_irreducible == 1.into(),
                    observed,
                    context,
                )?)
            }
            ("near", [set, re, im, exponent]) => {
                let exponent = i64::try_from(exponent)
                    .ok()
                    .filter(|e| e.unsigned_abs() <= MOST_EXPONENT);
                let ([re, im], exponent) = (
                    [re, im].map(big::from_bigint),
                    exponent.ok_or_else(damaged)?,
                );
                let (set, point) = (self.roots_at(set)?, Dyadic { re, im, exponent });
                let distance = |&index: &usize| set.home(index).center.sub(&point).log();
                Item::Root(
                    set.clone(),
                    (0..set.degree()).min_by_key(distance).unwrap_or(0),
                )
            }
            ("function", [set, numerator, denominator, top, bottom @ ..]) => {
                let (set, scale) = (self.roots_at(set)?, fraction(numerator, denominator)?);
                Item::Function(
                    set.clone(),
                    self.read_function(set, scale, top, bottom, context)?,
                )
            }
            _ => Item::Number(self.read_number(word, integers, context)?),
        };
        self.items.push(item);
        Ok(())
    }

    fn read_function(
        &self,
        set: &RootSet,
        scale: Rational,
        top: &BigInt,
        pairs: &[BigInt],
        context: &Context,
    ) -> Result<Arc<Function>> {
        let (top, mut bottom) = (self.polynomial_at(top)?, Vec::new());
        let column = |g: &Arc<IntPoly>| set.observed.iter().position(|own| Arc::ptr_eq(own, g));
        for pair in pairs.chunks(2) {
            let power = pair
                .get(1)
                .and_then(|n| u16::try_from(n).ok())
                .ok_or_else(damaged)?;
            let factor = self.polynomial_at(&pair[0])?;
            if column(&factor) != Some(0) && !are_coprime(&set.polynomial, &factor, context)? {
                return Err(damaged());
            }
            bottom.push((factor, u32::from(power)));
        }
        Ok(match (column(&top), &bottom[..]) {
            (Some(own), [(factor, 1)]) if column(factor) == Some(0) => {
                Arc::new(Function::observed(&set.observed, own, scale))
            }
            (_, []) if scale == 1 && top == set.identity.top => set.identity.clone(),
            _ => Arc::new(Function::new(scale, top, bottom)),
        })
    }

    fn read_number(
        &self,
        word: &str,
        integers: &[BigInt],
        context: &Context,
    ) -> Result<AlgebraicNumber> {
        let operand = |place| {
            let a = self.number_at(place)?;
            (!a.is_zero(context)?).then_some(a).ok_or_else(damaged)
        };
        let step = match (word, integers) {
            ("fraction", [top, bottom]) => return Ok(fraction(top, bottom)?.into()),
            ("value", [function, root]) => {
                return match (self.item(function), self.item(root)) {
                    (Some(Item::Function(own, function)), Some(Item::Root(set, index)))
                        if Arc::ptr_eq(own, set) =>
                    {
                        Ok(set.value(function, *index))
                    }
                    _ => Err(damaged()),
                };
            }
            ("sum", [a, b]) => Step::Sum([self.number_at(a)?, self.number_at(b)?]),
            ("product", [a, b]) => Step::Product([self.number_at(a)?, self.number_at(b)?]),
            ("inverse", [a]) => Step::Inverse(operand(a)?),
            ("radical", [a, index]) => {
                let (a, index) = (operand(a)?, u32::try_from(index).map_err(|_| damaged())?);
                if !(2..=super::arithmetic::MOST_INDEX).contains(&index)
                    || a.is_negative(context)?
                {
                    return Err(damaged());
                }
                Step::Root(a, index)
            }
            _ => return Err(damaged()),
        };
        Ok(AlgebraicNumber::new(step))
    }
}

fn fraction(top: &BigInt, bottom: &BigInt) -> Result<Rational> {
    let [top, bottom]: [Integer; 2] = [top, bottom].map(big::from_bigint);
    (bottom != 0)
        .then(|| Rational::from_integers(top, bottom))
        .ok_or_else(damaged)
}

fn are_coprime(f: &IntPoly, g: &IntPoly, context: &Context) -> Result<bool> {
    Ok(integer_gcd::gcd(f, g, context)?[0].degree() == 0)
}
