//! A workbook: sheets, names, and what it says about itself.

use super::names::{Names, same_name};
use super::{Address, Area, Fill, Interface, Page, Recipe, Sheet, SheetName};
use crate::formula::{Expr, Formula, Pos, Rect, Reference, SheetRef, quote_sheet};
use crate::words::Message;

/// The row of cells that holds the answer's digits, most significant on the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DigitRow {
    pub(crate) area: Area,
    /// Characters of the answer in each cell: 8 at radix 10^8.
    pub(crate) digits_per_cell: u8,
    /// How many cells, on the right, come after the decimal point.
    pub(crate) fraction_cells: u32,
    /// How many places after the point are true; those beyond are guard digits.
    pub(crate) places: u64,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Book {
    pub(crate) sheets: Vec<Sheet>,
    /// Workbook-level names such as `input_1`, `status` and `answer`.
    pub(crate) names: Names,
    /// Which sheet is the working grid.
    pub(crate) working: usize,
    pub(crate) title: Message,
    /// A few lines on how it works.
    pub(crate) notes: Message,
    pub(crate) recipe: Recipe,
    pub(crate) digits: Option<DigitRow>,
    /// Set if the working grid is a sum on paper.
    pub(crate) page: Option<Page>,
}

impl Book {
    /// A book whose only sheet is the working grid.
    pub(crate) fn of_sheet(sheet: Sheet) -> Self {
        Self {
            sheets: vec![sheet],
            ..Self::default()
        }
    }

    /// Sheet names match in any letter case.
    pub(crate) fn sheet_named(&self, name: &str) -> Option<usize> {
        let mut sheets = self.sheets.iter();
        sheets.position(|sheet| same_name(&sheet.name, name))
    }

    /// The sheet that a person means: Ketagrid's own sheets go by their names in any language.
    pub(crate) fn sheet_meant(&self, typed: &str) -> Option<usize> {
        let translated = || {
            SheetName::of(typed)?
                .spellings()
                .find_map(|name| self.sheet_named(&name))
        };
        let was_called = |sheet: &Sheet| {
            (sheet.untranslated_name.as_ref()).is_some_and(|name| same_name(name, typed))
        };
        let found = self.sheet_named(typed).or_else(translated);
        found.or_else(|| self.sheets.iter().position(was_called))
    }

    /// `wanted`, numbered if the book has such a sheet already.
    pub(crate) fn free_name(&self, wanted: &str) -> String {
        let numbered = (2..).map(|number| format!("{wanted} {number}"));
        let mut names = std::iter::once(wanted.to_owned()).chain(numbered);
        let free = names.find(|name| self.sheet_named(name).is_none());
        free.unwrap_or_default()
    }

    /// The cells that its defined names offer to a user.
    pub(crate) fn interface(&self) -> Interface<'_> {
        Interface {
            book: self,
            status: self.named(Interface::STATUS).map(Area::first),
            answer: self.named(Interface::ANSWER),
            certainty: self.named(Interface::CERTAINTY).map(Area::first),
        }
    }

    /// Gives `area`, whose sheet must be in the book already, a workbook-level name.
    pub(crate) fn define(&mut self, name: impl Into<String>, area: Area) {
        let name = name.into();
        self.names.retain(|other| !same_name(other, &name));
        self.define_new(name, area);
    }

    /// Like [`Self::define`], for a name that the book does not have yet.
    pub(crate) fn define_new(&mut self, name: String, area: Area) {
        let sheet = SheetRef::Named(self.sheets[area.sheet].name.as_str().into());
        let target = Expr::Ref(Reference::absolute(sheet, area.rect));
        self.names.push(name, Formula::new(target));
    }

    pub(crate) fn definition(&self, name: &str) -> Option<&Formula> {
        self.names.find(name)
    }

    /// The range that a name stands for.
    pub(crate) fn named(&self, name: &str) -> Option<Area> {
        self.area_of(self.definition(name)?)
    }

    fn area_of(&self, definition: &Formula) -> Option<Area> {
        let origin = Address {
            sheet: self.working,
            pos: Pos::default(),
        };
        match definition.expr().bare() {
            Expr::Ref(reference) => self.resolve(reference, origin),
            _ => None,
        }
    }

    /// The range that `reference` means in the cell `at`.
    pub(crate) fn resolve(&self, reference: &Reference, at: Address) -> Option<Area> {
        let sheet = match &reference.sheet {
            SheetRef::Own => at.sheet,
            SheetRef::Named(name) => self.sheet_named(name)?,
            SheetRef::Index(index) => *index,
        };
        let rect = reference.rect(at.pos)?;
        Some(Area { sheet, rect })
    }

    /// Reads `C5`, `A1:K9`, `Sheet!A1` or a name. Without a sheet, the working grid is meant.
    pub(crate) fn locate(&self, text: &str) -> Option<Area> {
        let Some((name, cells)) = text.trim().rsplit_once('!') else {
            let sheet = self.working;
            let on_grid = Rect::parse(text).map(|rect| Area { sheet, rect });
            return self.named(text.trim()).or(on_grid);
        };
        let unquoted = name.strip_prefix('\'').and_then(|n| n.strip_suffix('\''));
        let name = unquoted.map_or(name.to_owned(), |name| name.replace("''", "'"));
        let (sheet, rect) = (self.sheet_meant(&name)?, Rect::parse(cells)?);
        Some(Area { sheet, rect })
    }

    /// An address as [`Self::locate`] reads it: with its sheet, unless that is the working grid.
    pub(crate) fn label(&self, area: impl Into<Area>) -> String {
        let Area { sheet, rect } = area.into();
        match self.sheets.get(sheet).filter(|_| sheet != self.working) {
            Some(sheet) => format!("{}!{rect}", quote_sheet(&sheet.name)),
            None => rect.to_string(),
        }
    }

    pub(crate) fn fill_at(&self, cell: Address) -> Option<&Fill> {
        self.sheets.get(cell.sheet)?.fill_at(cell.pos)
    }

    /// How many cells hold a formula.
    pub(crate) fn formulas(&self) -> u64 {
        let counts = self.sheets.iter().map(Sheet::formulas);
        counts.fold(0, u64::saturating_add)
    }
}
