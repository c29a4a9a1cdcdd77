//! Times the methods for e, one grid after another.

use super::{Source, State, Work};
use crate::methods::Method;

pub(crate) const E_METHODS: [Method; 4] = [
    Method::Series,
    Method::Horner,
    Method::Grouped,
    Method::Wheeler,
];
pub(crate) const RACE_PLACES: [u64; 7] = [100, 300, 1_000, 3_000, 10_000, 60_000, 100_000];
/// The places that are timed without being asked for.
pub(super) const AT_FIRST: u64 = 10_000;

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

impl State {
    /// Times the next grid of at most `most` places, and then the one after it.
    pub(super) fn race(&mut self, most: u64) {
        let laps = RACE_PLACES
            .into_iter()
            .flat_map(|places| E_METHODS.map(|method| (places, method)));
        let Some((places, method)) = laps
            .take_while(|&(places, _)| places <= most)
            .nth(self.laps.len())
        else {
            return;
        };
        self.start(
            Work::Racing,
            move |watcher| {
                Source::e(method, places)
                    .open(watcher)
                    .and_then(|document| Ok(document.values()?.stats()))
            },
            move |state, stats| match stats {
                Ok(stats) => {
                    state.laps.push(Lap {
                        method,
                        places,
                        cells: stats.evaluated,
                        seconds: stats.seconds,
                    });
                    state.race(most);
                }
                Err(error) => state.fail(error.message()),
            },
        );
    }
}
