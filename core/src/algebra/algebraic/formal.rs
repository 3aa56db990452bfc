//! Zeros that are found by multiplying out, such as `a·ā - ā·a`, `√a·√a - a` or Vieta's formulas.
//!
//! That takes no notice of the degree of the field that all the leaves generate, which for different
//! solutions of a large system is beyond every other method. It may miss a zero, but claims no false one.

use std::collections::BTreeMap;

use super::composed::power_sums;
use super::element::Element;
use super::number::{AlgebraicNumber, Step};
use crate::arith::big::{Integer, Long, One, Pow, Rational};
use crate::{Context, Result};

/// Enough to add up a coordinate over a thousand solutions.
const WORK: u64 = 20_000_000;

/// A polynomial whose monomials are sorted lists of atoms.
type Expansion = BTreeMap<Vec<usize>, Rational>;

/// A numerator and a denominator.
type Quotient = [Expansion; 2];

enum Atom {
    /// A root of a polynomial, or a function at it that is not a polynomial.
    Element(Element),
    /// The principal root of a quotient, times the denominator.
    Radical(Quotient, u32),
}

/// The atoms, each with the power of it that can be rewritten, and what that equals.
struct Atoms<'a> {
    all: Vec<(Atom, Option<(usize, Expansion)>)>,
    context: &'a Context,
}

fn add_term(sum: &mut Expansion, monomial: Vec<usize>, coefficient: Rational) {
    let total = sum.remove(&monomial).unwrap_or_default() + coefficient;
    if total != 0 {
        sum.insert(monomial, total);
    }
}

/// The polynomial in one atom with these coefficients, times `scale`.
fn in_atom(atom: usize, coefficients: &[Integer], scale: &Rational) -> Expansion {
    let term = |(power, c): (usize, &Integer)| (vec![atom; power], Rational::from(c) * scale);
    let terms = coefficients
        .iter()
        .enumerate()
        .filter(|term| *term.1 != 0 && *scale != 0);
    terms.map(term).collect()
}

fn constant(value: &Rational) -> Expansion {
    in_atom(0, &[Integer::ONE], value)
}

/// Whether a program multiplies out to 0 with modest work.
pub(super) fn vanishes(program: &[Step<usize>], context: &Context) -> Result<bool> {
    let verdict = context.attempt(WORK, |context| {
        let mut atoms = Atoms {
            all: Vec::new(),
            context,
        };
        let mut numerator = atoms.numerator(program)?;
        atoms.apply_vieta(&mut numerator)?;
        atoms.has_zero_coefficients(numerator)
    })?;
    Ok(verdict == Some(true))
}

impl Atoms<'_> {
    fn numerator(&mut self, program: &[Step<usize>]) -> Result<Expansion> {
        let mut last_uses = vec![0; program.len()];
        for (place, step) in program.iter().enumerate() {
            step.operands().iter().for_each(|&k| last_uses[k] = place);
        }
        let mut values: Vec<Quotient> = Vec::new();
        for (place, step) in program.iter().enumerate() {
            let one = constant(&Rational::ONE);
            let value = match step.map(|&k| &values[k], Clone::clone) {
                Step::Rational(q) => [constant(&q), one],
                Step::Element(a) => [self.element(a)?, one],
                Step::Root(a, index) => [self.radical(a, index)?, a[1].clone()],
                Step::Sum([[a, b], [c, d]]) => {
                    [self.products(&[[a, d], [c, b]])?, self.products(&[[b, d]])?]
                }
                Step::Product([[a, b], [c, d]]) => {
                    [self.products(&[[a, c]])?, self.products(&[[b, d]])?]
                }
                Step::Inverse([a, b]) => [b.clone(), a.clone()],
            };
            values.push(value);
            for &k in step.operands().iter().filter(|&&k| last_uses[k] == place) {
                values[k] = Quotient::default();
            }
        }
        Ok(values.pop().map(|[top, _]| top).unwrap_or_default())
    }

    /// The sum of the products of some pairs, with high powers of atoms rewritten.
    fn products(&self, pairs: &[[&Expansion; 2]]) -> Result<Expansion> {
        let add_multiple = |sum: &mut Expansion, left: &[usize], a: &Rational, g: &Expansion| {
            g.iter().try_for_each(|(right, b)| {
                let mut monomial = [left, right].concat();
                self.context
                    .charge(8 + monomial.len() as u64 + a.words() * b.words())?;
                monomial.sort_unstable();
                add_term(sum, monomial, a * b);
                Ok::<_, crate::Error>(())
            })
        };
        let mut pending = Expansion::new();
        for [f, g] in pairs {
            f.iter()
                .try_for_each(|(left, a)| add_multiple(&mut pending, left, a, g))?;
        }
        let mut sum = Expansion::new();
        while let Some((mut monomial, coefficient)) = pending.pop_last() {
            let excess = (0..monomial.len()).find_map(|start| {
                let (power, lower) = self.all[monomial[start]].1.as_ref()?;
                (monomial.get(start + power - 1) == Some(&monomial[start]))
                    .then_some((start..start + power, lower))
            });
            match excess {
                Some((places, lower)) => {
                    monomial.drain(places);
                    add_multiple(&mut pending, &monomial, &coefficient, lower)?;
                }
                None => add_term(&mut sum, monomial, coefficient),
            }
        }
        Ok(sum)
    }

    fn element(&mut self, mut a: Element) -> Result<Expansion> {
        let (set, function) = (a.set.clone(), a.function.normal_form(&a.set, self.context)?);
        let is_polynomial = function.bottom.is_empty();
        if is_polynomial {
            a.function = set.identity.clone();
        }
        let is_same = |b: &Element| {
            (a.function == b.function || is_polynomial && b.function == b.set.identity)
                && a.has_generator_of(b)
        };
        let known = self
            .all
            .iter()
            .position(|atom| matches!(&atom.0, Atom::Element(b) if is_same(b)));
        let atom = known.unwrap_or(self.all.len());
        if known.is_none() {
            let (f, degree) = (&set.polynomial, set.degree());
            let lower = || {
                in_atom(
                    atom,
                    &f.coefficients()[..degree],
                    &(-Rational::ONE / Rational::from(f.leading())),
                )
            };
            self.all.push((
                Atom::Element(a),
                set.is_small_field().then(|| (degree, lower())),
            ));
        }
        Ok(match is_polynomial {
            true => in_atom(atom, function.top.coefficients(), &function.scale),
            false => Expansion::from([(vec![atom], Rational::ONE)]),
        })
    }

    fn radical(&mut self, radicand: &Quotient, index: u32) -> Result<Expansion> {
        let is_same = |atom: &Atom| matches!(atom, Atom::Radical(other, n) if (other, *n) == (radicand, index));
        let known = self.all.iter().position(|atom| is_same(&atom.0));
        let atom = known.unwrap_or(self.all.len());
        if known.is_none() {
            let [top, bottom] = radicand;
            let power =
                (1..index).try_fold(top.clone(), |power, _| self.products(&[[&power, bottom]]))?;
            self.all.push((
                Atom::Radical(radicand.clone(), index),
                Some((index as usize, power)),
            ));
        }
        Ok(Expansion::from([(vec![atom], Rational::ONE)]))
    }

    fn element_at(&self, atom: usize) -> Option<&Element> {
        match &self.all[atom].0 {
            Atom::Element(a) => Some(a),
            Atom::Radical(..) => None,
        }
    }

    /// Where all the roots of a polynomial occur, replaces their product and their power sums.
    fn apply_vieta(&self, sum: &mut Expansion) -> Result<()> {
        let is_root = |a: &&Element| a.function == a.set.identity;
        let mut roots: Vec<_> = (0..self.all.len())
            .filter_map(|k| Some((k, self.element_at(k).filter(is_root)?)))
            .collect();
        while let Some(&(_, first)) = roots.first() {
            let family = roots.extract_if(.., |root| root.1.has_polynomial_of(first));
            let (family, f) = (
                Vec::from_iter(family.map(|root| root.0)),
                &first.set.polynomial,
            );
            if family.len() < f.degree() {
                continue;
            }
            let leading = Rational::from(f.leading());
            if let Some(coefficient) = sum.remove(&family) {
                let sign = Rational::from(-1).pow(f.degree() as u64);
                add_term(
                    sum,
                    Vec::new(),
                    coefficient * sign * Rational::from(f.coefficient(0)) / &leading,
                );
            }
            let highest = sum.keys().map(Vec::len).max().unwrap_or(0);
            for (power, scaled) in power_sums(f, &Integer::ONE, highest, self.context)?
                .into_iter()
                .enumerate()
                .skip(1)
            {
                if let Some(coefficient) = sum.get(&vec![family[0]; power]).cloned() {
                    family
                        .iter()
                        .for_each(|&atom| add_term(sum, vec![atom; power], -&coefficient));
                    add_term(
                        sum,
                        Vec::new(),
                        coefficient * Rational::from(scaled) / (&leading).pow(power as u64),
                    );
                }
            }
        }
        Ok(())
    }

    /// Takes the atoms of large fields for coefficients of the others, and tests those that lie in
    /// one field.
    fn has_zero_coefficients(&self, sum: Expansion) -> Result<bool> {
        let mut coefficients = BTreeMap::<Vec<usize>, AlgebraicNumber>::new();
        for (monomial, c) in sum {
            let (mut term, mut rest) = (AlgebraicNumber::from(c), Vec::new());
            for atom in monomial {
                match self.element_at(atom).filter(|a| !a.set.is_small_field()) {
                    Some(a) => term = term.times(&a.clone().into()),
                    None => rest.push(atom),
                }
            }
            let total = coefficients.entry(rest).or_insert_with(|| 0.into());
            *total = total.plus(&term);
        }
        for coefficient in coefficients.values() {
            match coefficient.in_sole_field(self.context)? {
                Some(element) if element.is_zero(self.context)? => {}
                _ => return Ok(false),
            }
        }
        Ok(true)
    }
}
