//! Typing into a cell, in the cell itself or in the formula bar.

use egui::{Context, EventFilter, Id, Key, Response, TextEdit, Ui};

use crate::expr::fold;
use crate::formula::{Pos, Value, text_number};
use crate::gui::look::widgets::focus_text;
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Direction, Edit, Session, Stride, refusal};
use crate::sheet::{Address, Content};
use crate::words::Message;

/// The keys that would otherwise move the focus to another control.
pub(super) const ALL_KEYS: EventFilter = EventFilter {
    tab: true,
    horizontal_arrows: true,
    vertical_arrows: true,
    escape: true,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Cell,
    Bar,
}

impl Place {
    pub(crate) fn id(self) -> Id {
        Id::unique(("editor", self))
    }
}

pub(crate) struct Draft {
    pub(crate) text: String,
    pub(crate) place: Place,
    /// Why it could not be entered.
    pub(crate) problem: Option<Message>,
    /// Set once the moves that came before the first key have been made.
    pub(super) cell: Option<Address>,
    /// It was begun by typing over the cell, so the arrow keys enter it.
    typed_over: bool,
}

#[derive(Default)]
pub(crate) struct Editor {
    pub(crate) draft: Option<Draft>,
}

/// What typed into the active cell would give its content again.
pub(crate) fn source_text(session: &Session) -> String {
    let cell = session.selection.active;
    let Some(fill) = session.book.fill_at(cell) else {
        return String::new();
    };
    let text = fill.content.print(cell.pos);
    let misread =
        matches!(fill.content, Content::Value(Value::Text(_))) && text.starts_with(['=', '\'']);
    if misread { format!("'{text}") } else { text }
}

/// A number or a formula typed with a Japanese input method, in ASCII. Words are left as they are.
fn half_width(text: String) -> String {
    let narrow: String = text
        .chars()
        .map(|c| {
            if ('！'..='～').contains(&c) {
                fold(c)
            } else {
                c
            }
        })
        .collect();
    let is_formula = narrow.starts_with('=') && !narrow.contains(['"', '\'']);
    if is_formula || text_number(&narrow).is_some() {
        narrow
    } else {
        text
    }
}

impl Editor {
    pub(crate) fn begin(&mut self, text: String, place: Place, typed_over: bool) {
        self.draft = Some(Draft {
            text,
            place,
            problem: None,
            cell: None,
            typed_over,
        });
    }

    /// Gives the draft the keyboard, with the cursor at its end.
    pub(super) fn focus(&self, ctx: &Context) {
        if let Some(draft) = &self.draft {
            let end = draft.text.chars().count();
            focus_text(ctx, draft.place.id(), end..end);
            ctx.request_repaint();
        }
    }

    /// Adds the address of a clicked cell, if the formula is waiting for an operand.
    pub(super) fn point_at(&mut self, pos: Pos) -> bool {
        let waiting = |draft: &&mut Draft| {
            draft.text.starts_with('=')
                && draft
                    .text
                    .trim_end()
                    .ends_with(|c| "=(+-*/^&<>,;:".contains(c))
        };
        let draft = self.draft.as_mut().filter(waiting);
        draft.map(|draft| draft.text += &pos.to_string()).is_some()
    }

    /// Enters the draft, unless it is a formula that cannot be read.
    pub(super) fn commit(&mut self, scene: &Scene, session: &Session, everywhere: bool) -> bool {
        let Some(mut draft) = self.draft.take() else {
            return true;
        };
        draft.text = half_width(draft.text);
        let pos = draft.cell.unwrap_or(session.selection.active).pos;
        if let Err(error) = Content::typed(&draft.text, pos) {
            draft.problem = Some(refusal(pos, &error));
            self.draft = Some(draft);
            return false;
        }
        let Draft { text, cell: at, .. } = draft;
        if everywhere {
            scene.send(Command::Edit(Edit::EnterAll(text)));
        } else if at != Some(session.selection.active) || text != source_text(session) {
            scene.send(Command::Edit(Edit::Enter { at, text }));
        }
        true
    }

    /// Makes a text box leave the keys that end an edit to [`Self::follow`].
    pub(crate) fn keeping_keys(text_box: TextEdit) -> TextEdit {
        text_box.return_key(None).event_filter(ALL_KEYS)
    }

    /// Acts on the keys pressed in the draft's text box.
    pub(crate) fn follow(
        &mut self,
        ui: &Ui,
        scene: &Scene,
        session: &Session,
        response: &Response,
    ) {
        let Some(draft) = &mut self.draft else {
            return;
        };
        if response.changed() {
            draft.problem = None;
        }
        let (shift, command) = ui.input(|input| (input.modifiers.shift, input.modifiers.command));
        let pressed = |key| {
            response.has_focus() && ui.input_mut(|input| input.consume_key(input.modifiers, key))
        };
        let arrows = draft.typed_over && !draft.text.starts_with('=');
        let direction = match () {
            () if pressed(Key::Escape) => return self.close(response),
            () if pressed(Key::Enter) => {
                if shift {
                    Direction::Up
                } else {
                    Direction::Down
                }
            }
            () if pressed(Key::Tab) => {
                if shift {
                    Direction::Left
                } else {
                    Direction::Right
                }
            }
            () if arrows && pressed(Key::ArrowUp) => Direction::Up,
            () if arrows && pressed(Key::ArrowDown) => Direction::Down,
            () if arrows && pressed(Key::ArrowLeft) => Direction::Left,
            () if arrows && pressed(Key::ArrowRight) => Direction::Right,
            () => return,
        };
        if self.commit(scene, session, command) {
            self.close(response);
            if !command {
                scene.send(Command::Move {
                    direction,
                    stride: Stride::Cells(1),
                    extend: false,
                });
            }
        }
    }

    fn close(&mut self, response: &Response) {
        self.draft = None;
        response
            .ctx
            .memory_mut(|memory| memory.request_focus(super::id()));
        response.ctx.request_repaint();
    }
}
