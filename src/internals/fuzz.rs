//! The bodies of the fuzz targets. Each panics if a parser does, or breaks a promise.

use std::collections::HashSet;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::formula::{Formula, Pos};
use crate::lesson::Lesson;
use crate::stack::Machine;
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::Language;

/// An expression prints as text that parses back to it, and an error points into its text.
pub fn expression(text: &str) {
    match crate::expr::parse(text) {
        Ok(tree) => {
            assert!(
                tree.nodes()
                    .all(|node| text.get(node.span.clone()).is_some())
            );
            // Printing adds parentheses, which can take a tree near the limit past it.
            if tree.depth() < crate::expr::MAX_DEPTH / 4 {
                assert_eq!(crate::expr::parse(&tree.to_string()), Ok(tree));
            }
        }
        Err(error) => {
            assert!(text.get(error.span()).is_some());
            let texts: HashSet<_> = Language::all().map(|l| error.message().text(l)).collect();
            assert_eq!(texts.len(), Language::all().count());
        }
    }
}

/// A formula prints as text that parses back to it.
pub fn formula(text: &str) {
    let at = Pos::new(4, 2);
    match Formula::parse(text, at) {
        Ok(formula) => assert_eq!(Formula::parse(&formula.print(at), at), Ok(formula)),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
}

/// A lesson has something to compute, and an error points into its line.
pub fn lesson(bytes: &[u8]) {
    match Lesson::from_bytes("fuzz", bytes) {
        Ok(lesson) => assert!(lesson.expression.is_some() || lesson.laid.is_some()),
        Err(error) => assert!(
            error
                .excerpt
                .is_none_or(|(line, span)| line.get(span).is_some())
        ),
    }
}

/// An error points into its line, and leaves the stack as it was.
pub fn stack(text: &str) {
    let (mut machine, budget) = (Machine::default(), Budget::default());
    let state = |machine: &Machine| (machine.entries().len(), machine.places());
    for line in text.lines() {
        let before = state(&machine);
        if let Err(error) = machine.run(line, &budget) {
            assert!(line.get(error.span()).is_some());
            assert_eq!(state(&machine), before);
        }
    }
}

/// Cancels long arithmetic, which is not what is being tested.
#[derive(Default)]
struct Budget(AtomicU32);

impl Watcher for Budget {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        let spent = self.0.fetch_add(1, Ordering::Relaxed);
        (spent < 300).then_some(()).ok_or(Cancelled)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::any;
    use proptest::sample::Index;

    use super::*;

    /// Tries `seed`, and copies of it with a few characters dropped, doubled or swapped.
    fn with_slips(seed: &str, target: impl Fn(&str)) {
        let slip = (0..3, any::<Index>(), any::<Index>());
        crate::seeded::for_all(1000, vec(slip, 0..4), |slips| {
            let mut text: Vec<char> = seed.chars().collect();
            for (kind, here, there) in slips {
                let (here, there) = (here.index(text.len()), there.index(text.len()));
                match kind {
                    0 => _ = text.remove(here),
                    1 => text.insert(here, text[there]),
                    _ => text.swap(here, there),
                }
            }
            target(&String::from_iter(text));
        });
    }

    #[test]
    fn each_target_passes_on_slightly_broken_input() {
        let laid = include_str!("../../tests/fixtures/lesson-v1.toml");
        with_slips(
            "=-（1,234.5e2 mod 7!)^-2×MOD(3;sum(k=0..2, 1/k!))",
            expression,
        );
        with_slips(
            "=IF('a b'!$A1:B$2<>-1.5E3%,SUM(A:A,,x_1)&\"é\"\"\",#N/A)",
            formula,
        );
        with_slips(
            "c=\"00-12\"; x=0xFF x 1 1/2; max(1,234\n0.1(6)\t'x, luhn(c), isiban(NL13 TEST 01))",
            expression,
        );
        with_slips(laid, |text| lesson(text.as_bytes()));
        with_slips(
            "&2 gsqrt 1 gpick\n&-1.5 gdup g* 2 g.r\n5 set-gdigits g.",
            stack,
        );
    }
}
