//! Paints the cells in view: their colours, numbers, words and marks.

use egui::text::{LayoutJob, TextWrapping};
use egui::{Color32, FontId, Mesh, Painter, Rect, Shape, Stroke, StrokeKind, Ui, pos2, vec2};

use super::glossary;
use super::view::View;
use super::widths::WIDEST_LABEL;
use crate::formula::{Pos, Value};
use crate::gui::look::{Glyphs, Palette, bold};
use crate::gui::state::{Mark, Patches, Session};
use crate::sheet::{Address, Content, Fill, Role};
use crate::words::Language;

/// Between a cell's edge and its text, before zooming.
pub(super) const PADDING: f32 = 7.0;
/// No window is wider than this many characters.
const SHOWN_CHARACTERS: usize = 400;

pub(super) struct Cell<'a> {
    pub(super) address: Address,
    pub(super) rect: Rect,
    pub(super) fill: Option<&'a Fill>,
    /// `None` while it is being recomputed, or is still to come in playback.
    pub(super) value: Option<&'a Value>,
    pub(super) changed: bool,
    pub(super) to_come: bool,
}

impl<'a> Cell<'a> {
    /// The cells in view, row by row.
    pub(super) fn all(view: &View, session: &'a Session, patches: &'a Patches) -> Vec<Self> {
        let sheet = session.sheet();
        let places = view
            .rows
            .all
            .iter()
            .flat_map(|row| view.columns.all.iter().map(move |col| (row, col)));
        let cells = places.zip(view.fills(sheet)).map(|((row, col), fill)| {
            let pos = Pos::new(row.index, col.index);
            let playback = session.playback.as_ref().zip(fill);
            let to_come = playback.is_some_and(|(playback, fill)| playback.hides(sheet, fill, pos));
            let known = patches.get(pos).filter(|_| !to_come);
            Self {
                address: session.selection.area().at(pos),
                rect: Rect::from_x_y_ranges(col.span, row.span),
                fill,
                value: known.map(|(value, _)| value),
                changed: known.is_some_and(|(_, changed)| changed),
                to_come,
            }
        });
        cells.collect()
    }

    /// Its formula, if it has one and may show it.
    fn formula(&self) -> Option<String> {
        let content = &self.fill.filter(|_| !self.to_come)?.content;
        (!matches!(content, Content::Value(_))).then(|| content.print(self.address.pos))
    }

    pub(super) fn text(&self, formulas: bool) -> String {
        let shown = || Some(self.fill?.display(self.value?));
        formulas
            .then(|| self.formula())
            .flatten()
            .or_else(shown)
            .unwrap_or_default()
    }
}

pub(super) struct Brush<'a> {
    pub(super) painter: Painter,
    pub(super) glyphs: &'a mut Glyphs,
    pub(super) view: &'a View,
    pub(super) session: &'a Session,
    pub(super) formulas: bool,
    pub(super) language: Language,
    /// From 1 down to 0 just after an edit.
    pub(super) flash: f32,
    /// Columns too narrow for what they hold, with the characters that they need.
    pub(super) cramped: Vec<(u32, usize)>,
}

impl Brush<'_> {
    pub(super) fn paint(&mut self, ui: &Ui, cells: &[Cell]) {
        let palette = Palette::of(ui);
        self.grounds(cells, palette);
        for row in cells.chunks(self.view.columns.all.len()) {
            for (index, cell) in row.iter().enumerate() {
                if let Some(fill) = cell.fill {
                    self.content(cell, fill, &row[index + 1..], palette);
                }
            }
        }
        self.glyphs.paint(&self.painter);
        for cell in cells {
            self.marks(cell, palette);
        }
    }

    /// Colours and lines go in one mesh, which costs a fraction of what shapes would.
    fn grounds(&self, cells: &[Cell], palette: &Palette) {
        let (mut mesh, body) = (Mesh::default(), self.view.body);
        let hair = 1.0 / self.painter.pixels_per_point();
        let faint = palette.line.gamma_multiply(0.45);
        for row in &self.view.rows.all {
            mesh.add_colored_rect(
                Rect::from_x_y_ranges(body.x_range(), row.span.max - hair..=row.span.max),
                faint,
            );
        }
        for col in &self.view.columns.all {
            mesh.add_colored_rect(
                Rect::from_x_y_ranges(col.span.max - hair..=col.span.max, body.y_range()),
                faint,
            );
        }
        for cell in cells {
            let tint = cell.fill.and_then(|fill| palette.role(fill.role));
            let ground = match tint {
                _ if cell.changed => palette.lit.lerp_to_gamma(palette.changed, 0.4 * self.flash),
                Some(tint) if cell.to_come => palette.paper.lerp_to_gamma(tint, 0.25),
                // Zeros recede, so that the shape of the work shows.
                Some(tint) if cell.value == Some(&Value::Number(0.0)) => {
                    palette.paper.lerp_to_gamma(tint, 0.55)
                }
                Some(tint) => tint,
                None => continue,
            };
            mesh.add_colored_rect(cell.rect, palette.paper);
            mesh.add_colored_rect(
                Rect::from_min_max(cell.rect.min, cell.rect.max - vec2(hair, hair)),
                ground,
            );
        }
        self.painter.add(mesh);
    }

    fn content(&mut self, cell: &Cell, fill: &Fill, beyond: &[Cell], palette: &Palette) {
        if let Some(formula) = self.formulas.then(|| cell.formula()).flatten() {
            return self.formula(cell, &formula, palette);
        }
        match cell.value {
            Some(Value::Blank) => {}
            Some(Value::Text(text)) => {
                let gloss = (self.language == Language::Japanese)
                    .then(|| glossary::japanese(self.session.sheet(), fill.role, text))
                    .flatten();
                self.words(
                    cell,
                    fill.role,
                    gloss.as_deref().unwrap_or(text),
                    beyond,
                    palette,
                );
            }
            Some(value) => self.number(cell, fill, value, palette),
            None if cell.to_come => {}
            None => {
                _ = self.glyphs.add(
                    cell.rect.center() - vec2(self.glyphs.size.x, 0.0),
                    "..",
                    palette.weak,
                )
            }
        }
    }

    /// Whether `characters` fit in `cell`; if not, its column is to grow.
    fn fits(&mut self, cell: &Cell, characters: usize) -> bool {
        let fits = characters <= self.room(cell);
        if !fits {
            self.cramped.push((cell.address.pos.col, characters));
        }
        fits
    }

    fn room(&self, cell: &Cell) -> usize {
        ((cell.rect.width() - 2.0 * PADDING * self.view.zoom + 1.0) / self.glyphs.size.x) as usize
    }

    fn formula(&mut self, cell: &Cell, formula: &str, palette: &Palette) {
        let left = cell.rect.left_center() + vec2(PADDING * self.view.zoom, 0.0);
        if !formula.is_ascii() {
            return self.words(cell, Role::Plain, formula, &[], palette);
        }
        if self.fits(cell, formula.len()) {
            self.glyphs.add(left, formula, palette.ink);
        } else {
            let end = self.glyphs.add(
                left,
                &formula[..self.room(cell).saturating_sub(2)],
                palette.ink,
            );
            self.glyphs.add(end, "..", palette.weak);
        }
    }

    fn number(&mut self, cell: &Cell, fill: &Fill, value: &Value, palette: &Palette) {
        let text = fill.display(value);
        if !self.fits(cell, text.len()) {
            return;
        }
        let width = text.len() as f32 * self.glyphs.size.x + PADDING * self.view.zoom;
        let mut left = cell.rect.right_center() - vec2(width, 0.0);
        let subject = &self.session.subject;
        let reading = subject
            .reading
            .as_ref()
            .filter(|reading| reading.lies_in(cell.address));
        if let (Some(reading), Value::Number(_)) = (reading, value) {
            for (index, digit) in text.char_indices() {
                let mark = reading.mark_in(cell.address.pos.col, text.len() - 1 - index);
                if mark == Mark::Wrong {
                    let patch = Rect::from_center_size(
                        left + vec2(self.glyphs.size.x / 2.0, 0.0),
                        self.glyphs.size,
                    );
                    self.painter.rect_filled(patch, 0, palette.bad);
                }
                left = self
                    .glyphs
                    .add(left, digit.encode_utf8(&mut [0; 4]), palette.digit(mark));
            }
        } else {
            let ink = match (value, fill.role) {
                (Value::Error(_), _) => palette.bad,
                (_, Role::Label) => palette.weak,
                _ => palette.ink,
            };
            let zeros = match *value {
                Value::Number(n) if n.fract() == 0.0 && fill.role != Role::Plain => {
                    text.len() - text.trim_start_matches('0').len()
                }
                _ => 0,
            };
            // A lone zero is a number, not padding.
            let zeros = if text.len() == 1 { 0 } else { zeros };
            left = self
                .glyphs
                .add(left, &text[..zeros], palette.digit(Mark::Leading));
            left = self.glyphs.add(left, &text[zeros..], ink);
        }
        if subject.has_point_after(cell.address, fill.role) {
            let zoom = self.view.zoom;
            self.painter
                .circle_filled(left + vec2(3.4, 4.0) * zoom, 2.0 * zoom, palette.ink);
        }
    }

    /// Words run on over the empty cells `beyond`.
    fn words(&mut self, cell: &Cell, role: Role, text: &str, beyond: &[Cell], palette: &Palette) {
        let zoom = self.view.zoom;
        let (font, ink) = match role {
            Role::Heading => (bold(14.0 * zoom), palette.ink),
            Role::Label | Role::Note => (FontId::proportional(13.0 * zoom), palette.weak),
            _ if text.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
                (FontId::monospace(14.0 * zoom), palette.ink)
            }
            _ => (FontId::proportional(13.5 * zoom), palette.ink),
        };
        let free = beyond.iter().take_while(|next| next.fill.is_none()).last();
        let right = free
            .filter(|_| palette.role(role).is_none())
            .unwrap_or(cell)
            .rect
            .right();
        let mut job =
            LayoutJob::simple_singleline(text.chars().take(SHOWN_CHARACTERS).collect(), font, ink);
        job.wrap =
            TextWrapping::truncate_at_width(right - cell.rect.left() - (PADDING + 1.0) * zoom);
        let galley = self.painter.layout_job(job);
        if galley.elided && role == Role::Label {
            self.cramped
                .push((cell.address.pos.col, WIDEST_LABEL.min(self.room(cell) + 2)));
        }
        let corner = cell.rect.left_center() + vec2(PADDING * zoom, -galley.size().y / 2.0);
        if corner.x + galley.size().x > cell.rect.right() {
            let under = Rect::from_x_y_ranges(
                corner.x..=corner.x + galley.size().x + 4.0,
                cell.rect.y_range().shrink(1.0),
            );
            self.painter.rect_filled(under, 0, palette.paper);
        }
        self.painter.galley(corner, galley, Color32::PLACEHOLDER);
    }

    /// Shapes as well as colours tell a changed cell and a faulty one.
    fn marks(&self, cell: &Cell, palette: &Palette) {
        let (rect, zoom) = (cell.rect, self.view.zoom);
        if cell.changed {
            let bar = Rect::from_min_size(rect.min, vec2(3.0 * zoom, rect.height() - 1.0));
            self.painter.rect_filled(bar, 0, palette.changed);
        }
        if cell.fill.is_some()
            && !cell.to_come
            && self.session.subject.finding_at(cell.address).is_some()
        {
            let side = 9.0 * zoom;
            let corner = vec![
                rect.min,
                pos2(rect.left() + side, rect.top()),
                pos2(rect.left(), rect.top() + side),
            ];
            self.painter
                .add(Shape::convex_polygon(corner, palette.bad, Stroke::NONE));
            self.painter
                .rect_stroke(rect, 0, (1.5, palette.bad), StrokeKind::Inside);
        }
    }
}
