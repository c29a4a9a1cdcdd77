//! Names the painted cells for screen readers.

use egui::{Id, Rect, Role, Sense, Ui};

use super::cells::Cell;
use super::editor::grid_id;
use crate::gui::scene::{GridScene, say};
use crate::sheet::Address;

pub(super) fn describe(ui: &Ui, scene: &GridScene, cells: &[Cell]) {
    if !ui.has_accesskit_node(grid_id()) {
        return;
    }
    for cell in cells {
        describe_cell(ui, scene, (cell.address, cell.rect), || {
            let role = cell.fill.map(|fill| scene.text(&fill.role.name()));
            let changed = cell.changed.then(|| say!(scene, ui_changed));
            (
                cell.text(scene.settings.formulas),
                role.into_iter().chain(changed),
            )
        });
    }
}

/// `said` gives what the cell shows, and notes on it. Does nothing unless a screen reader is
/// listening.
pub(super) fn describe_cell<Notes: IntoIterator<Item = String>>(
    ui: &Ui,
    scene: &GridScene,
    (cell, rect): (Address, Rect),
    said: impl FnOnce() -> (String, Notes),
) {
    if !ui.has_accesskit_node(grid_id()) {
        return;
    }
    let (pos, id) = (cell.pos, grid_id().with(cell.pos));
    let (rect, selection) = (rect.intersect(ui.clip_rect()), scene.session.selection);
    ui.interact(rect, id, Sense::hover());
    let (text, notes) = said();
    let finding = scene.session.shown.finding_at(cell);
    let notes = notes
        .into_iter()
        .chain(finding.map(|own| scene.text(&own.message)));
    ui.accesskit_node_builder(id, |node| {
        node.set_role(Role::Cell);
        node.set_label(pos.to_string());
        node.set_value(text);
        node.set_description(Vec::from_iter(notes).join(", "));
        node.set_row_index(pos.row as usize);
        node.set_column_index(pos.col as usize);
        node.set_selected(selection.rect().contains(pos));
        let [x0, y0, x1, y1] =
            [rect.left(), rect.top(), rect.right(), rect.bottom()].map(f64::from);
        node.set_bounds(egui::accesskit::Rect { x0, y0, x1, y1 });
    });
    if cell == selection.active {
        let active = Id::accesskit_id(&id);
        ui.accesskit_node_builder(grid_id(), |grid| grid.set_active_descendant(active));
    }
}
