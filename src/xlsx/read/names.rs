//! Gives a book its names, and sets aside the formulas that the engine cannot evaluate.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::ReadError;
use super::error::Held;
use super::limits::MAX_NAMES;
use super::unsupported::{is_portable, lack};
use crate::formula::{Expr, Formula, Pos};
use crate::sheet::{Book, Content, Fill, Role, Unevaluated};
use crate::words::message;
use crate::xlsx::saved::StoredValues;

/// How far a name that stands on an unusable one is followed. Further on it gives `#NAME?`.
const ROUNDS: usize = 8;

/// What a file says of the whole workbook.
#[derive(Default)]
pub(super) struct Properties {
    pub(super) names: Vec<Name>,
    pub(super) macros: bool,
    /// Its days are counted from 1904, or from some other day than an export's are.
    pub(super) other_dates: bool,
    /// Each result is rounded to the digits that its format shows.
    pub(super) rounds_as_shown: bool,
    /// Cycles are worked round and round on purpose.
    pub(super) iterates: bool,
    /// The reader cannot see which formulas are array formulas.
    pub(super) hides_arrays: bool,
}

impl Properties {
    pub(super) fn add_name(&mut self, name: Name) -> Result<(), ReadError> {
        self.names.push(name);
        (self.names.len() <= MAX_NAMES)
            .then_some(())
            .ok_or(ReadError::TooManyNames)
    }

    /// `None` if the engine can evaluate `formula`.
    fn set_aside(
        &self,
        formula: &Formula,
        is_lost: impl Fn(&str) -> bool,
    ) -> Option<Arc<Unevaluated>> {
        let rounded = || self.rounds_as_shown.then(|| message!(unsupported_rounding));
        let what = lack(formula, &is_lost, self.hides_arrays).or_else(rounded)?;
        let is_usual = !(self.other_dates || self.rounds_as_shown || self.hides_arrays);
        Some(Arc::new(Unevaluated {
            parsed: Ok(formula.clone()),
            why: message!(unsupported_formula, what),
            portable: is_usual && is_portable(formula, is_lost, self.macros),
        }))
    }
}

pub(super) struct Name {
    pub(super) name: String,
    /// The sheet that it belongs to, if not to the whole workbook.
    pub(super) sheet: Option<String>,
    pub(super) text: String,
}

impl Name {
    /// A relative reference in a name means something else in each file format.
    fn formula(&self) -> Option<Formula> {
        let formula = Formula::parse_stored(&self.text, Pos::default()).ok()?;
        let mut corners = formula.references().into_iter().flat_map(|r| r.corners());
        let relative = corners.any(|at| at.row.is_relative() || at.col.is_relative());
        (!relative).then(|| formula.clone())
    }
}

/// By name in lower case; `None` where the definition cannot be used.
type Scope = HashMap<String, Option<Formula>>;

pub(super) fn define(
    book: &mut Book,
    properties: &Properties,
    stored: &[StoredValues],
) -> Result<(), ReadError> {
    let names = &properties.names;
    let formula_bytes = names.iter().map(|name| name.text.len() as u64).sum();
    let mut held = Held {
        formula_bytes,
        ..Held::default()
    };
    held.check()?;
    let (mut global, mut local) = (Scope::new(), HashMap::<&str, Scope>::new());
    for name in names {
        let scope = match &name.sheet {
            Some(sheet) => local.entry(sheet).or_default(),
            None => &mut global,
        };
        // The binary formats list a sheet's own names as if they were the workbook's.
        let known = scope.entry(name.name.to_lowercase());
        known
            .and_modify(|twice| *twice = None)
            .or_insert(name.formula());
    }
    let lost = unusable(&global);
    for Name { name, sheet, .. } in names {
        let key = name.to_lowercase();
        let usable = sheet.is_none() && !lost.contains(&key) && !key.starts_with("_xl");
        if let Some(Some(formula)) = global.get(&key).filter(|_| usable) {
            book.names.push(name.clone(), formula.clone());
        }
    }

    for (sheet, results) in book.sheets.iter_mut().zip(stored) {
        let own = local.remove(sheet.name.as_str()).unwrap_or_default();
        let is_lost = |name: &str| {
            let key = name.to_lowercase();
            lost.contains(&key) || own.contains_key(&key)
        };
        let mut fills = Vec::new();
        for fill in sheet.fills().map(|fill| with_own_names(fill, &own)) {
            let aside = fill
                .formula()
                .and_then(|own| properties.set_aside(own, is_lost));
            held.fills += aside.as_ref().map_or(1, |_| fill.region.cells());
            held.check()?;
            match aside {
                Some(formula) => fills.extend(fill.region.positions().map(|pos| {
                    Fill::new(
                        pos,
                        Content::stored(&formula, results.get(pos)),
                        Role::Plain,
                    )
                })),
                None => fills.push(fill),
            }
        }
        sheet.replace_fills(fills);
    }
    Ok(())
}

fn unusable(names: &Scope) -> HashSet<String> {
    let mut lost = HashSet::new();
    for _ in 0..ROUNDS {
        let is_lost = |name: &str| lost.contains(&name.to_lowercase());
        let usable = |formula: &Formula| {
            matches!(formula.expr(), Expr::Ref(_)) || lack(formula, is_lost, false).is_none()
        };
        let now = names
            .iter()
            .filter(|(_, f)| !f.as_ref().is_some_and(usable));
        lost = now.map(|(name, _)| name.clone()).collect();
    }
    lost
}

/// A book has workbook-level names only, so a sheet's own are written out.
fn with_own_names(fill: &Fill, own: &Scope) -> Fill {
    let Some(formula) = fill.formula().filter(|_| !own.is_empty()) else {
        return fill.clone();
    };
    let written_out = formula.expr().rewrite(&mut |expr| match expr {
        Expr::Name(name) => Some(match own.get(&name.to_lowercase())?.as_ref()?.expr() {
            range @ Expr::Ref(_) => range.clone(),
            other => Expr::Paren(other.clone().into()),
        }),
        _ => None,
    });
    Fill {
        content: Formula::new(written_out).into(),
        ..fill.clone()
    }
}
