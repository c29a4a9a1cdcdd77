//! One frame of the window: take in finished jobs, paint the state, run the commands.

use std::sync::Arc;

use egui::{Context, Key, Modifiers, ThemePreference, Ui, ViewportCommand};

use super::look;
use super::panels::Panels;
use super::scene::Scene;
use super::state::{Command, Effect, Files, Purpose, Runner, Settings, State, Theme, Work};

/// Presenting enlarges everything until the screen is about this many points high.
const PRESENTED_HEIGHT: f32 = 640.0;
const LEAST_ENLARGEMENT: f32 = 1.25;

pub(crate) struct App {
    pub(crate) state: State,
    /// The last frame found no job running, and started none.
    pub(crate) is_settled: bool,
    panels: Panels,
    title: String,
    is_full_screen: bool,
    may_close: bool,
}

impl App {
    /// Call it before the first frame, which needs the fonts.
    pub(crate) fn new(ctx: &Context, settings: Settings, files: impl Files + 'static) -> Self {
        look::install(ctx);
        let waker = ctx.clone();
        let runner = Runner::new(move || waker.request_repaint());
        let app = Self {
            state: State::new(settings, runner, Arc::new(files)),
            is_settled: false,
            panels: Panels::default(),
            title: String::new(),
            is_full_screen: false,
            may_close: false,
        };
        app.set_theme(ctx);
        app
    }

    pub(crate) fn frame(&mut self, ui: &mut Ui) {
        let at_rest = self.state.runner.at_rest();
        self.state.catch_up();
        self.escape(ui);
        let scene = Scene::new(&self.state);
        self.panels.show(ui, &scene);
        let mut commands = scene.into_commands();
        // A page is not given a path, and reads the file before it names it.
        let dropped = ui.input(|input| Some(input.raw.dropped_files.first()?.path().into()));
        let dropped = dropped.filter(|_| !crate::platform::IN_BROWSER);
        commands.extend(dropped.map(|name| Command::Named(Purpose::Open, name)));
        let acted = !commands.is_empty();
        for command in commands {
            self.state.run(command);
        }
        if acted {
            ui.request_repaint();
        }
        self.attend(ui);
        self.dress(ui);
        self.is_settled = !acted && at_rest.is_some() && at_rest == self.state.runner.at_rest();
    }

    /// Escape cancels a long job, but not the computing of an edit: by then it may be meant for
    /// the next cell.
    fn escape(&mut self, ctx: &Context) {
        let running = self.state.tasks.running().map(|(work, _)| work);
        let work = { running }.find(|work| !matches!(work, Work::Recomputing | Work::Picking));
        if let Some(work) = work.filter(|_| self.state.question.is_none())
            && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape))
        {
            self.state.run(Command::Cancel(work));
        }
    }

    /// Does what cannot wait for the window to be painted, as it may be minimized.
    pub(crate) fn attend(&mut self, ctx: &Context) {
        if ctx.input(|input| input.viewport().close_requested()) && !self.may_close {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.state.run(Command::Quit);
            if self.state.question.is_some() {
                ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            }
        }
        for effect in self.state.effects.drain(..) {
            match effect {
                Effect::Copy(text) => ctx.copy_text(text),
                Effect::Close => {
                    self.may_close = true;
                    ctx.send_viewport_cmd(ViewportCommand::Close);
                }
            }
        }
    }

    /// Brings the title, the theme and the size of the type into line with the state.
    fn dress(&mut self, ctx: &Context) {
        let settings = &self.state.settings;
        let session = self.state.session.as_ref();
        let title = session.map_or("Ketagrid".into(), |session| {
            let edited = if session.has_unsaved_edits() { "*" } else { "" };
            let title = session.shown.title.text(settings.language);
            format!("{edited}{title} – Ketagrid")
        });
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
        // A window that was closed while presenting comes back filling the screen.
        self.is_full_screen |= ctx.cumulative_frame_nr() == 0
            && ctx.input(|input| input.viewport().fullscreen == Some(true));
        if settings.presenting != self.is_full_screen {
            self.is_full_screen = settings.presenting;
            ctx.send_viewport_cmd(ViewportCommand::Fullscreen(settings.presenting));
        }
        let height = ctx.content_rect().height() * ctx.zoom_factor();
        // In eighths, so that rounding cannot set it swinging.
        let enlarged =
            ((height / PRESENTED_HEIGHT * 8.0 + 0.1).floor() / 8.0).max(LEAST_ENLARGEMENT);
        ctx.set_zoom_factor(if settings.presenting { enlarged } else { 1.0 });
        self.set_theme(ctx);
    }

    fn set_theme(&self, ctx: &Context) {
        ctx.set_theme(match self.state.settings.theme {
            Theme::System => ThemePreference::System,
            Theme::Light => ThemePreference::Light,
            Theme::Dark => ThemePreference::Dark,
        });
    }
}
