//! Proofs of primality by Jacobi sums: Adleman, Pomerance and Rumely's test in the form of Cohen
//! and Lenstra.
//!
//! Take `t`, and a product `s > √n` of powers of primes `q` for which `q - 1` divides `t`. If `n`
//! acts as a prime would on the Jacobi sums of the characters modulo each `q`, then every divisor
//! of `n` is one of the `t` powers of `n` modulo `s`. Those are tried.

use crate::arith::big::*;
use crate::{Context, Result};

/// Values of `t` that have many primes `q`. The last serves up to [`LONGEST_BITS`].
const PERIODS: [u64; 10] = [
    180, 840, 2520, 5040, 15_120, 55_440, 110_880, 720_720, 1_441_440, 4_324_320,
];

/// The longest number that is decided. It covers 900 digits, which take minutes.
pub(super) const LONGEST_BITS: u64 = 2990;

/// For a prime `n`, about every second character meets Lenstra's condition.
const MOST_SPARE_CHARACTERS: usize = 200;

/// Whether `n` is prime, for `n` above 2^64; `None` if that stays open.
pub(super) fn decide(n: &Natural, context: &Context) -> Result<Option<bool>> {
    let Some((period, conductors, modulus)) = PERIODS.iter().find_map(|&t| plan(t, n)) else {
        return Ok(None);
    };
    if (&modulus * Natural::from(period)).gcd(n) != 1u32 {
        return Ok(Some(false));
    }
    // Lenstra's condition for p: each divisor of n is a p-adic power of n.
    let lacks_condition = |&p: &u64| p == 2 || residue(n, p * p).mod_pow(p - 1, p * p) == 1;
    let mut lacking: Vec<_> = prime_divisors(period).filter(lacks_condition).collect();
    for &q in &conductors {
        let logarithms = logarithms(q);
        for p in prime_divisors(q - 1) {
            match test_character(n, p, &logarithms, context)? {
                Verdict::Composite => return Ok(Some(false)),
                Verdict::MeetsCondition => lacking.retain(|&other| other != p),
                Verdict::Passes => {}
            }
        }
    }
    'conditions: for p in lacking {
        let spare = (1..).map(|k| 2 * k * p + 1).filter(u64::is_prime);
        // A character of high order would be slow.
        let spare = spare.filter(|&q| !conductors.contains(&q) && part(q - 1, p) <= p.max(16));
        for q in spare.take(MOST_SPARE_CHARACTERS) {
            match test_character(n, p, &logarithms(q), context)? {
                Verdict::Composite => return Ok(Some(false)),
                Verdict::MeetsCondition => continue 'conditions,
                Verdict::Passes => {}
            }
        }
        return Ok(None);
    }
    let (step, mut divisor) = (n % &modulus, Natural::ONE);
    for _ in 1..period {
        context.check()?;
        divisor = divisor * &step % &modulus;
        if divisor != 1u32 && divisor != *n && n % &divisor == 0u32 {
            return Ok(Some(false));
        }
    }
    Ok(Some(true))
}

/// `t`, the odd primes `q` and `s`, if this `t` has enough of them.
fn plan(period: u64, n: &Natural) -> Option<(u64, Vec<u64>, Natural)> {
    let (mut conductors, mut modulus) = (Vec::new(), Natural::from(4 * part(period, 2)));
    let divisors = (2..=period).filter(|&d| period.is_multiple_of(d));
    for q in divisors.map(|d| d + 1).filter(u64::is_prime) {
        conductors.push(q);
        modulus *= Natural::from(q * part(period, q));
        if &modulus * &modulus > *n {
            return Some((period, conductors, modulus));
        }
    }
    None
}

/// The largest power of `p` that divides `m`.
fn part(m: u64, p: u64) -> u64 {
    match m.is_multiple_of(p) {
        true => p * part(m / p, p),
        false => 1,
    }
}

fn prime_divisors(m: u64) -> impl Iterator<Item = u64> {
    (2..=m).filter(move |&p| m.is_multiple_of(p) && p.is_prime())
}

fn residue(n: &Natural, modulus: u64) -> u64 {
    (n % Natural::from(modulus)).limbs().next().unwrap_or(0)
}

/// The discrete logarithm of each residue but 0 modulo the prime `q`.
fn logarithms(q: u64) -> Vec<u32> {
    let divisors: Vec<_> = prime_divisors(q - 1).collect();
    let generates = |&g: &u64| divisors.iter().all(|p| g.mod_pow((q - 1) / p, q) != 1);
    let generator = (2..q).find(generates).unwrap_or(1);
    let (mut table, mut power) = (vec![0; q as usize], 1);
    for exponent in 0..q as u32 - 1 {
        table[power as usize] = exponent;
        power = power * generator % q;
    }
    table
}

enum Verdict {
    Composite,
    Passes,
    MeetsCondition,
}

/// Tests the character modulo `q` whose order is the power of `p` in `q - 1`. For a prime `n`,
/// the product of Jacobi sums that is formed here is a root of unity.
fn test_character(n: &Natural, p: u64, logarithms: &[u32], context: &Context) -> Result<Verdict> {
    let q = logarithms.len() as u64;
    let order = part(q - 1, p);
    let ring = Cyclotomic::new(n, p, order, context);
    let jacobi_sum = |a, b| ring.jacobi_sum(logarithms, a, b);
    let (conductor, remainder) = (ring.monomial(q.into(), 0), residue(n, order));
    // The product is `base` to the power ⌊n / order⌋, times `rest`.
    let (base, rest) = match (p, order) {
        (2, 2) => (ring.monomial(q.into(), 1), ring.monomial(Integer::ONE, 0)),
        (2, 4) => {
            let square = ring.power(&jacobi_sum(1, 1), &2u32.into())?;
            let rest = ring.power(&square, &(remainder / 2).into())?;
            (ring.product(&square, &conductor), rest)
        }
        (2, _) => {
            let triple = ring.product(&jacobi_sum(1, 1), &jacobi_sum(2, 1));
            let (base, rest) = ring.stickelberger(&triple, |x| matches!(x % 8, 1 | 3))?;
            let exponent = if remainder % 8 < 4 { 0u32 } else { 2 };
            let correction = ring.power(&jacobi_sum(3 * order / 8, order / 8), &exponent.into())?;
            (base, ring.product(&rest, &correction))
        }
        _ => ring.stickelberger(&jacobi_sum(1, 1), |x| x % p != 0)?,
    };
    let product = ring.product(&ring.power(&base, &(n / Natural::from(order)))?, &rest);
    let Some(exponent) = (0..order).find(|&k| product == ring.monomial(Integer::ONE, k)) else {
        return Ok(Verdict::Composite);
    };
    let meets_condition = exponent % p != 0
        && match (p, order) {
            (2, 2) => residue(n, 4) == 1,
            (2, _) => ring.power(&conductor, &(n >> 1u32))? == ring.monomial((-1).into(), 0),
            _ => true,
        };
    Ok(match meets_condition {
        true => Verdict::MeetsCondition,
        false => Verdict::Passes,
    })
}

/// The coefficients of the powers of ζ, reduced and without zeros at the end.
type Element = Vec<Integer>;

/// Z\[ζ\] modulo `n`, for a root of unity ζ whose order is a power of `p`.
struct Cyclotomic<'a> {
    n: Integer,
    remainder: u64,
    order: u64,
    /// The minimal polynomial of ζ is the sum of its powers `0, stride, …, order - stride`.
    stride: usize,
    context: &'a Context,
}

impl<'a> Cyclotomic<'a> {
    fn new(n: &Natural, p: u64, order: u64, context: &'a Context) -> Self {
        Self {
            n: n.into(),
            remainder: residue(n, order),
            order,
            stride: (order / p) as usize,
            context,
        }
    }

    fn reduced(&self, mut coefficients: Vec<Integer>) -> Element {
        let degree = self.order as usize - self.stride;
        while coefficients.len() > degree
            && let Some(top) = coefficients.pop()
        {
            let start = coefficients.len() - degree;
            for lower in coefficients[start..].iter_mut().step_by(self.stride) {
                *lower -= &top;
            }
        }
        let mut element: Element = (coefficients.into_iter().map(|c| c.mod_op(&self.n))).collect();
        while element.pop_if(|c| *c == 0).is_some() {}
        element
    }

    fn monomial(&self, coefficient: Integer, exponent: u64) -> Element {
        let zeros = std::iter::repeat_n(Integer::ZERO, exponent as usize);
        self.reduced(zeros.chain([coefficient]).collect())
    }

    /// The sum of `χ(x)^a·χ(1 - x)^b` over the residues, where χ takes the generator to ζ.
    fn jacobi_sum(&self, logarithms: &[u32], a: u64, b: u64) -> Element {
        let (residues, mut counts) = (&logarithms[2..], vec![0u32; self.order as usize]);
        for (&own, &opposite) in residues.iter().zip(residues.iter().rev()) {
            counts[((a * u64::from(own) + b * u64::from(opposite)) % self.order) as usize] += 1;
        }
        self.reduced(counts.into_iter().map(Integer::from).collect())
    }

    fn product(&self, f: &Element, g: &Element) -> Element {
        let mut product = vec![Integer::ZERO; f.len() + g.len()];
        for (shift, a) in f.iter().enumerate() {
            for (sum, b) in product[shift..].iter_mut().zip(g) {
                *sum += a * b;
            }
        }
        self.reduced(product)
    }

    fn power(&self, base: &Element, exponent: &Natural) -> Result<Element> {
        let mut power = vec![Integer::ONE];
        for place in (0..exponent.significant_bits()).rev() {
            self.context.check()?;
            power = self.product(&power, &power);
            if exponent.get_bit(place) {
                power = self.product(&power, base);
            }
        }
        Ok(power)
    }

    /// With `f_x` the conjugate of `f` under `ζ^x → ζ`, the products over the chosen `x` of
    /// `f_x^x` and of `f_x^⌊x·(n mod order) / order⌋`.
    fn stickelberger(
        &self,
        f: &Element,
        is_chosen: impl Fn(u64) -> bool,
    ) -> Result<(Element, Element)> {
        let (mut base, mut rest) = (vec![Integer::ONE], vec![Integer::ONE]);
        for x in (1..self.order).filter(|&x| is_chosen(x)) {
            let coefficient = |k| {
                f.get((k * x % self.order) as usize)
                    .cloned()
                    .unwrap_or_default()
            };
            let conjugate = self.reduced((0..self.order).map(coefficient).collect());
            base = self.product(&base, &self.power(&conjugate, &x.into())?);
            let share = self.remainder * x / self.order;
            rest = self.product(&rest, &self.power(&conjugate, &share.into())?);
        }
        Ok((base, rest))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_after_powers_of_ten_are_the_known_ones() {
        // The distances to the first primes, which FLINT finds too.
        for (digits, distance) in [(20u64, 39u32), (30, 57), (50, 151), (60, 7), (100, 267)] {
            let start = Natural::from(10u32).pow(digits);
            let is_prime =
                |&d: &u32| decide(&(&start + Natural::from(d)), &Context::new()) != Ok(Some(false));
            assert_eq!((0..).find(is_prime), Some(distance));
            let prime = start + Natural::from(distance);
            assert_eq!(decide(&prime, &Context::new()), Ok(Some(true)));
        }
    }

    #[test]
    fn it_agrees_with_the_exact_test_for_words() {
        for n in (1u64 << 62..).take(3000) {
            assert_eq!(
                decide(&n.into(), &Context::new()),
                Ok(Some(n.is_prime())),
                "{n}"
            );
        }
    }

    #[test]
    fn pseudoprimes_and_squares_are_composite() {
        // The least strong pseudoprime to the first 13 prime bases, and the square of a prime.
        let square = Natural::from((1u64 << 61) - 1).pow(2);
        for n in [Natural::from(3_317_044_064_679_887_385_961_981u128), square] {
            assert_eq!(decide(&n, &Context::new()), Ok(Some(false)));
        }
    }

    #[test]
    fn the_last_period_serves_the_longest_number() {
        assert!(plan(PERIODS[9], &(Natural::ONE << LONGEST_BITS)).is_some());
    }
}
