//! Why this number? The selected cell's formula, the formula with its numbers, and a sentence.

use egui::text::{LayoutJob, TextFormat};
use egui::{Align, FontId, Label, Layout, RichText, ScrollArea, Sense, Ui};

use crate::gui::look::widgets::{caption, chip, sentence};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Insight, Piece, Session};
use crate::sheet::Area;
use crate::words::shortened;

/// It does not follow the text, so that the grid does not jump from one cell to the next.
pub(super) const HEIGHT: f32 = 108.0;
const LISTED_LINKS: usize = 3;

pub(super) fn show(ui: &mut Ui, scene: &Scene, session: &Session, insight: Option<&Insight>) {
    let (palette, cell) = (Palette::of(ui), session.selection.active);
    ui.spacing_mut().item_spacing.y = 3.0;
    ui.spacing_mut().interact_size.y = 20.0;
    let playback = session
        .playback
        .as_ref()
        .zip(session.sheet().fill_at(cell.pos));
    let to_come =
        playback.is_some_and(|(playback, fill)| playback.hides(session.sheet(), fill, cell.pos));
    ui.horizontal(|ui| heading(ui, scene, session, insight));
    let Some(insight) = insight else {
        return;
    };
    ScrollArea::vertical()
        .min_scrolled_height(0.0)
        .auto_shrink(false)
        .id_salt(cell)
        .show(ui, |ui| {
            let text = match to_come {
                true => scene
                    .t(
                        "This cell is still to be worked out.",
                        "このセルはまだ計算していません。",
                    )
                    .into(),
                false => sentence(&insight.explanation.sentence),
            };
            match session.subject.finding_at(cell).filter(|_| !to_come) {
                Some(finding) => {
                    ui.colored_label(palette.bad, sentence(&finding.message.text(scene.language)));
                    formulas(ui, insight, true);
                    ui.label(text);
                }
                None => {
                    ui.label(RichText::new(text).size(15.5));
                    formulas(ui, insight, !to_come);
                }
            }
        });
}

fn heading(ui: &mut Ui, scene: &Scene, session: &Session, insight: Option<&Insight>) {
    let (palette, cell) = (Palette::of(ui), session.selection.active);
    ui.label(RichText::new(scene.t("Why this number?", "なぜこの数？")).font(bold(14.0)));
    let role = session.sheet().fill_at(cell.pos).map(|fill| fill.role);
    match role.zip(role.and_then(|role| palette.role(role))) {
        Some((role, tint)) => chip(
            ui,
            &format!("{} · {}", cell.pos, role.name().text(scene.language)),
            tint,
            palette.ink,
        ),
        None => chip(
            ui,
            &format!("{} {}", scene.t("cell", "セル"), cell.pos),
            palette.raised,
            palette.ink,
        ),
    };
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        if let Some(insight) = insight {
            links(
                ui,
                scene,
                session,
                scene.t("read by", "参照先"),
                &insight.dependents,
                |_| palette.reader,
            );
            links(
                ui,
                scene,
                session,
                scene.t("reads", "参照元"),
                &insight.precedents,
                |index| palette.link(index),
            );
        }
        let mut stages = session.sheet().stages.iter();
        if let Some(stage) =
            stages.rfind(|stage| (stage.top..=stage.bottom).contains(&cell.pos.row))
        {
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(
                    Label::new(
                        RichText::new(stage.label.text(scene.language))
                            .size(12.5)
                            .weak(),
                    )
                    .truncate(),
                );
            });
        }
    });
}

/// Addresses to click, laid out from right to left.
fn links(
    ui: &mut Ui,
    scene: &Scene,
    session: &Session,
    name: &str,
    areas: &[Area],
    colour: impl Fn(usize) -> egui::Color32,
) {
    if areas.is_empty() || ui.available_width() < 200.0 {
        return;
    }
    if areas.len() > LISTED_LINKS {
        caption(ui, "…");
    }
    for (index, &area) in areas.iter().enumerate().take(LISTED_LINKS).rev() {
        let address = match area.sheet == session.selection.active.sheet {
            true => area.rect.to_string(),
            false => shortened(&session.book.label(area), 16),
        };
        let text = RichText::new(&address)
            .font(FontId::monospace(12.5))
            .color(colour(index));
        let link = ui.add(egui::Button::new(text).frame(false).sense(Sense::click()));
        if link
            .accessible_name(format!("{name} {address}"))
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .clicked()
        {
            scene.send(Command::GoTo(area.into()));
        }
    }
    caption(ui, name);
    ui.add_space(8.0);
}

/// The formula, and after it the same with its numbers. References have their arrows' colours.
pub(super) fn formulas(ui: &mut Ui, insight: &Insight, with_numbers: bool) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 8.0;
        let numbers = Some(&insight.with_numbers)
            .filter(|pieces| with_numbers && **pieces != insight.formula);
        for pieces in [Some(&insight.formula), numbers]
            .into_iter()
            .flatten()
            .filter(|pieces| !pieces.is_empty())
        {
            if !std::ptr::eq(pieces, &insight.formula) {
                ui.weak("→");
            }
            let mut job = coloured(ui, pieces);
            job.wrap.max_width = ui.max_rect().width();
            let galley = ui.painter().layout_job(job);
            ui.label(galley);
        }
    });
}

fn coloured(ui: &Ui, pieces: &[Piece]) -> LayoutJob {
    let (palette, mut job) = (Palette::of(ui), LayoutJob::default());
    for (text, link) in pieces {
        let colour = link.map_or(palette.ink, |index| palette.link(index));
        let background = link.map_or(egui::Color32::TRANSPARENT, |_| colour.gamma_multiply(0.1));
        job.append(
            text,
            0.0,
            TextFormat {
                background,
                ..TextFormat::simple(FontId::monospace(14.5), colour)
            },
        );
    }
    job
}
