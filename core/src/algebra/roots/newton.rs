//! Newton's iteration on isolated roots, with a proof of the final discs. All roots take each
//! step together, so that they share the evaluations.

use super::Root;
use super::horner::Evaluator;
use crate::arith::ball::{Ball, Dyadic};
use crate::runtime::parallel;
use crate::{Context, Result};

pub(super) struct Newton {
    pub function: Evaluator,
    pub derivative: Evaluator,
    /// The length of the degree. Both a step and the proof of a radius lose that many bits.
    pub degree_bits: i64,
}

/// A root that is not yet known to the wanted bits.
struct Pending<'a> {
    root: &'a mut Root,
    wanted: i64,
    /// It grows each time that the proof falls short.
    spare_bits: i64,
}

impl Newton {
    /// Refines root `i` to `bits[i]` bits of its distance to the next one.
    pub(super) fn refine(&self, roots: &mut [Root], bits: &[i64], context: &Context) -> Result<()> {
        let pending = roots.iter_mut().zip(bits).map(|(root, &wanted)| Pending {
            root,
            wanted,
            spare_bits: 0,
        });
        let mut pending: Vec<_> = pending.collect();
        let mut unproved = Vec::new();
        loop {
            pending.retain(|entry| entry.root.bits < entry.wanted);
            if pending.is_empty() {
                return Ok(());
            }
            while !pending.is_empty() {
                self.step(&mut pending, context)?;
                unproved.extend(pending.extract_if(.., |entry| entry.root.bits >= entry.wanted));
            }
            self.prove(&mut unproved, context)?;
            std::mem::swap(&mut pending, &mut unproved);
        }
    }

    /// `f` and `f'` at the centres, within the two radii that `errors` gives.
    fn evaluate(
        &self,
        pending: &[Pending],
        errors: impl Fn(&Pending) -> [i64; 2],
        context: &Context,
    ) -> Result<Vec<[Ball; 2]>> {
        let errors: Vec<_> = pending.iter().map(errors).collect();
        let discs = |polynomial: &Evaluator, which: usize| -> Result<Vec<Ball>> {
            let radii = errors.iter().map(|pair| pair[which]);
            let centers = pending.iter().map(|entry| &entry.root.disc.center);
            let values = polynomial.values(centers.zip(radii.clone()), context)?;
            let disc = |(center, radius): (Dyadic, i64)| Ball { center, radius };
            Ok(values.into_iter().zip(radii).map(disc).collect())
        };
        let (values, slopes) = (discs(&self.function, 0)?, discs(&self.derivative, 1)?);
        Ok(values.into_iter().zip(slopes).map(Into::into).collect())
    }

    /// Until the next proof, the `bits` of a root are only hoped for, and its radius is void.
    fn step(&self, pending: &mut [Pending], context: &Context) -> Result<()> {
        let aim = |entry: &Pending| {
            let enough = entry.wanted + self.degree_bits + 12 + entry.spare_bits;
            (2 * entry.root.bits - self.degree_bits).min(enough)
        };
        let errors = |entry: &Pending| {
            let (root, aim) = (&entry.root, aim(entry));
            [
                root.slope + root.gap - aim - 4,
                root.slope - (aim - root.bits) - 8,
            ]
        };
        let found = self.evaluate(pending, errors, context)?;
        let advance = |(entry, [value, slope]): (&mut Pending, [Ball; 2])| {
            context.check()?;
            let (aim, root) = (aim(entry), &mut *entry.root);
            let unit = root.gap - aim;
            let step = value.center.div(&slope.center, unit - 2);
            root.disc.center = root.disc.center.sub(&step).rounded(unit);
            root.bits = aim;
            root.samples.clear();
            Ok(())
        };
        parallel::try_map(pending.iter_mut().zip(found), 4, advance).map(drop)
    }

    /// Some root lies within `n·|f/f'|` of any point. If that disc stays near the home disc, it
    /// is this root; else all that is known is the distance to the home disc.
    fn prove(&self, pending: &mut [Pending], context: &Context) -> Result<()> {
        let errors = |Pending { root, .. }: &Pending| {
            [root.slope + root.gap - root.bits - 4, root.slope - 8]
        };
        let found = self.evaluate(pending, errors, context)?;
        for (entry, [value, slope]) in pending.iter_mut().zip(found) {
            context.check()?;
            let Root { disc, home, .. } = entry.root;
            let by_home = (disc.center.sub(&home.center).log() + 2).max(home.radius) + 1;
            disc.radius = match value.div(&slope) {
                Some(step) if by_home <= home.radius + 3 => {
                    let length = (step.center.log() + 2).max(step.radius) + 1;
                    (length + self.degree_bits).min(by_home)
                }
                _ => by_home,
            };
            entry.root.bits = entry.root.gap - disc.radius.min(home.radius);
            entry.spare_bits += 4;
        }
        Ok(())
    }
}
