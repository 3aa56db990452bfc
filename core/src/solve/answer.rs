//! What a solver returns.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Family;
use crate::Certainty;
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;

/// The zeros of an ideal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions<F: Field> {
    /// The dimension; `None` if there is no solution.
    pub dimension: Option<usize>,
    /// As many variables as the dimension, by index, that can be chosen freely on a component.
    pub free_variables: Vec<usize>,
    /// The number of points with multiplicity; `None` if there are infinitely many.
    pub degree: Option<BigInt>,
    /// The number of distinct points over the algebraic closure; `None` if infinitely many.
    pub count: Option<BigInt>,
    /// The number of distinct real points; `None` if the field is not real or the points are
    /// infinitely many.
    pub real_count: Option<usize>,
    /// The selected points: the real ones first, each group in the order of the coordinates.
    pub points: Vec<Point>,
    /// Over a finite field, the points that do not lie in it; with parameters, all the points.
    pub classes: Vec<Class<F>>,
    /// The components of positive dimension, the largest first; the points are then the isolated
    /// ones. If there are none although the dimension is positive, they were too costly.
    pub components: Vec<Family<F>>,
    /// With parameters, irreducible polynomials in them that the answer takes to be non-zero.
    pub assumptions: Vec<F::Elem>,
    /// Over a number field, the complex number that its generator stands for.
    pub generator: Option<Coordinate>,
    /// Whether all this was proved.
    pub certainty: Certainty,
}

impl<F: Field> Default for Solutions<F> {
    /// An answer with nothing filled in.
    fn default() -> Self {
        Self {
            degree: None,
            count: None,
            ..Self::without_points(None, false)
        }
    }
}

impl<F: Field> Solutions<F> {
    /// No solution for `None`, and otherwise infinitely many.
    pub(crate) fn without_points(free_variables: Option<Vec<usize>>, is_real_field: bool) -> Self {
        let is_empty = free_variables.is_none();
        Self {
            dimension: free_variables.as_ref().map(Vec::len),
            free_variables: free_variables.unwrap_or_default(),
            degree: is_empty.then_some(BigInt::ZERO),
            count: is_empty.then_some(BigInt::ZERO),
            real_count: (is_empty && is_real_field).then_some(0),
            points: Vec::new(),
            classes: Vec::new(),
            components: Vec::new(),
            assumptions: Vec::new(),
            generator: None,
            certainty: Certainty::Proved,
        }
    }

    /// Finitely many solutions, none of them listed yet.
    pub(crate) fn finite(degree: BigInt, count: BigInt) -> Self {
        Self {
            dimension: Some(0),
            degree: Some(degree),
            count: Some(count),
            ..Self::without_points(None, false)
        }
    }
}

/// One solution.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Point {
    /// The dimension of the local algebra.
    pub multiplicity: u64,
    /// Whether every coordinate is real. This is decided exactly.
    pub is_real: bool,
    /// One for each variable.
    pub coordinates: Vec<Coordinate>,
    /// Over Q, a number from 1 that this point shares with exactly its conjugates. Large systems
    /// go without.
    pub class: Option<usize>,
}

/// A complex number in decimal notation, such as `-3.146264370` or `1.267650600e30`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Coordinate {
    /// The real part. Both parts are `0` exactly if the number is; one part alone is `0` also
    /// when it is negligible beside the other.
    pub re: String,
    /// The imaginary part.
    pub im: String,
    /// The true value lies within this distance: a power of ten such as `1e-9`, or `0`.
    pub radius: String,
    /// The value, if it is known to be a fraction or a residue.
    pub rational: Option<BigRational>,
    /// A closed form such as `-1/3` or `(1+i*sqrt(3))/2`, if a short one was found.
    pub exact: Option<String>,
    /// For an irrational value in a small class, what it is a root of.
    pub root: Option<Root>,
}

impl Coordinate {
    /// The real and the imaginary part: the fraction if the value is one, and else its digits.
    pub fn parts(&self) -> [BigRational; 2] {
        let fraction = |decimal: &str| {
            let (mantissa, exponent) = decimal.split_once('e').unwrap_or((decimal, "0"));
            let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
            let digits: BigInt = [whole, decimals].concat().parse().ok()?;
            let exponent = exponent.parse::<i32>().ok()? - decimals.len() as i32;
            Some(BigRational::from(BigInt::from(10)).pow(exponent) * digits)
        };
        let re = self.rational.clone().or_else(|| fraction(&self.re));
        [re, fraction(&self.im)].map(Option::unwrap_or_default)
    }
}

/// An algebraic number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// The coprime coefficients of its minimal polynomial, the constant one first.
    pub polynomial: Vec<BigInt>,
    /// Its place among the roots, from 1. The real ones come first, in increasing order, and
    /// then the others by real and imaginary part.
    pub number: usize,
}

/// Points that are conjugate over the coefficient field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Class<F: Field> {
    /// How many points there are.
    pub size: usize,
    /// The multiplicity of each.
    pub multiplicity: u64,
    /// Generators of their prime ideal, in the ring of the system.
    pub equations: Vec<Poly<F>>,
}

impl<F: Field> Default for Class<F> {
    fn default() -> Self {
        Self {
            size: 0,
            multiplicity: 0,
            equations: Vec::new(),
        }
    }
}
