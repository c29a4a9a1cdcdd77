//! What keeps the engine from a workbook's formula, and whether an export can keep that formula.

use crate::engine::is_digit_format;
use crate::formula::{Expr, Formula, Function, Value};
use crate::words::{Message, message};

/// How the names of functions begin that read what an export does not have: hidden rows, formats,
/// the order of the sheets, pivot tables, spills, add-ins and another program's extensions.
const TIED_TO_THE_FILE: [&str; 14] = [
    "SUBTOTAL",
    "AGGREGATE",
    "CELL",
    "INFO",
    "SHEET",
    "PHONETIC",
    "GETPIVOTDATA",
    "CUBE",
    "ANCHORARRAY",
    "_XLL.",
    "_XLUDF.",
    "ORG.",
    "LEGACY.",
    "COM.",
];

/// What the engine lacks. `is_lost` tells the workbook's names whose definitions cannot be used.
/// In a format that `hides_arrays`, a range where one value belongs may or may not be meant whole.
pub(super) fn lack(
    formula: &Formula,
    is_lost: impl Fn(&str) -> bool,
    hides_arrays: bool,
) -> Option<Message> {
    if let Some(name) = formula.unknown_function() {
        return Some(message!(unsupported_function, name));
    }
    let mut found = None;
    formula.expr().walk(&mut |expr| match expr {
        Expr::Name(name) if is_lost(name) => {
            found = Some(message!(unsupported_name, name = &**name))
        }
        Expr::Call(Function::Text, args) => {
            if let Expr::Literal(Value::Text(format)) = &args[1]
                && !is_digit_format(format)
            {
                found = Some(message!(unsupported_format, format = &**format));
            }
        }
        _ => {}
    });
    let is_array = hides_arrays && has_array(formula.expr(), false);
    found.or_else(|| is_array.then(|| message!(unsupported_array)))
}

/// Whether `formula` needs nothing but other cells and Excel's own functions. In a workbook with
/// `macros` an unknown function may be one of them, unless its prefix marks it as Excel's.
pub(super) fn is_portable(formula: &Formula, is_lost: impl Fn(&str) -> bool, macros: bool) -> bool {
    let mut portable = true;
    formula.expr().walk(&mut |expr| match expr {
        Expr::Name(name) => portable &= !is_lost(name),
        Expr::Unknown(name, _) => {
            let upper = name.to_uppercase();
            let bare = upper.strip_prefix("_XLFN.");
            let is_tied = |start: &&str| bare.unwrap_or(&upper).starts_with(start);
            let may_be_own = is_lost(name) || (macros && bare.is_none());
            portable &= !may_be_own && !TIED_TO_THE_FILE.iter().any(is_tied);
        }
        _ => {}
    });
    portable
}

/// `whole` says whether a range may stand in this place.
fn has_array(expr: &Expr, whole: bool) -> bool {
    match expr {
        Expr::Ref(reference) => !whole && reference.last.is_some_and(|l| l != reference.first),
        Expr::Paren(inner) => has_array(inner, whole),
        Expr::Negate(inner) | Expr::Percent(inner) => has_array(inner, false),
        Expr::Chain(first, rest) => {
            has_array(first, false) || rest.iter().any(|(_, operand)| has_array(operand, false))
        }
        Expr::Call(Function::SumProduct, _) => false,
        Expr::Call(function, args) => (args.iter().enumerate())
            .any(|(index, arg)| has_array(arg, function.takes_range(index))),
        _ => false,
    }
}
