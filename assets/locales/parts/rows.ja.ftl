## Headings of stages on the working grid

stage_test_root = 2 乗して確かめる
stage_heron = ヘロンの方法: 平方根を { $figures } 桁まで
stage_halve = 引数を { $times } 回半分にする
stage_run = { $run } 回目の計算
stage_horner = Q ← (1 + Q)/n を繰り返す
stage_take_away_ln = ln { $n } を引く
stage_grouped = Q ← (c + Q)/d を繰り返す
stage_terms_of_e = 項 1/n!
stage_sum_of_e = その和 e
stage_at_most_one = |x| と 1/|x| のうち 1 以下のほうを z とする
stage_in_turns = 角を回転数 x/2π に直す
stage_double_angle = cos 2r = 2 cos² r − 1 を { $halvings } 回
stage_split_logarithm = x = m × 10^k とし、z = (m − 1)/(m + 1) を求める
stage_is_root_exact = 平方根は割り切れるか
stage_exp_as_power = exp(x) = 10^t、t = x/ln10
stage_split_exponent = t を整数 k と端数 f に分ける
stage_times_ten_to_k = 10^k 倍する
stage_square_back = { $halvings } 回 2 乗する
stage_take_angle = { $function } z から { $function }(1/b) を引く（{ $step } 回目）
stage_add_angles = 角を足し合わせる

## Labels of rows. B is the column beside the labels. Columns are totalled by the labels of
## partial products, terms and reciprocals: keep those unlike the others, and free of * ? ~ and quotes.

row_carry = 繰り上がり
row_remainder = 余り
row_quotient = 商
row_sum_so_far = ここまでの和
row_square = 2乗
row_result = 結果
row_term = 項
row_one = 1
row_multiplier = 掛ける数
row_multiplicand = 掛けられる数
row_divisor = 割る数
row_dividend = 割られる数
row_in_one_cell = 1つのセルにまとめる
row_along_a_row = 1行に並べる
row_power = 累乗
row_answer = 答え
row_with_units = 一の位を付ける
row_significant = 有効数字
row_this = この数
row_that = 比べる数
row_compare = 右から比較
row_first = 1つ目の数
row_second = 2つ目の数
row_first_or_complement = 1つ目の数（B 列が 1 なら補数）
row_second_or_complement = 2つ目の数（B 列が 1 なら補数）
row_take_away = 引く数
row_each_remainder = 各桁の余り
row_remainder_as_digit = 余り（B 列は最後の余り）
row_either = 一方の数
row_or = もう一方の数
row_its_sign = その符号
row_opposite_sign = 逆の符号
row_never_zero = 割る数（0 以外）
row_last_remainder = 最後の余り
row_shifted_back = 余り（戻す）
row_places_to_shift = ずらす桁数
row_divisor_shifted = 割る数（ずらす）
row_its_complement = その補数
row_to_guess_with = 仮の商を立てる数
row_leading_and_one = 上位の数字 + 1
row_dividend_shifted = 割られる数（ずらす）
row_carry_by_piece = 繰り上がり（B 列は次の部分）
row_left_by_guess = 残り（B 列は仮の商）
row_once_more = 繰り上がり（もう 1 回引ければ B 列が 1）
row_remainder_by_quotient = 余り（B 列は商）
row_brought_down = 下ろした数（B 列は次の桁）
row_guess_times = 仮の商 × 割る数（B 列は仮の商）
row_carry_by_complement = 繰り上がり（補数）
row_what_is_left = 残り
row_result_sign = 結果の符号
row_from_zero = 0 から始める
row_product_so_far = ここまでの積
row_carry_by_digit = 繰り上がり（B 列は次の桁）
row_column_sums = 列の和
row_pairs_to_shift = 2桁ずつずらす回数
row_shifted_by_pairs = 2桁ずつずらした数
row_root_or_more = 平方根（1 大きいこともある）
row_its_square = その2乗
row_one_too_large = 1 大きすぎ？
row_excess = 大きすぎる分
row_square_root = 平方根
row_leading = 上位の数字
row_their_root = その平方根
row_half_of_that = その半分が新しい x
row_shifted = ずらした数
row_moved = セル単位でずらした数
row_length = ここからの長さ（B 列は全体の長さ）
row_room_to_carry = 繰り上がり用に広げる
row_is_exact = 割り切れる？
row_special_case = 結果（特別な値なら B 列が 1）
row_times_argument = 引数を掛ける
row_with_guard = 保護桁を付けた数
row_is_proved = 桁は確定？
row_guard_sum = 保護桁の和
row_new_residue = q′n + 新しい余り
row_old_residue = 前の余り + q′
row_differ = 違う？
row_summation = 列の合計
row_q_from_zero = Q は 0 から始める
row_reciprocal = 1/n（B 列は n）
row_harmonic_sum = 逆数の和
row_all_added = 足す分の合計
row_all_subtracted = 引く分の合計
row_halfway = 途中の商
row_times_z = z を掛ける
row_one_less_fraction = 1 − 端数
row_f_rounded = f（t を切り下げたら B 列が 1）
row_whole_part = 整数部分
row_two_figures = 上位 2 桁
row_sign_of_k = k の符号
row_square_of_first = 上位の桁の2乗
row_hundredths = 1回転の 100 分のいくつか
row_quarter_earlier = 4分の1回転だけ戻す
row_the_smaller = 小さい方（|x| ≥ 1 なら B 列が 1）
row_the_larger = 大きい方（|x| ≥ 1 なら B 列が 1）
row_atan_of_size = atan |x|（|x| ≥ 1 なら B 列が 1）
row_right_angle_less = π/2 − その値
row_turn_as_angle = 回転数の端数 × 2π
row_less_one = 1 を引く
row_sum = 和
row_product = 積
row_difference = 差
row_radix = 基数 { $radix }
row_expression = 式
row_as_typed = 最初に入力した式です。グリッドは { $general } を計算します
row_status = 状態
row_is_there = { $trouble }（該当する？）
row_with_sign = { $label }（B 列は符号）
row_with_divisor = { $label }（B 列は割る数）
row_partial_product = 部分積
row_check = 検算 mod { $modulus }: { $law }
row_wrong = 合わない
row_yes = はい
row_no = いいえ
row_times = × { $factor }
row_times_ten_to = × 10^{ $decimals }
row_one_and_that = 1 { $sign } その値
row_term_to = { $sign ->
    [0] 足す項
   *[1] 引く項
}
row_total_to = { $sign ->
    [0] 足す項の合計
   *[1] 引く項の合計
}

## Headings of the sheets that read, check and write

column_input = 入力
column_as_typed = 入力のまま
column_sign = 符号
column_without_sign = 符号を除く
column_digits = 数字の列
column_not_digits = 数字以外
column_full_length = 桁数をそろえる
column_verdict = 判定
column_as_used = 計算に使う値
column_as_number = 数値にする
column_largest = 上限
column_trouble = 調べる問題
column_found = 最初に見つかった問題
column_snippet = 番号
column_digit = 桁
column_padded = 0 で埋める
column_first_space = 最初の空白
column_spaced = 空白を入れる
column_shown = 表示
column_joined = つなげる

## What an input may be retyped as

allowed_and = 、かつ
allowed_with_proviso = { $range }。ただし、{ $clause }
allowed_either_sign = 負の数も可
allowed_not_negative = 負の数は不可
allowed_decimal = 整数部 { $digits } 桁、小数部 { $places } 桁までの数（{ $sign }）
allowed_digits = { $digits } 桁までの整数（{ $sign }）
allowed_no_larger = 元の数より大きくない整数（{ $sign }）
allowed_either_way = -{ $most } から { $most } までの整数
allowed_up_to = 0 から { $most } までの整数
allowed_fixed = 変更できません（この値に合わせたグリッドです）
allowed_below = { $name } が 1e{ $above } 未満であること

## What follows the trouble in a sheet's status

why_answer_error = 答えにエラーがあります
why_not_reduced = 引数が十分に小さくなりませんでした
why_below = { $name } は 1e{ $above } 未満にしてください
why_input_fixed = このグリッドでは { $name } を変更できません
why_not_in_range = { $name } が範囲内にありません
why_must_be = { $name } に入力できるのは、{ $range }です
why_type_as_text = 数値のセルには { $digits } 桁しか残らないので、{ $name } は文字列として入力してください
why_cell_error = エラーになっているセルがあります
why_casting_out = { $row } 行目の、{ $modulus } で割った余りによる検算
why_residues_differ = { $run } 回目の計算に、余りが合わない行があります
