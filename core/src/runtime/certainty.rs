//! How far a result can be trusted, and why no further.

/// How far a result can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    /// Computed exactly, or verified exactly.
    Proved,
    /// Relies on random choices, and was confirmed by further ones.
    Probable,
}

/// A reason why a result is probable and not proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// Rational numbers were lifted from random primes, and confirmed modulo a fresh one.
    Lifted,
    /// That a system over Q has no solutions, or the dimension of infinitely many, was seen
    /// modulo two random primes.
    ModularDimension,
    /// Over a finite field, F4 reduced random combinations of rows and may have missed one.
    MixedRows,
    /// A number passed Miller and Rabin's test, and no proof was asked for.
    ProbablePrime,
    /// The same for a number that is too long for a proof.
    UnprovablePrime,
    /// Algebraic numbers of high degree were taken to be equal, as they are modulo a random prime;
    /// or, only to order points, as they agree in 150 digits.
    EqualNumbers,
}

impl Doubt {
    /// Every reason.
    pub const ALL: &[Self] = &[
        Self::Lifted,
        Self::ModularDimension,
        Self::MixedRows,
        Self::ProbablePrime,
        Self::UnprovablePrime,
        Self::EqualNumbers,
    ];
}

/// The reasons why a result is probable. A proved one has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Doubts(pub(super) u8);

impl Doubts {
    /// Those of a proved result.
    pub const NONE: Self = Self(0);

    /// Whether the result is proved.
    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    /// Whether this is one of the reasons.
    pub fn contains(self, doubt: Doubt) -> bool {
        self | doubt.into() == self
    }

    /// The reasons that are not among `others`.
    #[must_use]
    pub fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    /// The reasons, in the order of [`Doubt::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Doubt> {
        (Doubt::ALL.iter().copied()).filter(move |&doubt| self.contains(doubt))
    }

    /// What the reasons amount to.
    pub fn certainty(self) -> Certainty {
        match self.is_empty() {
            true => Certainty::Proved,
            false => Certainty::Probable,
        }
    }
}

impl From<Doubt> for Doubts {
    fn from(doubt: Doubt) -> Self {
        Self(1 << doubt as u8)
    }
}

impl std::ops::BitOr for Doubts {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl std::ops::BitOrAssign for Doubts {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}
