//! A class's folder: the worksheets that go into it, and the workbooks that come back.

use std::fs;
use std::path::{Path, PathBuf};

use super::{SaveError, Target};
use crate::practice::Set;
use crate::watch::Watcher;
use crate::words::{Language, Message, Remedy, Setting, message};
use crate::xlsx::is_workbook;

/// Makes the folder if need be. Nothing is written unless every file can be made and may be.
pub(crate) fn save_set(
    folder: &Path,
    set: &Set,
    replace: bool,
    language: Language,
    watcher: &dyn Watcher,
) -> Result<(), Message> {
    let name = |path: &Path| path.display().to_string();
    if folder.exists() && !folder.is_dir() {
        return Err(message!(practice_not_a_folder, path = name(folder)));
    }
    if let Some(path) = in_the_way(folder, set).filter(|_| !replace) {
        let exists = message!(practice_exists, path = name(&path));
        return Err(exists.with_remedy(Remedy::TurnOn(Setting::Force)));
    }
    let workbooks: Result<Vec<_>, _> = set.workbooks(language, watcher).collect();
    let workbooks = workbooks.map_err(|error| error.message())?;
    let paths = Vec::from_iter(set.files.iter().map(|file| folder.join(file)));
    let targets = paths.iter().map(|path| Target { path, replace });
    let save = || {
        fs::create_dir_all(folder).map_err(|error| SaveError::Io(folder.into(), error.kind()))?;
        targets
            .clone()
            .try_for_each(|target| target.probe("xlsx"))?;
        (targets.clone().zip(&workbooks)).try_for_each(|(target, bytes)| target.write(bytes))
    };
    save().map_err(|error| error.message())
}

/// The first file that saving `set` in `folder` would replace.
pub(crate) fn in_the_way(folder: &Path, set: &Set) -> Option<PathBuf> {
    let mut paths = set.files.iter().map(|file| folder.join(file));
    paths.find(|path| path.exists())
}

/// Goes into subfolders, as a learning platform gives one to each student, but not along links.
pub(crate) fn find_workbooks(folder: &Path, files: &mut Vec<PathBuf>) {
    let Ok(entries) = fs::read_dir(folder) else {
        // It gets a line of its own, so that nobody is passed over in silence.
        return files.push(folder.into());
    };
    let mut entries: Vec<_> = entries.flatten().collect();
    entries.sort_by_cached_key(|entry| in_order(&entry.file_name().to_string_lossy()));
    for entry in entries.iter().filter(|entry| !is_companion(&entry.path())) {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            find_workbooks(&entry.path(), files);
        } else if is_workbook(&entry.path().to_string_lossy()) {
            files.push(entry.path());
        }
    }
}

/// Excel's lock files, and the files that macOS puts beside a workbook.
pub(crate) fn is_companion(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with("~$") || name.starts_with("._")
}

/// Sorts as a class list does: in any letter case, and 9 before 10.
pub(crate) fn in_order(name: &str) -> (String, String) {
    let (mut key, mut digits) = (String::new(), String::new());
    for next in name.to_lowercase().chars().chain(['\0']) {
        if next.is_ascii_digit() {
            digits.push(next);
            continue;
        }
        if !digits.is_empty() {
            key += &format!("{:0>20}", std::mem::take(&mut digits));
        }
        key.push(next);
    }
    (key, name.to_owned())
}
