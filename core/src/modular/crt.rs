//! The Chinese remainder theorem for many numbers and one list of primes, by a product tree.

use crate::arith::Modulus;
use crate::arith::big::{DivExact, Integer, Natural};

/// Up to this many primes, a plain sum of products beats splitting.
const LEAF_PRIMES: usize = 48;

/// Computes `Σ y[i] · M/p[i]`, where `M` is the product of its primes.
struct Node {
    product: Natural,
    kind: NodeKind,
}

enum NodeKind {
    /// Limb `j` of every cofactor `M/p[i]`, for each `j`.
    Leaf(Vec<Vec<u64>>),
    Halves(Box<[Node; 2]>),
}

impl Node {
    fn new(primes: &[Modulus]) -> Self {
        if primes.len() > LEAF_PRIMES {
            let (left, right) = primes.split_at(primes.len() / 2);
            let halves = Box::new([Self::new(left), Self::new(right)]);
            return Self {
                product: &halves[0].product * &halves[1].product,
                kind: NodeKind::Halves(halves),
            };
        }
        let primes = primes.iter().map(|modulus| Natural::from(modulus.prime()));
        let product: Natural = primes.clone().product();
        let cofactors: Vec<_> = primes.map(|prime| (&product).div_exact(prime)).collect();
        let limbs = (0..=product.limb_count() as usize)
            .map(|j| cofactors.iter().map(|c| c.limbs()[j]).collect());
        Self {
            kind: NodeKind::Leaf(limbs.collect()),
            product,
        }
    }

    fn sum(&self, weights: &[u32]) -> Natural {
        match &self.kind {
            NodeKind::Halves(halves) => {
                let (left, right) = weights.split_at(weights.len() / 2);
                halves[0].sum(left) * &halves[1].product + halves[1].sum(right) * &halves[0].product
            }
            NodeKind::Leaf(limbs) => {
                let mut carry = 0u128;
                let limb = |column: &Vec<u64>| {
                    let products = column
                        .iter()
                        .zip(weights)
                        .map(|(&a, &b)| u128::from(a) * u128::from(b));
                    let total = carry + products.sum::<u128>();
                    carry = total >> 64;
                    total as u64
                };
                Natural::from_owned_limbs_asc(limbs.iter().map(limb).collect())
            }
        }
    }
}

pub(crate) struct Crt<'a> {
    primes: &'a [Modulus],
    tree: Node,
    /// The inverse of `M/p` modulo each `p`.
    inverses: Vec<u32>,
}

impl<'a> Crt<'a> {
    /// For distinct primes.
    pub(crate) fn new(primes: &'a [Modulus]) -> Self {
        let tree = Node::new(primes);
        let inverse = |modulus: &Modulus| {
            let prime = u64::from(modulus.prime());
            let remainder = &tree.product % Natural::from(prime * prime);
            modulus.inverse((remainder.limbs()[0] / prime) as u32)
        };
        Self {
            primes,
            inverses: primes.iter().map(inverse).collect(),
            tree,
        }
    }

    pub(super) fn primes(&self) -> &[Modulus] {
        self.primes
    }

    /// The product of the primes.
    pub(crate) fn modulus(&self) -> &Natural {
        &self.tree.product
    }

    /// The integer of least absolute value with these residues.
    pub(crate) fn combine(&self, residues: impl Iterator<Item = u32>) -> Integer {
        let factors = self.primes.iter().zip(&self.inverses).zip(residues);
        let weights: Vec<_> = factors
            .map(|((modulus, &inverse), residue)| modulus.mul(inverse, residue))
            .collect();
        let value = self.tree.sum(&weights) % self.modulus();
        let complement = self.modulus() - &value;
        if value <= complement {
            value.into()
        } else {
            -complement
        }
    }
}
