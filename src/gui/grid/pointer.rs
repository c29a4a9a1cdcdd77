//! The mouse in the grid: selecting, dragging the fill handle, and pointing at cells in a formula.

use egui::{CursorIcon, Pos2, Response, Ui, Vec2};

use super::Grid;
use super::editor::{Place, source_text};
use super::overlay::fill_handle;
use super::view::View;
use crate::formula::Pos;
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Edit, Selection, Session};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Drag {
    Cells,
    Rows,
    Columns,
    /// The fill handle, now over this cell.
    Handle(Pos),
    /// A cell was clicked for the formula being typed.
    Pointing,
}

impl Grid {
    pub(super) fn pointer(
        &mut self,
        ui: &Ui,
        scene: &Scene,
        session: &Session,
        view: &View,
        response: &Response,
    ) {
        let selection = session.selection;
        let on_handle = |point| {
            fill_handle(view, selection).is_some_and(|handle| handle.expand(3.0).contains(point))
        };
        if let Some(point) = response
            .hover_pos()
            .filter(|&point| view.body.contains(point))
        {
            ui.set_cursor_icon(if on_handle(point) {
                CursorIcon::Crosshair
            } else {
                CursorIcon::Cell
            });
        }
        let Some(point) = response.interact_pointer_pos() else {
            self.drag = None;
            return;
        };
        let (pressed, secondary, held, shift) = ui.input(|input| {
            let pointer = &input.pointer;
            (
                pointer.primary_pressed(),
                pointer.secondary_pressed(),
                pointer.primary_down(),
                input.modifiers.shift,
            )
        });
        let cell = view.cell_at(point);
        if secondary
            && !selection.rect().contains(cell)
            && self.editor.commit(scene, session, false)
        {
            scene.send(Command::Select(selection.to(cell, false)));
        }
        if pressed {
            self.drag = Some(match () {
                () if self.editor.point_at(cell) || !self.editor.commit(scene, session, false) => {
                    Drag::Pointing
                }
                () if on_handle(point) => Drag::Handle(cell),
                () if point.y < view.body.top() => Drag::Columns,
                () if point.x < view.body.left() => Drag::Rows,
                () => Drag::Cells,
            });
        }
        match &mut self.drag {
            None => return,
            Some(Drag::Pointing) => return self.editor.focus(ui),
            Some(Drag::Handle(to)) if held => *to = cell,
            Some(Drag::Handle(_)) if selection.rect().contains(cell) => {}
            Some(Drag::Handle(_)) => scene.send(Command::Edit(Edit::Stretch(cell))),
            Some(drag) if pressed || response.dragged() => {
                let dragged = dragged(*drag, session, cell, shift || !pressed);
                if pressed && point.x < view.body.left() && point.y < view.body.top() {
                    self.drag = None;
                    scene.send(Command::SelectAll);
                } else if dragged != selection {
                    scene.send(Command::Select(dragged));
                }
            }
            Some(_) => {}
        }
        response.request_focus();
        if response.dragged() {
            self.follow_drag(ui, view, point);
        }
        if response.double_clicked()
            && self.drag == Some(Drag::Cells)
            && cell == selection.active.pos
        {
            self.editor.begin(source_text(session), Place::Cell, false);
            self.editor.focus(ui);
        }
    }

    /// Dragging past an edge scrolls, the faster the further.
    fn follow_drag(&mut self, ui: &Ui, view: &View, point: Pos2) {
        let beyond = point - view.frame.clamp(point);
        if beyond != Vec2::ZERO {
            self.drift = beyond * ui.input(|input| input.stable_dt).min(0.05) * 20.0;
            ui.request_repaint();
        }
    }
}

fn dragged(drag: Drag, session: &Session, cell: Pos, extend: bool) -> Selection {
    let last = session
        .sheet()
        .extent()
        .map(|extent| extent.last())
        .unwrap_or_default();
    let (near, far) = match drag {
        Drag::Rows => (Pos::new(cell.row, 0), Pos::new(cell.row, last.col)),
        Drag::Columns => (Pos::new(0, cell.col), Pos::new(last.row, cell.col)),
        _ => (cell, cell),
    };
    session.selection.to(near, extend).to(far, true)
}
