//! What is wrong with the sheet. A click on a finding goes to its cell.

use egui::{Label, RichText, ScrollArea, Sense, Ui, UiBuilder, WidgetInfo};

use crate::audit::Finding;
use crate::gui::look::widgets::{caption, card, count, focus_ring, sentence};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Session};

/// The grid and the minimap mark the rest too.
const LISTED: usize = 100;

pub(super) fn show(ui: &mut Ui, scene: &Scene, session: &Session) {
    let (subject, palette) = (&session.subject, Palette::of(ui));
    if let Some((right, of)) = subject.score {
        let score = scene.t(
            format!("Score: {right} of {of} cells"),
            format!("得点：{of} セル中 {right}"),
        );
        ui.label(RichText::new(score).font(bold(15.0)));
    }
    if subject.findings.is_empty() {
        ui.colored_label(
            palette.good,
            scene.t(
                "Every formula was recalculated, and nothing wrong was found.",
                "すべての数式を再計算しました。誤りは見つかりません。",
            ),
        );
    }
    ScrollArea::vertical()
        .auto_shrink(false)
        .id_salt(("findings", session.opened))
        .show(ui, |ui| {
            for finding in subject.findings.iter().take(LISTED) {
                one(ui, scene, session, finding);
            }
            if let Some(more) = subject
                .findings
                .len()
                .checked_sub(LISTED)
                .filter(|&more| more > 0)
            {
                let more = count(more as u64);
                caption(
                    ui,
                    scene.t(format!("and {more} more"), format!("ほか {more} 件")),
                );
            }
        });
}

fn one(ui: &mut Ui, scene: &Scene, session: &Session, finding: &Finding) {
    let palette = Palette::of(ui);
    let kind = finding.kind.label(scene.language);
    let name = finding.cell.map_or(kind.into(), |cell| {
        format!("{} · {kind}", session.book.label(cell))
    });
    let response = ui
        .scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
            let lit = ui.response().hovered() || finding.cell == Some(session.selection.active);
            let frame = card(ui)
                .inner_margin(8)
                .stroke((1.0, if lit { palette.bad } else { palette.line }));
            frame.show(ui, |ui| {
                ui.take_available_width();
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.add(
                    Label::new(RichText::new(&name).font(bold(13.5)).color(palette.bad))
                        .selectable(false),
                );
                ui.add(
                    Label::new(
                        RichText::new(sentence(&finding.message.text(scene.language))).size(13.0),
                    )
                    .selectable(false),
                );
            });
        })
        .response;
    if let Some(cell) = finding.cell {
        let go = || {
            scene.t(
                format!("Go to {}", session.book.label(cell)),
                format!("{} へ移動", session.book.label(cell)),
            )
        };
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, go()));
        focus_ring(ui, &response);
        if response
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .clicked()
        {
            scene.send(Command::GoTo(cell.into()));
        }
    }
}
