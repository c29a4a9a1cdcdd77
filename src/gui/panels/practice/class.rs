//! The class's marks: pupils by problems, the common rules, and one pupil's mistakes.

use egui::{Button, Color32, Grid, Panel, RichText, ScrollArea, Ui, vec2};

use crate::gui::look::widgets::{
    caption, card, middle, primary, prose, row, scrolling, strip, strong, title,
};
use crate::gui::look::{Palette, compact, sentence};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Marked, Purpose};
use crate::platform::IN_BROWSER;
use crate::practice::{Class, Mark, Marks, Outcome, Tally};
use crate::words::shortened;

#[derive(Default)]
pub(super) struct ClassView {
    /// The file of the pupil whose mistakes are shown.
    chosen: Option<String>,
}

impl ClassView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let marked = scene.practice.marked.as_deref();
        let class = marked
            .map(|marked| &marked.class)
            .filter(|class| !class.sheets.is_empty());
        let common = class.map(Class::common_rules).unwrap_or_default();
        if let Some(class) = class {
            let width = (ui.available_width() * 0.32).clamp(280.0, 440.0);
            let side = Panel::right("rules").exact_size(width).resizable(false);
            side.frame(strip(ui, 16, 12)).show(ui, |ui| {
                scrolling().show(ui, |ui| {
                    self.mistakes(ui, scene, class);
                    rules(ui, scene, class, &common);
                });
            });
        }
        middle(ui, strip(ui, 18, 12).fill(Palette::of(ui).paper), |ui| {
            buttons(ui, scene, class.is_some());
            let Some(marked) = marked else {
                return prose(ui, &say!(scene, ui_marking_introduction));
            };
            ScrollArea::both().auto_shrink(false).show(ui, |ui| {
                others(ui, scene, marked);
                if let Some(class) = class {
                    caption(ui, scene.text(&class.legend()));
                    self.table(ui, scene, class, &common);
                }
            });
        });
    }

    fn table(&mut self, ui: &mut Ui, scene: &Scene, class: &Class, common: &[Tally]) {
        compact(ui, 24.0);
        ui.spacing_mut().button_padding = vec2(4.0, 1.0);
        let table = Grid::new("class").striped(true).spacing([4.0, 3.0]);
        table.min_col_width(28.0).show(ui, |ui| {
            caption(ui, say!(scene, ui_pupil));
            caption(ui, sentence(&say!(scene, cli_check_score)) + "  ");
            for number in 1..=class.problems() {
                ui.vertical_centered(|ui| caption(ui, number.to_string()));
            }
            for (file, marks) in &class.sheets {
                ui.end_row();
                let is_chosen = self.chosen.as_ref() == Some(file);
                let mut clicked = ui.selectable_label(is_chosen, name(file, marks)).clicked();
                let (right, of) = marks.score();
                ui.label(format!("{right}/{of}"));
                for mark in &marks.problems {
                    clicked |= square(ui, scene, mark, common);
                }
                if clicked {
                    self.chosen = (!is_chosen).then(|| file.clone());
                }
            }
        });
    }

    fn mistakes(&self, ui: &mut Ui, scene: &Scene, class: &Class) {
        let mut sheets = class.sheets.iter();
        let Some((file, marks)) = sheets.find(|(file, _)| Some(file) == self.chosen.as_ref())
        else {
            return;
        };
        title(ui, name(file, marks));
        if marks.count(Outcome::Right) == marks.problems.len() {
            ui.label(say!(scene, ui_all_right));
        }
        for mark in marks
            .problems
            .iter()
            .filter(|mark| mark.outcome != Outcome::Right)
        {
            ui.label(RichText::new(sentence(&scene.text(&mark.message()))).size(13.0));
        }
        ui.add_space(10.0);
    }
}

fn name(file: &str, marks: &Marks) -> String {
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    shortened(&marks.label(stem), 36)
}

fn buttons(ui: &mut Ui, scene: &Scene, has_marks: bool) {
    row(ui, |ui| {
        let choose = match IN_BROWSER {
            true => say!(scene, ui_choose_handed_in),
            false => say!(scene, ui_choose_folder),
        };
        scene.on_click(primary(ui, choose), Command::Pick(Purpose::HandedIn));
        let save = ui.add_enabled(has_marks, Button::new(say!(scene, ui_save_marks)));
        scene.on_click(save, Command::Pick(Purpose::Marks));
    });
    ui.add_space(4.0);
}

/// Says whether it was clicked.
fn square(ui: &mut Ui, scene: &Scene, mark: &Mark, common: &[Tally]) -> bool {
    let palette = Palette::of(ui);
    let (ink, fill) = match mark.outcome {
        Outcome::Right => (palette.good, Color32::TRANSPARENT),
        Outcome::Wrong(_) => (palette.bad, palette.bad.gamma_multiply(0.14)),
        Outcome::Blank | Outcome::Lost => (palette.weak, Color32::TRANSPARENT),
    };
    let sign = Button::new(strong(Class::sign(mark, common), 14.0).color(ink));
    let sign = ui.add(
        sign.fill(fill)
            .stroke(egui::Stroke::NONE)
            .min_size(vec2(28.0, 24.0)),
    );
    let told = sentence(&scene.text(&mark.message()));
    sign.accessible_name(&told).on_hover_text(told).clicked()
}

fn rules(ui: &mut Ui, scene: &Scene, class: &Class, common: &[Tally]) {
    title(ui, say!(scene, ui_common_mistakes));
    if common.is_empty() {
        ui.weak(say!(scene, ui_no_common_mistakes));
    }
    for tally in common {
        card(ui, Palette::of(ui).line, |ui| {
            let how = sentence(&scene.text(&tally.rule.description()));
            ui.label(strong(format!("{}   {how}", tally.letter), 13.5));
            caption(
                ui,
                format!("{} · {}", scene.text(&tally.extent()), tally.rule.name()),
            );
            let sheets = tally.pupils.iter().map(|&at| &class.sheets[at]);
            let pupils = Vec::from_iter(sheets.map(|(file, marks)| name(file, marks)));
            ui.label(RichText::new(pupils.join(", ")).size(13.0));
        });
    }
}

fn others(ui: &mut Ui, scene: &Scene, marked: &Marked) {
    for (file, why) in &marked.others {
        let text = say!(scene, ui_not_marked, file, why);
        ui.colored_label(Palette::of(ui).warning, text);
    }
}
