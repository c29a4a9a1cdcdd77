//! The lessons as cards in groups by level, with the notes of the one pointed at.

use egui::text::{LayoutJob, TextWrapping};
use egui::{CursorIcon, FontId, Panel, Rect, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use super::pictures::Pictures;
use super::top_bar::recent_files;
use crate::gui::look::widgets::{
    caption, focus_ring, middle, primary, prose, scrolling, strip, strong, title,
};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Opening, Purpose};
use crate::lesson::Lesson;

const CARD_WIDTH: f32 = 270.0;
const CARD_HEIGHT: f32 = 104.0;
/// The side of the square that holds a card's picture.
const PICTURE: f32 = 84.0;
const GAP: f32 = 10.0;

#[derive(Default)]
pub(super) struct Lessons {
    /// The lesson whose notes are shown, by its place in the gallery.
    pointed: usize,
    pictures: Pictures,
}

impl Lessons {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let panel = Panel::right("lesson notes").resizable(false);
        let panel = panel.exact_size((ui.available_width() * 0.3).clamp(280.0, 520.0));
        let panel = panel.frame(strip(ui, 18, 16).fill(Palette::of(ui).paper));
        let mut lessons = Vec::from_iter(Lesson::all());
        lessons.sort_by_key(|lesson| lesson.level);
        if let Some(lesson) = lessons.get(self.pointed) {
            panel.show(ui, |ui| notes(ui, scene, lesson));
        }
        middle(ui, strip(ui, 0, 0), |ui| {
            scrolling().content_margin(18).show(ui, |ui| {
                introduction(ui, scene);
                let cards = Vec::from_iter(lessons.into_iter().enumerate());
                for group in cards.chunk_by(|a, b| a.1.level == b.1.level) {
                    self.group(ui, scene, group);
                }
            });
        });
    }

    fn group(&mut self, ui: &mut Ui, scene: &Scene, cards: &[(usize, &'static Lesson)]) {
        let [heading, about] = cards[0].1.level.words().map(|words| scene.text(&words));
        ui.horizontal_wrapped(|ui| {
            title(ui, heading);
            caption(ui, about);
        });
        let room = ui.available_width() + GAP;
        let width = (room / (room / (CARD_WIDTH + GAP)).max(1.0).floor() - GAP).floor();
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(GAP, GAP);
            for &(index, lesson) in cards {
                self.card(ui, scene, index, lesson, width);
            }
        });
        ui.add_space(GAP);
    }

    fn card(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        index: usize,
        lesson: &'static Lesson,
        width: f32,
    ) {
        let (rect, response) = ui.allocate_exact_size(vec2(width, CARD_HEIGHT), Sense::click());
        let title = || scene.text(&lesson.title);
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, title()));
        // A pointer on its way to the notes should not change them.
        let rests = response.hovered() && ui.input(|i| i.pointer.velocity().length() < 400.0);
        if self.pointed != index && (response.hovered() || response.gained_focus()) {
            ui.request_repaint();
        }
        if rests || response.gained_focus() {
            self.pointed = index;
        }
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        if ui.is_rect_visible(rect) {
            paint_card(ui, scene, lesson, rect, self.pointed == index);
            let picture = Rect::from_min_size(rect.min + vec2(GAP, GAP), vec2(PICTURE, PICTURE));
            self.pictures.paint(ui, scene, lesson, picture);
        }
        focus_ring(ui, &response);
        if response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            scene.send(Command::Open(Opening::lesson(lesson)));
        }
    }
}

fn paint_card(ui: &Ui, scene: &Scene, lesson: &Lesson, rect: Rect, lit: bool) {
    let (palette, painter) = (Palette::of(ui), ui.painter());
    let edge = if lit { palette.accent } else { palette.line };
    painter.rect(rect, 8, palette.paper, (1.0, edge), StrokeKind::Inside);
    let left = PICTURE + 2.0 * GAP;
    let write = |top, text: &str, font, colour, max_rows| {
        let mut job = LayoutJob::simple_singleline(text.replace('\n', " "), font, colour);
        job.wrap = TextWrapping::truncate_at_width(rect.width() - left - GAP);
        (job.wrap.max_rows, job.wrap.break_anywhere) = (max_rows, max_rows == 1);
        job.sections[0].format.line_height = Some(17.0);
        let galley = painter.layout_job(job);
        let lines = galley.rows.len();
        painter.galley(rect.min + vec2(left, top), galley, colour);
        lines
    };
    let notes = scene.text(&lesson.notes);
    let first = notes.split("\n\n").next().unwrap_or_default();
    let expression = lesson.expression.as_deref().unwrap_or(&lesson.name);
    let lines = write(8.0, &scene.text(&lesson.title), bold(14.0), palette.ink, 2);
    let top = 10.0 + 17.0 * lines as f32;
    write(top, expression, FontId::monospace(12.5), palette.accent, 1);
    write(
        top + 19.0,
        first,
        FontId::proportional(12.0),
        palette.weak,
        4 - lines,
    );
}

fn introduction(ui: &mut Ui, scene: &Scene) {
    ui.heading(say!(scene, ui_welcome));
    ui.weak(say!(scene, ui_welcome_hint));
    ui.add_space(2.0);
    ui.horizontal_wrapped(|ui| {
        let (open, empty) = (Command::Pick(Purpose::Open), Command::Open(Opening::Empty));
        scene.button(ui, say!(scene, ui_open_workbook), open);
        scene.button(ui, say!(scene, ui_start_empty), empty);
        if !scene.settings.recent.is_empty() {
            ui.add_space(8.0);
            caption(ui, say!(scene, ui_recent));
            recent_files(ui, scene);
        }
    });
    ui.add_space(8.0);
}

fn notes(ui: &mut Ui, scene: &Scene, lesson: &Lesson) {
    caption(ui, &lesson.name);
    ui.label(strong(scene.text(&lesson.title), 19.0));
    if primary(ui, say!(scene, ui_open_this_lesson)).clicked() {
        scene.send(Command::Open(Opening::lesson(lesson)));
    }
    ui.add_space(6.0);
    let area = scrolling().id_salt(&lesson.name);
    area.show(ui, |ui| prose(ui, &scene.text(&lesson.notes)));
}
