//! A traced computation in a form that can be sent to another process of the same build.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::System;
use super::traced::{Task, Traced};
use crate::algebra::poly::MonomialOrder;
use crate::arith::Modulus;
use crate::modular::ImageFunction;
use crate::modular::{ModularProblem, flat_image};
use crate::{Context, Error, Result};

/// Names a [`Task`].
#[derive(Serialize, Deserialize)]
pub(crate) enum Goal {
    Basis {
        dropped: usize,
    },
    Conversion {
        order: MonomialOrder,
        dropped: usize,
    },
    Points {
        degree: usize,
        count: usize,
    },
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Assignment<'a> {
    pub system: Cow<'a, System>,
    pub goal: Goal,
    /// The prime to learn from. The same one gives the same arrangement of the images.
    pub teacher: u32,
}

impl Assignment<'_> {
    pub(super) fn encode(&self) -> Option<Vec<u8>> {
        postcard::to_allocvec(self).ok()
    }

    pub(crate) fn decode(bytes: &[u8]) -> Result<Self> {
        postcard::from_bytes(bytes)
            .map_err(|_| Error::Invalid("the assignment comes from another build".into()))
    }

    pub(crate) fn serve(
        &self,
        task: impl Task,
        context: &Context,
        work: impl FnOnce(&ImageFunction) -> Result<()>,
    ) -> Result<()> {
        let problem = Traced {
            system: &self.system,
            task,
        };
        let (shape, plan, _) = problem.learn(Modulus::new(self.teacher), context)?;
        work(&|prime| flat_image(&problem, &shape, &plan, prime, context))
    }
}

/// The coefficients of a [`System`] travel as `num-bigint`'s integers.
pub(super) mod integers {
    use num_bigint::BigInt;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::arith::big::{self, Integer};

    pub(crate) fn serialize<S: Serializer>(
        rows: &[Vec<Integer>],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(
            rows.iter()
                .map(|row| row.iter().map(big::to_bigint).collect::<Vec<_>>()),
        )
    }

    pub(crate) fn deserialize<'a, D: Deserializer<'a>>(
        deserializer: D,
    ) -> Result<Vec<Vec<Integer>>, D::Error> {
        let rows = Vec::<Vec<BigInt>>::deserialize(deserializer)?;
        Ok(rows
            .iter()
            .map(|row| row.iter().map(big::from_bigint).collect())
            .collect())
    }
}
