row_only_input = もとの数
row_input = { $number }番目の数

ui_bookkeeping = 補助の行
ui_bookkeeping_hint = 入力の読み取り、符号、検算のための行を表示したり、たたんだりします
ui_unfold = { $row }行目からの補助の行（{ $count }行）を表示

level_school = 学校の筆算
level_school_about = ノートに書くとおりの計算です。
level_cells = セルで計算する長い数
level_cells_about = 同じ方法を表計算の数式にすれば、何桁でも計算できます。
level_codes = あまりと暗号
level_codes_about = パズルから RSA まで、あまりを使う計算です。
level_series = 級数・平方根・対数
level_series_about = 終わらない小数と、どこまで正しいかを調べます。
level_records = 記録をつくった計算
level_records_about = 有名な計算に使われた方法です。

ui_on_paper = 筆算
ui_digits_in_cell = 1マスの桁数
ui_paper_at_radix = 基数 { $radix } の筆算
ui_ordinary_grid = ふつうのグリッド
ui_formula = 数式を見る
ui_formula_hint = 選んだ数字を計算している数式を表示します
ui_struck = 斜線で消した数字
ui_press_play = 再生するか、1つずつ進めてみましょう。
ui_quiz_right_so = 正解です。{ $sentence }
