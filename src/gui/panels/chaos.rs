//! May's equation: the bifurcation diagram, its doublings, and their ratios.

use egui::{Align2, Button, Color32, ColorImage, Grid, Panel, RichText, TextureHandle, Ui};
use egui_plot::{
    HLine, Line, LineStyle, PlotBounds, PlotImage, PlotPoint, PlotUi, Points, Text, VLine,
};

use super::plots::{on_points, still};
use crate::direct::may::{Doubling, FEIGENBAUM, LAST};
use crate::gui::actions::ctrl_name;
use crate::gui::look::widgets::{caption, from_right, link, middle, mono, scrolling, strip, title};
use crate::gui::look::{Palette, compact, count};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Memo, Span, Work, portrait};

const WHOLE: Span = Span {
    a: [2.8, 4.0],
    x: [0.0, 1.0],
};
/// Past this doubling an orbit takes too long to settle for a picture.
const LAST_PICTURED: usize = 7;

/// The part of the diagram in a picture, and the picture's size in pixels.
type Framing = (Span, [usize; 2]);

#[derive(Default)]
pub(super) struct Chaos {
    portrait: Memo<Framing, Vec<u8>>,
    texture: Option<(Framing, TextureHandle)>,
    /// Where the diagram is to go next.
    wanted: Option<Span>,
}

impl Chaos {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let panel = Panel::right("doublings").resizable(false);
        let panel = panel.exact_size((ui.available_width() * 0.36).clamp(510.0, 620.0));
        panel.frame(strip(ui, 16, 12)).show(ui, |ui| {
            ratios(ui, scene);
            self.table(ui, scene);
        });
        middle(ui, strip(ui, 18, 12), |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.heading(say!(scene, ui_chaos_title));
                if ui.button(say!(scene, ui_whole_diagram)).clicked() {
                    self.wanted = Some(WHOLE);
                }
            });
            ui.weak(say!(scene, ui_chaos_introduction, ctrl = ctrl_name(ui)));
            let framing = self.diagram(ui, scene);
            self.develop(ui, scene, framing);
        });
    }

    /// Draws the latest picture, and says what the next should show.
    fn diagram(&mut self, ui: &mut Ui, scene: &Scene) -> Framing {
        let palette = Palette::of(ui);
        let plot = still(ui, "diagram", "a", "x").show_grid(false);
        let plot = plot.allow_drag(true).allow_zoom(true).allow_scroll(true);
        let plot = plot.default_x_bounds(WHOLE.a[0], WHOLE.a[1]).show_x(false);
        let plot = plot.default_y_bounds(WHOLE.x[0], WHOLE.x[1]).show_y(false);
        let shown = plot.show(ui, |plot| {
            if let Some(Span { a, x }) = self.wanted.take() {
                plot.set_plot_bounds(PlotBounds::from_min_max([a[0], x[0]], [a[1], x[1]]));
            }
            if let Some(((Span { a, x }, _), texture)) = &self.texture {
                let centre = PlotPoint::new(a[0].midpoint(a[1]), x[0].midpoint(x[1]));
                let size = [(a[1] - a[0]) as f32, (x[1] - x[0]) as f32];
                let image = PlotImage::new("", texture.id(), centre, size);
                plot.image(image.tint(palette.ink).allow_hover(false));
            }
            marks(plot, &scene.doublings, palette.series[1]);
        });
        let name = say!(scene, ui_bifurcation_diagram);
        shown.response.accessible_name(name);
        let bounds = shown.transform.bounds();
        let [a, x] = [0, 1].map(|axis| [bounds.min()[axis], bounds.max()[axis]]);
        let pixels = shown.transform.frame().size() * ui.pixels_per_point();
        let size = [pixels.x, pixels.y].map(|side| (side as usize).clamp(1, 2000));
        (Span { a, x }, size)
    }

    /// Asks for a picture, and takes in the last one that is ready.
    fn develop(&mut self, ui: &Ui, scene: &Scene, wanted: Framing) {
        let (memo, (span, size)) = (&mut self.portrait, wanted);
        memo.ask(&scene.runner, wanted, move |_| portrait(span, size));
        if let Some((framing, shades)) = self.portrait.latest()
            && self.texture.as_ref().is_none_or(|(own, _)| own != framing)
        {
            let pixels = shades.iter().copied().map(Color32::from_white_alpha);
            let image = ColorImage::new(framing.1, pixels.collect());
            let texture = ui.load_texture("bifurcations", image, Default::default());
            self.texture = Some((*framing, texture));
            ui.request_repaint();
        }
    }

    fn table(&mut self, ui: &mut Ui, scene: &Scene) {
        let next = LAST.min(scene.doublings.len() / 4 * 4 + 4);
        let can = !scene.tasks.has(Work::Doubling) && scene.doublings.len() < LAST;
        ui.horizontal(|ui| {
            title(ui, say!(scene, ui_doublings));
            let button = Button::new(say!(scene, ui_chaos_go_on, next));
            let button = from_right(ui, |ui| ui.add_enabled(can, button));
            scene.on_click(button, Command::Double(next));
        });
        compact(ui, 18.0);
        scrolling().show(ui, |ui| {
            let table = Grid::new("doublings").striped(true).spacing([10.0, 3.0]);
            table.min_col_width(16.0).show(ui, |ui| {
                for heading in [
                    "n",
                    &say!(scene, ui_period),
                    "a(n)",
                    &say!(scene, ui_ratio_of_gaps),
                ] {
                    caption(ui, heading);
                }
                for (n, doubling) in (1..).zip(&scene.doublings) {
                    ui.end_row();
                    self.row(ui, scene, n, doubling);
                }
            });
        });
    }

    fn row(&mut self, ui: &mut Ui, scene: &Scene, n: usize, doubling: &Doubling) {
        ui.label(mono(n.to_string(), 13.0));
        ui.label(mono(count(1u64 << n).to_string(), 13.0));
        let a = mono(&doubling.text, 13.0);
        if n > LAST_PICTURED {
            ui.label(a);
        } else {
            let link = link(ui, a.color(Palette::of(ui).accent));
            if link.on_hover_text(say!(scene, ui_zoom_in_here)).clicked() {
                self.wanted = Some(Span::around(n, doubling));
            }
        }
        let ratio = doubling.ratio.map(|ratio| format!("{ratio:.9}"));
        ui.label(mono(ratio.unwrap_or_default(), 13.0));
    }
}

/// A line at each doubling, named where there is room.
fn marks(plot: &mut PlotUi, doublings: &[Doubling], colour: Color32) {
    let (bounds, mut free_from) = (plot.plot_bounds(), f64::NEG_INFINITY);
    for (n, doubling) in (1..).zip(doublings) {
        let line = VLine::new("", doubling.a).color(colour);
        plot.vline(line.width(1.0).allow_hover(false));
        if doubling.a > free_from {
            let name = RichText::new(format!("a({n}) ")).size(13.0).color(colour);
            let foot = PlotPoint::new(doubling.a, bounds.min()[1] + bounds.height() * 0.015);
            let name = Text::new("", foot, name).anchor(Align2::RIGHT_BOTTOM);
            plot.text(name.allow_hover(false));
        }
        free_from = doubling.a + bounds.width() * 0.05;
    }
}

fn ratios(ui: &mut Ui, scene: &Scene) {
    let [colour, limit_colour, ..] = Palette::of(ui).series;
    title(ui, say!(scene, ui_chaos_ratios));
    let limit = format!("{FEIGENBAUM:.9}");
    caption(ui, say!(scene, ui_chaos_limit, limit));
    let point = |(n, own): (u32, &Doubling)| Some([n.into(), own.ratio?]);
    let points: Vec<_> = (1..).zip(&scene.doublings).filter_map(point).collect();
    let plot = still(ui, "ratios", "n", "").height(ui.available_height() * 0.36);
    let plot = plot.include_x(2.5).include_y(4.64).include_y(4.76);
    let plot = plot.label_formatter(on_points(|_, at| format!("n = {}\n{:.12}", at.x, at.y)));
    let shown = plot.show(ui, |plot| {
        let limit = HLine::new("", FEIGENBAUM).color(limit_colour);
        plot.hline(limit.style(LineStyle::dashed_loose()).allow_hover(false));
        plot.line(Line::new("", points.clone()).color(colour).width(2.0));
        plot.points(Points::new("", points).color(colour).radius(3.5));
    });
    let name = say!(scene, ui_ratios_of_gaps);
    shown.response.accessible_name(name);
}
