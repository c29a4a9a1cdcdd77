//! Japanese for the labels in a sheet. The cells themselves hold English, as exported workbooks do.

use crate::sheet::{Role, Sheet};

/// A label that is not here is shown as it stands.
const WORDS: &[(&str, &str)] = &[
    ("1 more?", "あと1？"),
    ("1 too large?", "1 大きすぎ？"),
    ("above 1?", "1 より大？"),
    ("add term", "足す項"),
    ("all that is added", "足す分の合計"),
    ("all that is subtracted", "引く分の合計"),
    ("along a row", "1行に並べる"),
    ("answer", "答え"),
    ("base or 1", "底または 1"),
    ("brought down", "下ろした数"),
    ("carry", "繰り上がり"),
    ("carry, by complement", "繰り上がり（補数）"),
    ("column sums", "列の和"),
    ("compare, from the right", "右から比較"),
    ("complement?", "補数にする？"),
    ("denominator", "分母"),
    ("difference", "差"),
    ("digit", "桁"),
    ("digit sum", "数字の和"),
    ("digit × n + carry", "桁 × n + 繰り上がり"),
    ("digits kept", "残す桁数"),
    ("digits proved?", "桁は確定？"),
    ("dividend", "割られる数"),
    ("dividend, shifted", "割られる数（ずらす）"),
    ("divisor", "割る数"),
    ("divisor − remainder", "割る数 − 余り"),
    ("divisor, never 0", "割る数（0 以外）"),
    ("divisor, shifted", "割る数（ずらす）"),
    ("exact?", "割り切れる？"),
    ("expression", "式"),
    ("first", "1つ目の数"),
    ("gcd so far", "ここまでの gcd"),
    ("go on?", "続ける？"),
    ("guard digits, added up", "保護桁の和"),
    ("guess", "仮の商"),
    ("guess × divisor", "仮の商 × 割る数"),
    ("its complement", "その補数"),
    ("its sign", "その符号"),
    ("last digit", "最後の桁"),
    ("last remainder", "最後の余り"),
    ("leading figures", "上位の数字"),
    ("leading figures + 1", "上位の数字 + 1"),
    ("length", "長さ"),
    ("length from here", "ここからの長さ"),
    ("lost", "失われた桁"),
    ("multiplicand", "掛けられる数"),
    ("multiplier", "掛ける数"),
    ("next digit", "次の桁"),
    ("next piece", "次の部分"),
    ("not 0?", "0 でない？"),
    ("opposite sign", "逆の符号"),
    ("partial product", "部分積"),
    ("places to shift", "ずらす桁数"),
    ("power", "累乗"),
    ("product", "積"),
    ("product so far", "ここまでの積"),
    ("quotient", "商"),
    ("quotient, rounded down", "商（切り下げ）"),
    ("remainder", "余り"),
    ("remainder, shifted back", "余り（戻す）"),
    ("result", "結果"),
    ("second", "2つ目の数"),
    ("shifted", "ずらした数"),
    ("sign", "符号"),
    ("sign of the result", "結果の符号"),
    ("square", "2乗"),
    ("square root", "平方根"),
    ("start from 0", "0 から始める"),
    ("status", "状態"),
    ("steps", "回数"),
    ("subtract term", "引く項"),
    ("sum", "和"),
    ("sum so far", "ここまでの和"),
    ("summation", "列の合計"),
    ("take away", "引く数"),
    ("term", "項"),
    ("the larger", "大きい方"),
    ("the smaller", "小さい方"),
    ("total", "合計"),
    ("unification", "繰り上げ"),
    ("unlike signs?", "符号が違う？"),
    ("what is left", "残り"),
    ("with room to carry", "繰り上がり用に広げる"),
    ("within the limits?", "範囲内？"),
];

/// What to show for a cell of `role` that holds `text`.
pub(super) fn japanese(sheet: &Sheet, role: Role, text: &str) -> Option<String> {
    if role == Role::Heading {
        let stage = sheet
            .stages
            .iter()
            .find(|stage| stage.label.to_string() == text)?;
        return Some(stage.label.text(crate::words::Language::Japanese));
    }
    let word = |english: &str| {
        let known = WORDS.iter().find(|(word, _)| *word == english);
        let openings = || {
            english
                .replacen("radix ", "基数 ", 1)
                .replacen("check mod ", "検算 mod ", 1)
                .replacen("times 10^", "× 10^", 1)
        };
        known.map_or_else(openings, |(_, japanese)| (*japanese).into())
    };
    (role == Role::Label).then(|| text.split("; ").map(word).collect::<Vec<_>>().join("; "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_labels_are_put_into_japanese() {
        let gloss = |role, text| japanese(&Sheet::default(), role, text);
        assert_eq!(
            gloss(Role::Label, "sign; input_1").unwrap(),
            "符号; input_1"
        );
        assert_eq!(gloss(Role::Label, "radix 10^8").unwrap(), "基数 10^8");
        assert_eq!(gloss(Role::Plain, "sign"), None);
    }
}
