plan_wrong_room = { $setting } に桁数が { $lengths } 個ありますが、式の中の数は { $inputs } 個です。数ごとに1つずつ、または全体で1つ指定してください

## One record in one row

in_row_too_wide = この計算は1行の上限である { $most } 列に収まりません。答えは .csv ファイルに書き出してください
in_row_no_grid = { $reason }。ブックにはグリッドが必要なので、答えは .csv ファイルに書き出してください
in_row_no_layout = この計算は1行に並べられません。答えは .csv ファイルに書き出してください
in_row_no_total = ブックで合計できるのは、ふつうの10進数で書いた答えだけです。答えの書き方を変えるか、ブックを作らずに合計を求めてください
why_digits_lost = 数値のセルは15桁しか保てないため、{ $name } の桁が失われています。元のデータから列を文字列として取り込み直すか、入力し直してください
total_stage = 列ごとの合計
total_not_ok = OK でない
total_unfilled = 数式のないレコード
total_digit = 合計する桁
total_positive = 正の合計
total_negative = 負の合計
total_why_not_ok = OK でないレコードがある間は合計を出しません (現在 { $count } 件)
total_why_unfilled = 数式のないレコードがあります。数式の最後の行を下へコピーしてください
