//! Finite fields of at most 2^16 elements, by Zech's logarithms to the root of a Conway polynomial.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use crate::algebra::field::{Field, FieldKind, PrimeField, Sealed};
use crate::algebra::univariate::{UniPoly, UniRing};
use crate::arith::Modulus;
use crate::arith::big::{IsPrime, Rational};
use crate::{Context, Error, Result};

/// An element is 0, or one more than its logarithm.
#[derive(Clone, Debug)]
pub(crate) struct GaloisField {
    tables: Arc<Tables>,
    name: Arc<str>,
}

impl PartialEq for GaloisField {
    fn eq(&self, other: &Self) -> bool {
        self.order() == other.order() && self.name == other.name
    }
}

#[derive(Debug)]
struct Tables {
    residues: PrimeField,
    conway: UniPoly<PrimeField>,
    /// The coordinates of each element, as digits in base p, and the way back.
    digits: Vec<u32>,
    elements: Vec<u32>,
    /// Each element plus 1.
    successors: Vec<u32>,
}

impl Tables {
    /// The tables depend on the order alone, and are built once.
    fn shared(prime: u32, degree: u32) -> Result<Arc<Self>> {
        static BUILT: Mutex<BTreeMap<u32, Arc<Tables>>> = Mutex::new(BTreeMap::new());
        let built = || BUILT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(tables) = built().get(&prime.pow(degree)) {
            return Ok(tables.clone());
        }
        let tables = Arc::new(Self::new(prime, degree)?);
        built().insert(prime.pow(degree), tables.clone());
        Ok(tables)
    }

    fn new(prime: u32, degree: u32) -> Result<Self> {
        let (residues, order) = (PrimeField::new(Modulus::new(prime)), prime.pow(degree));
        let conway = conway(&residues, degree)?;
        let (mut digits, mut elements) = (vec![0], vec![0; order as usize]);
        let mut power = vec![0; degree as usize];
        power[0] = 1;
        for element in 1..order {
            let number = power.iter().rfold(0, |high, digit| high * prime + digit);
            digits.push(number);
            elements[number as usize] = element;
            power.rotate_right(1);
            let carry = std::mem::take(&mut power[0]);
            for (digit, c) in power.iter_mut().zip(conway.coefficients()) {
                *digit = residues.sub(digit, &residues.mul(&carry, c));
            }
        }
        let successor = |n: &u32| elements[(n - n % prime + (n + 1) % prime) as usize];
        Ok(Self {
            successors: digits.iter().map(successor).collect(),
            residues,
            conway,
            digits,
            elements,
        })
    }
}

/// The least primitive polynomial, with alternating signs, whose root's norms are roots of the
/// Conway polynomials of the subfields.
fn conway(field: &PrimeField, degree: u32) -> Result<UniPoly<PrimeField>> {
    let (ring, p, context) = (UniRing(field), field.modulus().prime(), &Context::new());
    let units = p.pow(degree) - 1;
    let primes: Vec<_> = (2..=units)
        .filter(|l| units.is_multiple_of(*l) && l.is_prime())
        .collect();
    let mut subfields = Vec::new();
    for d in (1..degree).filter(|d| degree.is_multiple_of(*d)) {
        subfields.push((units / (p.pow(d) - 1), conway(field, d)?));
    }
    'candidates: for code in (1..=units).filter(|code| code % p != 0) {
        let coefficient = |k| i64::from(code / p.pow(k) % p) * (-1i64).pow(degree - k);
        let f = ring.poly(
            (0..degree)
                .map(|k| field.integer(coefficient(k)))
                .chain([1]),
        );
        let power = |e: u32| ring.pow_mod(&ring.variable(), &e.into(), &f, context);
        for (exponent, smaller) in &subfields {
            let (norm, mut value) = (power(*exponent)?, UniPoly::zero());
            for &c in smaller.coefficients().iter().rev() {
                value = ring.add(&ring.mul_mod(&value, &norm, &f)?, &ring.poly([c]));
            }
            if !value.is_zero() {
                continue 'candidates;
            }
        }
        let is_one = |e| power(e) == Ok(ring.one());
        if is_one(units) && !primes.iter().any(|l| is_one(units / l)) {
            return Ok(f);
        }
    }
    Err(Error::Invalid(format!("{p} is not a prime")))
}

impl GaloisField {
    pub(crate) const LARGEST_ORDER: u64 = 1 << 16;

    /// The field of `prime^degree` elements, with a name for its generator.
    pub(crate) fn new(prime: u32, degree: u32, name: &str) -> Result<Self> {
        Ok(Self {
            tables: Tables::shared(prime, degree)?,
            name: name.into(),
        })
    }

    pub(crate) fn order(&self) -> u32 {
        self.tables.digits.len() as u32
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn residues(&self) -> &PrimeField {
        &self.tables.residues
    }

    pub(super) fn generator(&self) -> u32 {
        2
    }

    pub(super) fn minimal_polynomial(&self) -> &[u32] {
        self.tables.conway.coefficients()
    }

    /// The residue that `a` is, if it lies in the prime field.
    pub(super) fn residue(&self, a: u32) -> Option<u32> {
        Some(self.tables.digits[a as usize]).filter(|&n| u64::from(n) < self.characteristic())
    }
}

impl Sealed for GaloisField {}

impl Field for GaloisField {
    type Elem = u32;

    fn characteristic(&self) -> u64 {
        self.tables.residues.characteristic()
    }

    fn integer(&self, n: i64) -> u32 {
        self.tables.elements[self.tables.residues.integer(n) as usize]
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    #[inline]
    fn add(&self, a: &u32, b: &u32) -> u32 {
        match (*a.min(b), *a.max(b)) {
            (0, other) => other,
            (low, high) => self.mul(&low, &self.tables.successors[(high - low + 1) as usize]),
        }
    }

    fn sub(&self, a: &u32, b: &u32) -> u32 {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &u32) -> u32 {
        self.mul(a, &self.tables.elements[self.characteristic() as usize - 1])
    }

    #[inline]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        match a + b {
            _ if *a == 0 || *b == 0 => 0,
            sum if sum > self.order() => sum - self.order(),
            sum => sum - 1,
        }
    }

    fn inverse(&self, a: &u32) -> Result<u32> {
        match a {
            0 => Err(Error::DivisionByZero),
            1 => Ok(1),
            _ => Ok(self.order() + 1 - a),
        }
    }

    fn write(&self, text: &mut String, a: &u32) {
        self.write_with(text, *a, false);
    }

    fn holds(&self, a: &u32) -> bool {
        *a < self.order()
    }

    fn kind(&self) -> FieldKind {
        FieldKind::General
    }

    fn embed(&self, q: &Rational) -> Option<u32> {
        Some(self.tables.elements[self.tables.residues.embed(q)? as usize])
    }

    fn lift(&self, a: &u32) -> Option<Rational> {
        self.tables.residues.lift(&self.residue(*a)?)
    }
}
