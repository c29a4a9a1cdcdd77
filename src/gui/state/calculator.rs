//! The stack calculator's machine, and what has been typed into it.

use super::{Source, State, Work};
use crate::direct::Answer;
use crate::methods::Request;
use crate::stack::{Machine, StackError};
use crate::watch::Watcher;
use crate::words::Message;
use crate::words::Style;

const KEPT_LINES: usize = 200;

#[derive(Default)]
pub(crate) struct Calculator {
    machine: Machine,
    /// Each entry's expression and value, from the bottom to the top.
    pub(crate) entries: Vec<(String, Answer)>,
    /// Each line that was run, with what it printed or why it failed.
    pub(crate) log: Vec<(String, Result<Vec<Answer>, Message>)>,
}

impl Calculator {
    /// The expression on top, to the places that it is printed with.
    pub(crate) fn top(&self) -> Option<Source> {
        let (entry, (text, shown)) = self.machine.entries().last().zip(self.entries.last())?;
        let is_whole = shown
            .text
            .split_once('.')
            .is_none_or(|(_, places)| places.chars().all(|c| c == '0' || c == ' '));
        let style = if is_whole {
            Style::default()
        } else {
            Style::places(self.machine.places_of(entry))
        };
        Some(Source::expression(
            text,
            Request {
                style,
                ..Request::default()
            },
        ))
    }

    pub(crate) fn places(&self) -> u64 {
        self.machine.places()
    }
}

impl State {
    pub(super) fn run_on_stack(&mut self, line: String) {
        let (machine, typed) = (self.calculator.machine.clone(), line.clone());
        self.start(
            Work::Stacking,
            move |watcher| run(machine, &typed, watcher),
            |state, outcome| {
                let calculator = &mut state.calculator;
                let outcome = outcome.map(|(after, printed)| {
                    (calculator.machine, calculator.entries) = (after.machine, after.entries);
                    printed
                });
                calculator
                    .log
                    .push((line, outcome.map_err(|error| error.message())));
                calculator
                    .log
                    .drain(..calculator.log.len().saturating_sub(KEPT_LINES));
            },
        );
    }
}

fn run(
    mut machine: Machine,
    line: &str,
    watcher: &dyn Watcher,
) -> Result<(Calculator, Vec<Answer>), StackError> {
    let printed = machine.run(line, watcher)?;
    let expressions = machine.entries().iter().map(|entry| entry.expr.to_string());
    let entries = expressions.zip(machine.shown(watcher)?).collect();
    Ok((
        Calculator {
            machine,
            entries,
            log: Vec::new(),
        },
        printed,
    ))
}
