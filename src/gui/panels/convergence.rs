//! A plot of a series' true places against its terms.

use egui::Ui;
use egui_plot::{Line, Points};

use super::plots::{on_points, still};
use crate::gui::look::Palette;
use crate::gui::look::widgets::{caption, count};
use crate::gui::scene::Scene;
use crate::gui::state::{Convergence, Memo, Session};

/// With more points than this their dots would only thicken the line.
const DOTTED: usize = 60;

#[derive(Default)]
pub(super) struct ConvergencePlot(Memo<u64, Option<Convergence>>);

impl ConvergencePlot {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene, session: &Session) {
        let (serial, series) = (session.subject.serial, session.subject.series.clone());
        self.0.cancel_unless(&serial);
        self.0.ask(&scene.runner, serial, move |watcher| {
            series?.convergence(watcher)
        });
        let Some(Some(Convergence { points })) = self.0.get(&serial) else {
            caption(
                ui,
                match self.0.get(&serial) {
                    None => scene.t("Working out the partial sums…", "部分和を計算しています…"),
                    Some(_) => scene.t(
                        "The partial sums have no value to plot.",
                        "部分和の値が求まらないため、図にできません。",
                    ),
                },
            );
            return;
        };
        let describe = |terms: f64, places: f64| {
            let (terms, places) = (count(terms as u64), count(places as u64));
            scene.t(
                format!("{terms} terms give {places} true places"),
                format!("{terms} 項で小数 {places} 桁まで正しい"),
            )
        };
        if let Some(&[terms, places]) = points.last() {
            caption(ui, describe(terms, places));
        }
        let colour = Palette::of(ui).series[0];
        let plot = still(
            ui,
            "convergence",
            scene.t("terms", "項数"),
            scene.t("true places", "正しい桁数"),
        );
        let plot = plot
            .include_x(0.0)
            .include_y(0.0)
            .label_formatter(on_points(|_, point| describe(point.x, point.y)));
        let shown = plot.show(ui, |plot| {
            plot.line(Line::new("", points.clone()).color(colour).width(2.0));
            if points.len() <= DOTTED {
                plot.points(Points::new("", points.clone()).color(colour).radius(3.0));
            }
        });
        shown
            .response
            .accessible_name(scene.t("True places against terms", "項数と正しい桁数のグラフ"));
    }
}
