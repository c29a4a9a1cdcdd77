//! What is wrong with the sheet. A click on a finding goes to its cell.

use egui::{CursorIcon, RichText, Role, Sense, Ui, UiBuilder, WidgetInfo};

use crate::audit::Finding;
use crate::gui::look::widgets::{caption, card, focus_ring, scrolling, strong};
use crate::gui::look::{Palette, count, sentence};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;

/// The grid and the minimap mark the rest too.
const LISTED: usize = 100;

pub(super) fn show(ui: &mut Ui, scene: &GridScene) {
    let shown = &scene.session.shown;
    if let Some((right, of)) = shown.score {
        ui.label(strong(say!(scene, ui_score, right, of), 15.0));
    }
    if shown.findings.is_empty() {
        ui.colored_label(Palette::of(ui).good, say!(scene, ui_nothing_wrong));
    }
    let area = scrolling().id_salt(("findings", scene.session.opened));
    area.show(ui, |ui| {
        for finding in shown.findings.iter().take(LISTED) {
            one(ui, scene, finding);
        }
        if let more @ 1.. = shown.findings.len().saturating_sub(LISTED) {
            caption(ui, say!(scene, ui_and_more, more = count(more)));
        }
    });
}

fn one(ui: &mut Ui, scene: &GridScene, finding: &Finding) {
    let (palette, session) = (Palette::of(ui), scene.session);
    let place = finding.cell.map(|cell| session.book.label(cell));
    let parts = [place.clone(), Some(scene.text(&finding.kind.title()))];
    let name = Vec::from_iter(parts.into_iter().flatten()).join(" · ");
    let shown = ui.scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
        let lit = ui.response().hovered() || finding.cell == Some(session.selection.active);
        ui.style_mut().interaction.selectable_labels = false;
        card(ui, if lit { palette.bad } else { palette.line }, |ui| {
            ui.label(strong(name, 13.5).color(palette.bad));
            ui.label(RichText::new(sentence(&scene.text(&finding.message))).size(13.0));
        });
    });
    if let Some((cell, place)) = finding.cell.zip(place) {
        let response = shown.response.on_hover_cursor(CursorIcon::PointingHand);
        let name = say!(scene, ui_go_to_place, place);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
        focus_ring(ui, &response);
        scene.on_click(response, Command::GoTo(cell.into()));
    }
}
