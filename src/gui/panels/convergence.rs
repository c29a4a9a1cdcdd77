//! A plot of a series' true places against its terms. It says that its points are not the grid's.

use egui::Ui;
use egui_plot::{Line, Points};

use super::plots::{on_points, still};
use crate::gui::look::widgets::caption;
use crate::gui::look::{Palette, count};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Memo;
use crate::review::Convergence;

/// With more points than this their dots would only thicken the line.
const DOTTED: usize = 60;

#[derive(Default)]
pub(super) struct ConvergencePlot(Memo<u64, Option<Convergence>>);

impl ConvergencePlot {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &GridScene) {
        let shown = &scene.session.shown;
        let (serial, series) = (shown.serial, shown.series.clone());
        self.0.cancel_unless(&serial);
        self.0.ask(&scene.runner, serial, move |watcher| {
            series?.convergence(watcher)
        });
        match self.0.get(&serial) {
            None => _ = caption(ui, say!(scene, ui_convergence_waiting)),
            Some(None) => _ = caption(ui, say!(scene, ui_convergence_none)),
            Some(Some(convergence)) => plot(ui, scene, &convergence.points),
        }
    }
}

fn plot(ui: &mut Ui, scene: &GridScene, points: &[[f64; 2]]) {
    let describe = |point: [f64; 2]| {
        let [terms, places] = point.map(|number| count(number as u64));
        say!(scene, ui_terms_give_places, terms, places)
    };
    if let Some(&last) = points.last() {
        ui.label(describe(last));
    }
    caption(ui, say!(scene, ui_convergence_origin));
    let (x, y) = (say!(scene, ui_terms), say!(scene, ui_axis_true_places));
    let plot = still(ui, "convergence", &x, &y).include_x(0).include_y(0);
    let plot = plot.label_formatter(on_points(|_, point| describe([point.x, point.y])));
    let colour = Palette::of(ui).series[0];
    let shown = plot.show(ui, |plot| {
        plot.line(Line::new("", points.to_vec()).color(colour).width(2.0));
        if points.len() <= DOTTED {
            plot.points(Points::new("", points.to_vec()).color(colour).radius(3.0));
        }
    });
    let name = say!(scene, ui_convergence_plot);
    shown.response.accessible_name(name);
}
