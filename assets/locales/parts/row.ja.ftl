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

## The workbook of a table

sheet_table = 表
list_total_of = { $expression } の合計
list_notes_rows = シート「{ $sheet }」の各行が、その行のレコードについて { $expression } を計算します。値を打ち直すと、その行の答えも変わります。数式はほかの行を参照しないので、並べ替えやフィルターも使えます。OK でない行は赤くなり、答えは出ません。
list_notes_range = [{ $name }] に入力できる値: { $range }。
list_notes_more = { $spare ->
    [0] レコードを増やすには、最後の行全体を選んで下へコピーします。
   *[other] 最後のレコードの下に、すぐ入力できる空の行が { $spare } 行あります。足りなくなったら、最後の行全体を選んで下へコピーします。
    }
list_notes_working = 途中の計算は status の右に折りたたんであります。列見出しの上の + で開きます。
list_notes_total = 合計は正確な値で、フィルターで隠れている行も含みます。OK でないレコードがある間は表示しません。
table_too_many_rows = レコードと予備の行を合わせると { $rows } 行になりますが、ワークシートの見出しの下には { $most } 行しかありません。答えは .csv ファイルに書き出してください
table_changed = 読み込んでいる間に表が変更されました。もう一度実行してください
help_table_spare = ブックの最後のレコードの下に用意する、数式だけの行の数 [既定: 100]
cli_spare_to_text = 予備の行はブックにだけ付けられます。-o FILE.xlsx を指定してください
