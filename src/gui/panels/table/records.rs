//! A table's records with their answers. Only the rows in view are painted.

use egui::{
    Align2, Color32, CursorIcon, FontId, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2,
};
use unicode_width::UnicodeWidthStr;

use crate::gui::look::widgets::{control, focus_ring};
use crate::gui::look::{Palette, bold, sentence};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Tabled};
use crate::sheet::Status;
use crate::table::{Answer, Record};
use crate::words::shortened;

const TYPE_SIZE: f32 = 13.5;
const MARGIN: f32 = 10.0;
/// A column is as wide as its first records need, up to so many characters.
const WIDEST: usize = 48;
const SAMPLE: usize = 100;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Row,
    Field(usize),
    Answer,
    Status,
}

struct Column {
    part: Part,
    title: String,
    left: f32,
    width: f32,
}

impl Column {
    fn within(&self, line: Rect) -> Rect {
        Rect::from_min_size(
            line.min + vec2(self.left, 0.0),
            vec2(self.width, line.height()),
        )
    }
}

/// Gives the column whose header was clicked.
pub(super) fn show(ui: &mut Ui, scene: &Scene, tabled: &Tabled, only_bad: bool) -> Option<usize> {
    let (listing, columns) = (&tabled.listing, columns(ui, scene, tabled));
    let width = columns.last().map_or(0.0, |last| last.left + last.width);
    let size = vec2(width.max(ui.available_width()), control(ui).max(26.0));
    ui.spacing_mut().item_spacing.y = 0.0;
    let across = ScrollArea::horizontal().auto_shrink(false).show(ui, |ui| {
        ui.vertical(|ui| {
            let (line, _) = ui.allocate_exact_size(size, Sense::hover());
            let clicked = headers(ui, &columns, line);
            let count = if only_bad {
                listing.bad.len()
            } else {
                listing.records.len()
            };
            let down = ScrollArea::vertical().auto_shrink(false);
            down.show_rows(ui, size.y, count, |ui, rows| {
                for index in rows.map(|at| if only_bad { listing.bad[at] } else { at }) {
                    record(ui, scene, tabled, (&columns, size), index);
                }
            });
            clicked
        })
    });
    across.inner.inner
}

fn text(scene: &Scene, part: Part, (record, answer): &(Record, Answer)) -> String {
    match (part, &answer.trouble) {
        (Part::Row, _) => record.row.to_string(),
        (Part::Field(index), _) => record.field(index).text.replace(char::is_control, " "),
        (Part::Answer, _) => answer.text.clone(),
        (Part::Status, Some(trouble)) => scene.text(trouble),
        (Part::Status, None) => Status::OK.into(),
    }
}

/// The answers follow the data, unless that would put them out of sight.
fn columns(ui: &Ui, scene: &Scene, tabled: &Tabled) -> Vec<Column> {
    let (listing, font) = (&tabled.listing, FontId::monospace(TYPE_SIZE));
    let figure = ui
        .painter()
        .layout_no_wrap("0".into(), font, Color32::PLACEHOLDER)
        .size()
        .x;
    let bad = listing.bad.first().map(|&index| &listing.records[index]);
    let sample = listing
        .records
        .iter()
        .take(SAMPLE)
        .chain(listing.records.last())
        .chain(bad);
    let column = |part: Part, title: String| {
        let lengths = sample
            .clone()
            .map(|record| text(scene, part, record).width());
        let length = lengths.fold(title.width() + 1, usize::max).clamp(2, WIDEST);
        let width = length as f32 * figure + 2.0 * MARGIN;
        Column {
            part,
            title,
            left: 0.0,
            width,
        }
    };
    let mut all = vec![column(Part::Row, String::new())];
    let titles = listing.titles.iter().enumerate();
    all.extend(titles.map(|(index, title)| column(Part::Field(index), title.trim().to_owned())));
    if tabled.calculation.is_some() {
        let answer = column(Part::Answer, say!(scene, ui_answer_column));
        let status = column(Part::Status, say!(scene, ui_status_column));
        let needed = all.iter().map(|own| own.width).sum::<f32>() + answer.width + 60.0;
        let at = if needed < ui.available_width() {
            all.len()
        } else {
            1
        };
        all.splice(at..at, [answer, status]);
    }
    let mut left = 0.0;
    for column in &mut all {
        column.left = left;
        left += column.width;
    }
    if let Some(last) = all.last_mut().filter(|last| last.part == Part::Status) {
        last.width = (ui.available_width() - last.left).max(120.0);
    }
    all
}

fn write(ui: &Ui, cell: Rect, text: &str, font: FontId, ink: Color32) {
    let (painter, at) = (
        ui.painter_at(cell.shrink2(vec2(4.0, 0.0))),
        cell.left_center(),
    );
    painter.text(at + vec2(MARGIN, 0.0), Align2::LEFT_CENTER, text, font, ink);
}

fn headers(ui: &Ui, columns: &[Column], line: Rect) -> Option<usize> {
    let (palette, mut clicked) = (Palette::of(ui), None);
    ui.painter().rect_filled(line, 0, palette.raised);
    for column in columns
        .iter()
        .filter(|own| ui.is_rect_visible(own.within(line)))
    {
        let (cell, mut ink) = (column.within(line), palette.ink);
        if let Part::Field(index) = column.part {
            let header = ui.interact(cell, egui::Id::unique(("header", index)), Sense::click());
            header.widget_info(|| WidgetInfo::labeled(Role::Button, true, &column.title));
            if header.hovered() {
                ui.painter().rect_filled(cell, 0, palette.selected);
            }
            focus_ring(ui, &header);
            clicked = clicked.or(header.clicked().then_some(index));
            header.on_hover_cursor(CursorIcon::PointingHand);
            ink = palette.accent;
        }
        write(
            ui,
            cell,
            &shortened(&column.title, WIDEST),
            bold(TYPE_SIZE),
            ink,
        );
    }
    clicked
}

fn record(
    ui: &mut Ui,
    scene: &Scene,
    tabled: &Tabled,
    (columns, size): (&[Column], egui::Vec2),
    index: usize,
) {
    let (palette, listed) = (Palette::of(ui), &tabled.listing.records[index]);
    let (trouble, has_working) = (listed.1.trouble.as_ref(), tabled.calculation.is_some());
    let (line, mut response) = ui.allocate_exact_size(size, Sense::click());
    let fill = match trouble {
        _ if response.hovered() && has_working => palette.selected,
        Some(_) => palette.bad.gamma_multiply(0.1),
        None => Color32::TRANSPARENT,
    };
    ui.painter().rect_filled(line, 0, fill);
    ui.painter()
        .hline(line.x_range(), line.bottom(), (1.0, palette.line));
    for column in columns
        .iter()
        .filter(|own| ui.is_rect_visible(own.within(line)))
    {
        let (plain, figures) = (
            FontId::proportional(TYPE_SIZE),
            FontId::monospace(TYPE_SIZE),
        );
        let (font, ink, most) = match column.part {
            Part::Row => (figures, palette.weak, WIDEST),
            Part::Field(_) => (figures, palette.ink, WIDEST),
            Part::Answer => (figures, palette.accent, WIDEST),
            Part::Status => (plain, trouble.map_or(palette.good, |_| palette.bad), 300),
        };
        // A number that is cut short must show it, also one that is longer than the first records'.
        let room = ((column.width - 2.0 * MARGIN) / (0.6 * TYPE_SIZE)).round() as usize;
        let most = if column.part == Part::Status {
            most
        } else {
            most.min(room)
        };
        let text = shortened(&text(scene, column.part, listed), most);
        write(ui, column.within(line), &text, font, ink);
    }
    response.widget_info(|| {
        let shown = columns.iter().skip(1).take(SAMPLE);
        let cells = Vec::from_iter(shown.map(|column| text(scene, column.part, listed)));
        let said = say!(
            scene,
            table_in_row,
            row = listed.0.row,
            status = cells.join(", ")
        );
        WidgetInfo::labeled(Role::Button, has_working, said)
    });
    focus_ring(ui, &response);
    if has_working {
        let hint = trouble.map_or_else(|| say!(scene, ui_click_record), |why| scene.text(why));
        response = response
            .on_hover_cursor(CursorIcon::PointingHand)
            .on_hover_text(sentence(&hint));
        scene.on_click(response, Command::Record(index));
    }
}
