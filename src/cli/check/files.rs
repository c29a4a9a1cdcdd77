//! Which files are meant: those named or matched by a wildcard, and the workbooks in such folders.

use std::fs;
use std::path::{Path, PathBuf};

use glob::MatchOptions;

use crate::words::{Message, message};
use crate::xlsx::is_workbook;

/// `given` as a Unix shell would have passed it on, since no shell of Windows expands `*` and `?`.
/// A file that really has such a name wins, and a pattern that matches nothing stays as it is.
pub(super) fn expanded(given: &[PathBuf]) -> Vec<PathBuf> {
    let matched = |path: &PathBuf| Some(matching(path)?).filter(|found| !found.is_empty());
    let each = given
        .iter()
        .map(|path| matched(path).unwrap_or_else(|| vec![path.clone()]));
    each.flatten().collect()
}

fn matching(path: &Path) -> Option<Vec<PathBuf>> {
    let text = path
        .to_str()
        .filter(|text| text.contains(['*', '?']) && !path.exists())?;
    // Brackets are common in names, as in `[3B] Ito.xlsx`, and are no wildcard on Windows.
    let options = MatchOptions {
        case_sensitive: false,
        ..MatchOptions::new()
    };
    let found = glob::glob_with(&text.replace('[', "[[]"), options).ok()?;
    // A folder that cannot be read gets a line of its own.
    let found = found.map(|path| path.unwrap_or_else(|error| error.path().into()));
    let mut found: Vec<PathBuf> = found.filter(|path| !is_companion(path)).collect();
    found.sort_by_cached_key(|path| in_order(&path.to_string_lossy()));
    Some(found)
}

pub(super) fn workbooks(given: &[PathBuf]) -> Result<Vec<PathBuf>, Message> {
    let mut files = Vec::new();
    for path in given {
        if path.is_dir() {
            search(path, &mut files);
        } else if given.len() == 1 || !is_companion(path) {
            // A shell's `*.xlsx` takes in the lock files too.
            files.push(path.clone());
        }
    }
    if files.is_empty() {
        return Err(message!(
            cli_no_workbook,
            folder = given[0].display().to_string()
        ));
    }
    Ok(files)
}

/// Goes into subfolders, as a learning platform gives one to each student, but not along links.
fn search(folder: &Path, files: &mut Vec<PathBuf>) {
    let Ok(entries) = fs::read_dir(folder) else {
        // It gets a line of its own, so that nobody is passed over in silence.
        return files.push(folder.into());
    };
    let mut entries: Vec<_> = entries.flatten().collect();
    entries.sort_by_cached_key(|entry| in_order(&entry.file_name().to_string_lossy()));
    for entry in entries.iter().filter(|entry| !is_companion(&entry.path())) {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&entry.path(), files);
        } else if is_workbook(&entry.path().to_string_lossy()) {
            files.push(entry.path());
        }
    }
}

/// Excel's lock files, and the files that macOS puts beside a workbook.
fn is_companion(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with("~$") || name.starts_with("._")
}

/// Sorts as a class list does: in any letter case, and 9 before 10.
fn in_order(name: &str) -> (String, String) {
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
