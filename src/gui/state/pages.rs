//! The commands of the pages beside the grid: the race, May's doublings and the stack calculator.

use super::command::Page;
use super::model::State;
use super::race::Lap;
use super::tasks::Work;
use crate::direct::may;

/// The places that are timed, and the doublings that are found, without being asked for.
const FIRST_PLACES: u64 = 10_000;
const FIRST_DOUBLINGS: usize = 12;
const DOUBLING_PLACES: u64 = 30;

impl State {
    pub(super) fn show(&mut self, page: Page) {
        self.page = page;
        match page {
            Page::Methods if self.laps.is_empty() => self.race(FIRST_PLACES),
            Page::Chaos if self.doublings.is_empty() => self.double(FIRST_DOUBLINGS),
            _ => {}
        }
    }

    /// Times the next grid of at most `most` places, and then the one after it.
    pub(super) fn race(&mut self, most: u64) {
        let index = self.laps.len();
        self.start(
            Work::Racing,
            move |watcher| Ok(Lap::run(index, most, watcher)?),
            move |state, lap| {
                if let Some(lap) = lap {
                    state.laps.push(lap);
                    state.race(most);
                }
            },
        );
    }

    pub(super) fn double(&mut self, last: usize) {
        self.start(
            Work::Doubling,
            move |watcher| may::table(last, DOUBLING_PLACES, watcher).map_err(|e| e.message()),
            |state, table| state.doublings = table,
        );
    }

    pub(super) fn run_on_stack(&mut self, line: String) {
        let calculator = self.calculator.clone();
        self.start(
            Work::Stacking,
            move |watcher| Ok(calculator.after(line, watcher)),
            |state, calculator| state.calculator = calculator,
        );
    }
}
