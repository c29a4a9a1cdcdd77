//! The mouse in the grid: selecting, dragging the fill handle, and pointing at cells in a formula.

use egui::{CursorIcon, Response, Vec2};

use super::editor::{Editor, Place, source_text};
use super::overlay::fill_handle;
use super::view::View;
use crate::editing::{Edit, Selection};
use crate::formula::Pos;
use crate::gui::scene::GridScene;
use crate::gui::state::{Command, Session};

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

#[derive(Default)]
pub(super) struct Pointer {
    pub(super) drag: Option<Drag>,
}

impl Pointer {
    pub(super) fn follow(
        &mut self,
        scene: &GridScene,
        view: &View,
        grid: &Response,
        editor: &mut Editor,
    ) {
        let (ctx, selection) = (&grid.ctx, scene.session.selection);
        let handle = fill_handle(view, selection);
        let on_handle = |point| handle.is_some_and(|handle| handle.expand(3.0).contains(point));
        match grid.hover_pos().filter(|&point| view.body.contains(point)) {
            Some(point) if on_handle(point) => ctx.set_cursor_icon(CursorIcon::Crosshair),
            Some(_) => ctx.set_cursor_icon(CursorIcon::Cell),
            None => {}
        }
        let Some(point) = grid.interact_pointer_pos() else {
            return self.drag = None;
        };
        let (buttons, shift) = ctx.input(|input| (input.pointer.clone(), input.modifiers.shift));
        let (cell, pressed) = (view.cell_at(point), buttons.primary_pressed());
        let is_elsewhere = !selection.rect().contains(cell);
        if buttons.secondary_pressed() && is_elsewhere && editor.commit(scene, false) {
            scene.send(Command::Select(selection.to(cell, false)));
        }
        if pressed {
            self.drag = match (point.x < view.body.left(), point.y < view.body.top()) {
                _ if editor.point_at(cell) || !editor.commit(scene, false) => Some(Drag::Pointing),
                _ if on_handle(point) => Some(Drag::Handle(cell)),
                (true, true) => return scene.send(Command::SelectAll),
                (true, false) => Some(Drag::Rows),
                (false, true) => Some(Drag::Columns),
                (false, false) => Some(Drag::Cells),
            };
        }
        match &mut self.drag {
            None => return,
            Some(Drag::Pointing) => return editor.focus(ctx),
            Some(Drag::Handle(to)) if buttons.primary_down() => *to = cell,
            Some(Drag::Handle(_)) if is_elsewhere => scene.send(Command::Edit(Edit::Stretch(cell))),
            Some(Drag::Handle(_)) => {}
            Some(drag) => {
                let dragged = dragged(*drag, scene.session, cell, shift || !pressed);
                if (pressed || grid.dragged()) && dragged != selection {
                    scene.send(Command::Select(dragged));
                }
            }
        }
        grid.request_focus();
        if grid.double_clicked() && self.drag == Some(Drag::Cells) && cell == selection.active.pos {
            editor.begin(source_text(scene.session), Place::Cell, false);
            editor.focus(ctx);
        }
    }

    /// How far to scroll: a drag past an edge does, the faster the further.
    pub(super) fn drift(&self, view: &View, grid: &Response) -> Vec2 {
        let selects = grid.dragged() && self.drag.is_some_and(|drag| drag != Drag::Pointing);
        let point = grid.interact_pointer_pos().filter(|_| selects);
        let beyond = point.map_or(Vec2::ZERO, |point| point - view.frame.clamp(point));
        if beyond != Vec2::ZERO {
            grid.ctx.request_repaint();
        }
        beyond * grid.ctx.input(|input| input.stable_dt).min(0.05) * 20.0
    }
}

fn dragged(drag: Drag, session: &Session, cell: Pos, extend: bool) -> Selection {
    let last = session
        .sheet()
        .extent()
        .map_or(Pos::default(), |used| used.last());
    let (near, far) = match drag {
        Drag::Rows => (Pos::new(cell.row, 0), Pos::new(cell.row, last.col)),
        Drag::Columns => (Pos::new(0, cell.col), Pos::new(last.row, cell.col)),
        _ => (cell, cell),
    };
    session.selection.to(near, extend).to(far, true)
}
