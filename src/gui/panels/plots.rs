//! What the plots have in common.

use egui::Ui;
use egui_plot::{GridInput, GridMark, HoverPosition, Plot, PlotPoint};

use crate::gui::look::{Palette, count};

/// A plot that stays as it is drawn, in the window's colours.
pub(super) fn still<'a>(ui: &Ui, name: &str, x: &str, y: &str) -> Plot<'a> {
    let plot = Plot::new(name)
        .x_axis_label(x)
        .y_axis_label(y)
        .grid_color(Palette::of(ui).line);
    let plot = plot.x_grid_spacer(round_marks).y_grid_spacer(round_marks);
    let plot = plot
        .x_axis_formatter(|mark, _| short(mark.value))
        .y_axis_formatter(|mark, _| short(mark.value));
    let plot = plot
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false);
    plot.allow_axis_zoom_drag(false)
        .show_crosshair(false)
        .y_axis_min_width(28.0)
}

/// About six round values, all of the same weight.
fn round_marks(input: GridInput) -> Vec<GridMark> {
    let (from, to) = input.bounds;
    let least = (to - from) / 7.0;
    let steps = [1.0, 2.0, 5.0, 10.0].map(|factor| factor * 10f64.powf(least.log10().floor()));
    let step = steps
        .into_iter()
        .find(|&step| step >= least)
        .unwrap_or(least);
    marks_at(
        (0..8)
            .map(|index| ((from / step).ceil() + f64::from(index)) * step)
            .collect(),
    )(input)
}

fn short(value: f64) -> String {
    match format!("{:.10}", value + 0.0).trim_end_matches('0') {
        whole if whole.ends_with('.') && value > 0.0 => count(value.round() as u64).to_string(),
        text => text.trim_end_matches('.').into(),
    }
}

/// Describes the point under the pointer, given the name of its series.
pub(super) fn on_points(
    describe: impl Fn(&str, PlotPoint) -> String,
) -> impl Fn(&HoverPosition) -> Option<String> {
    move |hover| match hover {
        HoverPosition::NearDataPoint {
            plot_name,
            position,
            ..
        } => Some(describe(plot_name, *position)),
        HoverPosition::Elsewhere { .. } => None,
    }
}

/// A line at each of `values` that is in view, all of the same weight.
pub(super) fn marks_at(values: Vec<f64>) -> impl Fn(GridInput) -> Vec<GridMark> {
    move |input| {
        let step_size = input.bounds.1 - input.bounds.0;
        let within = values
            .iter()
            .filter(|value| (input.bounds.0..=input.bounds.1).contains(value));
        within.map(|&value| GridMark { value, step_size }).collect()
    }
}
