//! Names the painted cells for screen readers.

use egui::{Id, Role, Sense, Ui};

use super::cells::Cell;
use crate::gui::scene::Scene;
use crate::gui::state::Session;

/// Does nothing unless a screen reader is listening.
pub(super) fn describe(ui: &Ui, scene: &Scene, session: &Session, cells: &[Cell]) {
    if !ui.has_accesskit_node(super::id()) {
        return;
    }
    let selection = session.selection;
    for cell in cells {
        let (pos, id) = (cell.address.pos, super::id().with(cell.address.pos));
        let rect = cell.rect.intersect(ui.clip_rect());
        ui.interact(rect, id, Sense::hover());
        let notes = [
            cell.fill.map(|fill| fill.role.name().text(scene.language)),
            cell.changed
                .then_some(scene.t("changed", "変化あり").to_owned()),
            session
                .subject
                .finding_at(cell.address)
                .map(|finding| finding.message.text(scene.language)),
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
            ui.accesskit_node_builder(super::id(), |grid| grid.set_active_descendant(active));
        }
    }
}
