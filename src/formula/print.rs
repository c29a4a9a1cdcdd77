//! Writes a formula in Excel's notation.

use std::borrow::Cow;
use std::fmt::Write;

use super::place::push_column;
use super::{CellError, Coord, Corner, Expr, Function, Pos, Reference, SheetRef, Value};

/// Appends `expr` as it reads at `at`. `substitute` may give the text for any part.
pub(crate) fn print_expr(
    expr: &Expr,
    at: Pos,
    substitute: &mut dyn FnMut(&Expr) -> Option<String>,
    out: &mut String,
) {
    if let Some(text) = substitute(expr) {
        return out.push_str(&text);
    }
    let mut part = |before: &str, part: &Expr, after: &str, out: &mut String| {
        out.push_str(before);
        print_expr(part, at, substitute, out);
        out.push_str(after);
    };
    let mut list = |[name, open, between, close]: [&str; 4], args: &[Expr], out: &mut String| {
        out.extend([name, open]);
        for (index, arg) in args.iter().enumerate() {
            part(if index == 0 { "" } else { between }, arg, "", out);
        }
        out.push_str(close);
    };
    match expr {
        Expr::Literal(value) => literal(value, out),
        Expr::Ref(target) => reference(target, at, out),
        Expr::Name(name) | Expr::Local(name) => out.push_str(name),
        Expr::Array(rows) => array(rows, out),
        Expr::Call(Function::Span, args) => list(["", "", ":", ""], args, out),
        Expr::Call(function, args) => list([function.name(), "(", ",", ")"], args, out),
        Expr::Unknown(name, args) => list([name, "(", ",", ")"], args, out),
        Expr::Braces(inner, _) => part("", inner, "", out),
        Expr::Negate(inner) => part("-", inner, "", out),
        Expr::Percent(inner) => part("", inner, "%", out),
        Expr::Paren(inner) => part("(", inner, ")", out),
        Expr::Chain(first, rest) => {
            part("", first, "", out);
            for (op, operand) in rest {
                part(op.symbol(), operand, "", out);
            }
        }
    }
}

/// What a file puts before a name that LET has given.
pub(super) const LOCAL: &str = "_xlpm.";

/// `expr` with the names that a file has for new functions and for the names that LET gives.
pub(super) fn prefixed(expr: &Expr) -> Expr {
    expr.rewrite(&mut |part| match part {
        Expr::Local(name) if !name.starts_with(LOCAL) => {
            Some(Expr::Local(format!("{LOCAL}{name}").into()))
        }
        // The standard itself has ISO.CEILING, so that one goes without.
        Expr::Call(function, args) if !function.is_2007() && *function != Function::IsoCeiling => {
            let name = format!("_xlfn.{}", function.name());
            Some(Expr::Unknown(
                name.into(),
                args.iter().map(prefixed).collect(),
            ))
        }
        _ => None,
    })
}

fn array(rows: &[Vec<Value>], out: &mut String) {
    for (down, row) in rows.iter().enumerate() {
        out.push(if down == 0 { '{' } else { ';' });
        for (across, value) in row.iter().enumerate() {
            out.extend((across > 0).then_some(','));
            literal(value, out);
        }
    }
    out.push('}');
}

fn literal(value: &Value, out: &mut String) {
    // Writing to a `String` cannot fail.
    let _ = match value {
        Value::Number(n) if *n != 0.0 && !(1e-9..1e20).contains(&n.abs()) => write!(out, "{n:E}"),
        Value::Number(n) if *n == f64::from(*n as u32) => write!(out, "{}", *n as u32),
        Value::Number(n) => write!(out, "{n}"),
        Value::Text(text) => write!(out, "\"{}\"", text.replace('"', "\"\"")),
        other => write!(out, "{other}"),
    };
}

fn reference(reference: &Reference, at: Pos, out: &mut String) {
    if reference.rect(at).is_none() {
        return out.push_str(CellError::Ref.text());
    }
    if let SheetRef::Named(name) = &reference.sheet {
        out.push_str(&quote_sheet(name));
        out.push('!');
    }
    corner(reference.first, at, out);
    if let Some(last) = reference.last {
        out.push(':');
        corner(last, at, out);
    }
}

fn corner(corner: Corner, at: Pos, out: &mut String) {
    let begin = |coord: Coord, own: u32, out: &mut String| {
        if let Coord::Absolute(_) = coord {
            out.push('$');
        }
        (coord != Coord::Whole).then(|| coord.index(own, 0) as u32)
    };
    if let Some(col) = begin(corner.col, at.col, out) {
        push_column(col, out);
    }
    if let Some(row) = begin(corner.row, at.row, out) {
        let _ = write!(out, "{}", row + 1);
    }
}

/// A sheet's name as it stands before `!`: in quotes unless it is a plain word.
pub(crate) fn quote_sheet(name: &str) -> Cow<'_, str> {
    // `R`, `C` and `RC` are references in Excel's other notation.
    let plain = name.len() > 2 && name.chars().all(|c| c.is_ascii_alphabetic() || c == '_');
    match plain {
        true => name.into(),
        false => format!("'{}'", name.replace('\'', "''")).into(),
    }
}
