//! The answer's digits in groups of five, each under its position. Only the lines in view are painted.

use std::ops::Range;

use egui::{Pos2, Rect, Response, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use crate::gui::look::{Glyphs, Palette};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Mark, Reading, Session};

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
    fn new(reading: &Reading, characters: f32) -> Self {
        let (whole, len) = (reading.whole, reading.digits.len());
        let hanging = (1..=3).contains(&whole) && len > whole;
        let margin = usize::from(reading.negative) + if hanging { whole + 1 } else { 0 };
        let groups = ((characters - margin as f32) / (GROUP as f32 + 0.7)).max(1.0) as usize;
        // Lines of 50 or 100 make a position easy to find.
        let groups = if groups >= 10 {
            groups / 10 * 10
        } else {
            groups
        };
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
        let (origin, part) = match line.checked_sub(self.whole_lines()) {
            Some(line) => (
                (self.whole + line * self.per_line) as isize,
                self.whole..self.len,
            ),
            None => (
                (line * self.per_line) as isize - self.lead as isize,
                0..self.whole,
            ),
        };
        let group = |number: usize| {
            let start = origin + (number * GROUP) as isize;
            let digits = start.max(0) as usize..((start + GROUP as isize) as usize).min(part.end);
            let left =
                self.margin as f32 + number as f32 * (GROUP as f32 + 0.7) + (-start).max(0) as f32;
            (left, digits)
        };
        let hung = (self.hanging && line == 0)
            .then(|| ((self.margin - self.whole - 1) as f32, 0..self.whole));
        hung.into_iter()
            .chain((0..self.per_line / GROUP).map(group))
            .filter(|(_, digits)| !digits.is_empty())
            .collect()
    }
}

pub(super) fn show(ui: &mut Ui, scene: &Scene, session: &Session, reading: &Reading, height: f32) {
    let (mut digits, mut ruler) = (
        Glyphs::new(ui.painter(), FONT),
        Glyphs::new(ui.painter(), 9.5),
    );
    let lines = Lines::new(reading, (ui.available_width() - 6.0) / digits.size.x);
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = ScrollArea::vertical()
        .id_salt(("digits", session.opened))
        .max_height(height)
        .auto_shrink([false, true]);
    area.min_scrolled_height(LINE)
        .show_rows(ui, LINE, lines.count(), |ui, in_view| {
            ui.allow_widget_id_changes_in(ui.clip_rect().expand(LINE));
            for line in in_view {
                let (_, rect) = ui.allocate_space(vec2(ui.available_width(), LINE));
                for (left, range) in lines.groups(line) {
                    let corner = pos2(rect.left() + left * digits.size.x, rect.top() + RULER);
                    if !(lines.hanging && range.start == 0) {
                        let position = if range.end > lines.whole {
                            range.end - lines.whole
                        } else {
                            range.end
                        }
                        .to_string();
                        let right =
                            corner + vec2(range.len() as f32 * digits.size.x, 1.0 - RULER / 2.0);
                        let start = right - vec2(position.len() as f32 * ruler.size.x, 0.0);
                        // A short last group has no room for a long number.
                        if start.x >= corner.x - 0.2 * digits.size.x {
                            ruler.add(start, &position, Palette::of(ui).weak.gamma_multiply(0.85));
                        }
                    }
                    Group {
                        scene,
                        session,
                        reading,
                        range,
                        corner,
                    }
                    .show(ui, &mut digits);
                }
            }
            digits.paint(ui.painter());
            ruler.paint(ui.painter());
        });
    if let Some(exponent) = &reading.exponent {
        ui.monospace(format!("× 10^{exponent}"));
    }
}

struct Group<'a> {
    scene: &'a Scene<'a>,
    session: &'a Session,
    reading: &'a Reading,
    range: Range<usize>,
    corner: Pos2,
}

impl Group<'_> {
    fn show(&self, ui: &Ui, glyphs: &mut Glyphs) {
        let (palette, reading, size) = (
            Palette::of(ui),
            self.reading,
            vec2(glyphs.size.x, LINE - RULER - 2.0),
        );
        let slot = |index: usize| {
            Rect::from_min_size(
                self.corner + vec2((index - self.range.start) as f32 * size.x, 0.0),
                size,
            )
        };
        let mut shown = String::new();
        for index in self.range.clone() {
            let (rect, hidden) = (slot(index), self.is_to_come(index));
            let mark = if hidden {
                Mark::Leading
            } else {
                reading.mark(index)
            };
            if mark == Mark::Wrong {
                ui.painter().rect_filled(rect, 0, palette.bad);
            } else if reading.cell_of(index) == Some(self.session.selection.active) {
                ui.painter().rect_filled(
                    rect,
                    0,
                    palette.role(crate::sheet::Role::Answer).unwrap_or_default(),
                );
            }
            shown.push(if hidden {
                '_'
            } else {
                char::from(reading.digits[index])
            });
            glyphs.add(
                rect.left_center(),
                &shown[shown.len() - 1..],
                palette.digit(mark),
            );
        }
        let rect = slot(self.range.start).union(slot(self.range.end - 1));
        if self.range.start == 0 && reading.negative {
            glyphs.add(rect.left_center() - vec2(size.x, 0.0), "-", palette.ink);
        }
        if self.range.end == reading.whole && reading.digits.len() > reading.whole {
            glyphs.add(
                rect.right_center(),
                if reading.is_fraction { "/" } else { "." },
                palette.ink,
            );
        }
        let response = ui.interact(
            rect,
            egui::Id::unique(("answer digits", self.range.start)),
            Sense::CLICK,
        );
        response.widget_info(|| {
            WidgetInfo::labeled(
                egui::Role::Link,
                true,
                format!("{}: {shown}", self.position(self.range.start)),
            )
        });
        let pointed = response
            .hover_pos()
            .map(|point| ((point.x - rect.left()) / size.x) as usize);
        let index = (self.range.start + pointed.unwrap_or(0)).min(self.range.end - 1);
        if pointed.is_some() {
            ui.painter()
                .rect_stroke(slot(index), 2, (1.5, palette.accent), StrokeKind::Outside);
        }
        self.respond(response, index);
    }

    fn is_to_come(&self, index: usize) -> bool {
        let (sheet, Some(playback)) = (self.session.sheet(), &self.session.playback) else {
            return false;
        };
        match self
            .reading
            .cell_of(index)
            .filter(|cell| cell.sheet == playback.sheet)
        {
            Some(cell) => sheet
                .fill_at(cell.pos)
                .is_some_and(|fill| playback.hides(sheet, fill, cell.pos)),
            None => playback.upcoming.is_some(),
        }
    }

    fn position(&self, index: usize) -> String {
        self.reading.position(index).text(self.scene.language)
    }

    fn respond(&self, response: Response, index: usize) {
        let book = &self.session.book;
        let cell = self
            .reading
            .cell_of(index)
            .or_else(|| Some(book.named("answer")?.first()));
        if let Some(cell) = cell.filter(|_| response.clicked()) {
            self.scene.send(Command::GoTo(cell.into()));
        }
        response.on_hover_ui(|ui| {
            let truth = self
                .reading
                .truth_at(index)
                .filter(|_| self.reading.mark(index) == Mark::Wrong);
            let truth = truth.map(|digit| {
                self.scene
                    .t(format!("should be {digit}"), format!("正しくは {digit}"))
            });
            let parts = [
                Some(self.position(index)),
                cell.map(|cell| book.label(cell)),
                truth,
            ];
            ui.add(
                egui::Label::new(parts.into_iter().flatten().collect::<Vec<_>>().join(" · "))
                    .extend(),
            );
        });
    }
}
