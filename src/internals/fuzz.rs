//! The bodies of the fuzz targets. Each panics if a parser does, or breaks a promise.

use crate::formula::{Formula, Pos};
use crate::language::Language;
use crate::lesson::Lesson;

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
            assert_ne!(
                error.message(Language::English),
                error.message(Language::Japanese)
            );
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
