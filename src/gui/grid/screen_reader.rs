//! Names the painted cells for screen readers.

use egui::{Id, Role, Sense, Ui};

use super::cells::Cell;
use super::editor::grid_id;
use crate::gui::scene::{GridScene, say};

/// Does nothing unless a screen reader is listening.
pub(super) fn describe(ui: &Ui, scene: &GridScene, cells: &[Cell]) {
    if !ui.has_accesskit_node(grid_id()) {
        return;
    }
    let (shown, selection) = (&scene.session.shown, scene.session.selection);
    for cell in cells {
        let (pos, id) = (cell.address.pos, grid_id().with(cell.address.pos));
        let rect = cell.rect.intersect(ui.clip_rect());
        ui.interact(rect, id, Sense::hover());
        let finding = shown.finding_at(cell.address);
        let notes = [
            cell.fill.map(|fill| scene.text(&fill.role.name())),
            cell.changed.then(|| say!(scene, ui_changed)),
            finding.map(|finding| scene.text(&finding.message)),
        ];
        let text = cell.text(scene.settings.formulas);
        ui.accesskit_node_builder(id, |node| {
            node.set_role(Role::Cell);
            node.set_label(pos.to_string());
            node.set_value(text);
            node.set_description(notes.into_iter().flatten().collect::<Vec<_>>().join(", "));
            node.set_row_index(pos.row as usize);
            node.set_column_index(pos.col as usize);
            node.set_selected(selection.rect().contains(pos));
            let [x0, y0, x1, y1] =
                [rect.left(), rect.top(), rect.right(), rect.bottom()].map(f64::from);
            node.set_bounds(egui::accesskit::Rect { x0, y0, x1, y1 });
        });
        if cell.address == selection.active {
            let active = Id::accesskit_id(&id);
            ui.accesskit_node_builder(grid_id(), |grid| grid.set_active_descendant(active));
        }
    }
}
