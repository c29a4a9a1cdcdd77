//! The methods for e side by side, and beside the machines that first ran them.

use egui::{Align2, Button, Grid, RichText, ScrollArea, Ui};
use egui_plot::{Corner, Legend, Line, MarkerShape, Plot, PlotPoint, PlotUi, Points, Text};

use super::plots::{marks_at, on_points, still};
use crate::gui::look::widgets::{caption, from_right, link, strong, title};
use crate::gui::look::{Palette, compact, count, duration};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, E_METHODS, Lap, MACHINES, Opening, RACE_PLACES, Work};

/// With the plots' titles.
const TABLE_HEIGHT: f32 = 226.0;

pub(super) fn show(ui: &mut Ui, scene: &Scene) {
    ui.horizontal(|ui| {
        ui.heading(say!(scene, ui_methods_title));
        let [.., most] = RACE_PLACES;
        let button = Button::new(say!(scene, ui_time_methods, places = count(most)));
        let can = !scene.tasks.has(Work::Racing);
        let button = from_right(ui, |ui| ui.add_enabled(can, button));
        scene.on_click(button, Command::Race(most));
    });
    ui.weak(say!(scene, ui_methods_introduction));
    ui.add_space(4.0);
    let height = (ui.available_height() - TABLE_HEIGHT).max(150.0);
    ui.columns_const(|[left, right]| {
        cells(left, scene, height);
        times(right, scene, height);
    });
    let area = ScrollArea::both().auto_shrink(false);
    area.show(ui, |ui| table(ui, scene));
}

/// A plot under its title. Both axes are logarithmic, and `y` words a value from its logarithm.
fn against_places<'a>(
    ui: &mut Ui,
    scene: &Scene,
    name: &str,
    y: impl Fn(f64) -> String + 'a,
) -> Plot<'a> {
    title(ui, name);
    let describe = move |name: &str, at: PlotPoint| format!("{name}\n{}: {}", whole(at.x), y(at.y));
    let plot = still(ui, name, &say!(scene, ui_axis_places), "");
    let plot = plot.include_x(1.9).include_x(5.3).y_axis_min_width(56.0);
    let plot = plot.x_grid_spacer(marks_at(vec![2.0, 3.0, 4.0, 5.0]));
    let plot = plot.label_formatter(on_points(describe));
    plot.x_axis_formatter(|mark, _| whole(mark.value))
}

fn whole(logarithm: f64) -> String {
    count(10f64.powf(logarithm).round() as u64).to_string()
}

fn lines(plot: &mut PlotUi, scene: &Scene, palette: &Palette, measure: fn(&Lap) -> f64) {
    use MarkerShape::{Circle, Down, Square, Up};
    let looks = palette.series.into_iter().zip([Circle, Square, Down, Up]);
    for (method, (colour, shape)) in E_METHODS.into_iter().zip(looks) {
        let laps = scene.laps.iter().filter(|lap| lap.method == method);
        let point = |lap: &Lap| [lap.places as f64, measure(lap)].map(f64::log10);
        let (name, points) = (method.name(), laps.map(point).collect::<Vec<_>>());
        plot.line(Line::new(name, points.clone()).color(colour).width(2.0));
        let points = Points::new(name, points).color(colour);
        plot.points(points.shape(shape).radius(4.5));
    }
}

fn cells(ui: &mut Ui, scene: &Scene, height: f32) {
    let (palette, name) = (Palette::of(ui), say!(scene, ui_cells_evaluated));
    let plot = against_places(ui, scene, &name, whole).height(height);
    let legend = Legend::default().position(Corner::LeftTop);
    let plot = plot.legend(legend.follow_insertion_order(true));
    let plot = plot.y_grid_spacer(marks_at((3..=10).map(f64::from).collect()));
    let plot = plot.y_axis_formatter(|mark, _| format!("10^{}", mark.value));
    let shown = plot.include_y(3.0).include_y(9.0).show(ui, |plot| {
        lines(plot, scene, palette, |lap| lap.cells as f64);
    });
    shown.response.accessible_name(name);
}

fn times(ui: &mut Ui, scene: &Scene, height: f32) {
    let (palette, name) = (Palette::of(ui), say!(scene, ui_time));
    let time = |logarithm: f64| scene.text(&duration(10f64.powf(logarithm)));
    let marks = [1e-3, 0.03, 1.0, 60.0, 3600.0, 86400.0].map(f64::log10);
    let plot = against_places(ui, scene, &name, time).height(height);
    let plot = plot.y_grid_spacer(marks_at(marks.into()));
    let plot = plot.y_axis_formatter(|mark, _| time(mark.value));
    let shown = plot.include_y(-4.0).include_y(6.0).show(ui, |plot| {
        lines(plot, scene, palette, |lap| lap.seconds);
        for (machine, places, seconds) in MACHINES {
            let point = [places as f64, seconds].map(f64::log10);
            let diamond = Points::new(machine, point).shape(MarkerShape::Diamond);
            plot.points(diamond.radius(6.0).color(palette.ink));
            let label = RichText::new(format!("{machine}, {}   ", time(point[1])));
            let label = Text::new(machine, point.into(), label.size(12.5).color(palette.ink));
            plot.text(label.anchor(Align2::RIGHT_CENTER).allow_hover(false));
        }
    });
    shown.response.accessible_name(name);
}

fn table(ui: &mut Ui, scene: &Scene) {
    compact(ui, 20.0);
    ui.spacing_mut().button_padding.y = 1.0;
    let width = (ui.available_width() / 6.0 - 10.0).max(120.0);
    let table = Grid::new("laps").striped(true).spacing([8.0, 1.0]);
    table.min_col_width(width).show(ui, |ui| {
        caption(ui, say!(scene, ui_laps_heading));
        for (method, colour) in E_METHODS.into_iter().zip(Palette::of(ui).series) {
            ui.label(strong(method.name(), 14.0).color(colour));
        }
        ui.label(strong("1958–62", 14.0));
        for places in RACE_PLACES {
            ui.end_row();
            ui.label(count(places).to_string());
            for method in E_METHODS {
                let mut laps = scene.laps.iter();
                match laps.find(|lap| (lap.method, lap.places) == (method, places)) {
                    Some(lap) => entry(ui, scene, lap),
                    None => _ = ui.weak("–"),
                }
            }
            let then = MACHINES.into_iter().filter(|machine| machine.1 == places);
            let then = then.map(|(name, _, s)| format!("{name} {}", scene.text(&duration(s))));
            ui.label(then.collect::<Vec<_>>().join(", "));
        }
    });
}

fn entry(ui: &mut Ui, scene: &Scene, lap: &Lap) {
    let (method, places) = (lap.method, lap.places);
    let time = scene.text(&duration(lap.seconds));
    let name = say!(scene, ui_open_lap, method = method.name(), places);
    let link = link(ui, format!("{} · {time}", count(lap.cells)));
    let link = link.accessible_name(&name).on_hover_text(name);
    scene.on_click(link, Command::Open(Opening::e(method, places)));
}
