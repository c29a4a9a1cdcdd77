//! How many digits the inputs may be retyped with.

use std::fmt;
use std::num::ParseIntError;
use std::str::FromStr;

/// One length for all the inputs, or else one for each in turn.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Room(Vec<u32>);

impl Room {
    pub(crate) fn new(lengths: Vec<u32>) -> Self {
        Self(lengths)
    }

    pub(crate) fn lengths(&self) -> &[u32] {
        &self.0
    }

    /// The length for the input `index`. It is 0 for one that a list leaves out.
    pub(crate) fn of(&self, index: usize) -> u32 {
        match self.0[..] {
            [all] => all,
            _ => self.0.get(index).copied().unwrap_or(0),
        }
    }

    pub(crate) fn longest(&self) -> u32 {
        self.0.iter().copied().max().unwrap_or(0)
    }
}

/// With a space after each comma, so that `3, 100` is never read back as 3,100.
impl fmt::Display for Room {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lengths: Vec<_> = self.0.iter().map(u32::to_string).collect();
        f.write_str(&lengths.join(", "))
    }
}

/// Reads what [`fmt::Display`] writes.
impl FromStr for Room {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        let lengths = text.split(',').map(|length| length.trim().parse());
        lengths.collect::<Result<_, _>>().map(Self)
    }
}
