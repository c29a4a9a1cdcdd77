//! The program among others: pipes, signals, help and completions.

use std::io;

use crate::program::{Folder, run};

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let folder = Folder::new();
    for (line, status) in [
        ("calc 100!", 0),
        ("calc exp(ln(2))", 3),
        ("show e --digits 500", 0),
        ("show e --digits 500 --format csv", 0),
        ("explain classic-napier D9", 0),
        ("lessons", 0),
        ("completions bash", 0),
        ("--help", 0),
        ("calc 1+", 2),
    ] {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(line);
        let ended = command
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .status();
        assert_eq!(ended.unwrap().code(), Some(status), "{line}");
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_during_an_export_leaves_the_old_file_and_no_other() {
    use std::fs;
    use std::io::Read;
    use std::process::Command;

    let folder = Folder::new();
    folder.write("e.xlsx", "mine");
    let files = || fs::read_dir(folder.path("")).unwrap().count();
    let before = files();
    let mut child = folder
        .command("export e --digits 6000 -o e.xlsx --force")
        .spawn()
        .unwrap();
    let mut warning = [0; 8];
    child
        .stderr
        .as_mut()
        .unwrap()
        .read_exact(&mut warning)
        .unwrap();
    assert_eq!(&warning, b"warning:");
    let interrupt = Command::new("sh")
        .arg("-c")
        .arg(format!("kill -INT {}", child.id()))
        .status();
    assert!(interrupt.unwrap().success());
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(
        (fs::read(folder.path("e.xlsx")).unwrap(), files()),
        (b"mine".to_vec(), before)
    );
}

#[test]
fn every_command_has_help_with_an_example() {
    for command in [
        "",
        "calc",
        "show",
        "explain",
        "export",
        "check",
        "stack",
        "lessons",
        "gui",
        "completions",
    ] {
        let help = run(&format!("{command} --help"));
        assert!(help.ok().contains("\nExample"), "{command}");
    }
    assert_eq!(
        run("--version").ok(),
        concat!("ketagrid ", env!("CARGO_PKG_VERSION"))
    );
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(
            run(&format!("completions {shell}"))
                .stdout
                .contains("radix"),
            "{shell}"
        );
    }
}

#[test]
fn help_is_in_the_language_asked_for() {
    for line in ["calc --lang ja --help", "--lang=ja calc --help"] {
        assert!(run(line).ok().contains("N 桁ごとに空白を入れる"), "{line}");
    }
    run("calc 1 --lang xx").refused("possible values: en, ja");
}

#[test]
fn the_help_and_the_mistakes_in_arguments_are_translated_too() {
    for call in [
        "--help",
        "show --help",
        "calc",
        "calk",
        "calc 1 --engine x",
        "calc 1 --sig",
    ] {
        let ran = run(&format!("--lang ja {call}"));
        let said = ran.stdout + &ran.stderr;
        assert!(!said.is_ascii(), "{said}");
        for word in ["Usage", "Options", "Print", "possible", "error", "default"] {
            assert!(!said.contains(word), "{call}: {said}");
        }
    }
}
