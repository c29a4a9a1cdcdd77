//! Turns OpenFormula, `of:=MOD([.B1];[$'My sheet'.$A$1])`, into Excel's notation.

use crate::formula::{CellError, quote_sheet};

/// What has no Excel notation stays as it is, for the parser to refuse.
pub(super) fn translate(formula: &str) -> String {
    let prefixed = ["of:", "oooc:", "msoxl:"].map(|prefix| formula.strip_prefix(prefix));
    let rest = prefixed.into_iter().flatten().next().unwrap_or(formula);
    let mut rest = rest.strip_prefix('=').unwrap_or(rest);
    let mut excel = String::with_capacity(rest.len());
    while let Some(next) = rest.chars().next() {
        let end = match next {
            '"' => rest[1..].find('"').map(|end| end + 2),
            '[' => unquoted(rest, ']').map(|end| end + 1),
            _ => Some(rest.find(['"', '[']).unwrap_or(rest.len())),
        };
        let (part, after) = rest.split_at(end.unwrap_or(rest.len()));
        match next {
            '"' => excel.push_str(part),
            '[' => excel.push_str(reference(part).as_deref().unwrap_or(part)),
            _ => excel.push_str(&between_references(part)),
        }
        rest = after;
    }
    excel
}

/// Translates separators and the names of functions.
fn between_references(part: &str) -> String {
    let mut excel = String::new();
    for word in part.split_inclusive(|c: char| !c.is_alphanumeric() && c != '.' && c != '_') {
        match (word, word.strip_prefix("COM.MICROSOFT.")) {
            // OpenFormula's own round a negative number as Excel's newer ones do.
            ("FLOOR(" | "CEILING(", _) => {
                excel += &format!("_xlfn.{}", word.replace('(', ".MATH("))
            }
            (_, Some(old @ ("FLOOR(" | "CEILING(" | "NETWORKDAYS.INTL(" | "WORKDAY.INTL("))) => {
                excel += old;
            }
            (_, Some(newer)) => excel += &format!("_xlfn.{newer}"),
            _ => excel += &word.replace(';', ",").replace('|', ";"),
        }
    }
    excel
}

/// Where `wanted` first stands outside the quotes of a sheet's name.
fn unquoted(text: &str, wanted: char) -> Option<usize> {
    let mut quoted = false;
    text.find(|c| {
        quoted ^= c == '\'';
        c == wanted && !quoted
    })
}

fn reference(bracketed: &str) -> Option<String> {
    let inside = bracketed.strip_prefix('[')?.strip_suffix(']')?;
    if inside.contains("#REF!") {
        return Some(CellError::Ref.text().to_owned());
    }
    let colon = unquoted(inside, ':');
    let (sheet, first) = corner(&inside[..colon.unwrap_or(inside.len())])?;
    let mut excel = match sheet.as_str() {
        "" => first.to_owned(),
        name => format!("{}!{first}", quote_sheet(name)),
    };
    if let Some(colon) = colon {
        let (other, last) = corner(&inside[colon + 1..])?;
        (other.is_empty() || other == sheet).then_some(())?;
        excel = format!("{excel}:{last}");
    }
    Some(excel)
}

/// The sheet's name and the cell; `None` for a cell of another file.
fn corner(text: &str) -> Option<(String, &str)> {
    let (sheet, cell) = text.rsplit_once('.')?;
    let sheet = sheet.strip_prefix('$').unwrap_or(sheet);
    let quoted = sheet.strip_prefix('\'').and_then(|s| s.strip_suffix('\''));
    let name = quoted.map_or(sheet.to_owned(), |name| name.replace("''", "'"));
    unquoted(sheet, '#').is_none().then_some((name, cell))
}

#[cfg(test)]
mod tests {
    #[test]
    fn references_and_separators_change_and_texts_do_not() {
        for (open, excel) in [
            ("of:=MOD([.B1]*[.$A3];10)", "MOD(B1*$A3,10)"),
            ("of:=SUM([$Data.A1:.B2];[.C:.C])", "SUM(Data!A1:B2,C:C)"),
            ("of:=[$'It''s 1.2]'.$A$1]", "'It''s 1.2]'!$A$1"),
            ("of:=\"[.A1];\"\"\"&[.A1]", "\"[.A1];\"\"\"&A1"),
            ("of:=COM.MICROSOFT.CONCAT([.#REF!])", "_xlfn.CONCAT(#REF!)"),
            ("of:=SUM({1;2|3;4})", "SUM({1,2;3,4})"),
            (
                "of:=FLOOR(1;2)+COM.MICROSOFT.FLOOR(1;2)",
                "_xlfn.FLOOR.MATH(1,2)+FLOOR(1,2)",
            ),
            ("of:=SUM([$A.A1:$B.A1])", "SUM([$A.A1:$B.A1])"),
            ("of:=['file:///a.ods'#$S.A1]", "['file:///a.ods'#$S.A1]"),
            ("of:=\"open[", "\"open["),
        ] {
            assert_eq!(super::translate(open), excel);
        }
    }
}
