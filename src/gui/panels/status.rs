//! Notices, and the progress of long jobs, floating over the foot of the page.

use std::time::Duration;

use egui::{Align2, Area, Frame, Id, Label, Order, ProgressBar, RichText, Ui, vec2};

use crate::gui::look::widgets::{caption, duration, icon_button, sentence};
use crate::gui::look::{Icon, Palette};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Notice, Pace, Work};

/// A job that ends sooner shows no progress, which would only flicker.
const QUIET: Duration = Duration::from_millis(250);
const REFRESH: Duration = Duration::from_millis(100);

pub(crate) fn show(ui: &Ui, scene: &Scene) {
    let working = || {
        scene
            .tasks
            .running()
            .filter(|(work, _)| *work != Work::Picking)
    };
    if working().next().is_some() {
        ui.request_repaint_after(REFRESH);
    }
    let slow: Vec<_> = working().filter(|(_, pace)| pace.elapsed > QUIET).collect();
    let notice = scene.notice.as_ref().filter(|notice| !notice.has_lapsed());
    if let Some(left) = notice.and_then(Notice::time_left) {
        ui.request_repaint_after(left);
    }
    if slow.is_empty() && notice.is_none() {
        return;
    }
    let area = Area::new(Id::unique("status"))
        .order(Order::Middle)
        .anchor(Align2::RIGHT_BOTTOM, vec2(-14.0, -14.0));
    area.fade_in(false).movable(false).show(ui, |ui| {
        ui.set_width(330.0);
        let frame = Frame::popup(ui.style())
            .fill(Palette::of(ui).paper)
            .inner_margin(12);
        for (work, pace) in slow {
            frame.show(ui, |ui| progress(ui, scene, work, pace));
        }
        if let Some(notice) = notice {
            let colour = if notice.is_failure {
                Palette::of(ui).bad
            } else {
                Palette::of(ui).good
            };
            frame
                .stroke((1.5, colour))
                .show(ui, |ui| tell(ui, scene, notice));
        }
    });
}

fn progress(ui: &mut Ui, scene: &Scene, work: Work, pace: Pace) {
    ui.horizontal(|ui| {
        ui.label(work.name(scene.language));
        let time = |time: Duration| duration(time.as_secs_f64().ceil(), scene.language);
        caption(
            ui,
            match pace.time_left() {
                Some(left) => scene.t(
                    format!("about {} left", time(left)),
                    format!("残り約{}", time(left)),
                ),
                None => time(pace.elapsed),
            },
        );
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            if ui.button(scene.t("Cancel", "中止")).clicked() {
                scene.send(Command::Cancel(work));
            }
        });
    });
    ui.visuals_mut().extreme_bg_color = Palette::of(ui).raised;
    let bar = ProgressBar::new(pace.fraction.unwrap_or(0.0))
        .desired_height(6.0)
        .fill(Palette::of(ui).accent);
    ui.add(bar).accessible_name(scene.t("Progress", "進み具合"));
}

fn tell(ui: &mut Ui, scene: &Scene, notice: &Notice) {
    ui.horizontal(|ui| {
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - 36.0);
            ui.add_space(4.0);
            let label = ui
                .add(Label::new(RichText::new(sentence(&notice.text.text(scene.language)))).wrap());
            ui.accesskit_node_builder(label.id, |node| {
                node.set_live(egui::accesskit::Live::Polite)
            });
        });
        if icon_button(ui, Icon::Close, scene.t("Dismiss", "閉じる")).clicked() {
            scene.send(Command::Tidy);
        }
    });
}

/// Covers the window while a file is dragged over it.
pub(crate) fn drop_target(ui: &Ui, scene: &Scene) {
    let (hovering, dropped) = ui.input(|input| {
        (
            !input.raw.hovered_files.is_empty(),
            input
                .raw
                .dropped_files
                .first()
                .map(|file| file.path().to_owned()),
        )
    });
    if hovering {
        let (palette, rect) = (Palette::of(ui), ui.content_rect());
        let painter = ui.layer_painter(egui::LayerId::new(
            Order::Foreground,
            Id::unique("drop target"),
        ));
        painter.rect(
            rect.shrink(12.0),
            12,
            palette.selected.gamma_multiply(0.92),
            (3.0, palette.accent),
            egui::StrokeKind::Inside,
        );
        let text = scene.t(
            "Drop a workbook or a lesson to open it",
            "ブックやレッスンをドロップして開く",
        );
        painter.text(
            rect.center(),
            Align2::CENTER_CENTER,
            text,
            crate::gui::look::bold(26.0),
            palette.ink,
        );
    }
    if let Some(path) = dropped {
        scene.send(Command::Open(crate::gui::state::Source::File(
            path,
            Default::default(),
        )));
    }
}
