//! The answer's digits in groups of five, each under its position. Only the lines in view are painted.

use std::ops::Range;

use egui::{
    Id, Label, Pos2, Rect, Response, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2,
};

use crate::gui::look::widgets::caption;
use crate::gui::look::{Glyphs, Palette, by_touch};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;
use crate::review::{AnswerDigits, Mark};
use crate::sheet::{Address, Role};

const GROUP: usize = 5;
const FONT: f32 = 15.0;
const LINE: f32 = 33.0;
/// The position ruler, above the digits.
const RULER: f32 = 12.0;

/// Which digits stand on which line.
struct Lines {
    /// The whole part is short, and hangs in the margin before the places.
    hanging: bool,
    whole: usize,
    len: usize,
    /// Empty slots before the whole part, whose groups are counted from the right.
    lead: usize,
    per_line: usize,
    /// Characters before the first group.
    margin: usize,
}

impl Lines {
    fn new(digits: &AnswerDigits, characters: f32) -> Self {
        let (whole, len) = (digits.whole(), digits.len());
        let hanging = (1..=3).contains(&whole) && len > whole;
        let margin = usize::from(digits.numeral.negative) + if hanging { whole + 1 } else { 0 };
        let groups = ((characters - margin as f32) / (GROUP as f32 + 0.7)).max(1.0) as usize;
        // Lines of 50 or 100 make a position easy to find.
        let groups = (groups / 10 * 10).max(groups.min(9));
        Self {
            hanging,
            whole,
            len,
            lead: (GROUP - whole % GROUP) % GROUP,
            per_line: groups * GROUP,
            margin,
        }
    }

    fn whole_lines(&self) -> usize {
        if self.hanging {
            0
        } else {
            (self.lead + self.whole).div_ceil(self.per_line)
        }
    }

    fn count(&self) -> usize {
        self.whole_lines() + (self.len - self.whole).div_ceil(self.per_line)
    }

    /// The groups of a line, each with its left edge in characters.
    fn groups(&self, line: usize) -> Vec<(f32, Range<usize>)> {
        let (first, line, part) = match line.checked_sub(self.whole_lines()) {
            Some(line) => (self.whole as isize, line, self.whole..self.len),
            None => (-(self.lead as isize), line, 0..self.whole),
        };
        let origin = first + (line * self.per_line) as isize;
        let group = |number: usize| {
            let start = origin + (number * GROUP) as isize;
            let range = start.max(0) as usize..((start + GROUP as isize) as usize).min(part.end);
            let left =
                self.margin as f32 + number as f32 * (GROUP as f32 + 0.7) + (-start).max(0) as f32;
            (left, range)
        };
        let hung = (self.hanging && origin == first)
            .then(|| ((self.margin - self.whole - 1) as f32, 0..self.whole));
        hung.into_iter()
            .chain((0..self.per_line / GROUP).map(group))
            .filter(|(_, range)| !range.is_empty())
            .collect()
    }
}

pub(super) fn show(ui: &mut Ui, scene: &GridScene, digits: &AnswerDigits, height: f32) {
    let mut glyphs = Glyphs::new(ui.painter(), FONT);
    let mut ruler = Glyphs::new(ui.painter(), 9.5);
    let (width, faint) = (glyphs.size.x, Palette::of(ui).weak.gamma_multiply(0.85));
    let lines = Lines::new(digits, (ui.available_width() - 6.0) / width);
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = ScrollArea::vertical().id_salt(("digits", scene.session.opened));
    let area = area.max_height(height).min_scrolled_height(LINE);
    let area = area.auto_shrink([false, true]);
    area.show_rows(ui, LINE, lines.count(), |ui, in_view| {
        ui.allow_widget_id_changes_in(ui.clip_rect().expand(LINE));
        for line in in_view {
            let (_, rect) = ui.allocate_space(vec2(ui.available_width(), LINE));
            for (left, range) in lines.groups(line) {
                let corner = pos2(rect.left() + left * width, rect.top() + RULER);
                let before = if range.end > lines.whole {
                    lines.whole
                } else {
                    0
                };
                let position = (range.end - before).to_string();
                let indent = range.len() as f32 * width - position.len() as f32 * ruler.size.x;
                // A short last group has no room for a long number.
                if indent >= -0.2 * width && !(lines.hanging && range.start == 0) {
                    ruler.add(corner + vec2(indent, 1.0 - RULER / 2.0), &position, faint);
                }
                group(ui, scene, digits, (range, corner), &mut glyphs);
            }
        }
        glyphs.paint(ui.painter());
        ruler.paint(ui.painter());
    });
    if let Some(exponent) = &digits.numeral.exponent {
        ui.monospace(format!("× 10^{exponent}"));
    }
    // A finger cannot hover.
    if let Some(index) = ui.data(|data| data.get_temp(tapped_id(scene))) {
        caption(ui, about(scene, digits, index));
    }
}

/// Some digits, and their upper left corner.
type Group = (Range<usize>, Pos2);

fn group(ui: &Ui, scene: &GridScene, digits: &AnswerDigits, group: Group, glyphs: &mut Glyphs) {
    let ((range, corner), palette, painter) = (group, Palette::of(ui), ui.painter());
    let size = vec2(glyphs.size.x, LINE - RULER - 2.0);
    let offset = |index: usize| vec2((index - range.start) as f32 * size.x, 0.0);
    let slot = |index| Rect::from_min_size(corner + offset(index), size);
    let mut shown = String::new();
    for index in range.clone() {
        let (digit, mark) = match is_to_come(scene, digits, index) {
            true => ('_', Mark::Leading),
            false => (digits.digit(index), digits.mark(index)),
        };
        let is_selected = digits.cell_of(index) == Some(scene.session.selection.active);
        let tint = palette.role(Role::Answer).filter(|_| is_selected);
        if let Some(ground) = (mark == Mark::Wrong).then_some(palette.bad).or(tint) {
            painter.rect_filled(slot(index), 0, ground);
        }
        if (digits.sure - digits.numeral.period..digits.sure).contains(&index) {
            painter.hline(
                slot(index).x_range(),
                slot(index).top() + 1.0,
                (1.5, palette.accent),
            );
        }
        shown.push(digit);
        let digit = &shown[shown.len() - 1..];
        glyphs.add(slot(index).left_center(), digit, palette.digit(mark));
    }
    let rect = slot(range.start).union(slot(range.end - 1));
    if range.start == 0 && digits.numeral.negative {
        glyphs.add(rect.left_center() - vec2(size.x, 0.0), "-", palette.ink);
    }
    if range.end == digits.whole() && digits.len() > digits.whole() {
        let point = if digits.numeral.is_fraction { "/" } else { "." };
        glyphs.add(rect.right_center(), point, palette.ink);
    }
    let with_ruler = rect.with_min_y(rect.bottom() - LINE);
    let response = ui.interact(
        with_ruler,
        Id::unique(("digits", range.start)),
        Sense::CLICK,
    );
    let name = || format!("{}: {shown}", position(scene, digits, range.start));
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Link, true, name()));
    let pointed = response.interact_pointer_pos().or(response.hover_pos());
    let pointed = pointed.map(|at| (at.x - rect.left()) / size.x);
    let index = (range.start + pointed.unwrap_or(0.0) as usize).min(range.end - 1);
    if pointed.is_some() {
        painter.rect_stroke(slot(index), 2, (1.5, palette.accent), StrokeKind::Outside);
    }
    respond(response, scene, digits, index);
}

pub(super) fn is_to_come(scene: &GridScene, digits: &AnswerDigits, index: usize) -> bool {
    let cell = digits.cell_of(index);
    scene.session.playback.iter().any(|playback| {
        let cell = cell.filter(|cell| cell.sheet == playback.sheet);
        cell.map_or(playback.upcoming.is_some(), |cell| {
            scene.is_to_come(cell.pos)
        })
    })
}

fn position(scene: &GridScene, digits: &AnswerDigits, index: usize) -> String {
    scene.text(&digits.numeral.position(index).into())
}

fn tapped_id(scene: &GridScene) -> Id {
    Id::unique(("tapped digit", scene.session.shown.serial))
}

fn cell_of(scene: &GridScene, digits: &AnswerDigits, index: usize) -> Option<Address> {
    let in_text = || Some(scene.session.book.interface().answer?.first());
    digits.cell_of(index).or_else(in_text)
}

/// Where a digit stands, and what it should be.
fn about(scene: &GridScene, digits: &AnswerDigits, index: usize) -> String {
    let mut parts = vec![position(scene, digits, index)];
    parts.extend(cell_of(scene, digits, index).map(|cell| scene.session.book.label(cell)));
    if let (Mark::Wrong, Some(digit)) = (digits.mark(index), digits.truth_at(index)) {
        parts.push(say!(scene, ui_should_be, digit = digit.to_string()));
    }
    parts.join(" · ")
}

/// A digit leads to its cell.
fn respond(response: Response, scene: &GridScene, digits: &AnswerDigits, index: usize) {
    if response.clicked() {
        if let Some(cell) = cell_of(scene, digits, index) {
            scene.send(Command::GoTo(cell.into()));
        }
        if by_touch(&response.ctx) {
            response
                .ctx
                .data_mut(|data| data.insert_temp(tapped_id(scene), index));
        }
    }
    response.on_hover_ui(|ui| _ = ui.add(Label::new(about(scene, digits, index)).extend()));
}
