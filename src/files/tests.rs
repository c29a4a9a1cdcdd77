use std::fs;
use std::sync::atomic::{AtomicU32, Ordering};

use super::*;
use crate::document::Options;
use crate::watch::{Cancelled, Progress};
use crate::words::Language;

fn old_file() -> (tempfile::TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("book.xlsx");
    fs::write(&path, "old").unwrap();
    (folder, path)
}

fn export(path: &Path, replace: bool, watcher: &dyn Watcher) -> Result<Written, SaveError> {
    let document = Document::open(&Source::Expression("7".into()), &Options::default(), &());
    Target { path, replace }.export(&document.unwrap(), &WriteOptions::default(), watcher)
}

/// Cancels once it has been called so many times.
struct Impatient(AtomicU32);

impl Watcher for Impatient {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        match self.0.fetch_sub(1, Ordering::Relaxed) {
            0 => Err(Cancelled),
            _ => Ok(()),
        }
    }
}

#[test]
fn cancelling_at_any_moment_leaves_the_old_file_alone() {
    let (folder, path) = old_file();
    let mut patience = 0;
    while let Err(error) = export(&path, true, &Impatient(patience.into())) {
        let cancelled = matches!(&error, SaveError::Document(e) if e.is_cancelled());
        assert!(cancelled, "{error}");
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        patience += 3;
    }
    assert!(patience > 20);
    assert!(fs::read(&path).unwrap().starts_with(b"PK"));
}

#[test]
fn a_path_that_will_not_do_is_refused_with_a_remedy() {
    let (folder, path) = old_file();
    for (path, words) in [
        (path.clone(), "exists already"),
        (folder.path().into(), "is a folder"),
        (path.with_extension("csv"), ".xlsx files only"),
        (folder.path().join("no/book.xlsx"), "a folder that exists"),
    ] {
        let error = export(&path, false, &()).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert!(!error.message().text(Language::japanese()).is_ascii());
    }
    let exists = export(&path, false, &()).unwrap_err().message();
    assert_eq!(exists.remedies(), [Remedy::TurnOn(Setting::Force)]);
}

#[test]
fn opening_a_workbook_leaves_its_file_as_it_was() {
    let (_folder, path) = old_file();
    export(&path, true, &()).unwrap();
    let state = || {
        (
            fs::read(&path).unwrap(),
            path.metadata().unwrap().modified().unwrap(),
        )
    };
    let before = state();
    assert!(matches!(open(&path, &()), Ok(Source::Workbook(..))));
    assert!(before == state());
}
