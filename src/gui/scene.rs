//! What a panel is given: the state to read, the language to speak, and a way to send commands.

use std::cell::RefCell;
use std::ops::Deref;

use egui::{Response, Ui};

use super::state::{Choice, Command, Session, State};
use crate::formula::Pos;
use crate::playback::Control;
use crate::words::{Language, Message};

/// A message's text in the window's language: `say!(scene, ui_quiz_question, cell = name)`.
macro_rules! say {
    ($scene:expr, $($message:tt)*) => {
        $crate::words::message!($($message)*).text($scene.language)
    };
}
pub(super) use say;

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

    pub(super) fn text(&self, message: &Message) -> String {
        message.text(self.language)
    }

    /// The session, if it has a grid.
    pub(super) fn grid(&self) -> Option<&Session> {
        self.session.as_ref().filter(|open| open.shown.has_grid())
    }

    /// Commands run in order, once the frame is painted.
    pub(super) fn send(&self, command: Command) {
        self.commands.borrow_mut().push(command);
    }

    pub(super) fn set(&self, choice: Choice) {
        self.send(Command::Set(choice));
    }

    pub(super) fn play(&self, control: Control) {
        self.send(Command::Play(control));
    }

    pub(super) fn on_click(&self, response: Response, command: Command) {
        if response.clicked() {
            self.send(command);
        }
    }

    pub(super) fn button(&self, ui: &mut Ui, name: String, command: Command) {
        self.on_click(ui.button(name), command);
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

/// The scene on the grid's page, where something is always open.
pub(super) struct GridScene<'a> {
    pub(super) scene: &'a Scene<'a>,
    pub(super) session: &'a Session,
}

impl GridScene<'_> {
    /// Whether the player has yet to reach this cell of the sheet in view.
    pub(super) fn is_to_come(&self, pos: Pos) -> bool {
        let sheet = self.session.sheet();
        let playback = self.session.playback.as_ref().zip(sheet.fill_at(pos));
        playback.is_some_and(|(playback, fill)| playback.hides(sheet, fill, pos))
    }
}

impl<'a> Deref for GridScene<'a> {
    type Target = Scene<'a>;

    fn deref(&self) -> &Scene<'a> {
        self.scene
    }
}
