## Formulas that cannot be read

formula_unfinished = 数式が途中で終わっています。続きに{ $expected }が必要です
formula_unexpected = { $at } 文字目の `{ $found }` はここには書けません。ここには{ $expected }が必要です
formula_number = `{ $number }` はセルに入れられる数ではありません。12、0.5、1E8 のように書いてください
formula_arguments = { $name } の引数は { $least } 個ですが、{ $given } 個書かれています
formula_arguments_between = { $name } の引数は { $least }〜{ $most } 個ですが、{ $given } 個書かれています
formula_too_deep = 数式の入れ子が { $most } 段を超えています。いくつかのセルに分けてください
formula_ragged = 配列の行は、どれも同じ長さにしてください。値は `,` で、行は `;` で区切ります
formula_a_constant = 数、引用符で囲んだ文字列、TRUE、FALSE のどれか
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

## Why a cell's value in Excel is not known

fault_unsure = Excel での値を確かめられません。{ $cause }
doubt_unsorted = この検索は値が順に並んでいる必要がありますが、並んでいません。並べ替えるか、完全一致で検索してください
doubt_locale = 文字列を日付、時刻、数として読む方法が、ソフトや地域の設定によって違います
doubt_format = TEXT の書式が、数字を並べる書式ではありません
doubt_elsewhere = ほかのファイルや、連続した複数のシートを参照しています
doubt_array = ここで { $name } が配列をどう扱うかは、ソフトやバージョンによって違います
doubt_arguments = この引数に対して、{ $name } には独自の規則があります
doubt_large = 数式の配列が大きすぎて計算できません。範囲を小さくしてください
