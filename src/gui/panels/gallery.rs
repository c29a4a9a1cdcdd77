//! The lessons as cards, with the notes of the one pointed at.

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    CentralPanel, FontId, Panel, RichText, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, vec2,
};

use super::top_bar::recent_files;
use crate::gui::look::widgets::{caption, focus_ring, primary, prose, strip};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Purpose, Source};
use crate::lesson::Lesson;

const CARD_WIDTH: f32 = 250.0;
const CARD_HEIGHT: f32 = 108.0;
const GAP: f32 = 10.0;

#[derive(Default)]
pub(crate) struct Gallery {
    /// The lesson whose notes are shown.
    pointed: usize,
}

impl Gallery {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let lessons = Lesson::all();
        let panel = Panel::right("lesson notes")
            .exact_size((ui.available_width() * 0.3).clamp(280.0, 520.0))
            .resizable(false);
        panel
            .frame(strip(ui, 18, 16).fill(Palette::of(ui).paper))
            .show(ui, |ui| {
                lessons
                    .get(self.pointed)
                    .inspect(|lesson| notes(ui, scene, lesson));
            });
        CentralPanel::no_frame()
            .frame(strip(ui, 0, 0))
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .content_margin(18)
                    .show(ui, |ui| {
                        introduction(ui, scene);
                        ui.spacing_mut().item_spacing = vec2(GAP, GAP);
                        let across = ((ui.available_width() + GAP) / (CARD_WIDTH + GAP))
                            .max(1.0)
                            .floor();
                        let width = ((ui.available_width() + GAP) / across - GAP).floor();
                        let numbered: Vec<_> = lessons.iter().enumerate().collect();
                        for row in numbered.chunks(across as usize) {
                            ui.horizontal(|ui| {
                                row.iter().for_each(|&(index, lesson)| {
                                    self.card(ui, scene, index, lesson, width)
                                })
                            });
                        }
                    });
            });
    }

    fn card(&mut self, ui: &mut Ui, scene: &Scene, index: usize, lesson: &Lesson, width: f32) {
        let (palette, title) = (Palette::of(ui), lesson.title.text(scene.language));
        let (rect, response) = ui.allocate_exact_size(vec2(width, CARD_HEIGHT), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, &title));
        // A pointer on its way to the notes should not change them.
        if response.gained_focus()
            || (response.hovered() && ui.input(|input| input.pointer.velocity().length() < 400.0))
        {
            if std::mem::replace(&mut self.pointed, index) != index {
                ui.request_repaint();
            }
        } else if response.hovered() {
            ui.request_repaint();
        }
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        let edge = if self.pointed == index {
            palette.accent
        } else {
            palette.line
        };
        ui.painter()
            .rect(rect, 8, palette.paper, (1.0, edge), StrokeKind::Inside);
        focus_ring(ui, &response);
        let notes = lesson.notes.text(scene.language);
        let first = notes.split("\n\n").next().unwrap_or_default();
        for (top, text, font, colour, max_rows) in [
            (11.0, title.as_str(), bold(15.0), palette.ink, 1),
            (
                34.0,
                lesson.expression.as_deref().unwrap_or(&lesson.name),
                FontId::monospace(13.0),
                palette.accent,
                1,
            ),
            (58.0, first, FontId::proportional(12.5), palette.weak, 2),
        ] {
            let mut job = LayoutJob::simple_singleline(text.replace('\n', " "), font, colour);
            job.wrap = TextWrapping {
                max_width: width - 26.0,
                max_rows,
                break_anywhere: max_rows == 1,
                ..Default::default()
            };
            job.sections[0].format.line_height = Some(18.5);
            ui.painter().galley(
                rect.min + vec2(13.0, top),
                ui.painter().layout_job(job),
                colour,
            );
        }
        if response
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .clicked()
        {
            scene.send(Command::Open(Source::lesson(lesson)));
        }
    }
}

fn introduction(ui: &mut Ui, scene: &Scene) {
    ui.heading(scene.t(
        "Long arithmetic, one cell at a time",
        "長い数の計算を、1セルずつ",
    ));
    ui.weak(scene.t(
        "Pick a lesson, type an expression above, or drop a workbook on this window to have it checked.",
        "レッスンを選ぶか、上に式を入力してください。ブックをこのウィンドウにドロップすると、誤りを調べます。",
    ));
    ui.add_space(2.0);
    ui.horizontal_wrapped(|ui| {
        if ui
            .button(scene.t("Open a workbook…", "ブックを開く…"))
            .clicked()
        {
            scene.send(Command::Pick(Purpose::Open));
        }
        if ui
            .button(scene.t("Start from an empty sheet", "空のシートから始める"))
            .clicked()
        {
            scene.send(Command::Open(Source::Empty));
        }
        if !scene.settings.recent.is_empty() {
            ui.add_space(8.0);
            caption(ui, scene.t("Recent", "最近のファイル"));
            recent_files(ui, scene);
        }
    });
    ui.add_space(8.0);
}

fn notes(ui: &mut Ui, scene: &Scene, lesson: &Lesson) {
    caption(ui, &lesson.name);
    ui.label(RichText::new(lesson.title.text(scene.language)).font(bold(19.0)));
    if primary(ui, scene.t("Open this lesson", "このレッスンを開く")).clicked() {
        scene.send(Command::Open(Source::lesson(lesson)));
    }
    ui.add_space(6.0);
    ScrollArea::vertical()
        .auto_shrink(false)
        .id_salt(&lesson.name)
        .show(ui, |ui| prose(ui, &lesson.notes.text(scene.language)));
}
