//! Choosing files, and writing workbooks, exercises and answers to them.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{Command, Question, Source, State, Subject, Work};
use crate::sheet::Book;
use crate::watch::Watcher;
use crate::words::{Language, Message};
use crate::xlsx::{self, WriteOptions};

/// Nobody cancels a dialog this soon, so none can have been shown.
const NO_DIALOG: Duration = Duration::from_millis(400);

/// Shows the desktop's file dialog, starting from a suggested path, and waits for it.
pub(crate) type FilePicker = Arc<dyn Fn(Purpose, &Path, Language) -> Option<PathBuf> + Send + Sync>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Open,
    Workbook,
    Exercise,
    Answer,
}

impl Purpose {
    pub(crate) fn title(self, language: Language) -> &'static str {
        match self {
            Self::Open => language.pick("Open a workbook or lesson", "ブックやレッスンを開く"),
            Self::Workbook => language.pick("Export a workbook", "ブックを書き出す"),
            Self::Exercise => language.pick("Export an exercise", "練習問題を書き出す"),
            Self::Answer => language.pick("Save the answer as text", "答えをテキストで保存"),
        }
    }

    pub(crate) fn kind_of_file(self, language: Language) -> &'static str {
        match self {
            Self::Open => language.pick("Workbooks and lessons", "ブックとレッスン"),
            Self::Workbook | Self::Exercise => language.pick("Excel workbook", "Excel ブック"),
            Self::Answer => language.pick("Text", "テキスト"),
        }
    }

    pub(crate) fn extensions(self) -> Vec<&'static str> {
        match self {
            Self::Open => [&xlsx::EXTENSIONS[..], &[crate::lesson::EXTENSION]].concat(),
            Self::Workbook | Self::Exercise => vec!["xlsx"],
            Self::Answer => vec!["txt"],
        }
    }
}

impl State {
    pub(super) fn pick(&mut self, purpose: Purpose) {
        let was_warned = matches!(self.question.take(), Some(Question::Large(..)));
        if self.tasks.has(Work::Picking) || self.tasks.has(Work::Writing) {
            return self.fail(Message::pair(
                "A file is still being chosen or written. Finish that first.",
                "ファイルの選択か書き出しがまだ終わっていません。先にそちらを終えてください。",
            ));
        }
        if let (Some(session), Purpose::Workbook | Purpose::Exercise) = (&self.session, purpose) {
            if !session.subject.has_grid() || xlsx::fits(&session.book).is_err() {
                // Refused before a name is asked for, by the export itself, which knows what would fit.
                return self.write(Purpose::Workbook, PathBuf::new());
            }
            if session.book.formulas() > xlsx::MANY_FORMULAS && !was_warned {
                return self.question = Some(Question::Large(purpose, session.book.formulas()));
            }
        }
        let (picker, suggested, language) = (
            self.picker.clone(),
            self.suggestion(purpose),
            self.settings.language,
        );
        let asked = Instant::now();
        self.start(
            Work::Picking,
            move |_| {
                (
                    picker(purpose, &suggested, language),
                    asked.elapsed(),
                    suggested,
                )
            },
            move |state, (path, waited, suggested)| match path {
                // The dialog has asked about replacing.
                Some(path) => state.picked(purpose, path, true),
                None if waited < NO_DIALOG => {
                    state.question = Some(Question::Path(purpose, suggested))
                }
                None => state.after_writing = None,
            },
        );
    }

    /// A name for the file, in the folder last used. Never that of the file that is open.
    fn suggestion(&self, purpose: Purpose) -> PathBuf {
        let folder = self
            .settings
            .recent
            .first()
            .and_then(|path| path.parent())
            .map(Path::to_owned);
        let folder = folder.or_else(std::env::home_dir).unwrap_or_default();
        let Some(subject) = self
            .session
            .as_ref()
            .map(|session| &session.subject)
            .filter(|_| purpose != Purpose::Open)
        else {
            return folder.join("");
        };
        let file = subject
            .source
            .path()
            .and_then(|path| path.file_stem())
            .map(|stem| stem.to_string_lossy().into_owned());
        let lesson = subject
            .document
            .lesson
            .as_ref()
            .map(|lesson| lesson.name.clone());
        let ending = match purpose {
            Purpose::Exercise => "-exercise",
            Purpose::Workbook if subject.is_workbook() => "-edited",
            _ => "",
        };
        let stem = lesson
            .or(file)
            .unwrap_or_else(|| file_name(subject.expression().unwrap_or_default()));
        folder.join(format!("{stem}{ending}.{}", purpose.extensions()[0]))
    }

    pub(super) fn picked(&mut self, purpose: Purpose, mut path: PathBuf, mut replace: bool) {
        self.question = None;
        if purpose == Purpose::Open {
            return self.run(Command::Open(Source::File(path, Default::default())));
        }
        let extension = purpose.extensions()[0];
        if !path.is_dir()
            && !path
                .extension()
                .is_some_and(|own| own.eq_ignore_ascii_case(extension))
        {
            path.add_extension(extension);
            replace = false;
        }
        if path.is_file() && !replace {
            return self.question = Some(Question::Replace(purpose, path));
        }
        self.write(purpose, path);
    }

    fn write(&mut self, purpose: Purpose, path: PathBuf) {
        let Some(session) = &self.session else {
            return;
        };
        let (subject, book, target) = (session.subject.clone(), session.book.clone(), path.clone());
        let (written, language) = (book.clone(), self.settings.language);
        self.start(
            Work::Writing,
            move |watcher| write(&subject, book, purpose, &target, language, watcher),
            move |state, outcome| state.written(outcome, purpose, &path, written),
        );
    }

    fn written(
        &mut self,
        outcome: Result<(), Message>,
        purpose: Purpose,
        path: &Path,
        book: Arc<Book>,
    ) {
        let waiting = self.after_writing.take();
        if let Err(reason) = outcome {
            return self.fail(reason);
        }
        if let (Some(session), Purpose::Workbook) = (&mut self.session, purpose)
            && session.has_had(&book)
        {
            session.saved = book;
        }
        if purpose != Purpose::Answer {
            self.settings.remember(path);
        }
        self.tell(Message::pair(
            format!("Wrote {}", path.display()),
            format!("{} に書き出しました", path.display()),
        ));
        waiting.into_iter().for_each(|command| self.run(command));
    }
}

/// Writes `book`, which may have edits that `subject` does not show yet.
fn write(
    subject: &Subject,
    book: Arc<Book>,
    purpose: Purpose,
    path: &Path,
    language: Language,
    watcher: &dyn Watcher,
) -> Result<(), Message> {
    let explain = |error: crate::document::DocumentError| error.message();
    let later = (!Arc::ptr_eq(&book, subject.values.book())).then(|| subject.edited(book, watcher));
    let later = later.transpose().map_err(explain)?;
    let subject = later.as_ref().unwrap_or(subject);
    let target = crate::files::Target {
        path,
        replace: true,
    };
    if purpose == Purpose::Answer {
        let answer = subject.answer.as_deref().ok_or_else(|| {
            Message::pair(
                "The sheet gives no answer to save.",
                "保存できる答えがありません。",
            )
        })?;
        return target
            .write(format!("{answer}\n").as_bytes())
            .map_err(|error| error.message());
    }
    let options = WriteOptions {
        exercise: purpose == Purpose::Exercise,
        large: true,
        language,
    };
    let written = target.export(&subject.document, &options, watcher);
    written.map(drop).map_err(|error| error.message())
}

/// An expression in characters that every system takes in a file name.
fn file_name(expression: &str) -> String {
    let spelled = expression.replace('!', " factorial ");
    let words: Vec<_> = spelled
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    Some(words.join("-"))
        .filter(|name| (1..=40).contains(&name.len()))
        .unwrap_or("sheet".into())
}
