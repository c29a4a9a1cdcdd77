//! The expression box, with places, radix and method beside it.

use egui::text::{CCursor, LayoutJob, TextFormat};
use egui::{Button, ComboBox, Event, FontId, Id, Key, Modifiers, Stroke, TextBuffer, Ui};

use super::completion::{self, Completion};
use super::remedies;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{entered, focus_text, from_right, primary, row, text_box};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Form, Mistake, Notation, Purpose};
use crate::sheet::Radix;

#[derive(Default)]
pub(super) struct ExpressionBox {
    form: Form,
    /// The opening that the form was last filled in from.
    opened: u64,
    /// The options are a lesson's or a workbook's, and another expression starts without them.
    inherited: bool,
    completion: Completion,
}

impl ExpressionBox {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        match (&scene.session, &scene.mistake) {
            (Some(session), _) if session.opened != self.opened => {
                (self.form, self.opened) = (Form::of(&session.shown), session.opened);
                self.inherited = !session.shown.was_typed();
            }
            // An expression from the command line has not been in the box yet.
            (None, Some(mistake)) if self.form.expression.is_empty() => {
                self.form.expression.clone_from(&mistake.expression);
            }
            _ => {}
        }
        if row(ui, |ui| from_right(ui, |ui| self.controls(ui, scene))) {
            scene.send(Command::Compute(self.form.clone()));
        }
        if let Some(mistake) = self.mistake(scene) {
            remedies::show(ui, scene, &mistake.message, Palette::of(ui).bad);
        }
    }

    /// Laid out from right to left. Says whether to compute.
    fn controls(&mut self, ui: &mut Ui, scene: &Scene) -> bool {
        let export = ui.add_enabled(scene.grid().is_some(), Button::new(say!(scene, ui_export)));
        let export = export.on_hover_text(say!(scene, ui_export_hint));
        scene.on_click(export, Command::Pick(Purpose::Workbook));
        let clicked = primary(ui, say!(scene, ui_compute)).clicked();
        ui.add_space(4.0);
        let before = self.form.clone();
        let chosen = options(ui, scene, &mut self.form);
        self.inherited &= before == self.form;
        self.expression(ui, scene) || clicked || (chosen && !self.form.expression.trim().is_empty())
    }

    fn mistake<'a>(&self, scene: &'a Scene) -> Option<&'a Mistake> {
        let mistake = scene.mistake.as_ref();
        mistake.filter(|mistake| mistake.expression == self.form.expression)
    }

    fn expression(&mut self, ui: &mut Ui, scene: &Scene) -> bool {
        let (id, mistake) = (Id::unique("expression"), self.mistake(scene));
        let text = &mut self.form.expression;
        let chosen = completion::menu(ui, scene);
        if ui.memory(|memory| memory.has_focus(id)) {
            ui.input_mut(|input| input.events.iter_mut().for_each(keep_line_breaks));
        }
        focus_by_key(ui, id, text);
        let mut layouter = |ui: &Ui, text: &dyn TextBuffer, _| {
            let job = underlined(ui, text.as_str(), mistake);
            ui.painter().layout_job(job)
        };
        let before = text.len();
        let text_box = text_box(text, id, ui.available_width()).layouter(&mut layouter);
        let text_box = text_box.hint_text(say!(scene, ui_expression_hint));
        let shown = self.completion.show(ui, scene, (text_box, id), before);
        if let Some(typed) = chosen {
            completion::insert(ui, id, text, &typed);
        } else if mistake.is_none() {
            self.completion.help(ui, scene, text, &shown);
        }
        let response = (*shown.response).clone();
        // What is missing at the end has no characters to underline.
        let gap = mistake.and_then(|mistake| mistake.span.clone().filter(|span| span.is_empty()));
        if let Some(before) = gap.and_then(|span| text.get(..span.start)) {
            let cursor = CCursor::new(before.chars().count());
            let at = shown.galley_pos + shown.galley.pos_from_cursor(cursor).max.to_vec2();
            let painter = ui.painter_at(response.rect);
            painter.hline(at.x..=at.x + 12.0, at.y, (2.0, Palette::of(ui).bad));
        }
        if (response.changed() || text.len() != before) && std::mem::take(&mut self.inherited) {
            self.form.expression = std::mem::take(&mut self.form).expression;
        }
        entered(&response.accessible_name(say!(scene, ui_expression)))
    }
}

/// F6 and Ctrl+E select the `text` of the box `id`.
pub(super) fn focus_by_key(ui: &Ui, id: Id, text: &str) {
    if ui.input_mut(|input| {
        input.consume_key(Modifiers::NONE, Key::F6) || input.consume_key(Modifiers::COMMAND, Key::E)
    }) {
        focus_text(ui, id, 0..text.chars().count());
    }
}

/// A box of one line would turn a pasted column's line breaks into spaces, which join digits.
fn keep_line_breaks(event: &mut Event) {
    if let Event::Paste(text) = event {
        *event = Event::Text(text.replace("\r\n", "\n").replace('\r', "\n"));
    }
}

/// Laid out from right to left. Says whether to compute again.
fn options(ui: &mut Ui, scene: &Scene, form: &mut Form) -> bool {
    let (methods, radixes) = (form.methods(), (1..).map_while(Radix::new).collect());
    let mut again = optional(ui, scene, say!(scene, ui_method), &mut form.method, methods);
    again |= optional(ui, scene, say!(scene, ui_radix), &mut form.radix, radixes);
    notation(ui, scene, form) || again
}

/// The notation and its count of digits, as [`options`] are laid out.
pub(super) fn notation(ui: &mut Ui, scene: &Scene, form: &mut Form) -> bool {
    let mut again = false;
    if form.notation.takes_count() {
        let count = text_box(&mut form.count, Id::unique("places"), 78.0);
        let count = ui.add(count.hint_text(say!(scene, ui_auto)));
        again |= entered(&count.accessible_name(say!(scene, ui_number_of_places)));
    }
    let name = |notation: Notation| scene.text(&notation.into());
    let list = ComboBox::from_id_salt("notation").selected_text(name(form.notation));
    let list = list.width(80.0).show_ui(ui, |ui| {
        for own in Notation::OFFERED {
            let item = ui.selectable_value(&mut form.notation, own, name(own));
            again |= item.changed();
        }
    });
    list.response.accessible_name(say!(scene, ui_notation));
    again
}

/// A list of "auto" and `choices`, with its name to the left. Says whether the choice changed.
fn optional<T: PartialEq + Copy + ToString>(
    ui: &mut Ui,
    scene: &Scene,
    name: String,
    current: &mut Option<T>,
    choices: Vec<T>,
) -> bool {
    let before = *current;
    let text = |choice: Option<T>| choice.map_or_else(|| say!(scene, ui_auto), |c| c.to_string());
    ui.add_enabled_ui(!choices.is_empty(), |ui| {
        let chosen = text(before.filter(|own| choices.contains(own)));
        let list = ComboBox::from_id_salt(&name).selected_text(chosen);
        let list = list.width(66.0).show_ui(ui, |ui| {
            for choice in [None].into_iter().chain(choices.into_iter().map(Some)) {
                ui.selectable_value(current, choice, text(choice));
            }
        });
        list.response.labelled_by(ui.weak(name).id);
    });
    ui.add_space(2.0);
    *current != before
}

fn underlined(ui: &Ui, text: &str, mistake: Option<&Mistake>) -> LayoutJob {
    let Palette { ink, bad, .. } = *Palette::of(ui);
    let plain = TextFormat::simple(FontId::monospace(15.0), ink);
    let mut wrong = TextFormat::simple(FontId::monospace(15.0), bad);
    (wrong.background, wrong.underline) = (bad.gamma_multiply(0.14), Stroke::new(2.0, bad));
    let span = mistake.and_then(|own| own.span.clone().filter(|_| own.expression == text));
    let span = span.filter(|span| text.get(span.clone()).is_some());
    let span = span.unwrap_or_default();
    let mut job = LayoutJob::default();
    for (range, format) in [
        (0..span.start, &plain),
        (span.clone(), &wrong),
        (span.end..text.len(), &plain),
    ] {
        // One mark for one character, so that the cursor keeps its place.
        let marked = text[range].replace('\n', "↵").replace('\t', "→");
        job.append(&marked, 0.0, format.clone());
    }
    job
}
