//! Under the grid: its sheets, its stages, and what the colours mean.

use egui::{Align, Button, Layout, ScrollArea, Ui};

use crate::formula::Pos;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{chip, tab};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Session};
use crate::sheet::Address;
use crate::words::shortened;

pub(super) fn show(ui: &mut Ui, scene: &Scene, session: &Session) {
    let palette = Palette::of(ui);
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            if session.before.is_some() {
                chip(ui, scene.t("changed", "変化あり"), palette.lit, palette.ink);
            }
            for &role in session.subject.roles[session.selection.active.sheet]
                .iter()
                .rev()
            {
                chip(
                    ui,
                    &role.name().text(scene.language),
                    palette.role(role).unwrap_or(palette.paper),
                    palette.ink,
                );
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                stages(ui, scene, session);
                ScrollArea::horizontal().show(ui, |ui| sheets(ui, scene, session));
            });
        });
    });
}

fn sheets(ui: &mut Ui, scene: &Scene, session: &Session) {
    let (book, active) = (&session.book, session.selection.active);
    let listed = book
        .sheets
        .iter()
        .enumerate()
        .filter(|(index, sheet)| !sheet.hidden || *index == active.sheet);
    for (index, sheet) in listed {
        if tab(ui, &sheet.name, index == active.sheet).clicked() && index != active.sheet {
            scene.send(Command::GoTo(
                Address {
                    sheet: index,
                    pos: sheet.frozen,
                }
                .into(),
            ));
        }
    }
}

/// A menu of the stages of the working, and of the answer's row.
fn stages(ui: &mut Ui, scene: &Scene, session: &Session) {
    let book = &session.book;
    let working = &book.sheets[book.working];
    if working.stages.is_empty() && book.digits.is_none() {
        return;
    }
    let button = Button::new(scene.t("Go to…", "移動…")).frame_when_inactive(false);
    egui::containers::menu::MenuButton::from_button(button).ui(ui, |ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        ScrollArea::vertical().max_height(380.0).show(ui, |ui| {
            for stage in &working.stages {
                let rows = format!("{}–{}", stage.top + 1, stage.bottom + 1);
                if ui
                    .add(
                        Button::new(shortened(&stage.label.text(scene.language), 70))
                            .shortcut_text(rows),
                    )
                    .clicked()
                {
                    let pos = Pos::new(stage.top, working.frozen.col);
                    scene.send(Command::GoTo(
                        Address {
                            sheet: book.working,
                            pos,
                        }
                        .into(),
                    ));
                }
            }
        });
        if let Some(row) = book.digits
            && ui.button(scene.t("The answer's row", "答えの行")).clicked()
        {
            scene.send(Command::GoTo(row.area.first().into()));
        }
    });
    ui.separator();
}
