//! What a panel is given: the state to read, and a way to send it commands.

use std::cell::RefCell;
use std::ops::Deref;

use super::state::{Choice, Command, State};
use crate::words::Language;

pub(super) struct Scene<'a> {
    state: &'a State,
    pub(super) language: Language,
    commands: RefCell<Vec<Command>>,
}

impl<'a> Scene<'a> {
    pub(super) fn new(state: &'a State) -> Self {
        Self {
            state,
            language: state.settings.language,
            commands: RefCell::default(),
        }
    }

    /// The text in the language of the interface.
    pub(super) fn t<T>(&self, english: T, japanese: T) -> T {
        self.language.pick(english, japanese)
    }

    /// Commands run in order, once the frame is painted.
    pub(super) fn send(&self, command: Command) {
        self.commands.borrow_mut().push(command);
    }

    pub(super) fn set(&self, choice: Choice) {
        self.send(Command::Set(choice));
    }

    pub(super) fn into_commands(self) -> Vec<Command> {
        self.commands.into_inner()
    }
}

impl Deref for Scene<'_> {
    type Target = State;

    fn deref(&self) -> &State {
        self.state
    }
}
