//! Under the grid: its sheets, its stages, and what the colours mean.

use egui::containers::menu::MenuButton;
use egui::{Button, ScrollArea, Ui};

use crate::formula::Pos;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{chip, from_left, from_right, row, tab};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;
use crate::sheet::Address;
use crate::words::shortened;

pub(super) fn show(ui: &mut Ui, scene: &GridScene) {
    row(ui, |ui| {
        from_right(ui, |ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            legend(ui, scene);
            from_left(ui, |ui| {
                stages(ui, scene);
                ScrollArea::horizontal().show(ui, |ui| sheets(ui, scene));
            });
        });
    });
}

/// Laid out from right to left.
fn legend(ui: &mut Ui, scene: &GridScene) {
    let (palette, session) = (Palette::of(ui), scene.session);
    if session.before.is_some() {
        chip(ui, say!(scene, ui_changed), palette.lit);
    }
    let roles = &session.shown.roles[session.selection.active.sheet];
    for &role in roles.iter().rev() {
        let tint = palette.role(role).unwrap_or(palette.paper);
        chip(ui, scene.text(&role.name()), tint);
    }
}

fn go_to(sheet: usize, pos: Pos) -> Command {
    Command::GoTo(Address { sheet, pos }.into())
}

fn sheets(ui: &mut Ui, scene: &GridScene) {
    for (index, sheet) in scene.session.book.sheets.iter().enumerate() {
        let is_shown = index == scene.session.selection.active.sheet;
        if (is_shown || !sheet.hidden) && tab(ui, &sheet.name, is_shown).clicked() && !is_shown {
            scene.send(go_to(index, sheet.frozen));
        }
    }
}

/// A menu of the stages of the working, and of the answer's row.
fn stages(ui: &mut Ui, scene: &GridScene) {
    let book = &scene.session.book;
    let working = &book.sheets[book.working];
    if working.stages.is_empty() && book.digits.is_none() {
        return;
    }
    let button = Button::new(say!(scene, ui_go_to)).frame_when_inactive(false);
    MenuButton::from_button(button).ui(ui, |ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        ScrollArea::vertical().max_height(380.0).show(ui, |ui| {
            for stage in &working.stages {
                let rows = format!("{}–{}", stage.top + 1, stage.bottom + 1);
                let name = shortened(&scene.text(&stage.label), 70);
                let go = go_to(book.working, Pos::new(stage.top, working.frozen.col));
                scene.on_click(ui.add(Button::new(name).shortcut_text(rows)), go);
            }
        });
        if let Some(row) = book.digits {
            let go = Command::GoTo(row.area.first().into());
            scene.button(ui, say!(scene, ui_answer_row), go);
        }
    });
    ui.separator();
}
