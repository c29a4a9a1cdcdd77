//! The window never freezes: the cost of a frame at any size of grid, and the wait for an edit.

use std::time::Instant;

use ketagrid::internals::window::Window;

use crate::report::Report;

const JUMPS: u32 = 40;

pub fn run(report: &mut Report) {
    for places in [100, 3_000, 100_000] {
        let mut window = Window::napier(places);
        let (mut frames, mut waits) = (Vec::new(), Vec::new());
        for jump in 0..JUMPS {
            // To the right of the triangle of zeros, where every cell has digits to paint.
            let down = f64::from(jump * 17 % JUMPS) / f64::from(JUMPS);
            let start = Instant::now();
            window.jump(down, down.midpoint(1.0));
            frames.extend(window.settle());
            waits.push(start.elapsed().as_secs_f64());
        }
        let label = |what| format!("{places} places, {what}, ms");
        report.note(
            &label("median frame of 1920×1080"),
            format!("{:.2}", percentile(&mut frames, 50)),
        );
        report.at_most(
            &label("frame, 95th percentile"),
            percentile(&mut frames, 95),
            8.0,
        );
        report.at_most(
            &label("jump until all is shown, 95th percentile"),
            percentile(&mut waits, 95),
            100.0,
        );
    }

    // Near the top an edit changes the most.
    let mut window = Window::napier(3_000);
    let mut edit = |number: u32| {
        window.jump(0.005, 0.01);
        window.settle();
        window
            .edit(&(12_345_678 + number).to_string())
            .expect("an edited grid")
    };
    let mut edits: Vec<_> = (0..9).map(&mut edit).collect();
    report.at_most(
        "3000 places, an edit until it is shown, median, ms",
        percentile(&mut edits, 50),
        50.0,
    );
}

/// In milliseconds.
fn percentile(seconds: &mut [f64], percent: usize) -> f64 {
    seconds.sort_by(f64::total_cmp);
    seconds[(seconds.len() - 1) * percent / 100] * 1e3
}
