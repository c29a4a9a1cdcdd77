//! The messages of a Fluent file with their variables, for the build script and for the test that
//! holds each language to the English.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use fluent_syntax::parser::parse;

type Names = BTreeSet<String>;

/// Fails on a syntax error, and on an id that stands twice.
pub(crate) fn of_messages(text: &str) -> Result<BTreeMap<String, Names>, String> {
    let resource = parse(text).map_err(|(_, errors)| {
        let place = errors[0].slice.clone().unwrap_or(errors[0].pos.clone());
        format!("{} in: {}", errors[0], text.get(place).unwrap_or_default())
    })?;
    let mut messages = BTreeMap::new();
    for entry in &resource.body {
        if let Entry::Message(message) = entry {
            let mut names = Names::new();
            message.value.iter().for_each(|p| in_pattern(p, &mut names));
            if messages.insert(message.id.name.to_owned(), names).is_some() {
                return Err(format!("{} stands twice", message.id.name));
            }
        }
    }
    Ok(messages)
}

fn in_pattern(pattern: &Pattern<&str>, names: &mut Names) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            let (inline, variants) = match expression {
                Expression::Inline(inline) => (inline, &[][..]),
                Expression::Select { selector, variants } => (selector, &variants[..]),
            };
            if let InlineExpression::VariableReference { id } = inline {
                names.insert(id.name.to_owned());
            }
            variants.iter().for_each(|v| in_pattern(&v.value, names));
        }
    }
}
