//! The name box and the formula bar, with undo, values or formulas, and zoom.

use egui::{Id, Key, Modifiers, Ui};

use crate::gui::actions::ZOOM_STEP;
use crate::gui::grid::{Editor, Place, half_width, source_text};
use crate::gui::look::widgets::{entered, focus_text, from_right, icon_button, row, text_box};
use crate::gui::look::{Icon, Palette};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Choice, Command};

#[derive(Default)]
pub(super) struct FormulaBar {
    /// What is in the name box.
    name: String,
}

impl FormulaBar {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &GridScene, editor: &mut Editor) {
        row(ui, |ui| {
            self.name_box(ui, scene);
            from_right(ui, |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                tools(ui, scene);
                ui.add_space(4.0);
                formula(ui, scene, editor);
            });
        });
        if let Some(problem) = editor.problem().cloned() {
            ui.horizontal_wrapped(|ui| {
                if ui.button(say!(scene, ui_cancel_edit)).clicked() {
                    editor.close(ui);
                }
                ui.colored_label(Palette::of(ui).bad, scene.text(&problem));
            });
        }
    }

    fn name_box(&mut self, ui: &mut Ui, scene: &GridScene) {
        let (id, name) = (Id::unique("name box"), say!(scene, ui_go_to_cell));
        if !ui.memory(|memory| memory.has_focus(id)) {
            self.name = scene.session.selection.rect().to_string();
        }
        let asked = ui.input_mut(|input| {
            input.consume_key(Modifiers::COMMAND, Key::G)
                || input.consume_key(Modifiers::NONE, Key::F5)
        });
        let response = ui.add(text_box(&mut self.name, id, 104.0));
        let response = response.accessible_name(&name).on_hover_text(name);
        if asked || response.gained_focus() {
            focus_text(ui, id, 0..self.name.chars().count());
        }
        if entered(&response) {
            scene.send(Command::Find(half_width(&self.name)));
        }
    }
}

fn formula(ui: &mut Ui, scene: &GridScene, editor: &mut Editor) {
    let typed = editor.draft.as_ref().map(|draft| draft.text.clone());
    let mut text = typed.unwrap_or_else(|| source_text(scene.session));
    let text_box = text_box(&mut text, Place::Bar.id(), ui.available_width());
    let response = ui.add(Editor::keeping_keys(text_box));
    let response = response.accessible_name(say!(scene, ui_formula_bar));
    if response.has_focus() {
        match &mut editor.draft {
            Some(draft) => (draft.text, draft.place) = (text, Place::Bar),
            None => editor.begin(text, Place::Bar, false),
        }
        editor.follow(ui, scene, &response);
    }
}

/// Laid out from right to left.
fn tools(ui: &mut Ui, scene: &GridScene) {
    let icon = |ui: &mut Ui, icon, name, can, command| {
        let button = ui.add_enabled_ui(can, |ui| icon_button(ui, icon, name));
        scene.on_click(button.inner, command);
    };
    let zoom = |step| Command::Set(Choice::Zoom(scene.settings.zoom + step));
    let (larger, smaller) = (say!(scene, ui_larger), say!(scene, ui_smaller));
    icon(ui, Icon::Plus, larger, true, zoom(ZOOM_STEP));
    icon(ui, Icon::Minus, smaller, true, zoom(-ZOOM_STEP));
    ui.separator();
    let (formulas, values) = (say!(scene, ui_formulas), say!(scene, ui_values));
    for (on, name) in [(true, formulas), (false, values)] {
        let button = ui.selectable_label(scene.settings.formulas == on, name);
        scene.on_click(button, Command::Set(Choice::Formulas(on)));
    }
    ui.separator();
    let (redo, undo) = (say!(scene, ui_redo_edit), say!(scene, ui_undo_edit));
    let session = scene.session;
    icon(ui, Icon::Redo, redo, session.can_redo(), Command::Redo);
    icon(ui, Icon::Undo, undo, session.can_undo(), Command::Undo);
}
