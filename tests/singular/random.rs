//! Seeded random rings and ideals, as text.

use std::ops::RangeInclusive;

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub const VARIABLES: [&str; 4] = ["x", "y", "z", "w"];

pub struct Generator(Xoshiro256PlusPlus);

impl Generator {
    /// `POLYSOL_TEST_SEED` varies all the cases.
    pub fn new(seed: u64) -> Generator {
        let offset =
            std::env::var("POLYSOL_TEST_SEED").map_or(0, |text| text.parse::<u64>().unwrap());
        Generator(Xoshiro256PlusPlus::seed_from_u64(seed ^ (offset << 32)))
    }

    pub fn between(&mut self, range: RangeInclusive<usize>) -> usize {
        self.0.random_range(range)
    }

    fn list(
        &mut self,
        length: usize,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> String,
    ) -> String {
        (0..length)
            .map(|_| item(self))
            .collect::<Vec<_>>()
            .join(separator)
    }

    /// An order of any kind, which half the time has several blocks.
    pub fn order(&mut self, variable_count: usize) -> String {
        let mut blocks = Vec::new();
        let mut left = variable_count;
        while left > 0 {
            let size = if self.0.random() {
                left
            } else {
                self.between(1..=left)
            };
            blocks.push(match ["lp", "dp", "Dp", "wp", "Wp"][self.between(0..=4)] {
                kind @ ("wp" | "Wp") => format!(
                    "{kind}({})",
                    self.list(size, ",", |g| g.between(1..=4).to_string())
                ),
                kind => format!("{kind}({size})"),
            });
            left -= size;
        }
        format!("({})", blocks.join(","))
    }

    /// The declaration of a ring in the first variables of [`VARIABLES`].
    pub fn ring(&mut self, name: &str, field: &str, variable_count: usize) -> String {
        format!(
            "ring {name} = {field},({}),{};",
            VARIABLES[..variable_count].join(","),
            self.order(variable_count)
        )
    }

    pub fn poly(&mut self, variable_count: usize, degree: usize) -> String {
        let term_count = self.between(2..=4);
        self.list(term_count, "", |g| {
            let factor_count = g.between(0..=degree);
            let factors = g.list(factor_count, "", |g| {
                format!("*{}", VARIABLES[g.between(0..=variable_count - 1)])
            });
            format!(
                "{}{}{factors}",
                if g.0.random() { "+" } else { "-" },
                g.between(1..=9)
            )
        })
        .trim_start_matches('+')
        .to_string()
    }

    /// About as many generators as variables, so that all dimensions occur.
    pub fn generators(&mut self, variable_count: usize, degree: usize) -> String {
        let count = [
            variable_count - 1,
            variable_count,
            variable_count,
            variable_count + 1,
        ][self.between(0..=3)];
        self.list(count.max(1), ", ", |g| g.poly(variable_count, degree))
    }
}
