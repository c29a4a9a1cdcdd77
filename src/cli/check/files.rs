//! Which files are meant: those named, and the workbooks in the folders named.

use std::fs;
use std::path::{Path, PathBuf};

use crate::words::{Message, message};
use crate::xlsx::is_workbook;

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
