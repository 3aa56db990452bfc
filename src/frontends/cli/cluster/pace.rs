//! How long the communicating thread sleeps between two polls.

use std::time::{Duration, Instant};

const SHORTEST: Duration = Duration::from_micros(250);
const LONGEST: Duration = Duration::from_millis(10);

/// Each poll takes some 20 microseconds from the computation, so polls are only a few times as
/// frequent as images.
pub(super) struct Pace {
    latest: Instant,
    /// The time between the two latest images.
    period: Duration,
}

impl Pace {
    pub fn new() -> Self {
        Self {
            latest: Instant::now(),
            period: Duration::ZERO,
        }
    }

    pub fn note_image(&mut self) {
        self.period = self.latest.elapsed();
        self.latest += self.period;
    }

    pub fn interval(&self) -> Duration {
        (self.period.max(self.latest.elapsed()) / 8).clamp(SHORTEST, LONGEST)
    }
}
