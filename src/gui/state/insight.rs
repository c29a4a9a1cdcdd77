//! Everything that the window says about one cell.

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
pub(crate) type Piece = (String, Option<usize>);

pub(crate) struct Insight {
    pub(crate) cell: Address,
    pub(crate) explanation: Explanation,
    pub(crate) formula: Vec<Piece>,
    pub(crate) with_numbers: Vec<Piece>,
    pub(crate) precedents: Vec<Area>,
    pub(crate) dependents: Vec<Area>,
    /// The carry or remainder that comes into the cell.
    pub(crate) carried: Option<(Pos, Value, Role)>,
}

impl Insight {
    pub(crate) fn of(values: &Values, cell: Address, language: Language) -> Self {
        let book = values.book();
        let explanation = explain(values, cell, language);
        let mut precedents = precedents(book, cell);
        precedents.truncate(MOST_LINKS);
        let formula = pieces(book, cell, &precedents);
        let mut readers = dependents(book, cell);
        readers.sort_by_key(|(sheet, region)| (*sheet != cell.sheet, region.rect().first()));
        let readers = readers.into_iter().take(MOST_LINKS);
        Self {
            cell,
            with_numbers: alike(explanation.with_numbers.as_deref().unwrap_or(""), &formula),
            carried: precedents
                .iter()
                .find_map(|&from| carried(values, from, cell)),
            dependents: readers
                .map(|(sheet, region)| Area {
                    sheet,
                    rect: region.rect(),
                })
                .collect(),
            explanation,
            formula,
            precedents,
        }
    }
}

/// Text and references alternate, with text first and last.
fn pieces(book: &Book, cell: Address, precedents: &[Area]) -> Vec<Piece> {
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
        links.extend([
            None,
            precedents.iter().position(|&other| Some(other) == area),
        ]);
        let mut text = MARK.to_string();
        print_expr(part, cell.pos, &mut |_| None, &mut text);
        text.push(MARK);
        Some(text)
    });
    let links = links.into_iter().chain(std::iter::repeat(None));
    marked.split(MARK).map(str::to_owned).zip(links).collect()
}

/// Cuts `text`, which differs from `formula` only where that has references, in the same places.
fn alike(mut text: &str, formula: &[Piece]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (index, (piece, link)) in formula.iter().enumerate() {
        let length = match formula.get(index + 1) {
            Some(_) if index % 2 == 0 => text.starts_with(piece).then_some(piece.len()),
            Some((next, _)) if !next.is_empty() => text.find(next),
            _ => None,
        };
        let (own, rest) = text.split_at(length.unwrap_or(text.len()));
        pieces.push((own.to_owned(), *link));
        text = rest;
    }
    pieces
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
