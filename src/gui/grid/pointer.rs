//! The mouse or a finger in the grid: selecting, dragging the fill handle, and pointing at cells in a formula.

use egui::{CursorIcon, Response, Vec2};

use super::editor::{Editor, Place, source_text};
use super::overlay::fill_handle;
use super::touch::Swipe;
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
    /// A finger has the cells themselves. If it does not move, it selects one.
    Sheet,
}

#[derive(Default)]
pub(super) struct Pointer {
    pub(super) drag: Option<Drag>,
    swipe: Swipe,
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
        let (is_finger, is_pinch) = ctx.input(|i| (i.any_touches(), i.multi_touch().is_some()));
        let (handle, reach) = (
            fill_handle(view, selection),
            if is_finger { 9.0 } else { 3.0 },
        );
        let on_handle = |point| handle.is_some_and(|handle| handle.expand(reach).contains(point));
        match grid.hover_pos().filter(|&point| view.body.contains(point)) {
            Some(point) if on_handle(point) => ctx.set_cursor_icon(CursorIcon::Crosshair),
            Some(_) => ctx.set_cursor_icon(CursorIcon::Cell),
            None => {}
        }
        let Some(point) = grid.interact_pointer_pos().filter(|_| !is_pinch) else {
            return self.drag = None;
        };
        let (buttons, shift) = ctx.input(|input| (input.pointer.clone(), input.modifiers.shift));
        let (cell, pressed) = (view.cell_at(point), buttons.primary_pressed());
        let is_elsewhere = !selection.rect().contains(cell);
        let wants_menu = buttons.secondary_pressed() || grid.long_touched();
        if wants_menu && is_elsewhere && editor.commit(scene, false) {
            scene.send(Command::Select(selection.to(cell, false)));
        }
        if pressed {
            self.drag = match (point.x < view.body.left(), point.y < view.body.top()) {
                _ if editor.point_at(cell) || !editor.commit(scene, false) => Some(Drag::Pointing),
                _ if on_handle(point) => Some(Drag::Handle(cell)),
                (true, true) => return scene.send(Command::SelectAll),
                (true, false) => Some(Drag::Rows),
                (false, true) => Some(Drag::Columns),
                // A finger selects a range by starting from the active cell.
                _ if is_finger && cell != selection.active.pos => Some(Drag::Sheet),
                (false, false) => Some(Drag::Cells),
            };
        }
        match &mut self.drag {
            None => return,
            Some(Drag::Pointing) => return editor.focus(ctx),
            Some(Drag::Handle(to)) if buttons.primary_down() => *to = cell,
            Some(Drag::Handle(_)) if is_elsewhere => scene.send(Command::Edit(Edit::Stretch(cell))),
            Some(Drag::Sheet) if grid.clicked() => {
                scene.send(Command::Select(selection.to(cell, false)));
            }
            Some(Drag::Handle(_) | Drag::Sheet) => {}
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

    /// How far to scroll: with a swipe, or with a drag past an edge, the faster the further.
    pub(super) fn drift(&mut self, view: &View, grid: &Response) -> Vec2 {
        let selects =
            grid.dragged() && !matches!(self.drag, None | Some(Drag::Pointing | Drag::Sheet));
        let point = grid.interact_pointer_pos().filter(|_| selects);
        let beyond = point.map_or(Vec2::ZERO, |point| point - view.frame.clamp(point));
        let swiped = self.swipe.follow(grid, self.drag == Some(Drag::Sheet));
        let drift = beyond * grid.ctx.input(|input| input.stable_dt).min(0.05) * 20.0 - swiped;
        if drift != Vec2::ZERO {
            grid.ctx.request_repaint();
        }
        drift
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
