//! Monospaced ASCII text, painted without laying it out.
//!
//! After a jump every number on screen is new, and shaping thousands of them would take longer than
//! a frame may. So each character is shaped once, and its rectangle is copied wherever it is needed.

use std::sync::Arc;

use egui::epaint::{Mesh, Vertex};
use egui::{Color32, FontId, Galley, Painter, Pos2, Rect, Vec2, vec2};

pub(crate) struct Glyphs {
    font: FontId,
    painter: Painter,
    /// The size of a character; its width is a whole number of pixels, to keep digits sharp.
    pub(crate) size: Vec2,
    shaped: [Option<Arc<Galley>>; 128],
    mesh: Mesh,
}

impl Glyphs {
    pub(crate) fn new(painter: &Painter, font_size: f32) -> Self {
        let font = FontId::monospace(font_size);
        let zero = painter.layout_no_wrap("0".into(), font.clone(), Color32::WHITE);
        let width = painter.fonts_mut(|fonts| fonts.glyph_width(&font, '0'));
        let scale = painter.pixels_per_point();
        Self {
            font,
            painter: painter.clone(),
            size: vec2((width * scale).round() / scale, zero.size().y),
            shaped: [const { None }; 128],
            mesh: Mesh::default(),
        }
    }

    /// Adds `text`, whose left edge has its middle at `left`, and gives the same point of its right
    /// edge. A character outside ASCII is shown as `?`.
    pub(crate) fn add(&mut self, left: Pos2, text: &str, colour: Color32) -> Pos2 {
        let scale = self.painter.pixels_per_point();
        let mut corner = ((left.to_vec2() - vec2(0.0, self.size.y / 2.0)) * scale).round() / scale;
        for character in text.chars() {
            let character = if character.is_ascii() { character } else { '?' };
            let galley = self.shaped[character as usize].get_or_insert_with(|| {
                self.painter
                    .layout_no_wrap(character.into(), self.font.clone(), Color32::WHITE)
            });
            for row in &galley.rows {
                let (glyph, first) = (&row.visuals.mesh, self.mesh.vertices.len() as u32);
                self.mesh
                    .indices
                    .extend(glyph.indices.iter().map(|index| index + first));
                self.mesh
                    .vertices
                    .extend(glyph.vertices.iter().map(|vertex| Vertex {
                        pos: vertex.pos + corner,
                        uv: vertex.uv,
                        color: colour,
                    }));
            }
            corner.x += self.size.x;
        }
        Pos2::new(corner.x, left.y)
    }

    /// Paints all that was added. It goes in a galley, not a bare mesh, because only for galleys
    /// does egui allow for the font texture growing later in the frame.
    pub(crate) fn paint(&mut self, painter: &Painter) {
        let carrier = painter.layout_no_wrap("0".into(), self.font.clone(), Color32::WHITE);
        let mut galley = Galley::clone(&carrier);
        galley.num_vertices = self.mesh.vertices.len();
        galley.num_indices = self.mesh.indices.len();
        galley.mesh_bounds = Rect::EVERYTHING;
        if let Some(placed) = galley.rows.first_mut() {
            let visuals = &mut Arc::make_mut(&mut placed.row).visuals;
            visuals.mesh = std::mem::take(&mut self.mesh);
            visuals.mesh_bounds = painter.clip_rect();
        }
        painter.galley(Pos2::ZERO, galley.into(), Color32::WHITE);
    }
}
