//! Where an answer came from, and how sure it is.

/// What worked an answer's digits out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// The formulas of its grid.
    Grid,
    /// Big-number arithmetic, without a grid.
    Direct,
}

/// How far an answer's digits can be trusted, the surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Certainty {
    /// Every digit follows from exact arithmetic, or from a proved bound on the error.
    Proved,
    /// The digits rest on a bound that has been seen to hold, but not proved, as for `may(n)`.
    Observed,
    /// The answer rests on a number that passed a test for primes, which some other numbers pass too.
    Probable,
    /// Nothing vouches for the last digit, as for `exp(ln(2))`; or a person laid out or changed the
    /// sheet, and the answer is whatever its formulas give.
    Unproved,
}

impl Certainty {
    /// Whether a command that prints such an answer exits with 3.
    pub(crate) fn is_doubtful(self) -> bool {
        self > Self::Observed
    }
}
