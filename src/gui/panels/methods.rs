//! The methods for e side by side, and beside the machines that first ran them.

use egui::{Align, Align2, Button, Grid, Layout, RichText, ScrollArea, Ui};
use egui_plot::{Corner, Legend, Line, MarkerShape, Plot, PlotPoint, PlotUi, Points, Text};

use super::plots::{marks_at, on_points, still};
use crate::gui::look::widgets::{caption, count, duration, title};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, E_METHODS, Lap, MACHINES, RACE_PLACES, Source, Work};

/// With the plots' titles.
const TABLE_HEIGHT: f32 = 226.0;

pub(crate) fn show(ui: &mut Ui, scene: &Scene) {
    ui.horizontal(|ui| {
        ui.heading(scene.t(
            "Four ways to e, then and now",
            "e を求める4つの方法、昔と今",
        ));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let most = RACE_PLACES[RACE_PLACES.len() - 1];
            let name = scene.t(
                format!("Time them up to {} places", count(most)),
                format!("{} 桁まで計測する", count(most)),
            );
            if ui
                .add_enabled(!scene.tasks.has(Work::Racing), Button::new(name))
                .clicked()
            {
                scene.send(Command::Race(most));
            }
        });
    });
    ui.weak(scene.t(
        "Each point is a grid that this computer has just evaluated, cell by cell. The diamonds are the machines of 1958–62, as E. Wada reported them in 1962.",
        "各点は、このコンピュータがいまセルごとに計算したグリッドです。ひし形は1958〜62年の計算機の記録です（E. Wada、1962年）。",
    ));
    ui.add_space(4.0);
    let height = (ui.available_height() - TABLE_HEIGHT).max(150.0);
    ui.columns_const(|[left, right]| {
        cells(left, scene, height);
        times(right, scene, height);
    });
    ScrollArea::both()
        .auto_shrink(false)
        .show(ui, |ui| table(ui, scene));
}

/// Both axes are logarithmic.
fn against_places<'a>(ui: &Ui, scene: &Scene, name: &str, height: f32) -> Plot<'a> {
    let plot = still(ui, name, scene.t("places", "桁数"), "")
        .height(height)
        .include_x(1.9)
        .include_x(5.3);
    let plot = plot
        .x_grid_spacer(marks_at(vec![2.0, 3.0, 4.0, 5.0]))
        .y_axis_min_width(56.0);
    plot.x_axis_formatter(|mark, _| whole(mark.value))
}

fn whole(logarithm: f64) -> String {
    count(10f64.powf(logarithm).round() as u64)
}

fn lines(plot: &mut PlotUi, scene: &Scene, palette: &Palette, measure: fn(&Lap) -> f64) {
    let shapes = [
        MarkerShape::Circle,
        MarkerShape::Square,
        MarkerShape::Down,
        MarkerShape::Up,
    ];
    for ((method, colour), shape) in E_METHODS.into_iter().zip(palette.series).zip(shapes) {
        let laps = scene.laps.iter().filter(|lap| lap.method == method);
        let points: Vec<_> = laps
            .map(|lap| [(lap.places as f64).log10(), measure(lap).log10()])
            .collect();
        plot.line(
            Line::new(method.name(), points.clone())
                .color(colour)
                .width(2.0),
        );
        plot.points(
            Points::new(method.name(), points)
                .color(colour)
                .shape(shape)
                .radius(4.5),
        );
    }
}

fn cells(ui: &mut Ui, scene: &Scene, height: f32) {
    let (palette, name) = (
        Palette::of(ui),
        scene.t("Cells evaluated", "計算したセルの数"),
    );
    title(ui, name);
    let plot = against_places(ui, scene, "cells", height)
        .include_y(3.0)
        .include_y(9.0);
    let plot = plot.legend(
        Legend::default()
            .position(Corner::LeftTop)
            .follow_insertion_order(true),
    );
    let plot = plot
        .y_grid_spacer(marks_at((3..=10).map(f64::from).collect()))
        .y_axis_formatter(|mark, _| format!("10^{}", mark.value));
    let plot = plot.label_formatter(on_points(|name, point| {
        format!("{name}\n{}: {}", whole(point.x), whole(point.y))
    }));
    plot.show(ui, |plot| {
        lines(plot, scene, palette, |lap| lap.cells as f64)
    })
    .response
    .accessible_name(name);
}

fn times(ui: &mut Ui, scene: &Scene, height: f32) {
    let (palette, name) = (Palette::of(ui), scene.t("Time", "時間"));
    title(ui, name);
    let time = |logarithm: f64| duration(10f64.powf(logarithm), scene.language);
    let plot = against_places(ui, scene, "times", height)
        .include_y(-4.0)
        .include_y(6.0);
    let plot = plot.y_grid_spacer(marks_at(
        [1e-3, 0.03, 1.0, 60.0, 3600.0, 86400.0]
            .map(f64::log10)
            .into(),
    ));
    let plot = plot.y_axis_formatter(|mark, _| time(mark.value));
    let plot = plot.label_formatter(on_points(|name, point| {
        format!("{name}\n{}: {}", whole(point.x), time(point.y))
    }));
    let shown = plot.show(ui, |plot| {
        lines(plot, scene, palette, |lap| lap.seconds);
        for (machine, places, seconds) in MACHINES {
            let point = PlotPoint::new((places as f64).log10(), seconds.log10());
            plot.points(
                Points::new(machine, [point.x, point.y])
                    .shape(MarkerShape::Diamond)
                    .radius(6.0)
                    .color(palette.ink),
            );
            let label = RichText::new(format!("{machine}, {}   ", time(point.y)))
                .size(12.5)
                .color(palette.ink);
            plot.text(
                Text::new(machine, point, label)
                    .anchor(Align2::RIGHT_CENTER)
                    .allow_hover(false),
            );
        }
    });
    shown.response.accessible_name(name);
}

fn table(ui: &mut Ui, scene: &Scene) {
    let palette = Palette::of(ui);
    ui.spacing_mut().interact_size.y = 20.0;
    ui.spacing_mut().button_padding.y = 1.0;
    let width = (ui.available_width() / 6.0 - 10.0).max(120.0);
    Grid::new("laps")
        .striped(true)
        .min_col_width(width)
        .spacing([8.0, 1.0])
        .show(ui, |ui| {
            caption(ui, scene.t("places; cells · time", "桁数（セル数 · 時間）"));
            for (method, colour) in E_METHODS.into_iter().zip(palette.series) {
                ui.label(RichText::new(method.name()).font(bold(14.0)).color(colour));
            }
            ui.label(RichText::new("1958–62").font(bold(14.0)));
            ui.end_row();
            for places in RACE_PLACES {
                ui.label(count(places));
                for method in E_METHODS {
                    match scene
                        .laps
                        .iter()
                        .find(|lap| (lap.method, lap.places) == (method, places))
                    {
                        Some(lap) => entry(ui, scene, lap),
                        None => _ = ui.weak("–"),
                    }
                }
                let then = MACHINES.iter().filter(|machine| machine.1 == places);
                let then: Vec<_> = then
                    .map(|(name, _, seconds)| {
                        format!("{name} {}", duration(*seconds, scene.language))
                    })
                    .collect();
                ui.label(then.join(", "));
                ui.end_row();
            }
        });
}

fn entry(ui: &mut Ui, scene: &Scene, lap: &Lap) {
    let text = format!(
        "{} · {}",
        count(lap.cells),
        duration(lap.seconds, scene.language)
    );
    let name = scene.t(
        format!("Open {} to {} places", lap.method, lap.places),
        format!("{} の {} 桁を開く", lap.method, lap.places),
    );
    let button = ui
        .add(Button::new(text).frame(false))
        .on_hover_cursor(egui::CursorIcon::PointingHand);
    if button.accessible_name(&name).on_hover_text(name).clicked() {
        scene.send(Command::Open(Source::e(lap.method, lap.places)));
    }
}
