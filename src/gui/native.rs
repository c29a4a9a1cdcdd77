//! The real window: starting a renderer, remembering settings, and file dialogs.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::Arc;

use eframe::{CreationContext, NativeOptions, Renderer};
use egui::ViewportBuilder;
use egui_system_font_provider::SystemFontProvider;

use super::app::App;
use super::screenshot::Screenshot;
use super::state::{Command, FilePicker, Purpose, Settings, Source};
use super::{WindowError, look};
use crate::words::Language;

const SETTINGS: &str = "settings";
/// Names the renderer to try first: `wgpu` or `glow`.
const RENDERER: &str = "KETAGRID_RENDERER";

pub(super) struct Launch {
    pub(super) source: Source,
    pub(super) language: Option<Language>,
    pub(super) screenshot: Option<PathBuf>,
}

/// Runs the window until it closes, on the first renderer that starts.
pub(super) fn run(launch: &Launch) -> Result<(), WindowError> {
    let mut renderers = [
        #[cfg(any(windows, target_os = "macos"))]
        Renderer::Wgpu,
        Renderer::Glow,
    ];
    if std::env::var(RENDERER).is_ok_and(|name| name.parse() == Ok(Renderer::Glow)) {
        renderers.reverse();
    }
    let mut reasons = Vec::new();
    for renderer in renderers {
        let (started, outcome) = (Cell::new(false), RefCell::new(Ok(())));
        let create: eframe::AppCreator =
            Box::new(|context| Ok(Box::new(Window::new(context, launch, &started, &outcome))));
        // A graphics driver that cannot start may panic, where it should give an error.
        match catch_unwind(AssertUnwindSafe(|| {
            eframe::run_native("ketagrid", options(launch, renderer), create)
        })) {
            Ok(Ok(())) => return outcome.into_inner(),
            Ok(Err(eframe::Error::WinitEventLoop(_))) if reasons.is_empty() => {
                return Err(WindowError::NoDisplay);
            }
            Ok(Err(error)) => reasons.push(format!("{renderer}: {error}")),
            Err(panic) if started.get() => std::panic::resume_unwind(panic),
            Err(_) => reasons.push(format!("{renderer}: it stopped while starting")),
        }
    }
    Err(WindowError::NoRenderer(reasons.join("; ")))
}

fn options(launch: &Launch, renderer: Renderer) -> NativeOptions {
    let viewport = ViewportBuilder::default()
        .with_title("Ketagrid")
        .with_icon(look::logo())
        .with_drag_and_drop(true);
    NativeOptions {
        viewport: viewport
            .with_inner_size([1280.0, 720.0])
            .with_min_inner_size([900.0, 540.0]),
        renderer,
        system_font_fallback: false,
        // A screenshot neither reads nor writes what is remembered, so it is the same everywhere.
        persist_window: launch.screenshot.is_none(),
        persistence_path: launch.screenshot.as_ref().map(|_| PathBuf::new()),
        ..NativeOptions::default()
    }
}

struct Window<'a> {
    app: App,
    screenshot: Option<Screenshot>,
    started: &'a Cell<bool>,
    outcome: &'a RefCell<Result<(), WindowError>>,
}

impl<'a> Window<'a> {
    fn new(
        context: &CreationContext,
        launch: &Launch,
        started: &'a Cell<bool>,
        outcome: &'a RefCell<Result<(), WindowError>>,
    ) -> Self {
        // Left to itself, a system that is not Japanese would draw kanji in their Chinese forms.
        let fonts = SystemFontProvider::new().with_locale(Some("ja"));
        context.egui_ctx.add_font_provider(Arc::new(fonts));
        let remembered = context
            .storage
            .and_then(|storage| storage.get_string(SETTINGS));
        if remembered.is_none() && launch.screenshot.is_none() {
            // The first time, take the whole screen, which on a school laptop is hardly enough.
            context
                .egui_ctx
                .send_viewport_cmd(egui::ViewportCommand::Maximized(true));
        }
        let mut settings = Settings::read(&remembered.unwrap_or_default(), system_language());
        settings.language = launch.language.unwrap_or(settings.language);
        if launch.screenshot.is_some() {
            settings.theme = super::state::Theme::Light;
        }
        let mut app = App::new(&context.egui_ctx, settings, file_dialogs(context));
        app.state.run(Command::Open(launch.source.clone()));
        Self {
            app,
            screenshot: launch.screenshot.clone().map(Screenshot::new),
            started,
            outcome,
        }
    }
}

impl eframe::App for Window<'_> {
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.app.state.catch_up();
        self.app.attend(ctx);
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.started.set(ui.cumulative_frame_nr() > 0);
        self.app.frame(ui);
        if let Some(outcome) = self
            .screenshot
            .as_mut()
            .and_then(|screenshot| screenshot.poll(ui, &self.app))
        {
            *self.outcome.borrow_mut() = outcome;
            self.app.state.run(Command::Quit);
        }
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        if self.screenshot.is_none() {
            storage.set_string(SETTINGS, self.app.state.settings.write());
        }
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}

fn system_language() -> Language {
    match sys_locale::get_locale() {
        Some(locale) if locale.starts_with("ja") => Language::Japanese,
        _ => Language::English,
    }
}

fn file_dialogs(context: &CreationContext) -> FilePicker {
    let dialog = rfd::FileDialog::new().set_parent(context);
    Arc::new(move |purpose, suggested, language| {
        let dialog = dialog.clone().set_title(purpose.title(language));
        let dialog = dialog.set_directory(suggested.parent().unwrap_or(suggested));
        let dialog = dialog.add_filter(purpose.kind_of_file(language), &purpose.extensions());
        match purpose {
            Purpose::Open => dialog.pick_file(),
            _ => dialog
                .set_file_name(suggested.file_name().unwrap_or_default().to_string_lossy())
                .save_file(),
        }
    })
}
