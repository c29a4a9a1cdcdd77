//! May's equation: the bifurcation diagram, its doublings, and their ratios.

use egui::{
    Align, Align2, Button, Color32, ColorImage, Grid, Layout, Panel, RichText, ScrollArea,
    TextureHandle, TextureOptions, Ui,
};
use egui_plot::{
    HLine, Line, LineStyle, PlotBounds, PlotImage, PlotPoint, PlotUi, Points, Text, VLine,
};

use super::plots::{on_points, still};
use crate::direct::may::{Doubling, FEIGENBAUM, LAST};
use crate::gui::look::Palette;
use crate::gui::look::widgets::{caption, count, strip, title};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Memo, Span, Work, portrait};

const WHOLE: Span = Span {
    a: [2.8, 4.0],
    x: [0.0, 1.0],
};
/// Past this doubling an orbit takes too long to settle for a picture.
const LAST_PICTURED: usize = 7;

#[derive(Default)]
pub(crate) struct Chaos {
    portrait: Memo<(Span, [usize; 2]), Vec<u8>>,
    texture: Option<((Span, [usize; 2]), TextureHandle)>,
    /// Where the diagram is to go next.
    wanted: Option<Span>,
}

impl Chaos {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let panel = Panel::right("doublings")
            .exact_size((ui.available_width() * 0.36).clamp(450.0, 620.0))
            .resizable(false);
        panel.frame(strip(ui, 16, 12)).show(ui, |ui| {
            ratios(ui, scene);
            self.table(ui, scene);
        });
        egui::CentralPanel::no_frame().frame(strip(ui, 18, 12)).show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.heading(scene.t("May's equation, x → a·x·(1 − x)", "メイの方程式 x → a·x·(1 − x)"));
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if ui.button(scene.t("Whole diagram", "全体を表示")).clicked() {
                        self.wanted = Some(WHOLE);
                    }
                });
            });
            ui.weak(scene.t(
                "Where x ends up, for each a. At a(n) the cycle doubles to period 2^n. Drag to move; Ctrl and the wheel zoom.",
                "a ごとに x の行き着く先を描いた図です。a(n) で周期が 2^n に倍増します。ドラッグで移動、Ctrl＋ホイールで拡大します。",
            ));
            self.diagram(ui, scene);
        });
    }

    fn diagram(&mut self, ui: &mut Ui, scene: &Scene) {
        let (palette, wanted) = (Palette::of(ui), self.wanted.take());
        let plot = still(ui, "diagram", "a", "x")
            .allow_drag(true)
            .allow_zoom(true)
            .allow_scroll(true)
            .show_grid(false);
        let plot = plot
            .default_x_bounds(WHOLE.a[0], WHOLE.a[1])
            .default_y_bounds(WHOLE.x[0], WHOLE.x[1]);
        let shown = plot.show_x(false).show_y(false).show(ui, |plot| {
            if let Some(Span { a, x }) = wanted {
                plot.set_plot_bounds(PlotBounds::from_min_max([a[0], x[0]], [a[1], x[1]]));
            }
            if let Some(((Span { a, x }, _), texture)) = &self.texture {
                let centre = PlotPoint::new(a[0].midpoint(a[1]), x[0].midpoint(x[1]));
                let size = [(a[1] - a[0]) as f32, (x[1] - x[0]) as f32];
                plot.image(
                    PlotImage::new("", texture.id(), centre, size)
                        .tint(palette.ink)
                        .allow_hover(false),
                );
            }
            marks(plot, &scene.doublings, palette);
        });
        shown
            .response
            .accessible_name(scene.t("Bifurcation diagram", "分岐図"));
        let ([left, bottom], [right, top]) = (
            shown.transform.bounds().min(),
            shown.transform.bounds().max(),
        );
        let pixels = shown.transform.frame().size() * ui.pixels_per_point();
        let key = (
            Span {
                a: [left, right],
                x: [bottom, top],
            },
            [pixels.x, pixels.y].map(|side| (side as usize).clamp(1, 2000)),
        );
        self.portrait
            .ask(&scene.runner, key, move |_| portrait(key.0, key.1));
        if let Some((key, portrait)) = self.portrait.latest()
            && self.texture.as_ref().is_none_or(|(own, _)| own != key)
        {
            let image = ColorImage::new(
                key.1,
                portrait
                    .iter()
                    .map(|&shade| Color32::from_white_alpha(shade))
                    .collect(),
            );
            self.texture = Some((
                *key,
                ui.load_texture("bifurcations", image, TextureOptions::LINEAR),
            ));
            ui.request_repaint();
        }
    }

    fn table(&mut self, ui: &mut Ui, scene: &Scene) {
        ui.horizontal(|ui| {
            title(ui, scene.t("The doublings", "分岐点"));
            let next = LAST.min(scene.doublings.len() / 4 * 4 + 4);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let can = !scene.tasks.has(Work::Doubling) && scene.doublings.len() < LAST;
                let name = scene.t(
                    format!("Go on to n = {next}"),
                    format!("n = {next} まで計算"),
                );
                if ui.add_enabled(can, Button::new(name)).clicked() {
                    scene.send(Command::Double(next));
                }
            });
        });
        ui.spacing_mut().interact_size.y = 18.0;
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            Grid::new("doublings")
                .striped(true)
                .min_col_width(20.0)
                .spacing([14.0, 3.0])
                .show(ui, |ui| {
                    for heading in ["n", "a(n)", scene.t("ratio of gaps", "間隔の比")] {
                        caption(ui, heading);
                    }
                    ui.end_row();
                    (1..)
                        .zip(&scene.doublings)
                        .for_each(|(n, doubling)| self.row(ui, scene, n, doubling));
                });
        });
    }

    fn row(&mut self, ui: &mut Ui, scene: &Scene, n: usize, doubling: &Doubling) {
        let mono = |text: String| RichText::new(text).monospace().size(13.0);
        let period = count(1 << n);
        ui.label(mono(n.to_string()))
            .on_hover_text(scene.t(format!("period {period}"), format!("周期 {period}")));
        if n > LAST_PICTURED {
            ui.label(mono(doubling.text.clone()));
        } else {
            let link = ui.add(
                Button::new(mono(doubling.text.clone()).color(Palette::of(ui).accent)).frame(false),
            );
            if link
                .on_hover_text(scene.t("Zoom in here", "ここを拡大"))
                .clicked()
            {
                self.wanted = Some(Span::around(n, doubling));
            }
        }
        ui.label(mono(
            doubling
                .ratio
                .map(|ratio| format!("{ratio:.9}"))
                .unwrap_or_default(),
        ));
        ui.end_row();
    }
}

/// A line at each doubling, named where there is room.
fn marks(plot: &mut PlotUi, doublings: &[Doubling], palette: &Palette) {
    let (bounds, colour) = (plot.plot_bounds(), palette.series[1]);
    let mut free_from = f64::NEG_INFINITY;
    for (n, doubling) in (1..).zip(doublings) {
        plot.vline(
            VLine::new("", doubling.a)
                .color(colour)
                .width(1.0)
                .allow_hover(false),
        );
        if doubling.a > free_from {
            let name = RichText::new(format!("a({n}) ")).size(13.0).color(colour);
            let foot = PlotPoint::new(doubling.a, bounds.min()[1] + bounds.height() * 0.015);
            plot.text(
                Text::new("", foot, name)
                    .anchor(Align2::RIGHT_BOTTOM)
                    .allow_hover(false),
            );
        }
        free_from = doubling.a + bounds.width() * 0.05;
    }
}

fn ratios(ui: &mut Ui, scene: &Scene) {
    let (palette, name) = (
        Palette::of(ui),
        scene.t(
            "Closing on Feigenbaum's constant",
            "ファイゲンバウム定数に近づく",
        ),
    );
    title(ui, name);
    caption(
        ui,
        scene.t(
            format!("Each gap divided by the next. The limit is {FEIGENBAUM:.9}…"),
            format!("分岐点の間隔を次の間隔で割った比です。極限は {FEIGENBAUM:.9}… です。"),
        ),
    );
    let points: Vec<_> = (1u32..)
        .zip(&scene.doublings)
        .filter_map(|(n, own)| Some([n.into(), own.ratio?]))
        .collect();
    let plot = still(ui, "ratios", "n", "")
        .height(ui.available_height() * 0.36)
        .include_x(2.5)
        .include_y(4.64)
        .include_y(4.76);
    let plot = plot.label_formatter(on_points(|_, point| {
        format!("n = {}\n{:.12}", point.x, point.y)
    }));
    let shown = plot.show(ui, |plot| {
        plot.hline(
            HLine::new("", FEIGENBAUM)
                .color(palette.series[1])
                .style(LineStyle::dashed_loose())
                .allow_hover(false),
        );
        plot.line(
            Line::new("", points.clone())
                .color(palette.series[0])
                .width(2.0),
        );
        plot.points(Points::new("", points).color(palette.series[0]).radius(3.5));
    });
    shown
        .response
        .accessible_name(scene.t("Ratios of the gaps", "間隔の比のグラフ"));
}
