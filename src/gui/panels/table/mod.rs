//! The table page: one calculation down a whole column.

mod reading;
mod records;

use egui::{Button, Id, Panel, Ui};

use super::completion::Completion;
use super::{expression_box, remedies};
use crate::expr::bracketed;
use crate::gui::look::widgets::{
    caption, entered, focus_text, from_right, middle, mono, primary, prose, row, strip, strong,
    text_box, title,
};
use crate::gui::look::{Palette, count, sentence};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Form, Purpose, Query, Tabled, short_name};
use crate::table::{Calculation, Job};
use crate::words::shortened;

#[derive(Default)]
pub(super) struct TablePage {
    form: Form,
    /// The query that the form was last filled in from.
    seen: Query,
    completion: Completion,
    only_bad: bool,
}

impl TablePage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let Some(tabled) = scene.tabled.as_deref() else {
            return middle(ui, strip(ui, 40, 36), |ui| invitation(ui, scene));
        };
        if self.seen != tabled.query {
            (self.seen, self.form) = (tabled.query.clone(), tabled.query.form.clone());
        }
        self.only_bad &= !tabled.listing.bad.is_empty();
        let top = Panel::top("table").frame(strip(ui, 14, 8));
        top.show(ui, |ui| {
            row(ui, |ui| file_line(ui, scene, tabled));
            if tabled.table.is_some() {
                row(ui, |ui| {
                    from_right(ui, |ui| self.expression(ui, scene, tabled))
                });
                ui.horizontal_wrapped(|ui| self.jobs(ui, scene, tabled));
            }
            if let Some(mistake) = &tabled.mistake {
                remedies::show(ui, scene, mistake, Palette::of(ui).bad);
            }
            for note in &tabled.listing.notes {
                remedies::show(ui, scene, note, Palette::of(ui).warning);
            }
        });
        let foot = Panel::bottom("table's sum").frame(strip(ui, 14, 6));
        foot.show(ui, |ui| self.summary(ui, scene, tabled));
        middle(ui, strip(ui, 0, 0).fill(Palette::of(ui).paper), |ui| {
            if let Some(column) = records::show(ui, scene, tabled, self.only_bad) {
                self.take_column(ui, scene, tabled, column);
            }
        });
    }

    fn ask(&self, scene: &Scene, total: bool) {
        scene.send(Command::Query(Query {
            form: self.form.clone(),
            total,
            ..self.seen.clone()
        }));
    }

    /// Laid out from right to left.
    fn expression(&mut self, ui: &mut Ui, scene: &Scene, tabled: &Tabled) {
        let mut again = primary(ui, say!(scene, ui_compute)).clicked();
        let mut total = tabled.query.total;
        again |= ui.checkbox(&mut total, say!(scene, ui_add_up)).changed();
        again |= expression_box::notation(ui, scene, &mut self.form);
        let (text, id) = (&mut self.form.expression, box_id());
        expression_box::focus_by_key(ui, id, text);
        let before = text.len();
        let typed = text_box(text, id, ui.available_width()).hint_text(say!(scene, ui_table_hint));
        let shown = self.completion.show(ui, scene, (typed, id), before);
        self.completion.help(ui, scene, text, &shown);
        let response = (*shown.response).clone();
        if entered(&response.accessible_name(say!(scene, ui_expression))) || again {
            self.ask(scene, total);
        }
    }

    fn jobs(&mut self, ui: &mut Ui, scene: &Scene, tabled: &Tabled) {
        let current = self.job();
        for job in Job::ALL {
            let is_current = current == Some(job) && (job != Job::Total || tabled.query.total);
            let button = Button::new(scene.text(&job.into())).selected(is_current);
            if ui.add(button).clicked() {
                // A header that was clicked first says which column is meant.
                let is_bare = current == Some(Job::Total) && !tabled.query.total;
                let column = self.only_column().filter(|_| is_bare).unwrap_or_else(|| {
                    let records = tabled.listing.records.iter().map(|(record, _)| record);
                    column(tabled, job.column(records, tabled.listing.titles.len()))
                });
                self.form.expression = job.expression(&column);
                self.ask(scene, job == Job::Total);
            }
        }
        caption(ui, say!(scene, ui_click_header));
    }

    fn only_column(&self) -> Option<String> {
        match &Calculation::template(&self.form.expression).ok()?.columns[..] {
            [only] => Some(bracketed(&only.name)),
            _ => None,
        }
    }

    /// The common job that the expression is, if it is one.
    fn job(&self) -> Option<Job> {
        let (column, text) = (self.only_column()?, self.form.expression.trim());
        (Job::ALL.into_iter()).find(|job| job.expression(&column) == text)
    }

    /// Moves a common job to this column. Any other expression gets the column at its cursor.
    fn take_column(&mut self, ui: &Ui, scene: &Scene, tabled: &Tabled, index: usize) {
        let column = column(tabled, index);
        if let Some(job) = self.job() {
            self.form.expression = job.expression(&column);
            return self.ask(scene, tabled.query.total);
        }
        let text = &mut self.form.expression;
        match text.is_empty() {
            true => {
                *text = column;
                let end = text.chars().count();
                focus_text(ui, box_id(), end..end);
            }
            false => super::completion::insert(ui, box_id(), text, &column),
        }
    }

    fn summary(&mut self, ui: &mut Ui, scene: &Scene, tabled: &Tabled) {
        let (listing, palette) = (&tabled.listing, Palette::of(ui));
        if tabled.query.total && tabled.calculation.is_some() {
            row(ui, |ui| match &listing.total {
                Some(total) => {
                    ui.label(strong(say!(scene, job_total), 15.0));
                    ui.label(mono(shortened(total, 80), 17.0));
                    if ui.button(say!(scene, ui_copy_total)).clicked() {
                        ui.copy_text(total.clone());
                    }
                }
                None => {
                    _ = ui.colored_label(palette.bad, sentence(&say!(scene, table_total_refused)))
                }
            });
        }
        row(ui, |ui| {
            let ink = match (&tabled.calculation, listing.tally.bad) {
                (None, _) => palette.weak,
                (_, 0) => palette.good,
                _ => palette.bad,
            };
            ui.colored_label(ink, sentence(&scene.text(&tabled.summary())));
            if !listing.bad.is_empty() {
                ui.checkbox(&mut self.only_bad, say!(scene, ui_only_not_ok));
            }
            let listed = listing.records.len() as u64;
            if listed < listing.tally.records {
                caption(ui, say!(scene, ui_some_listed, listed = count(listed)));
            }
            from_right(ui, |ui| caption(ui, say!(scene, ui_stays_here)));
        });
    }
}

fn box_id() -> Id {
    Id::unique("table's expression")
}

fn column(tabled: &Tabled, index: usize) -> String {
    let table = tabled.table.as_ref();
    table.map_or_else(String::new, |table| table.column(index))
}

fn invitation(ui: &mut Ui, scene: &Scene) {
    ui.set_max_width(640.0);
    title(ui, say!(scene, ui_table_title));
    prose(ui, &say!(scene, ui_table_introduction));
    ui.add_space(6.0);
    scene.on_click(
        primary(ui, say!(scene, ui_open_table)),
        Command::Pick(Purpose::Table),
    );
    ui.add_space(6.0);
    caption(ui, say!(scene, ui_stays_here));
}

fn file_line(ui: &mut Ui, scene: &Scene, tabled: &Tabled) {
    ui.label(strong(shortened(&short_name(&tabled.query.file), 32), 15.0));
    reading::show(ui, scene, tabled);
    scene.button(
        ui,
        say!(scene, ui_open_table),
        Command::Pick(Purpose::Table),
    );
    from_right(ui, |ui| {
        for (name, purpose) in [
            (say!(scene, ui_export_live_workbook), Purpose::TableWorkbook),
            (say!(scene, ui_save_marks), Purpose::TableCsv),
        ] {
            let button = ui.add_enabled(tabled.calculation.is_some(), Button::new(name));
            scene.on_click(button, Command::Pick(purpose));
        }
    });
}
