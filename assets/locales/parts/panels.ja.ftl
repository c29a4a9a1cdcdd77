## Window: menus

ui_empty_sheet = 空のシート
ui_open_file = ブックやレッスンを開く…
ui_export_workbook = ブックを書き出す…
ui_export_exercise = 練習問題を書き出す…
ui_save_answer_as = 答えをテキストで保存…
ui_quit = 終了
ui_undo = 元に戻す
ui_redo = やり直す
ui_fill_down = 下へフィル
ui_fill_right = 右へフィル
ui_fill_left = 左へフィル
ui_fill_up = 上へフィル
ui_clear = クリア
ui_select_all = すべて選択
ui_check_row = この行を答えとして確かめる…
ui_show_formulas = 数式を表示
ui_arrows = 参照の矢印
ui_minimap = 縮図
ui_answer_and_notes = 答えと解説
ui_presenter_mode = 発表モード
ui_clear_marks = 編集の印を消す
ui_zoom_in = 拡大
ui_zoom_out = 縮小
ui_actual_size = 標準の大きさ
ui_next_cell = 次のセル
ui_previous_cell = 前のセル
ui_next_row = 次の行
ui_previous_row = 前の行
ui_back_to_start = 最初に戻る
ui_cut = 切り取り
ui_copy = コピー
ui_paste = 貼り付け
ui_colour_as = 役割の色

## Window: answer

ui_grid_all_the_same = それでもグリッドで計算する
ui_without_grid = グリッドを使わずに計算する
ui_status = 状態：{ $reason }
ui_digits_to_come = 計算が進むと数字が現れます。
ui_row_has_no_digit = 答えの行に、桁として読めないセルがあります。
ui_answer = 答え
ui_save = 保存…
ui_save_answer = 答えを保存
ui_copy_answer = 答えをコピー
ui_digits = { $count }桁
ui_places = { $count }桁（小数部）
ui_true_digits = { $count }桁すべて正しい
ui_true_places = { $count }桁（小数部）すべて正しい
ui_wrong_digits = { $count }桁が誤りです
ui_guard_hint = 途中の切り捨て誤差を吸収するための余分な桁です
ui_guard_digits = ＋ 保護桁 { $count }桁（灰色）
ui_probably_prime = おそらく素数
ui_provenance = { $origin } · { $certainty }
ui_origin_grid = グリッドで計算
ui_origin_direct = グリッドを使わず直接計算
ui_proved = 証明済み
ui_observed = 誤差の限界は観測によるもので、未証明
ui_probable = 確からしいが未証明
ui_in_base = { $base }進数
ui_last_rounded = 最後の桁は四捨五入
ui_period_repeats = 線の下の { $count } 桁がくり返す
ui_unproved = 未証明
ui_compared = 正しい値と照合済み
ui_no_answer_named = このシートには答えの指定がありません。答えの桁が並ぶ行を選ぶと、正しい値と照らし合わせられます。
ui_check_selected_row = 選んだ行を確かめる…

## Window: chaos

ui_chaos_title = メイの方程式 x → a·x·(1 − x)
ui_whole_diagram = 全体を表示
ui_chaos_introduction = a ごとに x の行き着く先を描いた図です。a(n) で周期が 2^n に倍増します。ドラッグで移動、ピンチや { $ctrl }＋ホイールで拡大します。
ui_bifurcation_diagram = 分岐図
ui_doublings = 分岐点
ui_chaos_go_on = n = { $next } まで計算
ui_ratio_of_gaps = 間隔の比
ui_period = 周期
ui_zoom_in_here = ここを拡大
ui_chaos_ratios = ファイゲンバウム定数に近づく
ui_chaos_limit = 分岐点の間隔を次の間隔で割った比です。極限は { $limit }… です。
ui_ratios_of_gaps = 間隔の比のグラフ

## Window: convergence

ui_convergence_waiting = 部分和を計算しています…
ui_convergence_none = 部分和の値が求まらないため、図にできません。
ui_terms_give_places = { $terms } 項で小数 { $places } 桁まで正しい
ui_convergence_origin = 級数から直接求めた図で、グリッドの値ではありません。セルを編集しても変わりません。
ui_terms = 項数
ui_axis_true_places = 正しい桁数
ui_convergence_plot = 項数と正しい桁数のグラフ

## Window: digits

ui_should_be = 正しくは { $digit }

## Window: expression box

ui_export = 書き出す…
ui_export_hint = このグリッドを、数式の生きた .xlsx ブックにします
ui_compute = 計算
ui_expression_hint = 式を入力： 70!, 2^200, 1/7, sqrt(2), pi
ui_expression = 式
ui_functions = 関数の一覧
ui_auto = 自動
ui_method = 計算法
ui_radix = 基数
ui_number_of_places = 桁数
ui_notation = 表し方

## Window: findings

ui_score = 得点：{ $of } セル中 { $right }
ui_go_to_place = { $place } へ移動
ui_nothing_wrong = すべての数式を再計算しました。誤りは見つかりません。
ui_nothing_wrong_so_far = 確かめられた範囲では、誤りは見つかりません。
ui_wrong = 誤り ({ $n })
ui_could_not_check = 確かめられなかったもの ({ $n })
ui_could_not_check_hint = Ketagrid では再計算できないだけで、誤りとは限りません。
ui_and_more = ほか { $more } 件

## Window: formula bar

ui_go_to_cell = セルへ移動
ui_formula_bar = 数式バー
ui_cancel_edit = 入力をやめる
ui_larger = 大きく
ui_smaller = 小さく
ui_formulas = 数式
ui_values = 値
ui_redo_edit = 編集をやり直す
ui_undo_edit = 編集を元に戻す

## Window: lessons

ui_welcome = 長い数の計算を、1セルずつ
ui_welcome_hint = レッスンを選ぶか、上に式を入力してください。ブックをこのウィンドウにドロップすると、誤りを調べます。
ui_open_workbook = ブックを開く…
ui_start_empty = 空のシートから始める
ui_recent = 最近のファイル
ui_open_this_lesson = このレッスンを開く

## Window: sheet tabs

ui_changed = 変化あり
ui_colours = 色の意味
ui_go_to = 移動…
ui_answer_row = 答えの行

## Window: methods

ui_methods_title = e を求める4つの方法、昔と今
ui_methods_introduction = 各点は、このコンピュータがいまセルごとに計算したグリッドです。ひし形は1958〜62年の計算機の記録です（E. Wada、1962年）。
ui_axis_places = 桁数
ui_cells_evaluated = 計算したセルの数
ui_time = 時間
ui_laps_heading = 桁数（セル数 · 時間）
ui_time_methods = { $places } 桁まで計測する
ui_open_lap = { $method } の { $places } 桁を開く

## Window: dialogs

ui_no_file_dialog = このデスクトップではファイル選択画面を使えません。ファイルのパスを入力してください。
ui_path = パス
ui_check_range = { $range } を答えとして確かめる
ui_expectation_hint = 選んだ行を1つの長い数として読みます。その値になるはずの式（70! や e など）を入力してください。
ui_true_value = 正しい値の式
ui_check = 確かめる
ui_cancel = キャンセル
ui_keep_your_edits = 編集を残しますか？
ui_unsaved_hint = このグリッドには保存していない編集があります。残すには、ブックとして書き出してください。
ui_discard_edits = 編集を破棄
ui_export_first = 先に書き出す…
ui_replace_file = ファイルを置き換えますか？
ui_exists = { $path } はすでにあります。
ui_ok = OK
ui_replace = 置き換える
ui_large_workbook = 大きなブック
ui_large_hint = 数式が { $formulas } 個になります。表計算ソフトで開くのに時間がかかり、1000万個を超えると開けないこともあります。
ui_export_all_the_same = それでも書き出す…
ui_keyboard = キー操作
ui_play_or_pause = 再生・一時停止
ui_key_step = 再生中に1セル進む・戻る
ui_key_escape = すべて表示・印を消す
ui_key_cancel = 長い計算を中止
ui_type_expression = 式を入力
ui_key_complete = 関数名を補う
ui_key_edge = データの端へ
ui_key_arrow = { $with }+矢印
ui_select_range = 範囲を選ぶ
ui_edit_cell = セルを編集
ui_key_enter_all = 選んだセルすべてに入力
ui_close = 閉じる

## Window: quiz

ui_quiz_over = これで最後のセルです。
ui_quiz_score = { $asked }問中 { $right }問正解
ui_quiz_question = { $cell } に入る数は？
ui_your_answer = あなたの答え
ui_check_guess = 答え合わせ
ui_reveal = 答えを見る
ui_quiz_right = 正解！ { $cell } は { $value } です。
ui_quiz_revealed = { $cell } は { $value } でした。
ui_quiz_wrong = { $guess } ではありません。もう一度どうぞ。

## Window: side panel

ui_findings = { $n ->
        [0] 指摘
       *[other] 指摘 ({ $n })
    }
ui_notes = 解説
ui_convergence = 収束
ui_formulas_in_time = 数式 { $formulas } 個を { $time }で計算
ui_radix_and_size = 基数 { $radix } · { $size }

## Window: stack

ui_words = ワード
ui_type_key = { $key } を入力
ui_space = 空白
ui_backspace = 1文字消す
ui_run = 実行
ui_words_to_run = 実行するワード
ui_stack_calculator = スタック電卓
ui_stack_introduction = 数はスタックに積まれ、ワードはその一番上に働きます（I. Sadakata の FORTH32 と同じです）。例を試してください：
ui_stack_entries = スタック（上から順に）
ui_stack_places = 小数 { $places } 桁
ui_open_top = 一番上をグリッドで開く
ui_export_top = 一番上を書き出す…
ui_stack_is_empty = スタックは空です。
ui_entries_in_all = 全部で { $more } 個

## Window: notices

ui_cancel_work = 中止
ui_progress = 進み具合
ui_time_left = 残り約{ $time }
ui_milliseconds = { $amount }ミリ秒
ui_seconds = { $amount }秒
ui_minutes = { $amount }分
ui_hours = { $amount }時間
ui_dismiss = 閉じる
ui_drop_here = ブックやレッスンをドロップして開く

## Window: top bar

ui_file = ファイル
ui_edit = 編集
ui_view = 表示
ui_keys = キー操作
ui_lessons = レッスン
ui_grid = グリッド
ui_methods_for_e = e の計算法
ui_chaos = カオス
ui_stack = スタック
ui_light_theme = 明るいテーマ
ui_dark_theme = 暗いテーマ
ui_stop_presenting = 発表を終える
ui_present = 発表
ui_copy_link = リンクをコピー
ui_recent_files = 最近使ったファイル
ui_theme_of_system = システムのテーマ
ui_light = ライト
ui_dark = ダーク

## Window: player

ui_quiz = クイズ
ui_quiz_hint = 各セルを表示する前に出題します
ui_position = 計算の進み具合
ui_pause = 一時停止
ui_play = 再生
ui_show_all_cells = すべてのセルを表示
ui_speed = 速さ
ui_cells_a_second = { $n } セル/秒

## Window: why

ui_cell_to_come = このセルはまだ計算していません。
ui_why_this_number = なぜこの数？
ui_cell = セル { $cell }
ui_read_by = 参照先
ui_reads = 参照元

## Window: grid

ui_map_of_grid = グリッド全体の縮図
ui_cells = セル
ui_cell_being_edited = 編集中のセル
