//! Why this number? The selected cell's formula, the formula with its numbers, and a sentence.

use egui::text::{LayoutJob, TextFormat};
use egui::{Color32, FontId, Label, RichText, Ui};

use crate::gui::look::widgets::{
    caption, chip, from_left, from_right, link, mono, scrolling, strong,
};
use crate::gui::look::{Palette, compact, sentence};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;
use crate::review::{Fragment, Trace};
use crate::sheet::Area;
use crate::words::{Message, shortened};

/// It does not follow the text, so that the grid does not jump from one cell to the next.
pub(super) const HEIGHT: f32 = 108.0;
/// Two lines of the sentence alone.
pub(super) const BRIEF_HEIGHT: f32 = 66.0;
const LISTED_LINKS: usize = 3;

pub(super) fn show(ui: &mut Ui, scene: &GridScene, trace: Option<&Trace>) {
    let (session, cell) = (scene.session, scene.session.selection.active);
    let to_come = scene.is_to_come(cell.pos);
    ui.spacing_mut().item_spacing.y = 3.0;
    compact(ui, 20.0);
    ui.horizontal(|ui| heading(ui, scene, trace));
    let Some(trace) = trace else {
        return;
    };
    scrolling().id_salt(cell).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 20.0;
        let text = in_words(scene, trace);
        if let Some(finding) = session.shown.finding_at(cell).filter(|_| !to_come) {
            let colour = Palette::of(ui).finding(finding);
            ui.colored_label(colour, sentence(&scene.text(&finding.message)));
            formulas(ui, trace, true);
            ui.label(text);
        } else {
            ui.label(RichText::new(text).size(15.5));
            formulas(ui, trace, !to_come);
        }
    });
}

fn in_words(scene: &GridScene, trace: &Trace) -> String {
    let playback = scene.session.playback.as_ref();
    let is_to_start = playback.is_some_and(|own| own.position() == 0.0);
    match scene.session.stroke() {
        Some(stroke) => scene.text(&stroke.sentence),
        None if !scene.is_to_come(trace.cell.pos) => sentence(&trace.explanation.sentence),
        None if is_to_start => say!(scene, ui_press_play),
        None => say!(scene, ui_cell_to_come),
    }
}

fn heading(ui: &mut Ui, scene: &GridScene, trace: Option<&Trace>) {
    let (palette, sheet) = (Palette::of(ui), scene.session.sheet());
    let pos = scene.session.selection.active.pos;
    ui.label(strong(say!(scene, ui_why_this_number), 14.0));
    let role = sheet.fill_at(pos).map(|fill| fill.role);
    let (name, tint) = match role.zip(role.and_then(|role| palette.role(role))) {
        Some((role, tint)) => (format!("{pos} · {}", scene.text(&role.name())), tint),
        None => (say!(scene, ui_cell, cell = pos.to_string()), palette.raised),
    };
    chip(ui, name, tint);
    from_right(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        if let Some(trace) = trace {
            let (reads, read_by) = (say!(scene, ui_reads), say!(scene, ui_read_by));
            links(ui, scene, read_by, &trace.dependents, &|_| palette.reader);
            links(ui, scene, reads, &trace.precedents, &|i| palette.link(i));
        }
        let mut stages = sheet.stages.iter();
        if let Some(stage) = stages.rfind(|stage| (stage.top..=stage.bottom).contains(&pos.row)) {
            let name = RichText::new(scene.text(&stage.label)).size(12.5).weak();
            from_left(ui, |ui| ui.add(Label::new(name).truncate()));
        }
    });
}

/// The colour of each link, by its number.
type Colours<'a> = &'a dyn Fn(usize) -> Color32;

/// Addresses to click, laid out from right to left.
fn links(ui: &mut Ui, scene: &GridScene, name: String, areas: &[Area], colour: Colours) {
    if areas.is_empty() || ui.available_width() < 200.0 {
        return;
    }
    if areas.len() > LISTED_LINKS {
        caption(ui, "…");
    }
    for (index, &area) in areas.iter().enumerate().take(LISTED_LINKS).rev() {
        let address = match area.sheet == scene.session.selection.active.sheet {
            true => area.rect.to_string(),
            false => shortened(&scene.session.book.label(area), 16),
        };
        let link = link(ui, mono(&address, 12.5).color(colour(index)));
        let link = link.accessible_name(format!("{name} {address}"));
        scene.on_click(link, Command::GoTo(area.into()));
    }
    caption(ui, name);
    ui.add_space(8.0);
}

/// The formula, and after it the same with its numbers. References have their arrows' colours.
pub(super) fn formulas(ui: &mut Ui, trace: &Trace, with_numbers: bool) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 8.0;
        coloured(ui, &trace.formula);
        if with_numbers && trace.with_numbers != trace.formula {
            ui.weak("→");
            coloured(ui, &trace.with_numbers);
        }
    });
}

fn coloured(ui: &mut Ui, fragments: &[Fragment]) {
    let (palette, mut job) = (Palette::of(ui), LayoutJob::default());
    for (text, link) in fragments {
        let mut format = TextFormat::simple(FontId::monospace(14.5), palette.ink);
        if let Some(colour) = link.map(|index| palette.link(index)) {
            (format.color, format.background) = (colour, colour.gamma_multiply(0.1));
        }
        job.append(text, 0.0, format);
    }
    job.wrap.max_width = ui.max_rect().width();
    ui.label(ui.painter().layout_job(job));
}

/// `problem` is why what is being typed into a cell cannot be entered.
pub(super) fn sentence_alone(
    ui: &mut Ui,
    scene: &GridScene,
    trace: Option<&Trace>,
    problem: Option<&Message>,
) {
    let text = match (problem, trace) {
        (Some(problem), _) => RichText::new(scene.text(problem)).color(Palette::of(ui).bad),
        (_, Some(trace)) => RichText::new(in_words(scene, trace)),
        _ => return,
    };
    let area = scrolling().id_salt(scene.session.selection.active);
    area.show(ui, |ui| ui.label(text.size(19.0)));
}
