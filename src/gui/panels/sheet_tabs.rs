//! Under the grid: its sheets, its stages, and what the colours mean.

use egui::containers::menu::MenuButton;
use egui::{Button, Color32, ScrollArea, Ui};

use crate::formula::Pos;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{chip, chip_width, from_right, row, tab};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;
use crate::sheet::Address;
use crate::words::shortened;

/// Room for the bookkeeping's button, and for the one that stands in for the legend.
const BUTTONS: f32 = 210.0;

/// The sheets come first. Where they leave the legend no room, it folds into a menu.
pub(super) fn show(ui: &mut Ui, scene: &GridScene) {
    row(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        stages(ui, scene);
        let area = ScrollArea::horizontal().max_width(ui.available_width() - BUTTONS);
        area.show(ui, |ui| sheets(ui, scene));
        bookkeeping(ui, scene);
        if scene.session.paper().is_some() {
            return;
        }
        let legend = legend(ui, scene);
        let width = legend.iter().map(|(name, _)| chip_width(ui, name) + 4.0);
        if width.sum::<f32>() + 12.0 <= ui.available_width() {
            from_right(ui, |ui| chips(ui, legend.into_iter().rev()));
        } else {
            let button = Button::new(say!(scene, ui_colours)).frame_when_inactive(false);
            let menu = MenuButton::from_button(button);
            from_right(ui, |ui| menu.ui(ui, |ui| chips(ui, legend.into_iter())).0);
        }
    });
}

fn bookkeeping(ui: &mut Ui, scene: &GridScene) {
    if scene.session.sheet().bookkeeping.is_empty() {
        return;
    }
    ui.separator();
    let mut is_open = scene.session.shows_bookkeeping();
    let button = ui.checkbox(&mut is_open, say!(scene, ui_bookkeeping));
    let button = button.on_hover_text(say!(scene, ui_bookkeeping_hint));
    scene.on_click(button, Command::Bookkeeping(is_open));
}

fn legend(ui: &Ui, scene: &GridScene) -> Vec<(String, Color32)> {
    let (palette, session) = (Palette::of(ui), scene.session);
    let roles = session.shown.roles[session.selection.active.sheet].iter();
    let roles = roles.filter_map(|&role| Some((scene.text(&role.name()), palette.role(role)?)));
    let changed = session
        .before
        .iter()
        .map(|_| (say!(scene, ui_changed), palette.lit));
    roles.chain(changed).collect()
}

fn chips(ui: &mut Ui, legend: impl Iterator<Item = (String, Color32)>) {
    legend.for_each(|(name, tint)| _ = chip(ui, name, tint));
}

fn go_to(sheet: usize, pos: Pos) -> Command {
    Command::GoTo(Address { sheet, pos }.into())
}

fn sheets(ui: &mut Ui, scene: &GridScene) {
    for (index, sheet) in scene.session.book.sheets.iter().enumerate() {
        let is_shown = index == scene.session.selection.active.sheet;
        if sheet.hidden && !is_shown {
            continue;
        }
        if tab(ui, &sheet.name, is_shown).clicked() && !is_shown {
            scene.send(go_to(index, sheet.frozen));
        }
    }
}

/// A menu of the stages of the working, and of the answer's row.
fn stages(ui: &mut Ui, scene: &GridScene) {
    let book = &scene.session.book;
    let working = &book.sheets[book.working];
    if book.page.is_some() || (working.stages.is_empty() && book.digits.is_none()) {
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
