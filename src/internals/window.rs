//! The window without a screen, for timing its frames.

use std::time::{Duration, Instant};

use egui::{Context, Pos2, RawInput, Rect, Vec2};

use crate::editing::Edit;
use crate::formula::Pos;
use crate::gui::{App, Command, Disk, Opening, Settings};
use crate::methods::Method;
use crate::words::Language;

/// A window of 1920 × 1080 on the Napier grid.
pub struct Window {
    ctx: Context,
    app: App,
}

impl Window {
    /// Returns once the grid for so many places is on show.
    pub fn napier(places: u64) -> Self {
        let ctx = Context::default();
        let settings = Settings::new(Language::ENGLISH);
        let mut app = App::new(&ctx, settings, Disk::new(|_, _, _| None));
        let napier = Opening::e(Method::Series, places);
        app.state.run(Command::Open(napier));
        let mut window = Self { ctx, app };
        window.settle();
        window
    }

    /// The seconds for one frame, from input to triangles.
    pub fn frame(&mut self) -> f64 {
        let start = Instant::now();
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, Vec2::new(1920.0, 1080.0)));
        let input = RawInput {
            screen_rect,
            ..RawInput::default()
        };
        let mut output = self.ctx.run_ui(input, |ui| self.app.frame(ui));
        let shapes = std::mem::take(&mut output.shapes);
        std::hint::black_box(self.ctx.tessellate(shapes, output.pixels_per_point));
        output.drop_without_applying_deltas();
        start.elapsed().as_secs_f64()
    }

    /// Paints until nothing is left to do, and gives the seconds of each frame.
    pub fn settle(&mut self) -> Vec<f64> {
        let mut frames = vec![self.frame()];
        while !self.app.is_settled {
            // A real window sleeps until a job wakes it.
            while self.app.state.runner.at_rest().is_none() {
                std::thread::sleep(Duration::from_micros(200));
            }
            frames.push(self.frame());
        }
        frames
    }

    /// Goes to the cell these fractions of the way down and across.
    pub fn jump(&mut self, down: f64, across: f64) {
        let session = self.app.state.session.as_ref();
        let extent = session.and_then(|session| session.sheet().extent());
        let last = extent.map_or(Pos::default(), |extent| extent.last());
        let share = |fraction: f64, of: u32| (fraction * f64::from(of)) as u32;
        let to = Pos::new(share(down, last.row), share(across, last.col));
        self.app.state.run(Command::Jump { to, extend: false });
    }

    /// Types into the selected cell, and gives the seconds until a frame has shown the new values;
    /// `None` if none does.
    pub fn edit(&mut self, text: &str) -> Option<f64> {
        let shown = |app: &App| app.state.session.as_ref().map(|s| s.shown.serial);
        let (start, before) = (Instant::now(), shown(&self.app));
        let edit = Edit::EnterAll(text.into());
        self.app.state.run(Command::Edit(edit));
        self.frame();
        while shown(&self.app) == before && self.app.state.runner.at_rest().is_none() {
            std::thread::sleep(Duration::from_micros(200));
        }
        self.frame();
        (shown(&self.app) != before).then(|| start.elapsed().as_secs_f64())
    }
}
