//! Pictures of where the orbits of May's equation end up.

use crate::direct::may::{self, Doubling, FEIGENBAUM};

/// The most steps of one orbit, before it is drawn and while it is.
const MOST_STEPS: f64 = 30_000.0;

/// A part of the bifurcation diagram.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    pub(crate) a: [f64; 2],
    pub(crate) x: [f64; 2],
}

impl Span {
    /// Around one fork of the `n`-th doubling, which looks like the whole diagram.
    pub(crate) fn around(n: usize, doubling: &Doubling) -> Self {
        let gap = 0.45 / FEIGENBAUM.powi(n as i32 - 1);
        let reach = 2.4 * (doubling.x - 0.5).abs();
        Self {
            a: [doubling.a - 0.4 * gap, doubling.a + 1.5 * gap],
            x: [doubling.x - reach, doubling.x + reach],
        }
    }
}

/// How dark each pixel is, row by row from the top.
pub(crate) fn portrait(Span { a, x }: Span, [width, height]: [usize; 2]) -> Vec<u8> {
    // The closer the look, the slower an orbit settles, and the less of it falls in view.
    let settling = (300.0 / (a[1] - a[0]).sqrt().powf(1.2)).min(MOST_STEPS) as usize;
    let steps = (3.0 * height as f64 / (x[1] - x[0]).min(1.0)).min(MOST_STEPS) as usize;
    let mut shades = vec![0; width * height];
    for column in 0..width {
        crate::platform::pause();
        let a = a[0] + (a[1] - a[0]) * (column as f64 + 0.5) / width as f64;
        let mut hits = vec![0.0f64; height];
        let steps = if (0.0..=4.0).contains(&a) { steps } else { 0 };
        for value in may::attractor(a).skip(settling).take(steps) {
            // Shared between two pixels, so that a branch is smooth.
            let row = (x[1] - value) / (x[1] - x[0]) * height as f64;
            if let (true, Some([upper, lower, ..])) = (row >= 0.0, hits.get_mut(row as usize..)) {
                *upper += 1.0 - row.fract();
                *lower += row.fract();
            }
        }
        let filled = hits.iter().filter(|&&hits| hits > 0.0).count() as f64;
        // A few branches are drawn solid, and a chaotic band in shades.
        let weight = (0.45 + 8.0 / filled.max(1.0).sqrt()) * filled
            / hits.iter().sum::<f64>().max(1.0)
            * 0.6;
        for (row, hits) in hits.into_iter().enumerate() {
            shades[row * width + column] = (255.0 * (1.0 - (-hits * weight).exp())) as u8;
        }
    }
    shades
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_branches_double_at_each_doubling() {
        for (a, branches) in [(2.9, 1), (3.2, 2), (3.5, 4), (3.555, 8), (4.5, 0)] {
            let column = portrait(
                Span {
                    a: [a - 0.001, a + 0.001],
                    x: [0.0, 1.0],
                },
                [1, 2000],
            );
            let starts = column.windows(2).filter(|pair| pair[0] == 0 && pair[1] > 0);
            assert_eq!(starts.count(), branches, "{a}");
        }
    }
}
