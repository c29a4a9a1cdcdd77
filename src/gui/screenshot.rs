//! Takes a picture of the window once everything in it is computed.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};

use egui::{ColorImage, Context};

use super::app::App;
use crate::words::Message;

/// Panels take a few frames to find their sizes.
const CALM_FRAMES: u32 = 4;

#[derive(Default)]
pub(super) struct Screenshot {
    calm: u32,
    picture: Option<Receiver<Arc<ColorImage>>>,
}

impl Screenshot {
    /// Call it after each frame. In the end it gives a PNG, or why there is nothing to show.
    pub(super) fn poll(&mut self, ctx: &Context, app: &App) -> Option<Result<Vec<u8>, Message>> {
        if !app.is_settled {
            self.calm = 0;
            ctx.request_repaint_after_secs(0.1);
            return None;
        }
        ctx.request_repaint();
        self.calm += 1;
        if app.state.session.is_none() {
            let mistake = app.state.mistake.clone().map(|mistake| mistake.message);
            return mistake
                .or(app.state.notice.clone().map(|n| n.text))
                .map(Err);
        }
        if self.calm >= CALM_FRAMES && self.picture.is_none() {
            let (sender, picture) = channel();
            ctx.request_screenshot(move |image| _ = sender.send(image));
            self.picture = Some(picture);
        }
        let image = self.picture.as_ref()?.try_recv().ok()?;
        Some(png(&image).map_err(|error| Message::verbatim(error.to_string())))
    }
}

fn png(image: &ColorImage) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, image.width() as u32, image.height() as u32);
    encoder.set_color(png::ColorType::Rgb);
    let pixels = Vec::from_iter(image.pixels.iter().flat_map(|p| [p.r(), p.g(), p.b()]));
    encoder.write_header()?.write_image_data(&pixels)?;
    Ok(bytes)
}
