//! The expression box, with places, radix and method beside it.

use egui::text::{LayoutJob, TextFormat};
use egui::{Align, ComboBox, FontId, Id, Key, Layout, Modifiers, Stroke, TextBuffer, Ui};

use crate::gui::look::Palette;
use crate::gui::look::widgets::{CONTROL, entered, focus_text, primary, sentence, text_box};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Form, Mistake, Notation, Purpose};
use crate::methods::Radix;

#[derive(Default)]
pub(crate) struct Entry {
    form: Form,
    /// The subject that the form was last filled in from.
    opened: u64,
    /// The options are a lesson's or a workbook's, and another expression starts without them.
    inherited: bool,
}

impl Entry {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        if let Some(session) = scene
            .session
            .as_ref()
            .filter(|session| session.opened != self.opened)
        {
            (self.form, self.opened) = (Form::of(&session.subject), session.opened);
            self.inherited = !session.subject.was_typed();
        }
        // An expression from the command line has not been in the box yet.
        if let (Some(mistake), None, "") = (&scene.mistake, &scene.session, &*self.form.expression)
        {
            self.form.expression.clone_from(&mistake.expression);
        }
        let mut submit = false;
        let row = egui::vec2(ui.available_width(), CONTROL + 2.0);
        ui.allocate_ui_with_layout(row, Layout::right_to_left(Align::Center), |ui| {
            let can_export = scene
                .session
                .as_ref()
                .is_some_and(|session| session.subject.has_grid());
            let export = egui::Button::new(scene.t("Export…", "書き出す…"))
                .min_size(egui::vec2(0.0, CONTROL));
            let hint = scene.t(
                "Write this grid as a live .xlsx workbook",
                "このグリッドを、数式の生きた .xlsx ブックにします",
            );
            if ui
                .add_enabled(can_export, export)
                .on_hover_text(hint)
                .clicked()
            {
                scene.send(Command::Pick(Purpose::Workbook));
            }
            submit |= primary(ui, scene.t("Compute", "計算")).clicked();
            ui.add_space(4.0);
            let before = self.form.clone();
            submit |= self.options(ui, scene);
            self.inherited &= before == self.form;
            submit |= self.expression(ui, scene);
        });
        if let Some(mistake) = self.mistake(scene) {
            ui.colored_label(
                Palette::of(ui).bad,
                sentence(&mistake.message.text(scene.language)),
            );
        }
        if submit {
            scene.send(Command::Compute(self.form.clone()));
        }
    }

    fn mistake<'a>(&self, scene: &'a Scene) -> Option<&'a Mistake> {
        scene
            .mistake
            .as_ref()
            .filter(|mistake| mistake.expression == self.form.expression)
    }

    fn expression(&mut self, ui: &mut Ui, scene: &Scene) -> bool {
        let id = Id::unique("expression");
        if ui.input_mut(|input| {
            input.consume_key(Modifiers::NONE, Key::F6)
                || input.consume_key(Modifiers::COMMAND, Key::E)
        }) {
            focus_text(ui, id, 0..self.form.expression.chars().count());
        }
        let mistake = self.mistake(scene);
        let mut layouter = |ui: &Ui, text: &dyn TextBuffer, _| {
            ui.painter()
                .layout_job(underlined(ui, text.as_str(), mistake))
        };
        let hint = scene.t(
            "Type an expression: 70!, 2^200, 1/7, sqrt(2), pi",
            "式を入力： 70!, 2^200, 1/7, sqrt(2), pi",
        );
        let text_box = text_box(&mut self.form.expression, id, ui.available_width());
        let shown = text_box.hint_text(hint).layouter(&mut layouter).show(ui);
        let response = (*shown.response)
            .clone()
            .accessible_name(scene.t("Expression", "式"));
        // What is missing at the end has no characters to underline.
        if let Some(span) = mistake
            .and_then(|mistake| mistake.span.as_ref())
            .filter(|span| span.is_empty())
        {
            let before = self
                .form
                .expression
                .get(..span.start)
                .unwrap_or_default()
                .chars()
                .count();
            let gap = shown
                .galley
                .pos_from_cursor(egui::text::CCursor::new(before))
                .translate(shown.galley_pos.to_vec2());
            ui.painter_at(response.rect).hline(
                gap.left()..=gap.left() + 12.0,
                gap.bottom(),
                (2.0, Palette::of(ui).bad),
            );
        }
        if response.changed() && std::mem::take(&mut self.inherited) {
            self.form = Form {
                expression: std::mem::take(&mut self.form.expression),
                ..Form::default()
            };
        }
        entered(&response)
    }

    /// Laid out from right to left. Says whether to compute again.
    fn options(&mut self, ui: &mut Ui, scene: &Scene) -> bool {
        let (form, automatic) = (&mut self.form, scene.t("auto", "自動"));
        let methods: Vec<_> = form
            .methods()
            .into_iter()
            .map(|method| (Some(method), method.to_string()))
            .collect();
        let mut again = false;
        ui.add_enabled_ui(!methods.is_empty(), |ui| {
            let choices = [vec![(None, automatic.to_owned())], methods].concat();
            again |= choice(ui, scene.t("Method", "計算法"), &mut form.method, choices);
        });
        let radixes = (1..)
            .map_while(Radix::new)
            .map(|radix| (Some(radix), radix.to_string()));
        let choices = std::iter::once((None, automatic.to_owned()))
            .chain(radixes)
            .collect();
        again |= choice(ui, scene.t("Radix", "基数"), &mut form.radix, choices);

        if form.notation.takes_count() {
            let count = text_box(&mut form.count, Id::unique("places"), 86.0).hint_text(automatic);
            again |= entered(
                &ui.add(count)
                    .accessible_name(scene.t("Number of places", "桁数")),
            );
        }
        let name = scene.t("Notation", "表し方");
        let combo = ComboBox::from_id_salt("notation")
            .width(80.0)
            .selected_text(form.notation.name(scene.language));
        let list = combo.show_ui(ui, |ui| {
            for notation in Notation::OFFERED {
                again |= ui
                    .selectable_value(&mut form.notation, notation, notation.name(scene.language))
                    .changed();
            }
        });
        list.response.accessible_name(name);
        again && !form.expression.trim().is_empty()
    }
}

/// A list to choose from, with its name to the left. Says whether the choice changed.
fn choice<T: PartialEq + Copy>(
    ui: &mut Ui,
    name: &str,
    current: &mut T,
    choices: Vec<(T, String)>,
) -> bool {
    let before = *current;
    let chosen = choices
        .iter()
        .find(|(value, _)| *value == before)
        .unwrap_or(&choices[0]);
    let list = ComboBox::from_id_salt(name)
        .width(74.0)
        .selected_text(&chosen.1)
        .show_ui(ui, |ui| {
            for (value, text) in &choices {
                ui.selectable_value(current, *value, text);
            }
        });
    list.response.labelled_by(ui.weak(name).id);
    ui.add_space(2.0);
    *current != before
}

fn underlined(ui: &Ui, text: &str, mistake: Option<&Mistake>) -> LayoutJob {
    let palette = Palette::of(ui);
    let plain = TextFormat::simple(FontId::monospace(15.0), palette.ink);
    let span = mistake
        .filter(|mistake| mistake.expression == text)
        .and_then(|mistake| mistake.span.clone());
    let Some(span) = span.filter(|span| !span.is_empty() && text.get(span.clone()).is_some())
    else {
        return LayoutJob::single_section(text.into(), plain);
    };
    let wrong = TextFormat {
        color: palette.bad,
        background: palette.bad.gamma_multiply(0.14),
        underline: Stroke::new(2.0, palette.bad),
        ..plain.clone()
    };
    let mut job = LayoutJob::default();
    job.append(&text[..span.start], 0.0, plain.clone());
    job.append(&text[span.clone()], 0.0, wrong);
    job.append(&text[span.end..], 0.0, plain);
    job
}
