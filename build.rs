//! Lists the files in `sheets/`, so that dropping one there ships it.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=sheets");
    let mut names = Vec::new();
    for entry in fs::read_dir("sheets")? {
        let file = entry?.file_name().to_string_lossy().into_owned();
        let visible = |name: &&str| !name.starts_with('.');
        names.extend(
            file.strip_suffix(".toml")
                .filter(visible)
                .map(str::to_owned),
        );
    }
    names.sort();
    let mut list = String::from("&[\n");
    for name in names {
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/sheets/", {name:?}, ".toml")"#);
        writeln!(list, "({name:?}, include_str!({path})),")?;
    }
    list.push(']');
    fs::write(Path::new(&env::var("OUT_DIR")?).join("lessons.rs"), list)?;
    Ok(())
}
