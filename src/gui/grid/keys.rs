//! The keyboard in the grid, as in a spreadsheet.

use egui::{Event, Key, Modifiers, Ui};

use super::editor::{Editor, Place, source_text, step};
use super::scroll::Scroll;
use crate::editing::Direction::{Down, Left, Right, Up};
use crate::editing::{Edit, Stride};
use crate::formula::Pos;
use crate::gui::scene::GridScene;
use crate::gui::state::Command;
use crate::playback::{Control, Step};

/// Takes the events that are for the grid, which has the focus.
pub(super) fn take(ui: &Ui, scene: &GridScene, editor: &mut Editor, scroll: &mut Scroll) {
    let mut events = ui.input_mut(|input| std::mem::take(&mut input.events));
    events.retain(|event| !obey(event, scene, editor, scroll));
    ui.input_mut(|input| input.events = events);
    editor.focus(ui);
}

/// Says whether the event was for the grid.
fn obey(event: &Event, scene: &GridScene, editor: &mut Editor, scroll: &mut Scroll) -> bool {
    match (event, &mut editor.draft) {
        (Event::Copy, _) => scene.send(Command::Copy),
        (Event::Cut, _) => scene.send(Command::Cut),
        (Event::Paste(text), _) => scene.send(Command::Edit(Edit::Paste(text.clone()))),
        (Event::Text(text), Some(draft)) => draft.text += text,
        (Event::Text(text), None) if text == " " => scene.play(Control::PlayOrPause),
        (Event::Text(text), None) => editor.begin(text.clone(), Place::Cell, true),
        (Event::Key { pressed: false, .. }, _) => return false,
        (&Event::Key { key, modifiers, .. }, _) => match key {
            Key::F2 => editor.begin(source_text(scene.session), Place::Cell, false),
            Key::Backspace => editor.begin(String::new(), Place::Cell, false),
            _ => match movement(key, modifiers, scene, scroll) {
                Some(command) if editor.commit(scene, false) => scene.send(command),
                other => return other.is_some(),
            },
        },
        _ => return false,
    }
    true
}

fn movement(key: Key, held: Modifiers, scene: &GridScene, scroll: &mut Scroll) -> Option<Command> {
    let (session, extend) = (scene.session, held.shift);
    let go = |direction, stride| Command::Move {
        direction,
        stride,
        extend,
    };
    let arrow = |direction| match held.command {
        true => go(direction, Stride::Edge),
        false => go(direction, Stride::Cells(1)),
    };
    let jump = |corner: Pos| {
        let row = session.selection.active.pos.row;
        let to = Pos::new(if held.command { corner.row } else { row }, corner.col);
        Command::Jump { to, extend }
    };
    let is_watching = session.playback.is_some();
    Some(match key {
        Key::ArrowUp => arrow(Up),
        Key::ArrowDown => arrow(Down),
        Key::ArrowLeft => arrow(Left),
        Key::ArrowRight => arrow(Right),
        Key::Enter => step(if held.shift { Up } else { Down }),
        Key::Tab => step(if held.shift { Left } else { Right }),
        Key::Home => jump(Pos::default()),
        Key::End => jump(
            session
                .sheet()
                .extent()
                .map_or(Pos::default(), |used| used.last()),
        ),
        // These are the keys that a presenter's remote control sends.
        Key::PageDown if is_watching => Command::Play(Control::Step(Step::Cell)),
        Key::PageUp if is_watching => Command::Play(Control::Step(Step::CellBack)),
        Key::PageDown | Key::PageUp => {
            let (axis, cells, [back, on]) = match held.alt {
                true => (&mut scroll.columns, scroll.page.col, [Left, Right]),
                false => (&mut scroll.rows, scroll.page.row, [Up, Down]),
            };
            let is_on = key == Key::PageDown;
            axis.shift(cells as i32 * if is_on { 1 } else { -1 });
            go(if is_on { on } else { back }, Stride::Cells(cells))
        }
        _ => return None,
    })
}
