//! Embeds the lessons in `sheets/` and the languages in `assets/locales/`, so that dropping a file
//! into either folder ships it.

mod variables;

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let write =
        |file, text| fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join(file), text);
    let lessons = stems("sheets", "toml")?;
    write("lessons.rs", embedded("sheets", "toml", &lessons)?)?;
    let mut codes = stems("assets/locales", "ftl")?;
    codes.sort_by_key(|code| code != "en");
    write("locales.rs", embedded("assets/locales", "ftl", &codes)?)?;
    write("message_places.rs", message_places(&codes)?)?;
    let english = fs::read_to_string("assets/locales/en.ftl")?;
    write("message_ids.rs", message_ids(&english)?)?;
    Ok(())
}

/// The names of the files in `folder` that have this extension, without it.
fn stems(folder: &str, extension: &str) -> Outcome<Vec<String>> {
    let (entries, mut stems) = (fs::read_dir(folder)?, Vec::new());
    println!("cargo::rerun-if-changed={folder}");
    for entry in entries {
        let file = entry?.file_name().to_string_lossy().into_owned();
        let stem = file.strip_suffix(&format!(".{extension}"));
        stems.extend(
            stem.filter(|stem| !stem.starts_with('.'))
                .map(str::to_owned),
        );
    }
    stems.sort();
    Ok(stems)
}

/// Source text for a list of each file's stem and contents.
fn embedded(folder: &str, extension: &str, stems: &[String]) -> Outcome<String> {
    let mut list = String::from("&[\n");
    for stem in stems {
        let file = format!("/{folder}/{stem}.{extension}");
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), {file:?})"#);
        writeln!(list, "({stem:?}, include_str!({path})),")?;
    }
    Ok(list + "]")
}

/// Source text for where each file has its messages, in the order of their ids.
fn message_places(codes: &[String]) -> Outcome<String> {
    let mut source = String::from("&[\n");
    for code in codes {
        let text = fs::read_to_string(format!("assets/locales/{code}.ftl"))?;
        // A message begins with its id at the start of a line, and nothing else does.
        let starts = text.match_indices('\n').map(|(at, _)| at + 1);
        let starts = [0].into_iter().chain(starts);
        let is_message = |&at: &usize| text[at..].starts_with(|c: char| c.is_ascii_alphabetic());
        let starts = Vec::from_iter(starts.filter(is_message).chain([text.len()]));
        let place = |ends: &[usize]| {
            let id = text[ends[0]..].split([' ', '=']).next().unwrap_or_default();
            (id, [ends[0], ends[0] + id.len(), ends[1]])
        };
        let places = BTreeMap::from_iter(starts.windows(2).map(place));
        writeln!(source, "&{:?},", Vec::from_iter(places.values()))?;
    }
    Ok(source + "]")
}

/// Source text for `words::ids`.
fn message_ids(english: &str) -> Outcome<String> {
    let mut source = String::new();
    for (id, names) in variables::of_messages(english)? {
        // The page's HTML and `Language` look these up by their text.
        if id.starts_with("shell_") || id == "language_name" {
            continue;
        }
        if id.starts_with("page_") {
            source += r#"#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]"#;
        }
        if id == "cli_no_window" {
            source += r#"#[cfg_attr(feature = "gui", allow(dead_code))]"#;
        }
        let field = |name: &String| format!("#[allow(dead_code)] pub(crate) r#{name}: (),");
        let fields: String = names.iter().map(field).collect();
        writeln!(source, "pub(crate) struct {id} {{ {fields} }}")?;
    }
    Ok(source)
}
