## Why there is no plan

plan_no_grid = { $part } を計算するグリッドはありません
plan_may = may(n) にグリッドはなく、direct エンジンだけで計算します
plan_unsafe_radix = 基数 { $radix } で { $short } による乗除算をすると、表計算ソフトが正確に扱える 10^14 を超えます（安全な基数は { $safe } 以下です）
plan_wrong_method = { $method } は { $constant } の計算法ですが、式に { $constant } がありません
plan_too_many_cells = セル数の上限 10^{ $power } を超えます。数を小さくするか、桁数を減らしてください
plan_too_many_fills = フィル数の上限 { $most } を超えます。数を小さくするか、式を短くしてください
plan_input_too_long = 入力セルの上限 { $most } 桁を超えます。もっと短い数にしてください
option_no_method = `{ $typed }` という計算法はありません。e には series、horner、grouped、wheeler、pi には machin を使ってください
option_no_number = `{ $typed }` は { $setting } に使えません。{ $least } から { $most } までの整数にしてください
option_no_switch = `{ $typed }` は { $setting } に使えません。true か false にしてください
option_foreign = { $setting } はここでは指定できません

## Operands, and what they may be retyped as

label_with_b = { $row }（B 列は { $b }）
need_number_between = { $least } から { $most } までの数（小数点以下 { $places } 桁まで）
label_as_far_as_the_grid_goes = このグリッドの上限まで
need_as_at_first = 最初の大きさ以下
need_between = { $least } から { $most } まで
need_while_within = { $name } が { $range } の範囲にあること
need_within = { $name } は { $range } の範囲にしてください
need_not_negative = { $name } は負の数にできません

## Fractions, and whole numbers from them

label_first_expanded = 1 つ目の分子 × 他方の分母
label_second_expanded = 2 つ目の分子 × 他方の分母
label_numerator = 分子
label_denominator = 分母
need_nonzero = { $name } は 0 にできません
need_while_whole = { $name } が整数であること
need_whole = { $name } は整数にしてください
need_while_exact = { $name } が小数点以下 { $places } 桁までで割り切れること
need_exact = このグリッドは、{ $name } が小数点以下 { $places } 桁までで割り切れるときだけ使えます
need_whole_part = { $name } の整数部分を確定できません

## Integer methods

label_unsigned = 符号を除いた数
stage_unlike_signs = 符号が異なる場合
label_rounds_down = 負で、割り切れない？
label_rounded_down = 商（切り下げ）
label_other_remainder = 割る数 − 余り
label_signed_remainder = 結果（符号が異なれば B 列は 1）
label_divisor_or_one = 割る数（0 なら 1）
label_sum_in_cell = セルごとの数字の和
label_total = 合計
label_digit_sum = 数字の和
need_parasitic_multiplier = 2 から 9 までの整数
need_multiplier_to_be = 掛ける数は { $range }にしてください
need_parasitic_last = 掛ける数以上 9 以下の整数
need_last_digit_to_be = 最後の桁は{ $range }にしてください
label_last_digit = 最後の桁
label_parasitic_step = 桁 × n + 繰り上がり
label_digit = 桁
stage_last_digits = 最後の桁を順に試す
label_cycle = 循環（B 列は最後の桁、C 列は長さ）
label_shortest = 最も短いもの
label_parasitic = 寄生数
label_steps = 回数
label_carry_by_multiplier = 繰り上がり（B 列は掛ける数）
stage_factor = { $k } 番目の因数
label_not_yet_zero = まだ 0 でない？
label_multiplier_or_one = B 列が 1 なら掛ける数、0 なら 1
stage_binary_exponent = 指数を 2 進法に直す
label_base_or_one = B 列が 1 なら底、0 なら 1
label_sign_of_power = 累乗の符号
stage_exponent_place = 指数の 2^{ $place } の位: 2 乗し、1 なら底を掛ける
label_carry_going_on = 繰り上がり（k が進む間は B 列が 1）
label_next_fibonacci = 新しい { $row }（B 列は 2 進法の桁）
stage_double_index = k を 2 倍して、n の 2^{ $place } の位を足す

## Tangent and Bernoulli numbers

stage_triangle = 正接数の三角形
stage_tangent_numbers = 正接数
stage_divisors = 割る数 16^k − 4^k
stage_primes = p − 1 が n を割り切る素数 p
stage_numerator = 分子
label_times_denominator = × 分母
need_whole_numerator = 分子が整数になりません
label_zero_or_odd = n が 0 か奇数の場合
label_bernoulli_numerator = 分子（n = 2k なら B 列は 1）
stage_denominator = その積が分母
label_trial_division = MOD(p, 2), MOD(p, 3), …（B 列は p、C 列は因数）

## Methods for real numbers

need_while_apart = { $name } の絶対値が 1e{ $exponent } 以上であること
need_apart = { $name } の絶対値が 1e{ $exponent } 未満です
need_and_not_zero = 0 でないこと
need_positive = { $name } は正の数にしてください
label_both_terms = 分子 × 分母
stage_turn_over = 指数が負なら分子と分母を入れ替える
need_exponent_not_positive = { $name } の指数は正の数にできません
need_while_same_sign = どの指数も符号が変わらないこと
need_exponent_not_negative = { $name } の指数は負の数にできません
need_below = 1e{ $exponent } 未満
label_turned = { $row }（入れ替えるなら B 列は 1）
need_unchanged = 底が負の間は変更しないこと
need_same_exponent = 底が負のとき、指数は { $name } のままにしてください
need_exponent_of_zero = 底が 0 のとき、指数は正の数にしてください
need_index = 0 でなく、負の数の累乗根では奇数であること
need_positive_index = 累乗根の次数は正の数にしてください
need_odd_index = 負の数に偶数乗根はありません
label_q = q（底が 0 でなければ B 列は 1）
stage_power_exact = 累乗は割り切れるか
label_power_times_d = 累乗 × d
label_tenths = 小数第 1 位
label_m_and_fraction = m と端数
stage_power_test = m^b × d = d^b × t^a か
label_exact_power = 累乗（割り切れるなら B 列は 1）
stage_add_term = { $variable } = { $k } の項を足す
need_limits = { $name } は { $first }..{ $last } の範囲にしてください
need_while_limits = 和の範囲が { $first }..{ $last } に収まること
label_term_within = 項（範囲内なら B 列は 1）
label_from = 初め
label_to = 終わり

## Writing the answer

need_last_digit = 最後の桁を確定できません
stage_divide_out = 分子 ÷ 分母
stage_digits_true = 桁は正しいか
stage_lowest_terms = 約分する
label_fewest_places = 表示する最少の桁数
label_digits_ending = 答えの桁（割り切れるなら B 列は 1）
stage_in_base = { $base } 進法に直す
stage_significant = 有効数字

## Notes on how each grid works

notes_addition = 右の桁から足し、繰り上がりを左へ送ります。符号が異なるときは小さいほうを補数に置き換えるので、桁が負になることはありません。
notes_multiplication = 掛ける数を右の桁から取り出し、掛けられる数との積を位をそろえて足していきます。長い積では繰り上がりを次の段へ回し、最後にまとめて繰り上げます。検算の行には 2 つの数と積の余りが並び、つじつまが合うことを確かめます。
notes_division = 左の桁から割り、余りを次へ送ります。割る数が長いときは、上位の桁から商を大きすぎないように見積もります。足りない分は、次の見積もりか、割る数をもう 1 回引くことで補います。結果は九去法で検算します。
notes_power = 指数を 2 進法で表し、1 桁ごとに 2 乗して、その桁が 1 なら底を掛けます。
notes_factorial = 上の行に順に掛けていきます。x = 上の桁 × 掛ける数 + 右からの繰り上がり とすると、繰り上がりは QUOTIENT(x, 基数)、新しい桁は MOD(x, 基数) です。
notes_comb = k 回目には n − k + 1 を掛けて k で割ります。この割り算は必ず割り切れます。
notes_fib = フィボナッチ数は直前の 2 つの和です。番号が大きいときは、番号を倍々にして求めます。
notes_gcd = 割る数をその余りで割ることを繰り返します。0 でない最後の余りが最大公約数です。
notes_square_root = x ← (x + N/x) ÷ 2 を 1 回行うごとに、平方根の正しい桁数がほぼ 2 倍になります。
notes_parasitic = 各桁に n を掛けて繰り上がりを足すと左隣の桁が決まります。最後の桁に戻ったら終わりです。
notes_stages = 各段階で式の一部を計算します。
notes_modular_power = 指数を 2 進法で表し、1 桁ごとに 2 乗して、その桁が 1 なら底を掛けます。積は毎回余りだけを残すので、数は長くなりません。
notes_horner = Q を 0 から始め、n を 2 まで減らしながら Q ← (1 + Q)/n を繰り返すと e = 2 + Q です。1 は余りとして左から割り算に入ります。
notes_grouped = Q ← (1 + Q)/n の数回分をまとめて Q ← (c + Q)/d とします。初めの誤差は後の割り算で小さくなるので、行は短く始めて次第に広げます。
notes_wheeler = Q ← (1 + Q)/n を狭い幅で何回かに分けて計算します。前回の余りから始めると続きの桁が得られます。どの行も剰余で検算します。
notes_e = e = 1 + 1/1! + 1/2! + … です。各項は上の項を左の桁から n で割ったもので、余りは下の行に入ります。最後に列ごとに足し、繰り上がりを送ります。
notes_pi = pi = 16 atan(1/5) − 4 atan(1/239)、atan(1/b) = 1/b − 1/(3b³) + 1/(5b⁵) − … です。累乗は前の累乗を b² で割り、各項はそれを 1, 3, 5, … で割って求めます。
notes_ln2 = 2 と 10 は 16/15、25/24、81/80 の累乗の積で、ln((b + 1)/(b − 1)) = 2(1/b + 1/(3b³) + 1/(5b⁵) + …) です。
notes_gamma = gamma は 1 + 1/2 + … + 1/(N − 1) + 1/(2N) − ln N に、補正項 B(2k)/(2k N^2k) を加えたものです。ベルヌーイ数 B は正接数の三角形から求めます。
notes_bernoulli = 小さな掛け算と足し算の三角形から正接数 T(k) を求めると、n = 2k のとき B(n) = ±n T(k)/(16^k − 4^k) です。分母は、p − 1 が n を割り切る素数 p の積です。
notes_root = n 乗根は exp(ln x / n) です。先頭の桁を n 乗して、割り切れるかどうかを確かめます。
notes_exp = 10 の累乗を取り分け、残りを級数が短くなるまで半分にします。級数の和を、半分にした回数だけ 2 乗します。
notes_ln = 10 の累乗を取り分け、さらに短い割り算だけで対数が求まる (b + 1)/(b − 1) の形の因数を 4 つ取り除きます。残りは 1 に近いので、級数は短くて済みます。
notes_sin = 1 回転の整数倍を除き、余弦の級数が短くなるまで角を半分にします。cos 2r = 2 cos² r − 1 で元の角に戻します。正弦は 4 分の 1 回転だけ遅れた余弦です。
notes_atan = 短い割り算だけで求まる角 atan(1/b) を 4 つ引きます。残りの角は小さいので、級数は短くて済みます。
notes_fractions = 各段階で式の一部を計算します。分数は分子と分母を別々に持ち、できるだけ後で割ります。
notes_of_integers =
    数は横一列に並び、1 つのセルに基数 { $radix } の 1 桁が入ります。B 列には、掛ける数や符号などその行だけの値が入ります。符号は 1 か -1 で表します。

    { $method }
notes_of_reals =
    数は横一列に並び、1 つのセルに基数 { $radix } の 1 桁が入ります。B 列には、割る数などその行だけの値が入ります。
    { $method }
    桁を切り捨てる計算では、表示するより数桁多く求めます。この保護桁から誤差が答えに届かないと分かるときだけ、状態が OK になります。

## Names

label_numerator_of = { $name } の分子
label_scaled = { $label } × 10^{ $places }
label_denominator_of = { $name } の分母
stage_value_of = { $name } の値

## Remainders of powers

label_inverse_or_base = B 列が 1 なら逆元、0 なら底
stage_is_whole = { $name } は整数か
need_while_fractional = { $name } が整数でないこと
need_fractional = { $name } は整数にできません。整数だと mod は逆元の計算になります
stage_modulus = 法（割る数）

## Rounding

label_half = 0.5（小数第 1 位の 5）
label_half_added = 半分を足した数
label_one_further = 絶対値を 1 増やす？
label_made_whole = 整数にした数
label_nonzero = 0 でない？
label_places = 残す小数の桁数 n
label_point_moved = 小数点を n 桁右へ動かした数
label_point_back = 結果 × 10^{ $most }
need_positive_step = 正の数には正の基準値を指定してください

## Lists

stage_column = 位ごとに縦に足す
label_positive_columns = B 列が 1 の行の列の和
label_negative_columns = B 列が -1 の行の列の和
label_least_so_far = ここまでの最小値（変わらなければ B 列は 1）
label_greatest_so_far = ここまでの最大値（変わらなければ B 列は 1）
stage_lcm = 初めの { $count } 個の最小公倍数
label_lcm_so_far = ここまでの lcm
label_five = 四捨五入のために足す 5

## Notes on rounding and lists

notes_round = 残す最後の桁の直後まで小数点を動かし、その後ろを切り捨てます。四捨五入では先に 0.5 を足し、切り上げでは、切り捨てた部分が 0 でなければ後で 1 を足します。最後に小数点を元に戻します。
notes_floor = 基準値があれば数をそれで割り、小数部分を切り捨てます。切り捨ての向きが逆になるときは絶対値を 1 増やします。最後に基準値を掛けます。
notes_sign = どの桁も 0 なら結果は 0、そうでなければその数の符号です。
notes_total = 数を位をそろえて縦に並べ、列ごとに足します。その後、繰り上がりを一度だけ左へ送ります。負の数は別に合計して引きます。
notes_product = それまでの積に、次の数を順に掛けていきます。
notes_extreme = それまでに選んだ数と次の数を順に比べます。符号が違えば符号で、同じなら左から見て最初に異なる桁で決まります。
notes_lcm = lcm(a, b) = a × (b ÷ gcd(a, b)) で、最大公約数は互除法で求めます。数が 3 つ以上あるときは 1 つずつ順に求めます。
notes_remainders = 和や積の余りは各部分の余りから求まるので、余りだけを残していけば数は長くなりません。累乗は、指数を 2 進法で表して 1 桁ごとに 2 乗し、その桁が 1 なら底を掛けます。指数が負のときは、底をその逆元に置き換えます。
