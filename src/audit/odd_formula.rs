//! Cells that break their fill: by the record where the book has one, else by their neighbours.

use super::finding::{Findings, Kind};
use super::pattern;
use crate::engine::Values;
use crate::formula::{Expr, Formula, Function, Pos, Rect, Value};
use crate::sheet::{Address, Book, Content, Fill, Region, Role, Sheet};
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{message, shortened};
use crate::xlsx::formula_key;

/// Characters of a formula in a message.
const SHOWN: usize = 200;

pub(super) fn find(
    values: &Values,
    sheet: usize,
    original: Option<&Sheet>,
    findings: &mut Findings,
    watcher: &dyn Watcher,
) -> Result<(), Cancelled> {
    let (book, cells) = (values.book(), &values.book().sheets[sheet]);
    let expected = match original {
        Some(original) => original.fills().filter(|f| is_fixed(f)).cloned().collect(),
        None => pattern::breaks(values, sheet, watcher)?,
    };
    let mut odd = Vec::new();
    for wanted in &expected {
        watcher.update(Progress::default())?;
        let differs = |part: &Fill| !means_the_same(book, sheet, part, &wanted.content);
        let parts = cells.parts(wanted.region).into_iter().filter(differs);
        odd.extend(parts.map(|part| (part, wanted)));
    }
    odd.sort_by_key(|(part, _)| part.region.rect().first());
    odd.dedup_by_key(|(part, _)| part.region);
    for (part, wanted) in odd {
        add(findings, (sheet, part.region), &part.content, wanted);
    }
    Ok(())
}

/// Inputs and texts are the reader's to change.
pub(super) fn is_fixed(fill: &Fill) -> bool {
    let computes = matches!(
        fill.content,
        Content::Formula(_) | Content::Value(Value::Number(_))
    );
    computes && fill.role != Role::Input
}

/// Adds the finding that these cells hold `found`, where they should be part of `wanted`.
pub(super) fn add(findings: &mut Findings, place: (usize, Region), found: &Content, wanted: &Fill) {
    let class = |content: &Content| match content {
        Content::Formula(formula) => formula_key(formula),
        Content::Value(Value::Blank) => "empty".to_owned(),
        _ => "typed".to_owned(),
    };
    let class = class(found) + &class(&wanted.content);
    let (at, reach) = (place.1.rect().first(), wanted.region.period().max(2));
    findings.add(Kind::OddFormula, place, reach, class, || {
        let [text, expected] = [found, &wanted.content].map(|c| shortened(&c.print(at), SHOWN));
        match found {
            Content::Value(Value::Blank) => message!(audit_odd_empty, expected),
            Content::Value(Value::Text(_)) => message!(audit_odd_text, text, expected),
            Content::Value(_) => message!(audit_odd_value, text, expected),
            _ => message!(audit_odd_formula, text, expected),
        }
    });
}

/// Programs and people spell one formula in several ways: with or without `$`, or its own sheet.
fn means_the_same(book: &Book, sheet: usize, part: &Fill, wanted: &Content) -> bool {
    let (Content::Formula(found), Content::Formula(wanted)) = (&part.content, wanted) else {
        return part.content == *wanted;
    };
    let rect = part.region.rect();
    let same = |pos: Pos| {
        let at = Address { sheet, pos };
        spelt_out(found, book, at) == spelt_out(wanted, book, at)
    };
    found == wanted || (same(rect.first()) && same(rect.last()))
}

fn spelt_out(formula: &Formula, book: &Book, at: Address) -> String {
    let formula = Formula::new(formula.expr().bare().clone());
    formula.print_with(at.pos, &mut |part| match part {
        Expr::Ref(reference) => {
            let area = book.resolve(reference, at)?;
            let excel = Rect::parse("A1:XFD1048576")?;
            Some(format!("{}!{}", area.sheet, area.rect.intersection(excel)?))
        }
        Expr::Name(name) => Some(name.to_lowercase()),
        Expr::Call(truth @ (Function::True | Function::False), _) => Some(truth.name().into()),
        _ => None,
    })
}
