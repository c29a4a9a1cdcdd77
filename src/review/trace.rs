//! Where one cell's number comes from, and where it goes.

use crate::engine::Values;
use crate::explain::{Explanation, dependents, explain, precedents};
use crate::formula::{Expr, Pos, Value, print_expr};
use crate::sheet::{Address, Area, Book, Fill, Role};
use crate::words::Language;

/// More arrows than this would hide the grid.
const MOST_LINKS: usize = 12;
/// Stands around a reference in a printed formula.
const MARK: char = '\u{1}';

/// A run of a formula's text, and which of the precedents it stands for.
pub(crate) type Fragment = (String, Option<usize>);

pub(crate) struct Trace {
    pub(crate) cell: Address,
    pub(crate) explanation: Explanation,
    pub(crate) formula: Vec<Fragment>,
    pub(crate) with_numbers: Vec<Fragment>,
    pub(crate) precedents: Vec<Area>,
    pub(crate) dependents: Vec<Area>,
    /// The carry or remainder that comes into the cell.
    pub(crate) carried: Option<(Pos, Value, Role)>,
}

impl Trace {
    pub(crate) fn of(values: &Values, cell: Address, language: Language) -> Self {
        let book = values.book();
        let explanation = explain(values, cell, language);
        let mut precedents = precedents(book, cell);
        precedents.truncate(MOST_LINKS);
        let formula = fragments(book, cell, &precedents);
        let mut readers = dependents(book, cell);
        readers.sort_by_key(|(sheet, region)| (*sheet != cell.sheet, region.rect().first()));
        let readers = readers.into_iter().take(MOST_LINKS);
        let readers = readers.map(|(sheet, region)| (sheet, region.rect()));
        let carried = |&from: &Area| carried(values, from, cell);
        Self {
            cell,
            with_numbers: alike(explanation.with_numbers.as_deref().unwrap_or(""), &formula),
            carried: precedents.iter().find_map(carried),
            dependents: readers.map(|(sheet, rect)| Area { sheet, rect }).collect(),
            explanation,
            formula,
            precedents,
        }
    }
}

/// Text and references alternate, with text first and last.
fn fragments(book: &Book, cell: Address, precedents: &[Area]) -> Vec<Fragment> {
    let Some(formula) = book.fill_at(cell).and_then(Fill::formula) else {
        return Vec::new();
    };
    let mut links = Vec::new();
    let marked = formula.print_with(cell.pos, &mut |part| {
        let area = match part {
            Expr::Ref(reference) => book.resolve(reference, cell),
            Expr::Name(name) => book.named(name),
            _ => return None,
        };
        let link = precedents.iter().position(|&other| Some(other) == area);
        links.extend([None, link]);
        let mut text = MARK.to_string();
        print_expr(part, cell.pos, &mut |_| None, &mut text);
        text.push(MARK);
        Some(text)
    });
    let links = links.into_iter().chain(std::iter::repeat(None));
    marked.split(MARK).map(str::to_owned).zip(links).collect()
}

/// Cuts `text`, which differs from `formula` only where that has references, in the same places.
fn alike(mut text: &str, formula: &[Fragment]) -> Vec<Fragment> {
    let mut fragments = Vec::new();
    for (index, (fragment, link)) in formula.iter().enumerate() {
        let length = match formula.get(index + 1) {
            Some(_) if index % 2 == 0 => text.starts_with(fragment).then_some(fragment.len()),
            Some((next, _)) if !next.is_empty() => text.find(next),
            _ => None,
        };
        let (own, rest) = text.split_at(length.unwrap_or(text.len()));
        fragments.push((own.to_owned(), *link));
        text = rest;
    }
    fragments
}

fn carried(values: &Values, from: Area, into: Address) -> Option<(Pos, Value, Role)> {
    let source = (from.sheet == into.sheet && from.rect.cells() == 1).then(|| from.first())?;
    let role = values.book().fill_at(source)?.role;
    // A sheet without roles passes its carries from the next column too.
    let beside = source.pos.col.abs_diff(into.pos.col) == 1 && source.pos.row >= into.pos.row;
    let is_carry = matches!(role, Role::Carry | Role::Remainder)
        || (beside && source.pos.col >= values.book().sheets[into.sheet].frozen.col);
    is_carry.then(|| (source.pos, values.get(source), role))
}
