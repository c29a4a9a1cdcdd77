//! What is wrong with the sheet, and apart from that what could not be checked.
//! A click on a finding goes to its cell.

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
        let score = match shown.is_worksheet {
            true => say!(scene, ui_problems_score, right, of),
            false => say!(scene, ui_score, right, of),
        };
        ui.label(strong(score, 15.0));
    }
    let is_wrong = |finding: &&Finding| finding.kind != crate::audit::Kind::Unsupported;
    let (wrong, unchecked): (Vec<_>, Vec<_>) = shown.findings.iter().partition(is_wrong);
    let area = scrolling().id_salt(("findings", scene.session.opened));
    area.show(ui, |ui| {
        let heading = match (wrong.len(), unchecked.len()) {
            (0, 0) => RichText::new(say!(scene, ui_nothing_wrong)).color(Palette::of(ui).good),
            (0, _) => RichText::new(say!(scene, ui_nothing_wrong_so_far)),
            (n, _) => strong(say!(scene, ui_wrong, n = count(n)), 14.0),
        };
        ui.label(heading);
        list(ui, scene, &wrong);
        if let n @ 1.. = unchecked.len() {
            ui.label(strong(say!(scene, ui_could_not_check, n = count(n)), 14.0));
            caption(ui, say!(scene, ui_could_not_check_hint));
            list(ui, scene, &unchecked);
        }
    });
}

fn list(ui: &mut Ui, scene: &GridScene, findings: &[&Finding]) {
    for finding in findings.iter().take(LISTED) {
        one(ui, scene, finding);
    }
    if let more @ 1.. = findings.len().saturating_sub(LISTED) {
        caption(ui, say!(scene, ui_and_more, more = count(more)));
    }
}

fn one(ui: &mut Ui, scene: &GridScene, finding: &Finding) {
    let (palette, session) = (Palette::of(ui), scene.session);
    let colour = palette.finding(finding);
    let place = finding.cell.map(|cell| session.book.label(cell));
    let parts = [place.clone(), Some(scene.text(&finding.kind.title()))];
    let name = Vec::from_iter(parts.into_iter().flatten()).join(" · ");
    let shown = ui.scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
        let lit = ui.response().hovered() || finding.cell == Some(session.selection.active);
        ui.style_mut().interaction.selectable_labels = false;
        card(ui, if lit { colour } else { palette.line }, |ui| {
            ui.label(strong(name, 13.5).color(colour));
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
