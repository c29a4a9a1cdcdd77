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
row_first = 1つ目の項
row_second = 2つ目の項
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
row_no_carries = 繰り上がり（まだない）
row_first_left = 割られる数の上位の桁
row_saved_by_piece = 次へ回す繰り上がり（B 列は次の部分）
row_saved_by_digit = 次へ回す繰り上がり（B 列は次の桁）
row_carries_passed = 残り（繰り上げたあと）
row_guesses_in_place = 仮の商を位にそろえる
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
row_as_typed = 最初に入力した式です。グリッドは { $general } を計算します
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

## Inputs in other forms

column_plain = 半角に直す
why_comma = { $name } にカンマがあります。小数点にはピリオドを使い、桁区切りは入れないでください
allowed_code = { $digits } 桁までのコード（空白やハイフンを入れても可）
allowed_iban = 英数字 { $most } 文字までのコード（空白やハイフンを入れても可）
allowed_in_base = { $base } 進法で { $digits } 桁までの整数（負の数は不可）
allowed_between = { $least } から { $most } までの整数
row_as_text = 文字列にする
row_in_base = { $name }（{ $base } 進法）
row_carry_by_position = 繰り上がり（B 列は何文字目か）
row_times_base_and_figure = × { $factor } + 次の数字（B 列）

## The modular inverse

notes_inverse = m と a に互除法を行い、それぞれの余り r の横に r ≡ a × t (mod m) となる t を書きます。どの行も、2 つ上の行から 1 つ上の行の q 倍を引いたものです。0 でない最後の余りが 1 なら、その行の t が逆元です。
stage_extended_euclid = 拡張互除法の表：どの行も r ≡ a × t (mod m)
stage_read_inverse = 最後の t から逆元を求める
column_q = 商 q
column_r = 余り r
row_modulus = m（0 以外）
row_step = 手順
row_first_t = { $start ->
    [0] m
   *[1] a
} の t
row_last_nonzero = 0 でない最後の r（最大公約数）
row_its_t = その行の t
row_t_or_plus_m = t（負なら t + m）
row_inverse = 逆元
row_inverse_or_plus_m = 逆元（t が負なら B 列が 1）
row_check_inverse = 検算：a × 逆元 mod m
why_no_inverse = { $a } と { $m } には公約数 { $factor } があるので、逆元はありません
why_inverse_fails = 逆元を掛けても余りが 1 になりません

## Primes

notes_isprime = ミラー・ラビンの判定法です。それぞれの底 a について、n − 1 の 2 進法の桁に沿って「2 乗し、1 なら底を掛ける」を mod n で繰り返します。n が素数なら、最後の 1 の桁で x が 1 か n − 1 になるか、その後で n − 1 になります。1 つの底でも不合格なら素数ではありません。13 個すべてに合格すれば、3.3 × 10^24 未満では素数と確定し、それ以上では「おそらく素数」です。
stage_all_bases = 底の n − 1 乗 mod n（1 列に 1 つの底）
stage_less_one_in_binary = n − 1 を 2 進法に直す
stage_to_base = { $base } の n − 1 乗 mod n（2 進法の 1 桁ごとに 1 ブロック）
stage_verdict = 判定
row_above_one = 2 以上？
row_n_or_two = n（2 未満なら 2）
row_base = 底
row_base_or_one = その桁が 1 なら底、0 なら 1
row_next_binary_digit = n − 1 の 2 進法の次の桁
row_x_and_digits_left = x（B 列は 2 進法の残りの桁数）
row_square_mod = x² mod n（B 列は 2 進法の位）
row_times_base_mod = x（B 列の桁が 1 なら底を掛ける）
row_passed = ここまで合格？
row_passed_or_n = 合格、または底が n？
row_all_passed = 2 以上で、すべての底に合格？
row_proved_below = この数未満なら確定
row_only_probable = 「おそらく」どまり？
row_is_prime = 素数？
row_certainty = 確かさ
prime_only_probable = おそらく素数：3.3 × 10^24 を超える数は、13 個の底に合格しても素数とは確定しません

## Check digits

notes_luhn = 右から 1 桁おきに 2 倍し、9 を超えたら 9 を引いて、全部を足します。チェックディジット（2 倍しません）まで含めた合計の一の位が 0 なら、正しいコードです。
notes_gs1 = 右から順に、3 倍と 1 倍を交互に掛けて足します。チェックディジット（1 倍）まで含めた合計の一の位が 0 なら、正しいコードです。
notes_weightsum = 右の桁から順に重みを掛け、重みを使い切ったら最初に戻ります。その積をすべて足します。
notes_iban = 国コードとチェックディジットを末尾に移し、A から Z を 10 から 35 に置き換えます。正しい IBAN なら、97 で割った余りが 1 になります。国ごとの書式は調べません。
row_code = コード
row_code_padded = 前を 0 で埋める
row_digit = 数字
row_weight = 重み
row_which_weight = 何番目の重みか
row_digits_of_weight = { $number } 番目の重みが付く数字の和
row_weighted_total = 数字 × 重み の合計
row_without_sign = 符号を除いた値
row_luhn_product = 数字 × 重み（9 を超えたら 9 を引く）
row_check_digit = チェックディジット（次の 10 の倍数まで）
row_ends_in_zero = 合計の一の位は 0？
row_iban_shape = 英字 2、数字 2、続いて 1〜30 文字？
row_iban_moved = 先頭の 4 文字を末尾へ
row_iban_number = A = 10、…、Z = 35 に置き換える
row_iban_next = 余りに次の 9 桁を続ける
row_iban_remainder = 97 で割った余り
row_iban_valid = 形が正しく、余りが 1？

## Other bases, and places that repeat

notes_conversion = 数を基数で繰り返し割ります。余りを下から上へ読むと、その基数での表し方になります。
stage_divide_by_base = 基数で繰り返し割る
stage_whole_in_base = 整数部分を { $base } 進法に直す
stage_place_by_place = 1 桁ごとに { $base } 倍する
stage_gather_figures = 小数部分を表にまとめる
stage_find_period = どこが循環するか
stage_round_last_place = 最後の桁を丸める
column_figure = 数字
column_remainder_times = 余り × { $base }
column_rounded = 丸めた数字
column_same_as_last = 最後の余りと同じ？
column_before_cycle = 循環の前？
row_base_to_use = 基数
row_place = 小数の位
row_after_whole_part = 整数部分を除いた残り
row_carry_is_figure = 繰り上がり（B 列が次の数字）
row_times_base_rest = × { $base } の小数部分
row_twice_remainder = 余りの 2 倍
row_half_or_more = 残りは半分以上？
row_five_tenths = 半分は 10 分のいくつか
row_plus_half = 残り + 半分
row_first_comes = 最後の余りが初めて現れる位
row_comes_again = その後に現れる回数
row_period = 循環する桁数
row_places_once = 循環の前の桁数
allowed_repeats_within = 答えが小数第 { $places } 位までに終わるか、ひと巡りすること
why_period_too_long = 答えは小数第 { $places } 位までに終わるか、ひと巡りする必要があります
why_too_few_places = 答えの桁数が { $name } を超えています
