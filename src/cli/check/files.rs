//! Which files are meant: those named or matched by a wildcard, and the workbooks in such folders.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

use crate::files::{find_workbooks, in_order, is_companion};
use crate::words::{Message, message};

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
            find_workbooks(path, &mut files);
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
