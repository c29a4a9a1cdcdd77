//! Times the methods for e, one grid after another.

use crate::document::{Document, DocumentError, Options, Source};
use crate::methods::Method;
use crate::watch::Watcher;
use crate::words::Style;

pub(crate) const E_METHODS: [Method; 4] = [
    Method::Series,
    Method::Horner,
    Method::Grouped,
    Method::Wheeler,
];
pub(crate) const RACE_PLACES: [u64; 7] = [100, 300, 1_000, 3_000, 10_000, 60_000, 100_000];

/// Machine, places and seconds, from E. Wada's paper of 1962 on computing e.
pub(crate) const MACHINES: [(&str, u64, f64); 5] = [
    ("PC-1", 1_000, 4.5 * 60.0),
    ("PC-2", 1_000, 12.0),
    ("PC-2", 10_000, 19.0 * 60.0),
    ("Illiac", 60_000, 40.0 * 3600.0),
    ("IBM 7090", 100_000, 2.0 * 3600.0),
];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lap {
    pub(crate) method: Method,
    pub(crate) places: u64,
    /// Those really evaluated.
    pub(crate) cells: u64,
    pub(crate) seconds: f64,
}

impl Lap {
    /// Runs the lap of this `index`, unless it has more than `most` places.
    pub(super) fn run(
        index: usize,
        most: u64,
        watcher: &dyn Watcher,
    ) -> Result<Option<Self>, DocumentError> {
        let method = E_METHODS[index % E_METHODS.len()];
        let places = RACE_PLACES.get(index / E_METHODS.len());
        let Some(&places) = places.filter(|&&places| places <= most) else {
            return Ok(None);
        };
        let mut options = Options::default();
        (options.request.style, options.request.method) = (Style::places(places), Some(method));
        let document = Document::open(&Source::Expression("e".into()), &options, watcher)?;
        let stats = document.values()?.stats();
        Ok(Some(Self {
            method,
            places,
            cells: stats.evaluated,
            seconds: stats.seconds,
        }))
    }
}
