## Formulas that cannot be read

formula_unfinished = 数式が途中で終わっています。続きに{ $expected }が必要です
formula_unexpected = { $at } 文字目の `{ $found }` はここには書けません。ここには{ $expected }が必要です
formula_number = `{ $number }` はセルに入れられる数ではありません。12、0.5、1E8 のように書いてください
formula_arguments = { $name } の引数は { $least } 個ですが、{ $given } 個書かれています
formula_arguments_between = { $name } の引数は { $least }〜{ $most } 個ですが、{ $given } 個書かれています
formula_too_deep = 数式の入れ子が { $most } 段を超えています。いくつかのセルに分けてください
formula_an_operator = 演算子
formula_an_operand = 数、セル、関数のどれか
formula_a_cell = セル（B2 など）
formula_comma_or_bracket = `,` か `)`
formula_closing_quote = 閉じる `"`

## Books that cannot be evaluated

engine_cancelled = 中止しました
engine_too_large = このシートは { $gigabytes } GB を超える値を一度に覚えておく必要があります。数式をコピーする範囲を小さくするか、各行がすぐ上の行だけを参照するようにしてください
engine_range_too_large = 1 つの範囲で { $millions }00 万個を超えるセルを参照している数式があります。いくつかに分けて合計してください

## What is wrong with a cell

fault_unsafe = { $step } は 10^14 以上なので、表計算ソフトでは桁を誤るおそれがあります
fault_mod = { $step } は商が 1,125,900,000,000 以上なので、Excel では #NUM! になります
fault_smaller_radix = { $cause }。基数を小さくしてください
fault_cycle = このセルは自分自身の値を参照しています。循環している参照を直してください
fault_error = { $error }: { $cause }
fault_div_zero = 割る数が 0 か、空のセルです
fault_not_available = 値が見つかりません
fault_name = 名前か関数が分かりません。つづりを確かめてください
fault_null = 範囲が重なっていません
fault_num = 数が大きすぎるか、関数の定義域の外です
fault_ref = 参照先のセルがありません
fault_value = 値の種類が違います。数のはずの所に文字列がないか確かめてください
