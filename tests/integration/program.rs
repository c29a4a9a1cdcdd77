//! Runs the program in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
    line: String,
}

impl Run {
    /// The output, without its last newline, of a run that must have gone well and quietly.
    #[track_caller]
    pub(crate) fn ok(&self) -> &str {
        assert_eq!((self.status, &*self.stderr), (0, ""), "{}", self.line);
        self.stdout.strip_suffix('\n').expect("a final newline")
    }

    /// Requires this exit status, and these words on standard error.
    #[track_caller]
    pub(crate) fn says(&self, status: i32, words: &str) -> &Self {
        assert!(
            self.status == status && self.stderr.contains(words),
            "wanted {words:?}: {self:?}"
        );
        self
    }

    /// Requires exit status 2 with these words, and no output.
    #[track_caller]
    pub(crate) fn refused(&self, words: &str) {
        assert_eq!(self.says(2, words).stdout, "", "{}", self.line);
    }

    /// The line that `--stats` prints.
    #[track_caller]
    pub(crate) fn stats(&self) -> serde_json::Value {
        let line = self.stderr.lines().find(|line| line.starts_with('{'));
        serde_json::from_str(line.unwrap_or_else(|| panic!("no JSON: {self:?}"))).unwrap()
    }
}

/// A scratch folder that starts with a copy of `tests/fixtures`.
pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        let folder = TempDir::new().unwrap();
        copy_folder(&in_project("tests/fixtures"), folder.path());
        Self(folder)
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    /// `line` holds the arguments, quoted as in a shell.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ketagrid"));
        command.args(shlex::split(line).expect("balanced quotes"));
        command
            .current_dir(self.0.path())
            .env_remove("CLICOLOR_FORCE");
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub(crate) fn run(&self, line: &str) -> Run {
        self.run_with(line, b"")
    }

    pub(crate) fn run_with(&self, line: &str, input: &[u8]) -> Run {
        let mut child = self.command(line).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input).unwrap();
        let output = child.wait_with_output().unwrap();
        Run {
            status: output.status.code().expect("an exit status"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
            line: line.to_owned(),
        }
    }
}

pub(crate) fn run(line: &str) -> Run {
    Folder::new().run(line)
}

pub(crate) fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy_folder(&from, &to);
        } else {
            fs::copy(from, to).unwrap();
        }
    }
}
