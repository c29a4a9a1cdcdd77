## Tables: reading
setting_sheet = シート
setting_header_row = 見出しの行
setting_no_header = 「見出しなし」の設定
setting_decimal = 小数点の記号
setting_encoding = 文字コード
setting_separator = 区切り文字
expr_no_table = 角かっこで囲んだ名前は列を表し、表（`ketagrid table`）でだけ使えます。式をまとめるには ( ) を使ってください
expr_unnamed_column = 列は [コード] や [B] のように、見出しか列の記号を角かっこで囲んで書いてください
text_not_text = ブックでも、文字コードを判別できるテキストでもありません
text_unclosed = { $row } 行目かその直後で始まる引用符が閉じていません。閉じるか、取り除いてください
text_too_long = { $row } 行目が { $most } MB を超えています。閉じていない引用符がないか確かめてください
table_empty = 空で、表がありません
table_hint = { $setting } に `{ $typed }` は使えません。{ $like } のように指定してください
table_which_sheet = 表のありそうなシートが複数あります（{ $sheets }）
table_no_header = 見出しが見つかりません。{ $row } 行目はデータのようです（{ $text }）
table_empty_header = { $row } 行目は空です。{ $setting } には見出しのある行を指定してください
table_unknown_column = [{ $name }] という列はありません。{ $row } 行目の見出しは { $found } です。見出しが別の行にあるときは、{ $setting } で指定してください
table_garbled = { $unknown }。文字化けしているときは、{ $encoding } を指定してください
table_near_column = [{ $name }] という列はありません。{ $near } のことですか。見出しは { $found } です
table_no_letter = [{ $name }] という列はありません。見出しがないときは、[A] からデータのある最後の列までを記号で指定してください
table_doubled_column = 見出しが [{ $name }] の列が複数あります（{ $found }）。[{ $letter }] のように列の記号で指定してください
table_no_column = 式に列がありません。列を角かっこで囲んで入れてください（{ $found }）
table_which_mark = { $row } 行目の `{ $text }` は、小数点がピリオドかコンマか、列全体を見ても決められません
table_one_column_or_two = { $row } 行目の `{ $text }` は、1つの数とも2つの列とも読めます
table_encoding_guessed = ファイルを { $name } として読みました。文字化けしているときは、{ $setting } を指定してください
table_stray_bytes = UTF-8 として読めないバイトがいくつかあり、� に置き換えました。別の文字コードなら、{ $setting } を指定してください

## Tables: a record's status, and the sum of them
flaw_empty = 空欄：{ $column } に値がありません
flaw_not_a_number = 数ではありません：{ $column }
flaw_not_a_code = コードではありません：{ $column } に使えない文字があります
flaw_not_in_base = 数ではありません：{ $column } に { $base } 進法の数字でない文字があります
flaw_lost = 桁が失われています：{ $column } は表計算ソフトで丸められています。元のデータから、この列を文字列として取り込み直してください（Excel では「データ」→「テキストまたは CSV から」で列の型を「テキスト」にします）
flaw_date = 数ではありません：{ $column } は日付です
flaw_other_mark = 数ではありません：{ $column } の小数点の記号が、この列の読み方と違います
flaw_unsaved = 空欄：{ $column } の数式に値が保存されていません。表計算ソフトで開いて保存し直してください
flaw_too_many_fields = 見出しより項目が多い行です。区切り文字を含む値は引用符で囲んでください
table_all_ok = { $records } 件すべて OK です
table_some_bad = { $records } 件のうち { $bad } 件が OK ではありません
cli_records = { $records } 件
table_in_row = { $row } 行目：{ $status }
table_no_records = 表には見出しだけがあり、データがありません
table_no_total = dec2hex や base などで書いた答えは合計できません。その関数を外し、{ $setting } を指定してください
table_total_refused = OK でない行があるため、合計は出せません
table_total_row_left_out = { $row } 行目は表の合計行なので、足していません
table_total_row_counted = { $row } 行目は合計行のようですが、上の行の和と違うため、データとして足しました。データでなければ削除してください
table_unwritable = 答えを書き出せません：{ $cause }
table_would_round = { $path } には15桁を超える数があり、表計算ソフトでそのまま開くと丸められます。その列を文字列として取り込むか、.xlsx ブックに書き出してください

## Tables: the command
help_table = 表の列全体に同じ計算をする
help_table_file = CSV・TSV ファイルかブック。- なら標準入力
help_table_expression = 列を見出しか記号で角かっこに入れた式。例：gs1([コード])、[B] mod 97
help_table_output = 書き出すファイル（.csv、.tsv、再計算できるブックなら .xlsx）。省くと CSV を表示する
help_table_total = 答えの正確な合計だけを表示する。ブックには再計算される合計を加える
help_heading_reading = 表の読み方
help_table_sheet = 表のあるシート
help_table_header_row = 見出しの行（1から数える）
help_table_no_header = 1行目からデータとして読む。列は記号で指定する
help_table_decimal = 小数点の記号（point か comma）
help_table_encoding = 文字コード（utf-8、utf-16、shift_jis、windows-1252 など）
help_table_separator = 区切り文字（comma、semicolon、tab、bar、none、または記号そのもの）
cli_standard_input = 標準入力
cli_total_to_text = --total は合計だけを表示し、CSV ファイルは書き出しません。どちらかを外すか、.xlsx ブックに書き出してください
cli_not_a_table_name = { $name } の拡張子は .csv、.tsv、.xlsx のどれかにしてください

