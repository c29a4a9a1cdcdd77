//! How an answer is to be written: its places or significant digits, its base and its groups.

/// `digits`, `sig`, `fraction` and `repeating` exclude one another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Style {
    /// Exactly so many places.
    pub(crate) digits: Option<u64>,
    /// So many significant digits, with an exponent.
    pub(crate) sig: Option<u64>,
    /// A fraction in lowest terms.
    pub(crate) fraction: bool,
    /// The places that repeat stand once, in brackets: `0.58(3)`.
    pub(crate) repeating: bool,
    /// The last place is rounded, half away from zero, instead of cut.
    pub(crate) round: bool,
    pub(crate) base: Option<u32>,
    /// A space after every so many digits.
    pub(crate) group: Option<u64>,
}

impl Style {
    pub(crate) fn places(digits: u64) -> Self {
        Self {
            digits: Some(digits),
            ..Self::default()
        }
    }

    pub(crate) fn ungrouped(self) -> Self {
        Self {
            group: None,
            ..self
        }
    }
}
