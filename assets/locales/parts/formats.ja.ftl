## Excel's limits

excel_rows = シート { $sheet } には { $rows } 行が必要ですが、Excel の上限は 1,048,576 行です。桁数を減らしてください
excel_columns = シート { $sheet } には { $columns } 列が必要ですが、Excel の上限は 16,384 列です。桁数を減らしてください
excel_text = { $cell } は { $length } 文字ですが、Excel のセルは 32,767 文字までです。文字列を分けてください
excel_formula = { $cell } の数式は { $length } 文字ですが、Excel では 8,192 文字までです。複数のセルに分けてください
excel_literal = { $cell } の数式の中の文字列が Excel の上限 255 文字を超えています。文字列を別のセルに置いてください
excel_nesting = { $cell } の数式の入れ子が Excel の上限 64 段を超えています。複数のセルに分けてください
excel_reference = { $cell } の数式が Excel の最後のセル XFD1048576 より先を参照しています。参照を直してください

## Writing a workbook

write_needs_large = 数式が { $formulas } 個になります。1000万個を超えるブックを開ける表計算ソフトはほとんどないので、できれば桁数を減らしてください
write_failed = ブックを書き込めません（{ $cause }）
write_scratch = { $folder } に一時ファイルを書けません。空きを作るか、桁数を減らしてください
write_refused = Excel で開けないブックになります：{ $cause }
guide_task = 課題
guide_notes = しくみ
guide_colours = 色の意味
guide_input = この色のセルに別の数を入力すると、答えも変わります。
guide_carry = 左隣の列へ送る数です。
guide_remainder = 割り算で残った数です。
guide_sum = 繰り上げる前の列の合計です。
guide_check = 計算が正しいことを確かめます。
guide_answer = 計算の結果です。
guide_digit = 長い数の 1 桁分（シートの基数で）です。

## Exercises. exercise_unfinished stands between quotes in a formula, so it may have none.

exercise_instructions = シート「{ $grid }」の色付きの空欄を埋めてください。行の種類ごとに最初の例があります。セルをクリックして数式を読んでみましょう。正しいと緑の太字に、間違うと赤の取り消し線になります。行や列の挿入・削除はしないでください。
exercise_score = 得点
exercise_out_of = { $cells } 点満点
exercise_unfinished = 未完成：空欄か誤りが { $count } 個あります
exercise_no_working = 練習問題の空欄にできる途中計算がありません（筆算のプリントは `ketagrid practice` で作れます）
exercise_entangled = 計算シートが別のシートを通して自分の結果を読むため、自動採点できません。計算の一部だけを練習問題にしてください
exercise_unscored = 練習問題の採点式を作れません：{ $cause }

## Reading a workbook

read_missing = ファイルが見つかりません。名前とフォルダーを確かめてください
read_failed = ファイルを開けません（{ $cause }）。読み取りの権限を確かめてください
read_extension = 拡張子が .xlsx、.xlsm、.ods、.xls、.xlsb のどれでもありません。いずれかの形式で保存してください
read_lock_file = これは開いているブックのロックファイルです。名前に ~$ のないファイルを指定してください
read_empty = ファイルが空（0 バイト）です。保存かダウンロードをやり直してください
read_cut_off = ファイルが途中で切れています。保存かダウンロードをやり直してください
read_password = ブックにパスワードがかかっています。パスワードなしで保存し直してください
read_misnamed = 拡張子が中身と違います。実際は .{ $real } 形式なので、拡張子を .{ $real } に変えてください
read_no_workbook = 拡張子が中身と違い、ブックではありません。作成したソフトで開いて .xlsx で保存してください
read_no_sheets = ブックにワークシートがありません。シートを入れて保存し直してください
read_damaged = ブックが壊れています（{ $cause }）。表計算ソフトで開いて保存し直してください
read_past_last_cell = XFD1048576 より先にセルがあります
read_out_of_order = { $cell } の順序が正しくありません
read_shared = { $cell } の共有数式がありません
read_binary = この形式では QUOTIENT などの数式を読めません。ブックを開いて .xlsx で保存してください
read_newer = このブックは Ketagrid の形式バージョン { $version } ですが、読めるのは { $known } までです。新しい Ketagrid を入れてください
read_too_large = { $what }。必要なシートだけを別のファイルに保存してください
read_bytes = 展開後の大きさが上限の { $most } MB を超えます
read_part = 文字列や書式の大きさが上限の { $most } MB を超えます
read_cells = セルの数が上限の { $millions }00 万個を超えています
read_fills = 別々の値と数式の数が上限の { $millions }00 万個を超えています
read_too_deep = { $cell } の数式の入れ子が上限の 100 段を超えています。複数のセルに分けてください
unsupported_formula = { $what } は計算できないため、保存されている値をそのまま使います
unsupported_function = 関数 { $name }
unsupported_name = 名前 { $name }
unsupported_format = 書式 "{ $format }" の TEXT
unsupported_array = 配列数式
unsupported_notation = { $text } の記法

## Lesson files

lesson_on_line = { $line } 行目：{ $problem }
lesson_unreadable = 読み込めません（{ $cause }）。ファイルの場所を確かめてください
lesson_too_long = レッスンの上限 { $most } バイトを超えています。ファイルを分けてください
lesson_encoding = UTF-8、UTF-16、Shift_JIS のどの文字コードでもありません。UTF-8 で保存してください
lesson_syntax = TOML の書き方に合っていません。この行の値、引用符、括弧を確かめてください（{ $detail }）
lesson_unquoted = 文字列は "20!" のように引用符で囲んでください
lesson_twice = 同じキーが2回書かれています。どちらかを消してください
lesson_missing_key = 「{ $key }」がありません。書き足してください
lesson_misspelt = 「{ $typed }」はここでは使えません。「{ $near }」の間違いではありませんか
lesson_unknown_word = 「{ $typed }」はここでは使えません。{ $known } のどれかにしてください
lesson_misplaced = 「{ $typed }」はレッスン全体の設定です。[ ] で始まる最初の行より上に移してください
lesson_wide_space = 全角などの特殊な空白があります。半角の空白にしてください
lesson_wide_quote = 全角などの特殊な引用符があります。半角の " にしてください
lesson_wide_character = 全角の文字があります。半角にしてください
lesson_newer = このレッスンは形式 { $format } ですが、読めるのは形式 { $known } までです。新しい Ketagrid を入れてください
lesson_no_format = 形式 { $format } はありません。format = { $known } と書いてください
lesson_empty = 計算するものがありません。expression = "20!" のような行か、[[fill]] を加えてください
lesson_no_fills = [answer]、[names]、[sheet]、[translate]、[[stage]] には [[fill]] が必要です。[[fill]] を加えるか、これらを消してください
lesson_no_function = 関数 { $name } は使えません。つづりを確かめてください
lesson_unknown_name = 「{ $name }」という名前はありません。[names] で範囲を決めるか、文字列なら引用符で囲んでください
lesson_no_range = 「{ $typed }」は範囲ではありません。"C3:L72" や "A1" のように書いてください
lesson_no_cell = 「{ $typed }」はセルではありません。"C3" のように書いてください
lesson_no_column = 「{ $typed }」は列ではありません。C のように列の文字を書いてください
lesson_no_rows = 「{ $typed }」は行の範囲ではありません。"3:164" のように書いてください
lesson_bad_name = 「{ $name }」は名前にできません。文字、数字、_ を使い、セル番地と同じ形は避けてください
lesson_bad_sheet_name = 「{ $name }」はシート名にできません。[]:*?/\' を含まない 1〜31 文字で、Answer 以外にしてください
lesson_content = [[fill]] には formula、value、values、count_from のどれか1つだけを書いてください
lesson_value = セルに入れられるのは、有限の数、文字列、true、false です
lesson_count = 範囲のセルは { $cells } 個ですが、値は { $values } 個です。個数をそろえてください
lesson_period = every には 1 から { $most } までの行数を書いてください
lesson_too_many = [[fill]] { $fills } 個、または別々の値 { $values } 個の上限を超えています。=A2+1 のような数式で埋めてください
lesson_answer_row = 答えは "C72:L72" のような1行の範囲にし、小数点より後のセルの数はその範囲内にしてください
lesson_no_radix = 答えの行には基数が必要です。ファイルの先頭に radix = "1e8" のような行を加えてください
lesson_no_such_text = 訳す元の文字列「{ $text }」が、セルにも数式にもシート名にもありません。元のとおりに書いてください（OK は訳せません）
lesson_label_digits = 桁の並び
lesson_status_no_digit = 答えの行に桁でないセルがあります
lesson_status_error = エラーのセルがあります

## Findings

audit_kind_odd_formula = 周りと違う数式
audit_kind_stale = 古い値
audit_kind_unsafe = 安全範囲の外
audit_kind_error = エラー
audit_kind_cycle = 循環参照
audit_kind_unsupported = 未対応
audit_kind_wrong_answer = 答えの誤り
audit_kind_blank = 空欄
audit_kind_unreadable = 読み込み不可
audit_first_of = { $first }（{ $range } に同様のセルが { $cells } 個）
audit_status = 状態が OK ではありません：{ $reason }
audit_blank = 未記入です。正しくは { $expected } です
audit_unmarkable = 行・列・シートが挿入または削除されたため採点できません。配布された元のファイルに数式を写してください
audit_odd_empty = セルが空です。正しくは { $expected } です
audit_odd_text = 文字列「{ $text }」が直接入力されています。正しくは { $expected } です
audit_odd_value = 値 { $text } が直接入力されています。正しくは { $expected } です
audit_odd_formula = { $text } は周りの数式と違います。正しくは { $expected } です
audit_stale = 保存されている値は { $stored } ですが、数式の結果は { $computed } です。再計算して保存し直してください

## An answer's digits

digits_empty = { $range } は空です。答えの桁が並んだ行を指定してください
digits_no_digit = { $cell } の { $value } は桁ではありません。答えの各セルには 0 以上の整数が必要です
digits_too_large = { $cell } の { $value } は基数 10^{ $decimals } の1桁に収まりません。繰り上げるか、{ $radix } を正しく指定してください
digits_few = この行は { $name } の小数 { $held } 桁で終わっていますが、{ $needed } 桁が必要です
digits_lost = { $name } には { $length } 桁必要ですが、この行には { $room } 桁しか入らず、先頭の { $lost } が失われています。左にセルを足してください
digits_wrong = このセルは { $truth } のはずが { $given } です。{ $name } の{ $position }から違います
digits_all_right = 答えは最後の桁まで { $name } と一致します
digits_right = 答えは小数第{ $places }位まで { $name } と一致します
digits_right_to_guard = 答えは小数第{ $places }位まで { $name } と一致します。その次（{ $cell }）からは違いますが、保護桁とみなします
digits_text_wrong = 答えは「{ $given }」ですが、{ $name } は { $truth } です
digits_text_slip = { $why }。違うところ：{ $slip }

## Explaining a cell. $a, $b and $c are a function's arguments, and $all is the list of them.

explain_cycle = このセルは循環参照の中にあるか、それを参照しているため、値がありません。
explain_stored = Ketagrid はこの数式を計算できないため、ファイルに保存された値を使っています。
explain_empty = このセルは空です。計算では 0 として扱われます。
explain_input = これは入力です。書き換えると、これを参照するセルも変わります。
explain_typed_text = この文字は計算結果ではなく、直接入力されたものです。
explain_typed_value = この値は計算結果ではなく、直接入力されたものです。
explain_true = 「{ $condition }」は成り立つので、{ $then }
explain_false = 「{ $condition }」は成り立たないので、{ $then }
explain_error = { $first } はエラーなので、{ $then }
explain_literal = { $shown } です。
explain_copied = { $cell } の { $shown } をそのまま使います。
explain_gives = { $phrase } は { $shown } です。
explain_division = { $dividend } を { $divisor } で割ると、{ $result }。
explain_division_proved = { $dividend } を { $divisor } で割ると、{ $result }（{ $proof }）。
explain_gives_carry = 繰り上がりは { $shown } です
explain_gives_quotient = 商は { $shown } です
explain_leaves_digit = この桁に残るのは { $shown } です
explain_leaves_remainder = 余りは { $shown } です
explain_carry = 右からの繰り上がり { $carry }（{ $dividend } から）
explain_from = { $place }からの{ $role } { $value }
explain_left = 左
explain_right = 右
explain_above = 上
explain_below = 下
explain_join = に続けて
explain_list = 、
explain_quotient = { $a } を { $b } で割った商
explain_mod = { $a } を { $b } で割った余り
explain_int = { $a } の切り捨て
explain_abs = { $a } の絶対値
explain_sign = { $a } の符号
explain_power = { $a } の { $b } 乗
explain_fact = { $a } の階乗
explain_sqrt = { $a } の平方根
explain_min = { $all } の最小値
explain_max = { $all } の最大値
explain_sum = { $all } の合計
explain_product = { $all } の積
explain_sumif = { $a } が { $b } である行の { $c } の合計
explain_sumproduct = { $all } をセルごとに掛けた合計
explain_count = { $all } にある数の個数
explain_if = { $a } なら { $b }、そうでなければ { $c }
explain_iferror = { $a }（エラーなら { $b }）
explain_and = { $all } がすべて成り立つ
explain_or = { $all } のどれかが成り立つ
explain_index = { $a } の { $b } 番目
explain_index_table = { $a } の { $b } 行 { $c } 列目
explain_len = { $a } の文字数
explain_first = { $a } の先頭 { $b } 文字
explain_last = { $a } の末尾 { $b } 文字
explain_mid = { $a } の { $b } 文字目からの { $c } 文字
explain_rept = { $a } の { $b } 回の繰り返し
explain_text = { $a } を { $b } の形で書いたもの
explain_value = { $a } を数として読んだもの

## More on reading, exporting and checking workbooks

digits_shape = { $range } は1行または1列（1000万セルまで）の範囲ではありません。C72:L72 のように指定してください
digits_upward = { $what }（下から上へ読みました）
read_nested = XML の入れ子が { $most } 段を超えています
read_no_part = 中の { $part } がありません
read_no_value = { $cell } の値を読めません
read_arrays_overlap = { $cell } で配列数式が重なっています
read_formulas = コピーでない数式の長さの合計が上限の { $most } MB を超えます
read_texts = セルの文字列の合計が上限の { $most } MB を超えます
read_sheets = シートの数が上限の { $most } 枚を超えています
read_names = 名前の数が上限の { $most } 個を超えています
unsupported_rounding = 「表示桁数で計算する」設定のブックの数式
write_not_kept = { $cell }：{ $formula } は書き出したブックでは再計算できないため、値だけを残しました（該当するセル：{ $cells } 個）
write_not_kept_more = ほかの { $more } 個の数式も値だけを残しました
guide_not_kept = 値だけのセル
audit_iterates = このブックは循環参照を反復計算する設定です。Ketagrid は反復計算をしないため、これらのセルは確かめていません
advice_typed_error = セルに { $error } が直接入力されているか、値として貼り付けられています。正しい値か数式に置き換えてください
advice_own_error = この入力のとき、数式がわざと { $error } を返しています
advice_lost = { $cause }。表計算ソフトは15桁しか覚えないので、この数は桁が失われています
advice_true_value = { $what }。{ $expression } の正しい値は { $truth } です
check_export_it = { $what }。全部の桁を保つブックは次のコマンドで作れます：ketagrid export "{ $exact }" -o exact.xlsx
check_calc_it = { $what }。全部の桁は次のコマンドで表示できます：ketagrid calc "{ $exact }"
check_heading_unchecked = { $heading }。確かめられなかった箇所が { $places } 件
check_unchecked = 確かめられなかった箇所（誤りとは限りません）：
check_unchecked_column = 未確認
help_check_output = 結果の表をこの CSV ファイルにも書き出す。Excel で文字化けせずに開ける

## More mistakes in lesson files

lesson_fence = コピーしたときの ``` の行が残っています。この行を消してください
lesson_whole_number = ここには、大きすぎない整数を引用符なしで書いてください
