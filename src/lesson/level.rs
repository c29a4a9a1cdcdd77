//! The groups of the gallery, from school sums to the records.

use serde::Deserialize;

use crate::words::{Message, message};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    #[default]
    School,
    Cells,
    Codes,
    Series,
    Records,
}

impl Level {
    /// Its heading, and a line on what its lessons have in common.
    pub(crate) fn words(self) -> [Message; 2] {
        match self {
            Self::School => [message!(level_school), message!(level_school_about)],
            Self::Cells => [message!(level_cells), message!(level_cells_about)],
            Self::Codes => [message!(level_codes), message!(level_codes_about)],
            Self::Series => [message!(level_series), message!(level_series_about)],
            Self::Records => [message!(level_records), message!(level_records_about)],
        }
    }
}
