//! The lists that say how a table's file is to be read.

use egui::{ComboBox, Ui};

use crate::gui::look::sentence;
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Tabled};
use crate::table::Header;
use crate::words::{Remedy, Setting, shortened};

/// A header is offered in so many of the first rows.
const HEADER_ROWS: u64 = 30;
const ENCODINGS: [&str; 4] = ["UTF-8", "UTF-16LE", "Shift_JIS", "windows-1252"];

pub(super) fn show(ui: &mut Ui, scene: &Scene, tabled: &Tabled) {
    let (hints, table) = (&tabled.query.hints, tabled.table.as_ref());
    let set = |setting, value: &str| Remedy::Set(setting, value.to_owned());
    let auto = |setting| (say!(scene, ui_auto), Remedy::LeaveOut(setting));
    if let Some(table) = table.filter(|table| table.sheets.len() > 1) {
        let sheets = (table.sheets.iter()).map(|name| (name.clone(), set(Setting::Sheet, name)));
        list(
            ui,
            scene,
            say!(scene, setting_sheet),
            table.sheet.clone(),
            sheets,
        );
    }
    let chosen = match hints.header {
        Header::Find => table.map(|table| table.header_row.to_string()),
        Header::Row(row) => Some(row.to_string()),
        Header::None => Some(say!(scene, ui_no_header)),
    };
    let rows = (1..=HEADER_ROWS).map(|row| row.to_string());
    let rows = rows.map(|row| (row.clone(), set(Setting::HeaderRow, &row)));
    let none = (say!(scene, ui_no_header), Remedy::TurnOn(Setting::NoHeader));
    let choices = [auto(Setting::HeaderRow), none].into_iter().chain(rows);
    list(ui, scene, say!(scene, setting_header_row), chosen, choices);

    let example = |mark| if mark == "point" { "1.5" } else { "1,5" };
    let marks = ["point", "comma"].map(|mark| (example(mark).into(), set(Setting::Decimal, mark)));
    let chosen = hints.decimal.map(|mark| example(mark.name()).into());
    let choices = [auto(Setting::Decimal)].into_iter().chain(marks);
    list(ui, scene, say!(scene, setting_decimal), chosen, choices);

    if table.is_none_or(|table| table.sheet.is_none()) {
        let encodings = ENCODINGS.map(|name| (name.into(), set(Setting::Encoding, name)));
        let chosen = hints.encoding.map(|encoding| encoding.name().into());
        let choices = [auto(Setting::Encoding)].into_iter().chain(encodings);
        list(ui, scene, say!(scene, setting_encoding), chosen, choices);
    }
}

fn list(
    ui: &mut Ui,
    scene: &Scene,
    name: String,
    chosen: Option<String>,
    choices: impl Iterator<Item = (String, Remedy)>,
) {
    let (chosen, label) = (
        chosen.unwrap_or_else(|| say!(scene, ui_auto)),
        ui.weak(sentence(&name)),
    );
    let list = ComboBox::from_id_salt(&name).selected_text(shortened(&chosen, 16));
    let list = list.width(48.0).show_ui(ui, |ui| {
        for (text, remedy) in choices {
            scene.on_click(
                ui.selectable_label(text == chosen, &text),
                Command::Remedy(remedy),
            );
        }
    });
    list.response.labelled_by(label.id);
}
