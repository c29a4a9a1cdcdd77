//! Saves a picture of the window once everything in it is computed.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};

use egui::{ColorImage, Context};

use super::WindowError;
use super::app::App;
use crate::words::Language;

/// Panels take a few frames to find their sizes.
const CALM_FRAMES: u32 = 4;

pub(super) struct Screenshot {
    path: PathBuf,
    calm: u32,
    picture: Option<Receiver<Arc<ColorImage>>>,
}

impl Screenshot {
    pub(super) fn new(path: PathBuf) -> Self {
        Self {
            path,
            calm: 0,
            picture: None,
        }
    }

    /// Call it after each frame. Gives the outcome once there is one.
    pub(super) fn poll(&mut self, ctx: &Context, app: &App) -> Option<Result<(), WindowError>> {
        if !app.is_settled {
            self.calm = 0;
            ctx.request_repaint_after_secs(0.1);
            return None;
        }
        ctx.request_repaint();
        self.calm += 1;
        if app.state.session.is_none() {
            let mistake = app.state.mistake.as_ref().map(|mistake| &mistake.message);
            let reason = mistake.or(app.state.notice.as_ref().map(|notice| &notice.text))?;
            return Some(Err(WindowError::NothingToShow(
                reason.text(Language::English).into(),
            )));
        }
        if self.calm >= CALM_FRAMES && self.picture.is_none() {
            let (sender, picture) = channel();
            ctx.request_screenshot(move |image| _ = sender.send(image));
            self.picture = Some(picture);
        }
        let image = self.picture.as_ref()?.try_recv().ok()?;
        Some(
            save(&image, &self.path).map_err(|source| WindowError::Screenshot {
                path: self.path.clone(),
                source,
            }),
        )
    }
}

fn save(image: &ColorImage, path: &Path) -> io::Result<()> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, image.width() as u32, image.height() as u32);
    encoder.set_color(png::ColorType::Rgb);
    let pixels: Vec<_> = image
        .pixels
        .iter()
        .flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b()])
        .collect();
    encoder.write_header()?.write_image_data(&pixels)?;
    std::fs::write(path, bytes)
}
