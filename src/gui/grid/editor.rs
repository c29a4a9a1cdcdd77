//! Typing into a cell, in the cell itself or in the formula bar.

use egui::{Context, EventFilter, FontId, Id, Key, Margin, Rect, Response, TextEdit, Ui, vec2};

use super::view::{FONT, ROW, View};
use crate::editing::{Direction, Edit, Stride, refusal};
use crate::expr::fold;
use crate::formula::{Pos, Value, text_number};
use crate::gui::look::widgets::{focus_text, text_box};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Command, Session};
use crate::sheet::{Address, Content};
use crate::words::Message;

/// The grid has the keyboard whenever no text box does.
pub(crate) fn grid_id() -> Id {
    Id::unique("grid")
}

/// On to the next cell, as after Enter or Tab.
pub(super) fn step(direction: Direction) -> Command {
    Command::Move {
        direction,
        stride: Stride::Cells(1),
        extend: false,
    }
}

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
    problem: Option<Message>,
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

/// With the letters, digits and signs of a Japanese input method in ASCII.
pub(crate) fn half_width(text: &str) -> String {
    let mut narrow = String::new();
    for c in text.chars() {
        // After kana, the mark that an input method gives for a minus is a long vowel.
        let is_kept =
            c.is_ascii() || (c == '\u{30fc}' && narrow.ends_with(|c: char| !c.is_ascii()));
        narrow.push(if is_kept { c } else { fold(c) });
    }
    narrow
}

/// A number or a formula in ASCII. Words are left as they are.
fn as_entered(text: String) -> String {
    let narrow = half_width(&text);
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

    pub(crate) fn problem(&self) -> Option<&Message> {
        self.draft.as_ref()?.problem.as_ref()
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
        let is_open = |text: &str| text.trim_end().ends_with(|c| "=(+-*/^&<>,;:".contains(c));
        let waiting = |draft: &&mut Draft| draft.text.starts_with('=') && is_open(&draft.text);
        let draft = self.draft.as_mut().filter(waiting);
        draft.map(|draft| draft.text += &pos.to_string()).is_some()
    }

    /// Enters the draft, unless it is a formula that cannot be read.
    pub(super) fn commit(&mut self, scene: &GridScene, everywhere: bool) -> bool {
        let session = scene.session;
        let Some(mut draft) = self.draft.take() else {
            return true;
        };
        draft.text = as_entered(draft.text);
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

    /// The text box over the active cell, while that is being typed into.
    pub(super) fn in_cell(&mut self, ui: &mut Ui, scene: &GridScene, view: &View) {
        let Some(draft) = self.draft.as_mut().filter(|own| own.place == Place::Cell) else {
            return;
        };
        let cell = view.rect(scene.session.selection.active.pos);
        let font = FontId::monospace(FONT * view.zoom);
        let needed = (draft.text.len() + 2) as f32 * font.size * 0.61 + 8.0;
        let width = needed.max(cell.width()).min(view.body.width());
        let size = vec2(width, cell.height().max(ROW * view.zoom));
        let rect = Rect::from_min_size(cell.min.min(view.body.max - size), size);
        ui.spacing_mut().interact_size.y = 0.0;
        let text_box = text_box(&mut draft.text, Place::Cell.id(), width).font(font);
        let text_box = text_box.margin(Margin::symmetric(5, 0)).min_size(size);
        let text_box = Self::keeping_keys(text_box);
        let name = say!(scene, ui_cell_being_edited);
        let response = ui.put(rect, text_box).accessible_name(name);
        self.follow(ui, scene, &response);
    }

    /// Acts on the keys pressed in the draft's text box.
    pub(crate) fn follow(&mut self, ui: &Ui, scene: &GridScene, response: &Response) {
        use Direction::{Down, Left, Right, Up};
        let Some(draft) = &mut self.draft else {
            return;
        };
        if response.changed() {
            draft.problem = None;
        }
        let held = ui.input(|input| input.modifiers);
        let pressed = |key| response.has_focus() && ui.input_mut(|i| i.consume_key(held, key));
        let moves = [
            (Key::Enter, if held.shift { Up } else { Down }),
            (Key::Tab, if held.shift { Left } else { Right }),
            (Key::ArrowUp, Up),
            (Key::ArrowDown, Down),
            (Key::ArrowLeft, Left),
            (Key::ArrowRight, Right),
        ];
        let with_arrows = draft.typed_over && !draft.text.starts_with('=');
        let moves = if with_arrows { &moves } else { &moves[..2] };
        if pressed(Key::Escape) {
            self.close(ui);
        } else if let Some(&(_, direction)) = moves.iter().find(|(key, _)| pressed(*key))
            && self.commit(scene, held.command)
        {
            self.close(ui);
            if !held.command {
                scene.send(step(direction));
            }
        }
    }

    pub(crate) fn close(&mut self, ctx: &Context) {
        self.draft = None;
        ctx.memory_mut(|memory| memory.request_focus(grid_id()));
        ctx.request_repaint();
    }
}
