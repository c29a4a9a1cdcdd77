//! The name box and the formula bar, with undo, values or formulas, and zoom.

use egui::{Align, Button, Id, Key, Layout, Modifiers, Ui, vec2};

use crate::gui::actions::ZOOM_STEP;
use crate::gui::grid::{Editor, Place, source_text};
use crate::gui::look::widgets::{CONTROL, entered, focus_text, icon_button, text_box};
use crate::gui::look::{Icon, Palette};
use crate::gui::scene::Scene;
use crate::gui::state::{Choice, Command, Session};

#[derive(Default)]
pub(super) struct FormulaBar {
    /// What is in the name box.
    name: String,
}

impl FormulaBar {
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        session: &Session,
        editor: &mut Editor,
    ) {
        ui.allocate_ui_with_layout(
            vec2(ui.available_width(), CONTROL),
            Layout::left_to_right(Align::Center),
            |ui| {
                self.name_box(ui, scene, session);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    ui.spacing_mut().item_spacing.x = 2.0;
                    tools(ui, scene, session);
                    ui.add_space(4.0);
                    formula(ui, scene, session, editor);
                });
            },
        );
        if let Some(problem) = editor
            .draft
            .as_ref()
            .and_then(|draft| draft.problem.as_ref())
        {
            ui.colored_label(Palette::of(ui).bad, problem.text(scene.language));
        }
    }

    fn name_box(&mut self, ui: &mut Ui, scene: &Scene, session: &Session) {
        let id = Id::unique("name box");
        if !ui.memory(|memory| memory.has_focus(id)) {
            self.name = session.selection.rect().to_string();
        }
        let asked = ui.input_mut(|input| {
            input.consume_key(Modifiers::COMMAND, Key::G)
                || input.consume_key(Modifiers::NONE, Key::F5)
        });
        let name = scene.t("Go to a cell", "セルへ移動");
        let response = ui
            .add(text_box(&mut self.name, id, 104.0))
            .accessible_name(name)
            .on_hover_text(name);
        if asked || response.gained_focus() {
            focus_text(ui, id, 0..self.name.chars().count());
        }
        if entered(&response) {
            scene.send(Command::Find(self.name.clone()));
        }
    }
}

fn formula(ui: &mut Ui, scene: &Scene, session: &Session, editor: &mut Editor) {
    let mut text = editor
        .draft
        .as_ref()
        .map_or_else(|| source_text(session), |draft| draft.text.clone());
    let text_box = text_box(&mut text, Place::Bar.id(), ui.available_width());
    let response = ui
        .add(Editor::keeping_keys(text_box))
        .accessible_name(scene.t("Formula bar", "数式バー"));
    if response.has_focus() {
        match &mut editor.draft {
            Some(draft) => (draft.text, draft.place) = (text, Place::Bar),
            None => editor.begin(text, Place::Bar, false),
        }
        editor.follow(ui, scene, session, &response);
    }
}

/// Laid out from right to left.
fn tools(ui: &mut Ui, scene: &Scene, session: &Session) {
    let zoom = scene.settings.zoom;
    for (icon, name, step) in [
        (Icon::Plus, scene.t("Larger", "大きく"), ZOOM_STEP),
        (Icon::Minus, scene.t("Smaller", "小さく"), -ZOOM_STEP),
    ] {
        if icon_button(ui, icon, name).clicked() {
            scene.set(Choice::Zoom(zoom + step));
        }
    }
    ui.separator();
    for (formulas, name) in [
        (true, scene.t("Formulas", "数式")),
        (false, scene.t("Values", "値")),
    ] {
        if ui
            .add(Button::selectable(
                scene.settings.formulas == formulas,
                name,
            ))
            .clicked()
        {
            scene.set(Choice::Formulas(formulas));
        }
    }
    ui.separator();
    for (icon, name, can, command) in [
        (
            Icon::Redo,
            scene.t("Redo the edit", "編集をやり直す"),
            session.can_redo(),
            Command::Redo,
        ),
        (
            Icon::Undo,
            scene.t("Undo the edit", "編集を元に戻す"),
            session.can_undo(),
            Command::Undo,
        ),
    ] {
        if ui
            .add_enabled_ui(can, |ui| icon_button(ui, icon, name))
            .inner
            .clicked()
        {
            scene.send(command);
        }
    }
}
