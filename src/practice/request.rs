//! What a teacher asks for.

pub(crate) const MOST_PROBLEMS: u32 = 200;
pub(crate) const MOST_PUPILS: u32 = 1000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Request {
    pub(crate) pattern: String,
    /// The problems on each sheet.
    pub(crate) count: u32,
    pub(crate) pupils: Pupils,
    pub(crate) seed: u64,
    /// Divisions leave no remainder.
    pub(crate) exact: bool,
    pub(crate) carries: Carries,
    /// Cells show whether they are right as they are filled.
    pub(crate) hints: bool,
}

impl Request {
    pub(crate) const USUAL_COUNT: u32 = 12;

    pub(crate) fn new(pattern: &str, seed: u64) -> Self {
        Self {
            pattern: pattern.into(),
            count: Self::USUAL_COUNT,
            pupils: Pupils::Copies(1),
            seed,
            exact: false,
            carries: Carries::Any,
            hints: true,
        }
    }
}

/// A seed that is short enough to copy from the key, out of any `noise`.
pub(crate) fn short_seed(noise: u64) -> u64 {
    fastrand::Rng::with_seed(noise).u64(1..1_000_000)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Pupils {
    /// So many sheets with the name left blank.
    Copies(u32),
    Named(Vec<String>),
}

impl Pupils {
    pub(super) fn count(&self) -> usize {
        match self {
            Self::Copies(copies) => *copies as usize,
            Self::Named(names) => names.len(),
        }
    }
}

/// How many carries or borrows each problem has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Carries {
    None,
    Some,
    Any,
}
