//! Notices, and the progress of long jobs, floating over the foot of the page.

use std::time::Duration;

use egui::accesskit::Live;
use egui::{Align2, Area, Frame, Id, LayerId, Order, ProgressBar, StrokeKind, Ui, vec2};

use super::remedies;
use crate::gui::look::widgets::{caption, from_right, icon_button};
use crate::gui::look::{Icon, Palette, bold, duration};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Notice, Pace, Work};

/// A job that ends sooner shows no progress, which would only flicker.
const QUIET: Duration = Duration::from_millis(250);
const REFRESH: Duration = Duration::from_millis(100);

pub(super) fn show(ui: &Ui, scene: &Scene) {
    let mut jobs: Vec<_> = scene.tasks.running().collect();
    jobs.retain(|(work, _)| *work != Work::Picking);
    if !jobs.is_empty() {
        ui.request_repaint_after(REFRESH);
    }
    jobs.retain(|(_, pace)| pace.elapsed > QUIET);
    let notice = scene.notice.as_ref().filter(|notice| !notice.has_lapsed());
    if let Some(left) = notice.and_then(Notice::time_left) {
        ui.request_repaint_after(left);
    }
    if jobs.is_empty() && notice.is_none() {
        return;
    }
    let area = Area::new(Id::unique("notices")).order(Order::Middle);
    let area = area.anchor(Align2::RIGHT_BOTTOM, vec2(-14.0, -14.0));
    area.fade_in(false).movable(false).show(ui, |ui| {
        ui.set_width(330.0);
        let Palette {
            paper, bad, good, ..
        } = *Palette::of(ui);
        let frame = Frame::popup(ui.style()).fill(paper).inner_margin(12);
        for (work, pace) in jobs {
            frame.show(ui, |ui| progress(ui, scene, work, pace));
        }
        if let Some(notice) = notice {
            let frame = frame.stroke((1.5, if notice.is_failure { bad } else { good }));
            frame.show(ui, |ui| tell(ui, scene, notice));
        }
    });
}

fn progress(ui: &mut Ui, scene: &Scene, work: Work, pace: Pace) {
    let time = |time: Duration| duration(time.as_secs_f64().ceil());
    let time = match pace.time_left() {
        Some(left) => say!(scene, ui_time_left, time = time(left)),
        None => scene.text(&time(pace.elapsed)),
    };
    ui.horizontal(|ui| {
        ui.label(scene.text(&work.into()));
        caption(ui, time);
        let cancel = say!(scene, ui_cancel_work);
        from_right(ui, |ui| scene.button(ui, cancel, Command::Cancel(work)));
    });
    ui.visuals_mut().extreme_bg_color = Palette::of(ui).raised;
    let bar = ProgressBar::new(pace.fraction.unwrap_or(0.0)).desired_height(6.0);
    let bar = ui.add(bar.fill(Palette::of(ui).accent));
    bar.accessible_name(say!(scene, ui_progress));
}

fn tell(ui: &mut Ui, scene: &Scene, notice: &Notice) {
    ui.horizontal(|ui| {
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - 36.0);
            let label = remedies::show(ui, scene, &notice.text, Palette::of(ui).ink);
            ui.accesskit_node_builder(label.id, |node| node.set_live(Live::Polite));
        });
        let close = icon_button(ui, Icon::Close, say!(scene, ui_dismiss));
        scene.on_click(close, Command::Tidy);
    });
}

/// Covers the window while a file is dragged over it.
pub(super) fn drop_target(ui: &Ui, scene: &Scene) {
    if ui.input(|input| !input.raw.hovered_files.is_empty()) {
        let (palette, rect) = (Palette::of(ui), ui.content_rect().shrink(12.0));
        let painter = ui.layer_painter(LayerId::new(Order::Foreground, Id::unique("drop")));
        let fill = palette.selected.gamma_multiply(0.92);
        painter.rect(rect, 12, fill, (3.0, palette.accent), StrokeKind::Inside);
        let (text, centred) = (say!(scene, ui_drop_here), Align2::CENTER_CENTER);
        painter.text(rect.center(), centred, text, bold(26.0), palette.ink);
    }
}
