//! The multi-modular driver: computes rows of rational numbers from their images modulo primes.
//!
//! One prime teaches a plan, which is then repeated for many. A second prime, the witness, is
//! worked without the plan and is never part of the Chinese remaindering. It exposes a plan
//! from an unlucky prime at once, and later confirms every reconstructed number. A caller
//! that checks its result exactly, such as a gcd, uses the same primes, Chinese remainders and
//! reconstruction without a witness.
//!
//! An [`Executor`] decides who computes the images, and an [`ImageStore`] keeps them.
//!
//! ```
//! use std::sync::Arc;
//! use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
//! use polysol_core::modular::{Campaign, Executor, ImageFunction};
//! use polysol_core::{Context, Result, field::AnyField, ideal::katsura, poly::Ring};
//!
//! /// Computes the images on the calling thread, and counts them.
//! struct Counter(AtomicUsize);
//!
//! impl Executor for Counter {
//!     fn advance(&self, campaign: &Campaign, count: usize, compute: &ImageFunction) -> Result<()> {
//!         for _ in 0..count {
//!             let prime = campaign.next_prime();
//!             campaign.deliver(prime, compute(prime)?);
//!             self.0.fetch_add(1, Relaxed);
//!         }
//!         Ok(())
//!     }
//! }
//!
//! let counter = Arc::new(Counter(AtomicUsize::new(0)));
//! let ring = Ring::with_variables(AnyField::rationals(), &["a", "b", "c", "d", "e", "f", "g", "h"])?;
//! katsura(&ring, 8)?.basis(&Context::new().with_executor(counter.clone()))?;
//! assert!(counter.0.load(Relaxed) > 0);
//! # Ok::<(), polysol_core::Error>(())
//! ```

mod archive;
mod campaign;
mod crt;
mod fractions;
mod primes;
mod reconstruction;
mod residues;

use std::hash::Hash;
use std::sync::Arc;

use archive::Archive;

pub use campaign::{Campaign, Executor, ImageFunction, ImageStore, Threads};
pub(crate) use fractions::LiftedRow;
pub(crate) use primes::Primes;
use reconstruction::Reconstruction;
pub(crate) use residues::Residues;

use crate::arith::Modulus;
use crate::runtime::parallel;
use crate::{Context, Doubt, Error, Progress, Result};

/// Rows of residues. The numbers of one row are expected to have much the same denominator.
pub(crate) type Image = Vec<Vec<u32>>;

/// A computation over Q that can be done modulo primes. Each method may fail with
/// [`Error::UnluckyPrime`].
pub(crate) trait ModularProblem: Hash + Sync {
    /// What the residues of an image mean. It is the same for all lucky primes.
    type Shape: PartialEq + Send + Sync;
    type Plan: Send + Sync;

    /// The pairs of a teacher and a witness that are tried.
    const ATTEMPTS: usize = MOST_FAILURES;

    /// The bits that the modulus is expected to need, before which no reconstruction is tried.
    fn least_bits(&self) -> u64 {
        0
    }

    /// What another process needs to learn the same plan from this prime, if that can be told.
    fn assignment(&self, _teacher: Modulus) -> Option<Vec<u8>> {
        None
    }

    fn compute(&self, modulus: Modulus, context: &Context) -> Result<(Self::Shape, Image)>;
    fn learn(
        &self,
        modulus: Modulus,
        context: &Context,
    ) -> Result<(Self::Shape, Self::Plan, Image)>;
    fn repeat(
        &self,
        shape: &Self::Shape,
        plan: &Self::Plan,
        modulus: Modulus,
        context: &Context,
    ) -> Result<Image>;
}

/// Unlucky primes are so rare that this many failures in a row mean a fault in the problem.
const MOST_FAILURES: usize = 30;

/// No prime has more.
const PRIME_BITS: u64 = 31;

/// The teacher and the witness together take about as long as this many repetitions.
const LEARNING_COST: u64 = 16;

pub(crate) fn unless_unlucky<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(Error::UnluckyPrime) => Ok(None),
        other => other.map(Some),
    }
}

/// The answer over Q, which is probable.
pub(crate) fn lift<P: ModularProblem>(
    problem: &P,
    context: &Context,
) -> Result<(P::Shape, Vec<LiftedRow>)> {
    let primes = Primes::new(context.random(problem));
    // What chance does to one image shows against the others, so one doubt covers all.
    let (answer, _) = context.weigh(|context| lift_with_primes(problem, primes, context))?;
    context.rely_on(Doubt::Lifted);
    Ok(answer)
}

fn lift_with_primes<P: ModularProblem>(
    problem: &P,
    mut primes: Primes,
    context: &Context,
) -> Result<(P::Shape, Vec<LiftedRow>)> {
    for _ in 0..P::ATTEMPTS {
        let (teacher, witness) = (primes.draw(), primes.draw());
        let campaign = Arc::new(Campaign::new(problem.assignment(teacher), primes.branch()));
        context.executor().begin(&campaign);
        let outcome = learn_and_lift(problem, [teacher, witness], &campaign, context);
        campaign.end();
        if let Some(answer) = unless_unlucky(outcome)? {
            return Ok(answer);
        }
    }
    Err(Error::UnluckyPrime)
}

/// [`ModularProblem::repeat`] in the form that executors deal in.
pub(crate) fn flat_image<P: ModularProblem>(
    problem: &P,
    shape: &P::Shape,
    plan: &P::Plan,
    prime: u32,
    context: &Context,
) -> Result<Option<Vec<u32>>> {
    let image = context.supervise(|| problem.repeat(shape, plan, Modulus::new(prime), context))?;
    let image = unless_unlucky(image)?;
    Ok(image.map(|rows| rows.concat()))
}

fn learn_and_lift<P: ModularProblem>(
    problem: &P,
    [teacher, witness]: [Modulus; 2],
    campaign: &Campaign,
    context: &Context,
) -> Result<(P::Shape, Vec<LiftedRow>)> {
    let allowance = context.work_left();
    // Each thread needs a supervisor of its own.
    let (learned, computed) = parallel::join(
        || context.supervise(|| problem.learn(teacher, context))?,
        || context.supervise(|| problem.compute(witness, context))?,
    );
    let ((shape, plan, image), (witness_shape, witness_image)) = (learned?, computed?);
    let repeat = |modulus| problem.repeat(&shape, &plan, modulus, context);
    if shape != witness_shape || repeat(witness)? != witness_image {
        return Err(Error::UnluckyPrime);
    }
    // Work on a budget must count the same primes in every run, so it uses no stored images, and
    // none that only keep a thread busy.
    let entries: u64 = image.iter().map(|row| row.len() as u64).sum();
    let work_per_prime = (allowance.zip(context.work_left()))
        .map(|(before, after)| (before - after) / LEARNING_COST + 4 * entries);
    let opened = context
        .image_store()
        .filter(|_| work_per_prime.is_none())
        .map(|store| Archive::open(store, [&image, &witness_image], repeat));
    let (archive, at_hand): (Option<_>, Option<_>) = opened.transpose()?.unzip();
    let mut reconstruction = Reconstruction::new(witness, witness_image);
    for (modulus, image) in [(teacher, image)]
        .into_iter()
        .chain(at_hand.into_iter().flatten())
    {
        campaign.skip(modulus);
        reconstruction.add(modulus, image);
    }
    let compute = |prime| flat_image(problem, &shape, &plan, prime, context);
    let (mut failures, mut next_attempt) = (0, (problem.least_bits() / PRIME_BITS) as usize);
    loop {
        let done = reconstruction.prime_count();
        if done >= next_attempt {
            if reconstruction.advance(context)? {
                return Ok((shape, reconstruction.into_rows()));
            }
            // Growing by a few percent wastes few primes, and few attempts at reconstruction.
            next_attempt = done + 1 + done / 24;
        }
        context.report(Progress::Primes { done });
        // Images are stored between rounds, so a round is short where there is a store.
        let round = if archive.is_some() {
            1
        } else {
            next_attempt - done
        };
        let round = match work_per_prime {
            Some(work) => {
                context.charge(round as u64 * work + (done as u64).pow(2) / 16)?;
                round
            }
            None => round.next_multiple_of(parallel::thread_count()),
        };
        context.executor().advance(campaign, round, &compute)?;
        for (prime, residues) in campaign.take() {
            let Some(image) =
                residues.and_then(|residues| reconstruction.split_into_rows(&residues))
            else {
                failures += 1;
                continue;
            };
            if let Some(archive) = archive
                .as_ref()
                .filter(|_| !reconstruction.has(Modulus::new(prime)))
            {
                archive.save(Modulus::new(prime), &image)?;
            }
            reconstruction.add(Modulus::new(prime), image);
        }
        if failures >= MOST_FAILURES + done {
            return Err(Error::UnluckyPrime);
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::algebra::univariate::IntPoly;
    use crate::arith::big::{Integer, Pow, Rational};
    use crate::testing::random;

    /// Its shape is where the numbers are not zero, so primes that divide one are unlucky.
    #[derive(Hash)]
    struct Numbers(Vec<Vec<Rational>>);

    impl ModularProblem for Numbers {
        type Shape = Vec<Vec<usize>>;
        type Plan = ();

        fn compute(&self, modulus: Modulus, context: &Context) -> Result<(Self::Shape, Image)> {
            let support = |row: &Vec<Rational>| {
                (0..row.len())
                    .filter(|&at| modulus.of_rational(&row[at]) != Some(0))
                    .collect()
            };
            let shape = self.0.iter().map(support).collect();
            let image = self.repeat(&shape, &(), modulus, context)?;
            Ok((shape, image))
        }

        fn learn(&self, modulus: Modulus, context: &Context) -> Result<(Self::Shape, (), Image)> {
            self.compute(modulus, context)
                .map(|(shape, image)| (shape, (), image))
        }

        fn repeat(
            &self,
            shape: &Self::Shape,
            _: &(),
            modulus: Modulus,
            _: &Context,
        ) -> Result<Image> {
            let row = |(row, support): (&Vec<Rational>, &Vec<usize>)| {
                support
                    .iter()
                    .map(|&at| modulus.of_rational(&row[at]))
                    .collect()
            };
            self.0
                .iter()
                .zip(shape)
                .map(row)
                .collect::<Option<_>>()
                .ok_or(Error::UnluckyPrime)
        }
    }

    fn assert_lifts(numbers: Vec<Vec<Rational>>) {
        let (_, rows) = lift_with_primes(
            &Numbers(numbers.clone()),
            Primes::new(random(0)),
            &Context::new(),
        )
        .unwrap();
        for (row, numbers) in rows.into_iter().zip(numbers) {
            let lifted = (IntPoly::new(row.numerators), row.denominator);
            assert_eq!(lifted, IntPoly::clear_denominators(&numbers));
        }
    }

    #[test]
    fn fractions_of_all_proportions_come_back() {
        for seed in 0..20 {
            let random = &mut random(seed);
            let mut integer = || {
                Integer::from(random.random_range(-999..999) | 1).pow(random.random_range(0..150))
            };
            let mut row = |length| {
                let shared = integer();
                (0..length)
                    .map(|at| {
                        Rational::from_integers(
                            integer(),
                            if at % 5 == 4 {
                                integer()
                            } else {
                                shared.clone()
                            },
                        )
                    })
                    .collect()
            };
            assert_lifts(vec![row(1), row(0), row(12), row(4)]);
        }
    }

    #[test]
    fn any_prime_may_be_unlucky() {
        let mut primes = Primes::new(random(0));
        let (teacher, witness, mut others) = (primes.draw(), primes.draw(), primes.branch());
        for prime in [
            teacher,
            witness,
            others.draw(),
            others.draw(),
            primes.draw(),
        ]
        .map(Modulus::prime)
        {
            let large = Rational::from(3).pow(200u64);
            assert_lifts(vec![vec![Rational::from(prime), large.clone()]]);
            assert_lifts(vec![vec![large / Rational::from(prime)]]);
        }
    }
}
