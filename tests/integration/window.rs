//! The real window, on a virtual screen.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Output, Stdio};

use crate::program::Folder;

/// An X server on a free display, which ends with the test.
struct Screen {
    server: Child,
    display: String,
}

impl Screen {
    fn new() -> Self {
        let mut command = Command::new("Xvfb");
        command.args([
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-screen",
            "0",
            "1280x720x24",
        ]);
        let mut server = command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut number = String::new();
        BufReader::new(server.stdout.take().unwrap())
            .read_line(&mut number)
            .unwrap();
        let display = format!(":{}", number.trim());
        Self { server, display }
    }

    fn run(&self, command: &mut Command) -> Output {
        command
            .env("DISPLAY", &self.display)
            .env_remove("WAYLAND_DISPLAY")
            .output()
            .unwrap()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

/// How many pixels have the colour of a remainder's cell.
fn remainder_pixels(folder: &Folder, name: &str) -> usize {
    let file = BufReader::new(File::open(folder.path(name)).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    assert_eq!((frame.width, frame.height), (1280, 720));
    let is_tint = |pixel: &&[u8]| {
        pixel
            .iter()
            .zip([0xEE, 0xB9, 0x99])
            .all(|(own, tint)| own.abs_diff(tint) <= 2)
    };
    pixels.chunks(3).filter(is_tint).count()
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_shows_the_grid_whichever_renderer_is_named() {
    let (screen, folder) = (Screen::new(), Folder::new());
    for (name, renderer) in [("first.png", "glow"), ("second.png", "wgpu")] {
        let mut command = folder.command(&format!("gui classic-napier --screenshot {name}"));
        let output = screen.run(command.env("KETAGRID_RENDERER", renderer));
        assert!(output.status.success(), "{output:?}");
        assert!(remainder_pixels(&folder, name) > 20_000, "{name}");
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_of_nothing_or_to_nowhere_is_refused() {
    let (screen, folder) = (Screen::new(), Folder::new());
    for (line, words) in [
        ("gui 1/0 --screenshot a.png", "zero"),
        ("gui 5! --screenshot no/a.png", "cannot write"),
    ] {
        let output = screen.run(&mut folder.command(line));
        assert_eq!(output.status.code(), Some(2), "{output:?}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(words),
            "{output:?}"
        );
    }
    assert!(!folder.path("a.png").exists());
}

#[test]
#[cfg(target_os = "linux")]
fn without_a_display_it_points_to_calc() {
    let folder = Folder::new();
    let mut command = folder.command("");
    let output = command
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .env_remove("WAYLAND_SOCKET")
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2));
    assert!(
        message.contains("no display") && message.contains("ketagrid calc"),
        "{message}"
    );
}
