//! The boxes that ask something before going on.

use egui::{Frame, Grid, Id, Modal, ScrollArea, Ui};

use crate::gui::actions;
use crate::gui::look::count;
use crate::gui::look::widgets::{entered, focus_text, from_right, primary, row, text_box, title};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, FileName, Purpose, Question};

#[derive(Default)]
pub(super) struct Dialogs {
    /// What is being typed into the box.
    typed: Option<String>,
}

impl Dialogs {
    pub(super) fn show(&mut self, ui: &Ui, scene: &Scene) {
        let Some(question) = &scene.question else {
            self.typed = None;
            return;
        };
        let modal = Modal::new(Id::unique(("question", std::mem::discriminant(question))));
        let modal = modal.frame(Frame::window(ui.style()).inner_margin(20));
        let shown = modal.show(ui, |ui| {
            ui.set_width(460.0);
            ui.spacing_mut().item_spacing.y = 10.0;
            match question {
                Question::Unsaved(_) => unsaved(ui, scene),
                Question::Replace(purpose, path) => replace(ui, scene, *purpose, path),
                Question::Large(purpose, formulas) => large(ui, scene, *purpose, *formulas),
                Question::Path(purpose, suggested) => self.path(ui, scene, *purpose, suggested),
                Question::Long(opening, _) => long(ui, scene, opening.name()),
                Question::Expectation => self.expectation(ui, scene),
                Question::Keys => keys(ui, scene),
            }
        });
        if shown.should_close() {
            scene.send(Command::Dismiss);
        }
    }

    /// A text box that starts with `first`. Gives its text, and whether Enter was pressed.
    fn line(&mut self, ui: &mut Ui, name: String, first: String) -> (String, bool) {
        let id = Id::unique("question's text");
        let typed = self.typed.get_or_insert(first);
        let response = ui.add(text_box(typed, id, ui.available_width()));
        let entered = entered(&response.accessible_name(name));
        if ui.memory(|memory| memory.focused().is_none()) {
            focus_text(ui, id, 0..typed.chars().count());
        }
        (typed.trim().to_owned(), entered)
    }

    fn path(&mut self, ui: &mut Ui, scene: &Scene, purpose: Purpose, suggested: &FileName) {
        title(ui, scene.text(&purpose.message()));
        ui.label(say!(scene, ui_no_file_dialog));
        let (path, entered) = self.line(ui, say!(scene, ui_path), suggested.display().to_string());
        if buttons(ui, scene, say!(scene, ui_ok), None) || entered {
            scene.send(Command::Named(purpose, path.into()));
        }
    }

    fn expectation(&mut self, ui: &mut Ui, scene: &Scene) {
        let Some(session) = &scene.session else {
            return;
        };
        let range = session.selection.rect().to_string();
        title(ui, say!(scene, ui_check_range, range));
        ui.label(say!(scene, ui_expectation_hint));
        let first = session.shown.document.expression.clone();
        let (expression, entered) =
            self.line(ui, say!(scene, ui_true_value), first.unwrap_or_default());
        if buttons(ui, scene, say!(scene, ui_check), None) || entered {
            scene.send(Command::Expect(expression));
        }
    }
}

/// Cancel, perhaps another answer, and the main one. Says whether that was clicked.
fn buttons(ui: &mut Ui, scene: &Scene, main: String, other: Option<(String, Command)>) -> bool {
    ui.add_space(4.0);
    row(ui, |ui| {
        from_right(ui, |ui| {
            let clicked = primary(ui, main).clicked();
            if let Some((name, command)) = other {
                scene.button(ui, name, command);
            }
            scene.button(ui, say!(scene, ui_cancel), Command::Dismiss);
            clicked
        })
    })
}

fn unsaved(ui: &mut Ui, scene: &Scene) {
    title(ui, say!(scene, ui_keep_your_edits));
    ui.label(say!(scene, ui_unsaved_hint));
    let discard = (say!(scene, ui_discard_edits), Command::Discard);
    if buttons(ui, scene, say!(scene, ui_export_first), Some(discard)) {
        scene.send(Command::ExportFirst);
    }
}

fn replace(ui: &mut Ui, scene: &Scene, purpose: Purpose, path: &FileName) {
    title(ui, say!(scene, ui_replace_file));
    ui.label(match purpose {
        Purpose::Worksheets => say!(
            scene,
            ui_worksheets_exist,
            path = path.display().to_string()
        ),
        _ => say!(scene, ui_exists, path = path.display().to_string()),
    });
    if buttons(ui, scene, say!(scene, ui_replace), None) {
        scene.send(Command::Replace(purpose, path.clone()));
    }
}

fn large(ui: &mut Ui, scene: &Scene, purpose: Purpose, formulas: u64) {
    title(ui, say!(scene, ui_large_workbook));
    ui.label(say!(scene, ui_large_hint, formulas = count(formulas)));
    if buttons(ui, scene, say!(scene, ui_export_all_the_same), None) {
        scene.send(Command::Pick(purpose));
    }
}

fn long(ui: &mut Ui, scene: &Scene, what: String) {
    title(ui, say!(scene, link_long_title));
    ui.label(say!(scene, link_long, what));
    ui.label(match crate::platform::can_pause() {
        true => say!(scene, link_can_cancel),
        false => say!(scene, link_cannot_cancel),
    });
    let has_no_focus = ui.memory(|memory| memory.focused().is_none());
    let entered = has_no_focus && ui.input(|input| input.key_pressed(egui::Key::Enter));
    if buttons(ui, scene, say!(scene, link_go_on), None) || entered {
        scene.send(Command::GoOn);
    }
}

fn keys(ui: &mut Ui, scene: &Scene) {
    title(ui, say!(scene, ui_keyboard));
    let area = ScrollArea::vertical().max_height(ui.content_rect().height() - 220.0);
    area.min_scrolled_height(300.0).show(ui, |ui| {
        let table = Grid::new("keys").striped(true).spacing([8.0, 2.0]);
        let table = table.min_col_width(220.0).min_row_height(22.0);
        table.show(ui, |ui| {
            for (name, keys) in actions::key_list(ui, scene) {
                ui.label(name);
                ui.weak(keys);
                ui.end_row();
            }
        });
    });
    scene.on_click(primary(ui, say!(scene, ui_close)), Command::Dismiss);
}
