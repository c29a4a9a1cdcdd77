//! Paints the cells in view: their colours, numbers, words and marks.

use egui::text::{LayoutJob, TextWrapping};
use egui::{Color32, FontId, Mesh, Painter, Rect, Shape, Stroke, StrokeKind, vec2};

use super::view::{PADDING, View};
use super::widths::WIDEST_LABEL;
use crate::formula::{Pos, Value};
use crate::gui::look::{Glyphs, Palette, bold};
use crate::gui::state::{Session, ValuesInView};
use crate::review::Mark;
use crate::sheet::{Address, Content, Fill, Role};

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
    pub(super) fn all(view: &View, session: &'a Session, values: &'a ValuesInView) -> Vec<Self> {
        let sheet = session.sheet();
        let across = |row| view.columns.all.iter().map(move |col| (row, col));
        let places = view.rows.all.iter().flat_map(across);
        let places = places.zip(view.fills(sheet));
        let cells = places
            .filter(|((row, _), _)| !row.is_folded())
            .map(|((row, col), fill)| {
                let pos = Pos::new(row.index, col.index);
                let playback = session.playback.as_ref().zip(fill);
                let to_come =
                    playback.is_some_and(|(playback, fill)| playback.hides(sheet, fill, pos));
                let known = values.get(pos).filter(|_| !to_come);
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
        let formula = formulas.then(|| self.formula()).flatten();
        formula.or_else(shown).unwrap_or_default()
    }
}

pub(super) struct Brush<'a> {
    pub(super) painter: &'a Painter,
    pub(super) palette: &'a Palette,
    pub(super) glyphs: &'a mut Glyphs,
    pub(super) view: &'a View,
    pub(super) session: &'a Session,
    pub(super) formulas: bool,
    /// From 1 down to 0 just after an edit.
    pub(super) flash: f32,
    /// Columns too narrow for what they hold, with the characters that they need.
    pub(super) cramped: Vec<(u32, usize)>,
}

impl Brush<'_> {
    pub(super) fn paint(&mut self, cells: &[Cell]) {
        self.grounds(cells);
        for row in cells.chunks(self.view.columns.all.len()) {
            for (index, cell) in row.iter().enumerate() {
                if let Some(fill) = cell.fill {
                    self.content(cell, fill, &row[index + 1..]);
                }
            }
        }
        self.glyphs.paint(self.painter);
        cells.iter().for_each(|cell| self.marks(cell));
    }

    /// Colours and lines go in one mesh, which costs a fraction of what shapes would.
    fn grounds(&self, cells: &[Cell]) {
        let (mut mesh, body, palette) = (Mesh::default(), self.view.body, self.palette);
        let hair = 1.0 / self.painter.pixels_per_point();
        let faint = palette.line.gamma_multiply(0.45);
        for y in self.view.rows.all.iter().map(|row| row.span.max) {
            mesh.add_colored_rect(body.with_min_y(y - hair).with_max_y(y), faint);
        }
        for x in self.view.columns.all.iter().map(|col| col.span.max) {
            mesh.add_colored_rect(body.with_min_x(x - hair).with_max_x(x), faint);
        }
        for cell in cells {
            let is_zero = cell.value == Some(&Value::Number(0.0));
            let ground = match cell.fill.and_then(|fill| palette.role(fill.role)) {
                _ if cell.changed => palette.lit.lerp_to_gamma(palette.changed, 0.4 * self.flash),
                Some(tint) if cell.to_come => palette.paper.lerp_to_gamma(tint, 0.25),
                // Zeros recede, so that the shape of the work shows.
                Some(tint) if is_zero => palette.paper.lerp_to_gamma(tint, 0.55),
                Some(tint) => tint,
                None => continue,
            };
            let within = Rect::from_min_max(cell.rect.min, cell.rect.max - vec2(hair, hair));
            mesh.add_colored_rect(cell.rect, palette.paper);
            mesh.add_colored_rect(within, ground);
        }
        self.painter.add(mesh);
    }

    fn content(&mut self, cell: &Cell, fill: &Fill, beyond: &[Cell]) {
        if let Some(formula) = self.formulas.then(|| cell.formula()).flatten() {
            return self.formula(cell, &formula);
        }
        match cell.value {
            Some(Value::Blank) => {}
            Some(Value::Text(text)) => self.words(cell, fill.role, text, beyond),
            Some(value) => self.number(cell, fill, value),
            None if cell.to_come => {}
            None => {
                let left = cell.rect.center() - vec2(self.glyphs.size.x, 0.0);
                self.glyphs.add(left, "..", self.palette.weak);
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

    fn formula(&mut self, cell: &Cell, formula: &str) {
        let left = cell.rect.left_center() + vec2(PADDING * self.view.zoom, 0.0);
        if !formula.is_ascii() {
            self.words(cell, Role::Plain, formula, &[]);
        } else if self.fits(cell, formula.len()) {
            self.glyphs.add(left, formula, self.palette.ink);
        } else {
            let start = &formula[..self.room(cell).saturating_sub(2)];
            let end = self.glyphs.add(left, start, self.palette.ink);
            self.glyphs.add(end, "..", self.palette.weak);
        }
    }

    fn number(&mut self, cell: &Cell, fill: &Fill, value: &Value) {
        let (text, palette, zoom) = (fill.display(value), self.palette, self.view.zoom);
        if !self.fits(cell, text.len()) {
            return;
        }
        let (size, shown) = (self.glyphs.size, &self.session.shown);
        let width = text.len() as f32 * size.x + PADDING * zoom;
        let mut left = cell.rect.right_center() - vec2(width, 0.0);
        let digits = shown.digits.as_ref();
        if let (Some(digits), Value::Number(_)) = (digits, value)
            && digits.lies_in(cell.address)
        {
            for (index, digit) in text.matches(|_| true).enumerate() {
                let mark = digits.mark_in(cell.address.pos.col, text.len() - 1 - index);
                if mark == Mark::Wrong {
                    let patch = Rect::from_center_size(left + vec2(size.x / 2.0, 0.0), size);
                    self.painter.rect_filled(patch, 0, palette.bad);
                }
                left = self.glyphs.add(left, digit, palette.digit(mark));
            }
        } else {
            let ink = match (value, fill.role) {
                (Value::Error(_), _) => palette.bad,
                (_, Role::Label) => palette.weak,
                _ => palette.ink,
            };
            // A lone zero is a number, not padding.
            let is_whole = matches!(value, Value::Number(n) if n.fract() == 0.0);
            let is_padded = is_whole && fill.role != Role::Plain && text.len() > 1;
            let rest = text.trim_start_matches(|c| is_padded && c == '0');
            let zeros = &text[..text.len() - rest.len()];
            left = self.glyphs.add(left, zeros, palette.digit(Mark::Leading));
            left = self.glyphs.add(left, rest, ink);
        }
        if shown.has_point_after(cell.address, fill.role) {
            let point = left + vec2(3.4, 4.0) * zoom;
            self.painter.circle_filled(point, 2.0 * zoom, palette.ink);
        }
    }

    /// Words run on over the empty cells `beyond`.
    fn words(&mut self, cell: &Cell, role: Role, text: &str, beyond: &[Cell]) {
        let (palette, zoom) = (self.palette, self.view.zoom);
        let is_numeral = text.starts_with(|c: char| c.is_ascii_digit() || c == '-');
        let (font, ink) = match role {
            Role::Heading => (bold(14.0 * zoom), palette.ink),
            Role::Label | Role::Note => (FontId::proportional(13.0 * zoom), palette.weak),
            _ if is_numeral => (FontId::monospace(14.0 * zoom), palette.ink),
            _ => (FontId::proportional(13.5 * zoom), palette.ink),
        };
        let is_free = |next: &&Cell| next.fill.is_none() && palette.role(role).is_none();
        let last = beyond.iter().take_while(is_free).last().unwrap_or(cell);
        let room = last.rect.right() - cell.rect.left() - (PADDING + 1.0) * zoom;
        let text = text.chars().take(SHOWN_CHARACTERS).collect();
        let mut job = LayoutJob::simple_singleline(text, font, ink);
        job.wrap = TextWrapping::truncate_at_width(room);
        let galley = self.painter.layout_job(job);
        if galley.elided && role == Role::Label {
            self.fits(cell, WIDEST_LABEL.min(self.room(cell) + 2));
        }
        let corner = cell.rect.left_center() + vec2(PADDING * zoom, -galley.size().y / 2.0);
        let end = corner.x + galley.size().x;
        if end > cell.rect.right() {
            let under =
                Rect::from_x_y_ranges(corner.x..=end + 4.0, cell.rect.y_range().shrink(1.0));
            self.painter.rect_filled(under, 0, palette.paper);
        }
        self.painter.galley(corner, galley, Color32::PLACEHOLDER);
    }

    /// Shapes as well as colours tell a changed cell and a faulty one.
    fn marks(&self, cell: &Cell) {
        let (rect, zoom, painter) = (cell.rect, self.view.zoom, self.painter);
        if cell.changed {
            let bar = Rect::from_min_size(rect.min, vec2(3.0 * zoom, rect.height() - 1.0));
            painter.rect_filled(bar, 0, self.palette.changed);
        }
        let is_shown = cell.fill.is_some() && !cell.to_come;
        let finding = is_shown.then(|| self.session.shown.finding_at(cell.address));
        if let Some(colour) = finding.flatten().map(|own| self.palette.finding(own)) {
            let corner = [vec2(0.0, 0.0), vec2(9.0, 0.0), vec2(0.0, 9.0)];
            let corner = corner.map(|offset| rect.min + offset * zoom).into();
            painter.add(Shape::convex_polygon(corner, colour, Stroke::NONE));
            painter.rect_stroke(rect, 0, (1.5, colour), StrokeKind::Inside);
        }
    }
}
