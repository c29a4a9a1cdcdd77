//! A file's name for each pupil, which every system takes and no two pupils share.

use std::collections::HashSet;

use super::request::Pupils;

pub(super) const KEY_FILE: &str = "key.xlsx";
/// Well inside the 255 bytes of a name, and the 218 characters of a path that Excel opens.
const MOST_BYTES: usize = 90;

pub(super) fn file_names(pupils: &Pupils) -> Vec<String> {
    let digits = pupils.count().to_string().len().max(2);
    let numbered = |index: usize| format!("pupil-{:0digits$}", index + 1);
    let mut taken = HashSet::from([compared(KEY_FILE)]);
    let free = |index: usize| {
        let stem = match pupils {
            Pupils::Named(names) => safe(&names[index]),
            Pupils::Copies(_) => None,
        };
        let stem = stem.unwrap_or_else(|| numbered(index));
        let mut names = (1..).map(|number| match number {
            1 => format!("{stem}.xlsx"),
            _ => format!("{stem} ({number}).xlsx"),
        });
        (names.find(|name| taken.insert(compared(name)))).unwrap_or_default()
    };
    (0..pupils.count()).map(free).collect()
}

/// Windows and macOS take capitals and small letters for the same.
fn compared(name: &str) -> String {
    name.to_uppercase().to_lowercase()
}

/// `None` if nothing is left of it.
fn safe(name: &str) -> Option<String> {
    // Excel cannot open a name with square brackets. The marks of direction disguise an extension.
    let is_unsafe = |c: char| {
        c.is_control()
            || r#"<>:"/\|?*[]"#.contains(c)
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let name = name.replace(is_unsafe, "_");
    // At the front these would hide the file, or make it look like a lock file or an option.
    let name = name.trim_start_matches(['.', '~', '-', ' ']);
    let name = name[..name.floor_char_boundary(MOST_BYTES)].trim_end_matches(['.', ' ']);
    let first = name.split('.').next()?.trim_end().to_ascii_uppercase();
    let port = first.strip_prefix("COM").or(first.strip_prefix("LPT"));
    let is_device = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&first.as_str())
        || port.is_some_and(|n| n.chars().count() == 1 && n.starts_with(char::is_numeric));
    let front = if is_device { "_" } else { "" };
    (name.chars().any(|c| c != '_')).then(|| format!("{front}{name}"))
}
