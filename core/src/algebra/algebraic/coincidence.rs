//! At which roots a function vanishes, and at which it has equal values.
//!
//! Algebra only counts, and discs shrink until they agree with the count. So one gcd serves all
//! the roots.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::AlgebraicNumber;
use super::characteristic::{images, lift};
use super::disc::{PARTS, overlapping};
use super::enclosure::{FIRST_BITS, finer};
use super::function::Function;
use super::root_set::RootSet;
use crate::algebra::factor::univariate::integer_gcd;
use crate::{Context, Doubt, Result};

/// The work that a proof may take, unless every result must be proved: some tenths of a second.
const PROOF_WORK: u64 = 10_000_000;

/// What has been found out about a function.
#[derive(Default)]
pub(super) struct Facts {
    /// For each root that is not below the real axis.
    zeros: OnceLock<Vec<bool>>,
    /// For the function and for its square, a label of the value at each root.
    labels: [Belief<Vec<usize>>; 2],
    /// Its distinct values, each as a root of its minimal polynomial.
    pub values: Belief<Vec<AlgebraicNumber>>,
}

/// A cached result, and whether it was proved.
pub(super) struct Belief<T>(Mutex<Option<(Arc<T>, bool)>>);

impl<T> Default for Belief<T> {
    fn default() -> Self {
        Self(Mutex::new(None))
    }
}

impl<T> Belief<T> {
    pub(super) fn get_or_find(
        &self,
        context: &Context,
        find: impl FnOnce() -> Result<(T, bool)>,
    ) -> Result<Arc<T>> {
        let cell = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = cell().clone();
        let (value, is_proved) = match known.filter(|known| known.1 || !context.certify()) {
            Some(known) => known,
            None => {
                let (value, is_proved) = find()?;
                cell().insert((Arc::new(value), is_proved)).clone()
            }
        };
        if !is_proved {
            context.rely_on(Doubt::EqualNumbers);
        }
        Ok(value)
    }
}

/// The result of a proof, unless that takes long and is not required.
pub(super) fn try_to_prove<T>(
    context: &Context,
    proof: impl FnOnce(&Context) -> Result<T>,
) -> Result<Option<T>> {
    match context.certify() {
        true => proof(context).map(Some),
        false => context.attempt(PROOF_WORK, proof),
    }
}

impl Function {
    /// How many roots make the numerator vanish.
    pub(super) fn zero_count(&self, set: &RootSet, context: &Context) -> Result<usize> {
        Ok(match self.as_constant() {
            Some(value) => usize::from(value == 0) * set.degree(),
            None => integer_gcd::gcd(&set.polynomial, &self.top, context)?[0].degree(),
        })
    }

    /// Whether the function is 0 at a root that is not one of its poles.
    pub(super) fn vanishes(&self, set: &RootSet, index: usize, context: &Context) -> Result<bool> {
        if let Some(value) = self.as_constant() {
            return Ok(value == 0);
        }
        if let Some(zeros) = self.facts.zeros.get() {
            return Ok(zeros[set.upper(index)]);
        }
        let [common, rest, _] = integer_gcd::gcd(&set.polynomial, &self.top, context)?;
        let zeros = match common.degree() {
            count if self.column.is_some() => self.find_zeros(count, set, context)?,
            count if count <= rest.degree() => {
                Self::polynomial(common).find_zeros(count, set, context)?
            }
            count => {
                let others =
                    Self::polynomial(rest).find_zeros(set.degree() - count, set, context)?;
                others.into_iter().map(|is_other| !is_other).collect()
            }
        };
        Ok(self.facts.zeros.get_or_init(|| zeros)[set.upper(index)])
    }

    /// A disc that holds 0 belongs to a zero, once no more discs do than there are zeros.
    fn find_zeros(&self, count: usize, set: &RootSet, context: &Context) -> Result<Vec<bool>> {
        let mut suspects = Vec::from_iter((0..set.roots.len()).filter(|_| count > 0));
        let weight = |&index: &usize| if set.is_real(index) { 1 } else { 2 };
        let mut bits = 0;
        while suspects.iter().map(weight).sum::<usize>() > count {
            let mut discs = self.discs(set, &suspects, bits, context)?.into_iter();
            suspects.retain(|_| !discs.next().flatten().is_some_and(|d| d.excludes_zero()));
            bits = finer(bits)?;
        }
        let mut zeros = vec![false; set.roots.len()];
        suspects.into_iter().for_each(|index| zeros[index] = true);
        Ok(zeros)
    }

    /// Whether the first or second `power` of a function without poles is the same at two roots.
    pub(super) fn coincides(
        &self,
        power: u32,
        set: &RootSet,
        [i, j]: [usize; 2],
        context: &Context,
    ) -> Result<bool> {
        let find = || {
            let proved = match context.is_already_probable() {
                true => None,
                false => try_to_prove(context, |c| self.value_count(power, set, c))?,
            };
            Ok((self.labels(power, proved, set, context)?, proved.is_some()))
        };
        let labels = self.facts.labels[power as usize - 1].get_or_find(context, find)?;
        Ok(labels[i] == labels[j])
    }

    /// The number of distinct values of a power, proved. Only the polynomial of the repeated
    /// values is lifted, which is short where few points share one.
    fn value_count(&self, power: u32, set: &RootSet, context: &Context) -> Result<usize> {
        let square = (power == 2)
            .then(|| self.mul(self, set, context))
            .transpose()?;
        let raised = square.as_ref().unwrap_or(self);
        let bounds_count = |repeated: &_, count| {
            let sharing = (raised.composed(repeated, set, context)?).zero_count(set, context)?;
            Ok(repeated.degree() + set.degree() - sharing <= count)
        };
        let images = images(self, power, set, context);
        Ok(lift(images, |image| &image.repeated, context, bounds_count)?.1)
    }

    /// Once the discs fall into as many clusters as there are values, each cluster is one value.
    /// Without a proved count, that modulo a random prime is taken.
    fn labels(
        &self,
        power: u32,
        proved: Option<usize>,
        set: &RootSet,
        context: &Context,
    ) -> Result<Vec<usize>> {
        let mut images = images(self, power, set, context);
        let (mut count, mut bits) = (proved.unwrap_or(0), FIRST_BITS);
        let mut clusters = vec![Vec::from_iter(0..set.degree())];
        while clusters.len() != count {
            if clusters.len() > count {
                let image = images.next().transpose()?;
                count = image.map_or(count, |image| image.distinct.degree());
                continue;
            }
            let (mut next, open): (Vec<_>, Vec<_>) =
                clusters.into_iter().partition(|c| c.len() == 1);
            let mut discs = self.discs(set, &open.concat(), bits, context)?.into_iter();
            for cluster in open {
                let own: Vec<_> = discs.by_ref().take(cluster.len()).collect();
                let Some(own) = own.into_iter().collect::<Option<Vec<_>>>() else {
                    next.push(cluster);
                    continue;
                };
                let own = own.into_iter().map(|disc| disc.pow(power, bits));
                let mut runs = vec![Vec::from_iter(own.zip(cluster))];
                for part in PARTS {
                    let keyed = |run: Vec<(super::disc::Disc, usize)>| {
                        overlapping(
                            run.into_iter()
                                .map(|item| (item.0.interval(part), item))
                                .collect(),
                        )
                    };
                    runs = runs.into_iter().flat_map(keyed).collect();
                }
                next.extend(
                    runs.iter()
                        .map(|run| run.iter().map(|item| item.1).collect()),
                );
            }
            (clusters, bits) = (next, finer(bits)?);
        }
        let mut labels = vec![0; set.degree()];
        for (label, cluster) in clusters.into_iter().enumerate() {
            cluster.into_iter().for_each(|index| labels[index] = label);
        }
        Ok(labels)
    }
}
