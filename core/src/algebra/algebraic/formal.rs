//! Identities that hold whatever the leaves are, such as `a·ā = ā·a` or `(a + b) - b = a`.
//!
//! They are found by multiplying out, which takes no notice of the degrees of the leaves. Those of
//! different solutions of a large system generate a field that nothing else could work in.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::function::Function;
use super::number::Step;
use crate::arith::big::{Long, One, Rational};
use crate::{Context, Result};

/// Enough to add up a coordinate over a few thousand solutions.
const WORK: u64 = 20_000_000;

/// A polynomial whose monomials are sorted lists of atoms.
type Expansion = BTreeMap<Vec<usize>, Rational>;

/// A numerator and a denominator.
type Quotient = [Expansion; 2];

#[derive(PartialEq, Eq, Hash)]
enum Atom {
    Element(Arc<Function>, usize),
    Root(Quotient, u32),
}

fn add_term(sum: &mut Expansion, monomial: Vec<usize>, coefficient: Rational) {
    let total = sum.remove(&monomial).unwrap_or_default() + coefficient;
    if total != 0 {
        sum.insert(monomial, total);
    }
}

/// The sum of the products of some pairs.
fn products(pairs: &[[&Expansion; 2]], context: &Context) -> Result<Expansion> {
    let mut sum = Expansion::new();
    for [f, g] in pairs {
        for (left, a) in *f {
            for (right, b) in *g {
                let mut monomial = [&left[..], right].concat();
                context.charge(8 + monomial.len() as u64 + a.words() * b.words())?;
                monomial.sort_unstable();
                add_term(&mut sum, monomial, a * b);
            }
        }
    }
    Ok(sum)
}

/// Whether a program multiplies out to 0 with modest work.
pub(super) fn vanishes(program: &[Step<usize>], context: &Context) -> Result<bool> {
    Ok(context
        .attempt(WORK, |context| numerator(program, context))?
        .is_some_and(|top| top.is_empty()))
}

fn numerator(program: &[Step<usize>], context: &Context) -> Result<Expansion> {
    let term = |monomial, coefficient| {
        let mut top = Expansion::new();
        add_term(&mut top, monomial, coefficient);
        [top, Expansion::from([(Vec::new(), Rational::ONE)])]
    };
    let mut atoms = FxHashMap::default();
    let mut atom = |atom: Atom| {
        let next = atoms.len();
        term(vec![*atoms.entry(atom).or_insert(next)], Rational::ONE)
    };
    let mut last_uses = vec![0; program.len()];
    for (place, step) in program.iter().enumerate() {
        step.operands().iter().for_each(|&k| last_uses[k] = place);
    }
    let mut values: Vec<Quotient> = Vec::new();
    for (place, step) in program.iter().enumerate() {
        let product = |f, g| products(&[[f, g]], context);
        let value = match step.map(|&k| &values[k], Clone::clone) {
            Step::Rational(q) => term(Vec::new(), (*q).clone()),
            Step::Element(a) => atom(Atom::Element(a.function, a.index)),
            Step::Root(a, index) => atom(Atom::Root(a.clone(), index)),
            Step::Sum([[a, b], [c, d]]) => [products(&[[a, d], [c, b]], context)?, product(b, d)?],
            Step::Product([[a, b], [c, d]]) => [product(a, c)?, product(b, d)?],
            Step::Inverse([a, b]) => [b.clone(), a.clone()],
        };
        values.push(value);
        for &k in step.operands().iter().filter(|&&k| last_uses[k] == place) {
            values[k] = Quotient::default();
        }
    }
    Ok(values.pop().map(|[top, _]| top).unwrap_or_default())
}
