//! The keyboard in the grid, as in a spreadsheet.

use egui::{Event, Key, Modifiers, Ui};

use super::Grid;
use super::editor::{Place, source_text};
use crate::formula::Pos;
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Direction, Edit, Session, Step, Stride, Watch};

impl Grid {
    /// Takes the events that are for the grid, which has the focus.
    pub(super) fn keys(&mut self, ui: &Ui, scene: &Scene, session: &Session) {
        let mut events = ui.input_mut(|input| std::mem::take(&mut input.events));
        events.retain(|event| !self.event(event, scene, session));
        ui.input_mut(|input| input.events = events);
        self.editor.focus(ui);
    }

    fn event(&mut self, event: &Event, scene: &Scene, session: &Session) -> bool {
        match (event, &mut self.editor.draft) {
            (Event::Copy, _) => scene.send(Command::Copy),
            (Event::Cut, _) => scene.send(Command::Cut),
            (Event::Paste(text), _) => scene.send(Command::Edit(Edit::Paste(text.clone()))),
            (Event::Text(text), Some(draft)) => draft.text += text,
            (Event::Text(text), None) if text == " " => {
                scene.send(Command::Watch(Watch::PlayOrPause))
            }
            (Event::Text(text), None) => self.editor.begin(text.clone(), Place::Cell, true),
            (
                &Event::Key {
                    key,
                    pressed: true,
                    modifiers,
                    ..
                },
                _,
            ) => return self.key(key, modifiers, scene, session),
            _ => return false,
        }
        true
    }

    fn key(&mut self, key: Key, modifiers: Modifiers, scene: &Scene, session: &Session) -> bool {
        let Modifiers {
            shift: extend,
            command,
            alt,
            ..
        } = modifiers;
        let stride = if command {
            Stride::Edge
        } else {
            Stride::Cells(1)
        };
        let arrow = |direction| Command::Move {
            direction,
            stride,
            extend,
        };
        let next = |forward, back| Command::Move {
            direction: if extend { back } else { forward },
            stride: Stride::Cells(1),
            extend: false,
        };
        let last = session
            .sheet()
            .extent()
            .map(|extent| extent.last())
            .unwrap_or_default();
        let row = session.selection.active.pos.row;
        let command = match key {
            Key::ArrowUp => arrow(Direction::Up),
            Key::ArrowDown => arrow(Direction::Down),
            Key::ArrowLeft => arrow(Direction::Left),
            Key::ArrowRight => arrow(Direction::Right),
            Key::Enter => next(Direction::Down, Direction::Up),
            Key::Tab => next(Direction::Right, Direction::Left),
            Key::Home => Command::Jump {
                to: Pos::new(if command { 0 } else { row }, 0),
                extend,
            },
            Key::End => Command::Jump {
                to: Pos::new(if command { last.row } else { row }, last.col),
                extend,
            },
            // These are the keys that a presenter's remote control sends.
            Key::PageDown if session.playback.is_some() => Command::Watch(Watch::Step(Step::Cell)),
            Key::PageUp if session.playback.is_some() => {
                Command::Watch(Watch::Step(Step::CellBack))
            }
            Key::PageDown | Key::PageUp => self.turn_page(key == Key::PageDown, alt, extend),
            Key::F2 | Key::Backspace => {
                let text = if key == Key::F2 {
                    source_text(session)
                } else {
                    String::new()
                };
                self.editor.begin(text, Place::Cell, false);
                return true;
            }
            _ => return false,
        };
        if self.editor.commit(scene, session, false) {
            scene.send(command);
        }
        true
    }

    fn turn_page(&mut self, forward: bool, sideways: bool, extend: bool) -> Command {
        let (axis, cells, directions) = match sideways {
            true => (
                &mut self.columns,
                self.page.col,
                [Direction::Left, Direction::Right],
            ),
            false => (
                &mut self.rows,
                self.page.row,
                [Direction::Up, Direction::Down],
            ),
        };
        axis.shift(if forward {
            cells as i32
        } else {
            -(cells as i32)
        });
        Command::Move {
            direction: directions[usize::from(forward)],
            stride: Stride::Cells(cells),
            extend,
        }
    }
}
