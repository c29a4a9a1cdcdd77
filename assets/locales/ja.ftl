### Japanese. The ids and variables are those of en.ftl.

language_name = 日本語
cancelled = 中止しました

## Remedies

cause_and_remedy = { $cause }。{ $remedy }
remedy_or = 。または、
remedy_set = { $setting } { $value } を指定してください
remedy_turn_on = { $setting } を指定してください
remedy_leave_out = { $setting } の指定を外してください
setting_digits = 小数の桁数
setting_sig = 有効数字
setting_fraction = 分数
setting_repeating = 循環小数
setting_round = 四捨五入
setting_base = 記数法
setting_group = 桁区切り
setting_radix = 基数
setting_method = 計算法
setting_room = 入力の余裕
setting_engine = エンジン
setting_verify = direct エンジンによる検算
setting_answer = 答えの範囲
setting_expect = 正しい値の式
setting_large = 大きなブックの許可
setting_force = 上書き

## Numerals

position_digit = 上から{ $number }桁目
position_place = 小数第{ $number }位
position_denominator = 分母の{ $number }桁目
slip_sign = 符号
slip_exponent = 指数
slip_length = { $truth }桁のはずが{ $given }桁
slip_at = { $position }から

## Sheets

sheet_answer = 答え
sheet_working = 計算
sheet_reading = 読み取り
sheet_checks = 検算
sheet_writing = 書き出し
sheet_about = 説明
sheet_key = 正解
sheet_marks = 採点
role_input = 入力
role_digit = 桁
role_carry = 繰り上がり
role_remainder = 余り
role_sum = 和
role_check = 検算
role_answer = 答え
role_heading = 見出し
role_label = ラベル
role_note = 説明
role_plain = セル
radix_unknown = 「{ $typed }」は基数にできません。1e8 のように、10 から 10^10 までの 10 の累乗にしてください

## What a sheet's status begins with when it is not OK

trouble_not_a_number = 数ではありません
trouble_too_large = このグリッドには大きすぎます
trouble_out_of_range = 範囲外です
trouble_division_by_zero = 0 では割れません
trouble_check_failed = 検算が合いません
trouble_too_close = 境界に近すぎて決められません
trouble_with_detail = { $trouble }：{ $detail }

## Expressions that cannot be read

expr_empty = 式が空です。70! や 2^100 のように入力してください
expr_character = { $character } は使えません。演算子は + - * / ^ ! div mod です
expr_percent = % は意味があいまいです。余りなら mod、百分率なら /100 と書いてください
expr_comma = このコンマは意味があいまいです。小数は 1.5、桁区切りは 1,500 のように3桁ごとに書いてください
expr_mixed_separators = , と ; が混ざっています。引数の区切りはどちらかにそろえ、小数点には . を使ってください
expr_second_point = 小数点は1つまでです。桁区切りには空白か _ を使ってください
expr_double_factorial = !! は意味があいまいです。階乗の階乗は (n!)! と書いてください
expr_log = log は底があいまいです。自然対数は ln、常用対数は log10 と書いてください
expr_exponent = 数の指数部は ±{ $most } 以内の整数にしてください
expr_near_name = 「{ $name }」という名前はありません。「{ $near }」ではありませんか
expr_unknown_name = 「{ $name }」という名前はありません。数、pi などの定数、sqrt(2) などの関数を使ってください
expr_missing_operand = ここに数が必要です
expr_missing_operator = ここに演算子が必要です。掛け算は * と書いてください
expr_unclosed = このかっこが閉じていません。) を足してください
expr_unopened = このかっこに対応する ( がありません
expr_stray_separator = この記号は mod(7; 2)、sum(k=0..20, 1/k!)、p=61; p^2 のように、関数の中か名前の定義でだけ使えます
expr_usage = { $usage } の形で書いてください
expr_arguments = 引数の個数（{ $given }個）が違います。{ $usage } の形で書いてください。関数の中のコンマはすべて引数の区切りです
expr_counter = 「{ $name }」はすでに使われています。k や j など別の文字にしてください
expr_too_deep = 式の入れ子が上限の { $most } 段を超えています。分けて計算してください
expr_too_long = 式の数と記号が上限の { $most } 個を超えています。分けて計算してください
expr_defined_later = 「{ $name }」を定義する前に使っています。{ $name }=… を先に書いてください
expr_name_taken = 「{ $name }」はすでに使われています（大文字と小文字は区別しません）。別の名前にしてください
expr_name_limits = 名前の上限（{ $most } 個、それぞれ { $length } 文字）を超えています。名前を減らすか短くしてください
expr_missing_semicolon = ここに ; が必要です。p=61; q=53; p*q のように ; で区切ってください
expr_unquoted = この引用符が閉じていません。" を足してください
expr_quoted = 引用符の中には、数を1つか、"4000-1234" のように数字と英字を空白やハイフンで区切ったコードを書いてください
expr_letters = 英字を含むコードは数ではありません。使えるのは isiban だけです。16 進法などの数は hex2dec("FF") のように書いてください
expr_base = 何進法かは decimal("ZZ", 36) のように、2〜36 の整数を直接書いてください
expr_digits_of_base = { $base } 進法の整数ではありません。符号や小数点は付けず、0〜{ $last } の数字だけを使ってください
expr_needs_quotes = { $function } には文字そのものが必要です。{ $function }("…") のように引用符で囲んで書いてください
expr_not_outermost = { $function } の結果は数ではなく文字列なので、計算には使えません。答え全体を囲むように書いてください

## How something was read, where another reading may have been meant

note_uneven_spaces = 空白で区切られた数字を、1つの数 { $read } として読みました。別々の数なら、間に演算子を入れてください
note_line_breaks = 改行やタブで区切られた数字を、1つの数 { $read } として読みました。貼り付けた列を合計するなら、sum( ) で囲んでください
note_one_number = かっこの中を、1つの数 { $read } として読みました。別々の数なら、コンマか改行で区切ってください
note_not_mixed = { $whole } { $above }/{ $below } を { $whole }{ $above }/{ $below } と読みました。帯分数なら ({ $whole } + { $above }/{ $below }) と書いてください
note_mixed = { $whole } { $above }/{ $below } を1つの帯分数 ({ $whole } + { $above }/{ $below }) として読みました。そうでなければ、{ $whole } のあとに演算子を入れてください
note_repeating = { $typed } を循環小数として読みました。掛け算なら、かっこの前に * を入れてください
note_comma_groups = { $typed } のコンマを桁区切りとして読みました。小数なら . を使い、別々の数ならコンマのあとに空白を入れてください
note_comma_parts = 関数の中のコンマは引数の区切りなので、{ $typed } を別々の数として読みました。1つの数ならコンマを除き、小数点には . を使ってください
note_bracketed = { $typed } を正の数として読みました。かっこが負の数の意味なら、マイナスの符号を付けてください
note_hyphens = { $typed } を引き算として読みました。1つのコードなら、"{ $typed }" のように引用符で囲んでください
note_excel_groups = 数学の約束どおり { $ours } と読みました。Excel と同じ計算にするには { $its } と書いてください
note_excel_negative = { $call } を符号なしの { $ours } として読みました。Excel では、そこから { $all } を引いた { $its } になります
note_modulo_one = mod の中では整数の負の累乗を逆元として読むので、1 で割った余りは 0 です。分数の小数部分なら / を使って書いてください

## Kinds of functions and of the stack's words

topic_arithmetic = 四則
topic_rounding = 丸めと合計
topic_bases = n 進法
topic_check_digits = チェックディジット
topic_functions = 関数
topic_whole_numbers = 整数
topic_constants = 定数
topic_stack = スタック
topic_compare = 比較
topic_variables = 変数
topic_printing = 表示

## What an argument may be

domain_of = { $argument } は{ $domain }
domain_separator = 、
domain_any = 任意の数
domain_divisor = ゼロ以外の数
domain_modulus = ゼロ以外の整数
domain_not_negative = 負でない数
domain_positive = 正の数
domain_up_to_one = 絶対値が 1 以下の数
domain_integer = 整数
domain_natural = 負でない整数
domain_index = 正の整数の次数
domain_code = 数字だけのコードか、負でない整数
domain_iban = 引用符で囲んだ英数字
domain_digits = 引用符で囲んだ数字の並び
domain_between = 整数（{ $least }〜{ $most }）

## One line of help for each function and constant

function_mod = a を b で割った余り（符号は b と同じ）
function_div = a を b で割った商（小さいほうの整数に丸める）
function_quotient = a を b で割った商の整数部分
function_abs = x の絶対値
function_trunc = x の、指定した小数の桁（省略すると整数）より下を切り捨てる
function_sum = k を a から b まで動かしたときの項の和（b < a なら 0）
function_power = a の b 乗
function_sqrt = 平方根
function_cbrt = 立方根
function_root = x の n 乗根（x が負なら n は奇数）
function_exp = e の x 乗
function_exp10 = 10 の x 乗
function_ln = 自然対数
function_log10 = 常用対数
function_sin = 正弦（x はラジアン）
function_cos = 余弦（x はラジアン）
function_tan = 正接（x はラジアン。pi/2 の奇数倍は除く）
function_atan = 正接が x になる角（ラジアン）
function_asin = 正弦が x になる角（ラジアン）
function_acos = 余弦が x になる角（ラジアン）
function_fact = n の階乗 n!
function_perm = n 個から r 個を選んで並べる順列の数（r > n なら 0）
function_comb = n 個から r 個を選ぶ組合せの数（r > n なら 0）
function_isqrt = 平方根の整数部分
function_gcd = 最大公約数
function_fib = n 番目のフィボナッチ数（fib(0) = 0）
function_powmod = a の b 乗を m で割った余り（b が負なら a の逆元を使う）
function_digitsum = 各位の数字の和
function_parasitic = 末尾の数字（d は n〜9）を先頭に移すと n 倍になる最小の数
function_bernoulli = n 番目のベルヌーイ数（B(1) = -1/2）
function_may = x → a·x(1−x) に周期 2^n の軌道が現れる a の値
function_sign = x が負なら -1、0 なら 0、正なら 1
function_round = x を、指定した小数の桁（省略すると整数）に四捨五入する
function_roundup = x を、指定した小数の桁（省略すると整数）に切り上げる（0 から遠いほうへ）
function_rounddown = x を、指定した小数の桁（省略すると整数）に切り捨てる（0 に近いほうへ）
function_int = x を超えない最大の整数
function_floor = x を整数（または step の倍数）に切り下げる
function_ceil = x を整数（または step の倍数）に切り上げる
function_total = 並べた数の合計（列を貼り付けることもできる）
function_product = 並べた数の積
function_min = 並べた数の最小値
function_max = 並べた数の最大値
function_lcm = 最小公倍数
function_inverse = a に掛けて m で割ると 1 余る数（逆元）
function_isprime = n が素数なら 1、そうでなければ 0（3.3×10^24 を超えると、1 は「おそらく素数」）
function_dec2hex = n を 16 進法で書く（桁数を指定すると先頭を 0 で埋める）
function_dec2oct = n を 8 進法で書く（桁数を指定すると先頭を 0 で埋める）
function_dec2bin = n を 2 進法で書く（桁数を指定すると先頭を 0 で埋める）
function_base = n を base 進法で書く（length 桁に足りなければ先頭を 0 で埋める）
function_hex2dec = 16 進法で書いた数の値
function_oct2dec = 8 進法で書いた数の値
function_bin2dec = 2 進法で書いた数の値
function_decimal = base 進法で書いた数の値
function_luhn = 末尾に付けるルーン方式のチェックディジット（カード番号など）
function_isluhn = 末尾がルーン方式の正しいチェックディジットなら 1、違えば 0
function_gs1 = 末尾に付ける GS1 のチェックディジット（JAN、ISBN-13、SSCC）
function_isgs1 = 末尾が GS1 の正しいチェックディジットなら 1、違えば 0
function_isiban = IBAN が 97 で割る検査に通れば 1、通らなければ 0
function_weightsum = 右から順に各数字へ重みを繰り返し掛けた合計
function_pi = 円周率
function_e = 自然対数の底（ネイピア数）
function_ln2 = 2 の自然対数
function_ln10 = 10 の自然対数
function_gamma = オイラーの定数

## Expressions that have no value

direct_division_by_zero = 0 で割ることはできません。0 以外の数で割ってください
direct_factorial = 階乗には 5! のように 0 以上の整数を使ってください
direct_domain = { $usage } の { $argument } には{ $domain }を指定してください
direct_even_root = 負の数の偶数乗根は実数になりません。次数を奇数にするか、負でない数にしてください
direct_last_digit = parasitic(n, d) の最後の桁 d は n〜9 にしてください
direct_negative_base = 負の数のこの累乗は実数になりません。指数は整数か、分母が奇数の分数にしてください
direct_sum_bounds = 和の範囲は sum(k=0..20, 1/k!) のように整数で指定してください
direct_too_many_terms = 和の項数が上限の { $most } を超えます。範囲を狭くしてください
direct_too_large = 数が大きすぎて、上限の { $most } 桁を超えます。もっと小さい数にしてください
direct_too_small = 数が小さすぎて、先頭の 0 が上限の { $most } 個を超えます。有効数字ではなく小数の桁数を指定してください
direct_vague = { $digits } 桁余分に計算しても、0 による除算や関数の定義域の端と区別できません。打ち消し合う部分を整理してください
direct_pole = tan は pi/2 の奇数倍では値を持ちません。この角は { $digits } 桁余分に計算してもそれと区別できません。別の角にしてください
direct_no_inverse = この数と法には公約数 { $factor } があるので、逆元はありません。互いに素な数にしてください
direct_negative_step = 正の数を負の基準値の倍数に丸めることはできません。基準値を正にしてください
direct_too_few_places = この数は { $needed } 桁あり、指定した桁数に収まりません。桁数を増やすか、省いてください
direct_long_period = 循環する部分が上限の { $most } 桁を超えます
direct_own_form = 答えの書き方は、式の中ですでに指定されています
direct_not_rational = 有理数とは限らない値なので、分数や循環小数では表せません
direct_not_integer = 整数とは限らない値を別の記数法で書くには、小数の桁数が必要です
direct_range = { $setting } は { $least } 以上 { $most } 以下にしてください
direct_conflict = { $one } と { $other } は同時に使えません

## The stack calculator

stack_near_word = 「{ $word }」というワードはありません。「{ $near }」ではありませんか
stack_unknown_word = 「{ $word }」というワードはありません。ワードは空白で区切ります。words で一覧が出ます
stack_definition = 「{ $word }」は FORTH の定義やループのワードで、この電卓にはありません。ワードを並べて書いてください
stack_too_few = 「{ $word }」には数が { $needed } 個必要ですが、スタックには { $held } 個しかありません。数を先に書いてください
stack_not_a_count = 「{ $word }」の前に 0 以上の整数を書いてください
stack_too_many_places = 桁数が上限の { $most } を超えます。もっと少なくしてください
stack_no_name = variable x のように、「{ $word }」のあとに名前を書いてください
stack_name_taken = 「{ $word }」はすでに使われています。別の名前にしてください
stack_no_variable = x { $word } のように、変数の名前のあとに書いてください
stack_too_many_entries = スタックが上限の { $most } 個に達しました。drop や clear で減らしてください
stack_too_intricate = この数の式が上限（{ $levels } 段、演算 { $operations } 個）を超えます。いったん表示して、その数値から続けてください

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
plan_wrong_room = { $setting } に桁数が { $lengths } 個ありますが、式の中の数は { $inputs } 個です。数ごとに1つずつ、または全体で1つ指定してください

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
notes_modular_power = 指数を 2 進法で表し、1 桁ごとに 2 乗して、その桁が 1 なら底を掛けます。積は毎回余りだけを残すので、数は長くなりません。底も指数も長いときは、15 乗までの表を使い、2 進法の 4 桁ずつまとめて進めます。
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
notes_remainders = 和や積の余りは各部分の余りから求まるので、余りだけを残していけば数は長くなりません。累乗は、指数を 2 進法で表して 1 桁ごとに 2 乗し、その桁が 1 なら底を掛けます。底も指数も長いときは、15 乗までの表を使い、2 進法の 4 桁ずつまとめて進めます。指数が負のときは、底をその逆元に置き換えます。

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
stage_exponent_places = 指数の 2^{ $place } の位から 1 の位まで（1 桁ごとに 1 ブロック）: 2 乗し、1 なら底を掛ける
stage_hexadecimal_exponent = 指数を 16 進法に直す
stage_small_powers = 底の { $last } 乗までを求める（1 つごとに 1 ブロック）
stage_table_of_powers = 底の累乗の表
stage_hexadecimal_digits = 指数の残りの各桁について: 4 回 2 乗し、その桁に当たる累乗を表から選んで掛ける
stage_euclid_table = 互除法の表：余りが 0 になるまで、割る数を余りで割る
stage_euclid_first = 互除法の 1 回目（筆算で割る）
stage_euclid_in_blocks = 互除法の続き（1 回ごとに 1 ブロック）：大きいほうから小さいほうの q 倍を引く
stage_add_fractions = { $name } = { $first } から { $last } までの分数を足す（1 項ごとに 1 ブロック）
stage_each_term = { $name } = { $first } から { $last } までの項（1 項ごとに 1 ブロック）
stage_both_parts = 初めの項の和の分数を小数に直し、縦に足した合計を加える

## Labels of rows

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
row_checks_so_far = ここまでの検算（B 列はコピーした行数）
row_exponent_digit = 指数の 2 進法の次の桁
row_last_divisor = 0 でない最後の割る数
row_gcd = 最大公約数
row_gcd_or_first = 最大公約数（B 列が 0 なら一方が 0 なので、もう一方）
row_gcd_or_m = 最大公約数（B 列が 0 なら a mod m が 0 なので m）
row_t_or_zero = その |t|（B 列が 0 なら 0）
row_larger = 大きいほうの数（B 列は済んだ回数）
row_smaller = 小さいほうの数
row_t_of_larger = 大きいほうの |t|（B 列は符号）
row_t_of_smaller = 小さいほうの |t|
row_first_figures = 上から { $figures } 桁
row_places_k = k：小さいほうがずっと短いときにずらす桁数
row_times_q = q：上の桁から見積もった商
row_multiple_residue = q × 10^k mod { $modulus }
row_moved_k_places = 小さいほうを k 桁ずらした数
row_larger_less_that = 残り：大きいほう − その q 倍
row_t_of_what_is_left = 残りの |t|：大きいほうの |t| + その q 倍
row_next_counter = 次の { $name }
row_numerator_so_far = ここまでの和の分子（B 列は符号）
row_denominator_so_far = ここまでの和の分母
row_numerator_of_sum = 和の分子
row_exact_so_far = ここまですべて割り切れる？
row_term_to_add = 足す項
row_term_to_take = 引く項
row_column_sums_of = { $label }の列の和
row_only_input = もとの数
row_input = { $number }番目の数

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
column_euclid_dividend = 割られる数
column_euclid_divisor = 割る数
column_euclid_check = 検算
column_place_in_list = 何番目の入力か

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
why_euclid_fails = 互除法の途中の計算が合いません
why_listed_not_in_range = 並べた数のどれかが範囲内にありません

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
row_x_and_steps_left = x（B 列は残りの手順の数）
row_power_by_exponent = 底の累乗（B 列は指数）
row_power_of_first_digit = 最初の桁（B 列）の累乗
row_hexadecimal_digit = 指数の桁
row_x_or_power = B 列が正なら x、0 ならその桁の累乗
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

## Sums on paper

setting_paper = 筆算
sheet_paper = 筆算
help_paper = + - * div / sqrt の計算ひとつを、学校で書く筆算の形にする
paper_no_method = { $part } は筆算にできません。筆算にできるのは、たし算・ひき算・かけ算・わり算・平方根のどれかひとつです
paper_not_a_number = 筆算にできるのは数どうしの計算ひとつだけです。{ $part } を先に計算してください
paper_not_decimal = 筆算には10進法の数を使います。{ $part } はそう書かれていません
paper_negative = 筆算では負の数を扱えません。{ $part } には負号が付いています
paper_negative_difference = { $b } は { $a } より大きいので、差が負になります。筆算では大きいほうの数を上に書きます
paper_too_many = 筆算でたせる数は { $most } 個までです
paper_too_long = 筆算の数は、書きたす 0 も入れて { $most } マスまでです
paper_unsafe_radix = 基数 { $radix } では、この筆算は表計算ソフトが正確に扱える範囲を超えます。安全な基数は { $safe } までです
paper_needs_digits = わり算の筆算には、小数第何位まで求めるかの指定が必要です。整数の商とあまりを求めるなら div と書きます
paper_plain_decimals = 筆算の答えはふつうの小数で書くので、{ $setting } とは一緒に使えません
paper_no_exercise = 演習はグリッドの数式を問うものです。筆算の問題には、練習プリント（ketagrid practice）を使ってください
paper_why_check = 筆算の答えが、入力した数の答えと合いません
paper_why_negative = ひく数は、ひかれる数以下にしてください
paper_why_zero = わる数は 0 にできません
paper_why_no_lines = わる数の桁が少なすぎて、筆算の行が足りません
paper_stage_aside = 筆算に書かない計算
paper_row_read = 筆算に書いた数
paper_row_carry = くり上がり
paper_row_borrow = くり下がり
paper_row_step = 手順
paper_row_trial = かりの商
paper_row_trial_product = かりの商との積
paper_row_digits = たてた数
paper_row_remainder = あまり
paper_row_shown = 書く手順
paper_row_line = 書く行
paper_notes_add = 位をそろえて、右の位から順にたします。合計の一の位をその位に書き、くり上がりは次の位の上に小さく書きます。
paper_notes_subtract = 位をそろえて、右の位から順にひきます。ひけないときは、上の位から 1 くり下げます。くり下げた数字は線で消し、その上に新しい数を書きます。
paper_notes_multiply = かける数の右の位から順にかけ、その位の下から書き始めます。最後に各段をたします。積の小数点は、2つの数の小数点より下の桁数の和だけ、右から数えてうちます。
paper_notes_divide = たてる・かける・ひく・おろすをくり返します。わる数が小数のときは、整数になるまで両方の小数点を右へうつしてから計算します。最後に残った数があまりです。
paper_notes_root = 小数点から2桁ずつ区切ります。区切りごとに、ここまでの根を2倍し、その右に付けてかけても残りを超えない最大の数字をたてます。左側の副運算で2倍を求めていきます。
paper_notes_radix = ここでは 1 マスに10進法の { $digits } 桁をまとめて、大きな 1 桁として扱います。{ $radix } でくり上がり、くり下がるほかは、何も変わりません。
paper_notes_live = どの数字も数式です。入力を同じ桁数の別の数に打ち直すと、筆算全体が計算し直されます。

## In a pupil's words

pupil_then = { $first }{ $second }
pupil_given = 問題の数字です。変えるときは、入力の数を打ち直します。
pupil_nothing = この数のときは、ここには何も書きません。
pupil_ask = { $sum } = ?
pupil_fact = { $sum } = { $total }。
pupil_fact_with_carry = { $sum } = { $product }、くり上がりの { $carry } をたして { $total }。
pupil_write = { $digit } を書きます。
pupil_write_and_carry = { $digit } を書いて、くり上がりは { $carry }。
pupil_write_carry = くり上がりの { $digit } をそのまま書きます。
pupil_write_down = この位にはほかに数がないので、{ $digit } をそのまま書きます。
pupil_no_leading_zero = いちばん上の位の 0 は書きません。
pupil_point_down = 上の小数点にそろえて、答えの小数点をうちます。
pupil_borrow = { $digit } から { $taken } はひけないので、上の位の { $lender } から 1 くり下げます。くり下がりで { $lender } は { $lowered } に、{ $digit } は { $raised } になります。
pupil_borrow_across = { $digit } から { $taken } はひけません。となりは 0 なので、その上の { $lender } から 1 くり下げます。くり下がりで { $lender } は { $lowered } に、間の { $zeros } 個の 0 は { $nine } に、{ $digit } は { $raised } になります。
pupil_ask_borrow = { $digit } から { $taken } はひけません。くり下げると、{ $digit } はいくつになりますか。
pupil_next_line = 次は { $factor } をかけます。その位の下から書き始めます。
pupil_times_zero = どんな数に 0 をかけても 0 です。0 を書きます。
pupil_add_lines = 各段をたします。
pupil_point_product = 小数点より下の桁数は、あわせて { $first } + { $second } = { $places } 桁。右から { $places } 桁のところに小数点をうちます。
pupil_zeros_in_front = たりない位には 0 を書きます。
pupil_ask_places = 積の小数点より下は何桁になりますか。
pupil_move_points = わる数が整数の { $divisor } になるように、両方の小数点を右へ { $places } 桁うつしてあります。商は変わりません。
pupil_ask_move = わる数を整数にするために、小数点を右へ何桁うつしましたか。
pupil_goes = たてる：{ $current } ÷ { $divisor } で、{ $digit } をたてます。
pupil_goes_not = たてる：{ $current } は { $divisor } より小さいので、0 をたてます。
pupil_trial = たてる：かりの商を { $trial } にすると、{ $divisor } × { $trial } = { $product } で { $current } より大きくなります。1 小さくして、{ $digit } をたてます。
pupil_ask_goes = { $current } ÷ { $divisor } で、いくつをたてますか。
pupil_multiply = かける：{ $sum } = { $total }。
pupil_subtract = ひく：{ $sum } = { $total }。
pupil_bring_down = おろす：{ $brought } をおろして、{ $current }。
pupil_point_above = 下の数の小数点にそろえて、答えの小数点をうちます。
pupil_nothing_left = あまりはありません。答えは { $result } です。
pupil_remainder = 答えは { $result } あまり { $remainder } です。
pupil_remainder_point = あまりの小数点は、もとの小数点にそろえます。
pupil_double = ここまでの根を 2 倍します。{ $root } × 2 = { $twice }。
pupil_root_first = たてる：{ $current } 以下でいちばん大きい平方数は { $digit } × { $digit } なので、{ $digit } をたてます。
pupil_root_next = たてる：{ $twice }□ × □ が { $current } 以下になるいちばん大きい □ は { $digit } なので、{ $digit } をたてます。
pupil_ask_root_first = 2 乗して { $current } 以下になる、いちばん大きい数はいくつですか。
pupil_ask_root_next = { $twice }□ × □ が { $current } 以下になる、いちばん大きい □ はいくつですか。

## One record in one row

in_row_too_wide = この計算は1行の上限である { $most } 列に収まりません。答えは .csv ファイルに書き出してください
in_row_no_grid = { $reason }。ブックにはグリッドが必要なので、答えは .csv ファイルに書き出してください
in_row_no_layout = この計算は1行に並べられません。答えは .csv ファイルに書き出してください
in_row_unfilled = 途中の計算がありません：上の + で折りたたんだ列を開き、もう一度下へコピーしてください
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
list_notes_working = 途中の計算は status の右に折りたたんであります。列見出しの上の + で開きます。LibreOffice では、開いてから下へコピーしてください。
list_notes_total = 合計は正確な値で、フィルターで隠れている行も含みます。OK でないレコードがある間は表示しません。
table_too_many_rows = レコードと予備の行を合わせると { $rows } 行になりますが、ワークシートの見出しの下には { $most } 行しかありません。答えは .csv ファイルに書き出してください
table_too_many_formulas = 数式が { $formulas } 個になりますが、ここで書き出せるのは { $most } 個までです。CSV で保存するか、アプリ版の Ketagrid を使ってください
table_changed = 読み込んでいる間に表が変更されました。もう一度実行してください
help_table_spare = ブックの最後のレコードの下に用意する、数式だけの行の数 [既定: 100]
cli_spare_to_text = 予備の行はブックにだけ付けられます。-o FILE.xlsx を指定してください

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
write_not_kept = { $cell }：{ $formula } は書き出したブックでは再計算できないため、値だけを残しました（該当するセル：{ $cells } 個）
write_not_kept_more = ほかの { $more } 個の数式も値だけを残しました
guide_not_kept = 値だけのセル

## Exercises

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
read_nested = XML の入れ子が { $most } 段を超えています
read_no_part = 中の { $part } がありません
read_no_value = { $cell } の値を読めません
read_arrays_overlap = { $cell } で配列数式が重なっています
read_formulas = コピーでない数式の長さの合計が上限の { $most } MB を超えます
read_texts = セルの文字列の合計が上限の { $most } MB を超えます
read_sheets = シートの数が上限の { $most } 枚を超えています
read_names = 名前の数が上限の { $most } 個を超えています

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
lesson_fence = コピーしたときの ``` の行が残っています。この行を消してください
lesson_whole_number = ここには、大きすぎない整数を引用符なしで書いてください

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
unsupported_rounding = 「表示桁数で計算する」設定のブックの数式
audit_iterates = このブックは循環参照を反復計算する設定です。Ketagrid は反復計算をしないため、これらのセルは確かめていません
advice_typed_error = セルに { $error } が直接入力されているか、値として貼り付けられています。正しい値か数式に置き換えてください
advice_own_error = この入力のとき、数式がわざと { $error } を返しています
advice_lost = { $cause }。表計算ソフトは15桁しか覚えないので、この数は桁が失われています
advice_true_value = { $what }。{ $expression } の正しい値は { $truth } です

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
digits_shape = { $range } は1行または1列（1000万セルまで）の範囲ではありません。C72:L72 のように指定してください
digits_upward = { $what }（下から上へ読みました）

## Explaining a cell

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

## The page, before the window has started

shell_loading = 読み込んでいます…
shell_no_webgl = 表示には WebGL が必要ですが、このブラウザーでは使えません。設定でグラフィック アクセラレーションをオンにするか、別のブラウザーで開いてください。
shell_too_old = このブラウザーは古いため、Ketagrid を動かせません。更新するか、新しい Chrome、Edge、Firefox、Safari で開いてください。
shell_no_script = Ketagrid には JavaScript が必要です。このページで許可するか、ファイルを保存してからブラウザーで開いてください。
shell_damaged = このファイルは壊れているか、途中で切れています。もう一度コピーまたはダウンロードしてください。
shell_stopped = Ketagrid が止まりました。メモリが足りないのかもしれません。ページを再読み込みしてください。
shell_licences = ライセンス

## Files on a disk

file_held = { $path } はほかのプログラムで開かれているため、置き換えませんでした。Excel で閉じてからやり直すか、別の名前にしてください
file_exists = { $path } はすでにあります。別の名前にするか、置き換えてください
file_not_a_file = { $path } はフォルダーかデバイスです。book.xlsx のようなファイル名を指定してください
file_extension = 書き出せるのは .{ $extension } だけです。ファイル名を { $path } にしてください
file_no_folder = { $path } に書き込めません。フォルダーがないので、あるフォルダーを選んでください
file_unwritable = { $path } に書き込めません（{ $cause }）。書き込めて空きのあるフォルダーを選び、ファイルを開いていれば閉じてください

## The first worksheet of an export

front_name = 名前
front_expression = 式
front_status = 状態
front_answer = 答え
front_comma = 、
front_hidden = 途中の計算はシート「{ $grid }」にあります。その前後の処理は非表示のシート（{ $sheets }）にあり、印刷されません。見るには、シート見出しを右クリックして「再表示」を選びます。
exercise_already = このブックはすでに練習問題です。そのまま書き出すか、元の計算から練習問題を作ってください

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
table_stray_bytes = UTF-8 として読めないバイトがいくつかあり、別の記号に置き換えました。別の文字コードなら、{ $setting } を指定してください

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

## Practice: the command

help_practice = 一人ずつ問題のちがう筆算プリントと、解答を書き出す
help_practice_pattern = 問題の型。引用符で囲み、ランダムな数字を # で書く："###*##"、"#00#-###"、"##.#+#.##"、"#### div ##"
help_practice_output = 書き出すフォルダー。なければ作る
help_practice_count = 一人あたりの問題数
help_practice_copies = 人数。名前の欄は空欄になる
help_practice_names = 1行に一人ずつの名簿（テキスト、CSV、ブック）
help_practice_sheet = 名簿のブックにシートが複数あるとき、読むシート
help_practice_encoding = 名簿の文字コード（推定が外れたとき）
help_practice_seed = 前と同じ問題を作るための番号。解答に書いてある
help_practice_exact = わり算をわり切れるものだけにする
help_practice_carries = くり上がり・くり下がりの有無
help_practice_no_hints = 入力したマスを緑や赤にしない
help_practice_force = 同じ名前のファイルがあれば置き換える
progress_drawing = 問題を作成中
practice_not_whole = 12 のような整数にしてください
practice_summary = プリント { $sheets } 人分（各 { $count } 問、{ $pages } ページ）と解答
practice_wrote = { $summary }を { $folder } に書き出しました（シード { $seed }）
practice_names_read = 名前：{ $names }

## Practice: refusals

practice_empty_pattern = ###*## のように、ランダムな数字を # にした型を入力してください
practice_no_pattern = 「{ $typed }」は問題の型として読めません。計算は1種類にし、ランダムな数字を # で書き、数の先頭に 0 を付けないでください。例：###+###+##、#00#-###、#.#*##、#### div ##、sqrt(####)
practice_many_addends = 1問でたせる数は { $most } 個までです
practice_too_long = 問題の数も答えも { $most } 桁までです。型を短くしてください
practice_odd_places = 小数点以下の桁数が奇数の数は、平方根がちょうどになりません。sqrt(#.##) のような型にしてください
practice_count_range = 問題数は 1 から { $most } までです
practice_pupils_range = 人数は 1 から { $most } までです
practice_negative = ひく数がいつもひかれる数より大きく、答えが負になります。大きいほうの数を先に書いてください
practice_by_zero = わる数がいつも 0 です。0 でわることはできません
practice_no_quotient = わられる数がいつもわる数より小さく、商がたちません。わられる数の桁を増やしてください
practice_always_carries = この型では、どの問題にもくり上がりかくり下がりがあります。それを許すか、型を変えてください
practice_root_carries = 平方根の問題は、くり上がりの有無では選べません。指定を外してください
practice_none_fit = この型には、くり上がりやわり切れることの条件に合う問題がありません。型を変えるか、条件をゆるめてください
practice_none_found = この型では、くり上がりやわり切れることの条件に合う問題が見つかりませんでした。型を変えるか、条件をゆるめてください
practice_too_few = 条件に合う問題は { $found } 通りしかなく、重複なしに { $wanted } 問は作れません。問題数を { $found } 以下にするか、型の # を増やしてください
practice_too_few_found = 条件に合う問題が { $found } 通りしか見つからず、重複なしに { $wanted } 問は作れません。問題数を減らすか、型を変えてください
practice_no_names = 名簿に名前がありません。1行に一人ずつ書いてください
practice_not_a_folder = { $path } はファイルです。フォルダーの名前を指定してください
practice_exists = { $path } がすでにあるため、何も書き出しませんでした。別のフォルダーにするか、置き換えてください

## Practice: a roster's headings, with commas between them

roster_whole_name = 氏名, 児童氏名, 生徒氏名, 児童生徒氏名, 学生氏名, 児童名, 生徒名, 児童生徒名, 名前, お名前, 姓名, なまえ, 児童, 生徒
roster_family_name = 姓, 名字, 苗字, 氏
roster_given_name = 名, 下の名前

## Practice: the worksheet and the key

worksheet_tab = 問題
worksheet_addition = たし算の筆算
worksheet_subtraction = ひき算の筆算
worksheet_multiplication = かけ算の筆算
worksheet_division = わり算の筆算
worksheet_roots = 平方根の筆算
worksheet_number = No. { $number }
worksheet_name = 名前
worksheet_score = / { $count }
worksheet_instruction = 1つのマスに数字を1つずつ書きましょう。答えは色のついたマスに書きます。
worksheet_with_points = { $first }小数点は、その前の数字と同じマスに書きます。
worksheet_remainder = あまり
key_tab = 解答
key_title = 解答：{ $title }
key_recipe = 型 { $pattern } · 各 { $count } 問 · シード { $seed }
key_exact = あまりなし
key_no_carries = くり上がり・くり下がりなし
key_some_carries = くり上がり・くり下がりあり

## Practice: marking

practice_with_remainder = { $result } あまり { $remainder }
practice_right = 第{ $number }問：{ $problem } = { $answer } で正解です
practice_wrong = 第{ $number }問：{ $problem } の答えは { $written } ではなく { $answer } です
practice_by_rule = { $wrong }。{ $how }（{ $rule }）
practice_blank = 第{ $number }問：{ $problem } が無答です。答えは { $answer } です
practice_lost = 第{ $number }問は、問題か答えのマスが削除または変更されているため、採点できません
practice_heading = 筆算プリント
practice_heading_of = { $pupil } さんの筆算プリント
practice_is_key = 先生用の解答なので、採点するものはありません
rule_carry_dropped = くり上がりをたし忘れています
rule_smaller_from_larger = どの位でも、大きい数字から小さい数字をひいています
rule_borrow_not_taken = くり下げたのに、上の位を1小さくしていません
rule_borrow_across_zero = 0 の位をまたぐくり下がりをまちがえています
rule_partial_not_shifted = 部分積を左にずらしていません
rule_zero_dropped = 商に 0 をたて忘れています
rule_point_misplaced = 小数点の位置がちがうか、うち忘れています
rule_times_table = 九九を1つまちがえています
class_legend = { $right } 正解　{ $wrong } 誤答（原因は不明）　{ $blank } 無答
class_legend_lost = { $legend }　{ $lost } 採点できない
class_extent = { $pupils } 人、{ $problems } 問
class_rule = { $rule }（{ $extent }）：{ $how }

## Practice: the window

ui_practice = プリント
ui_make_worksheets = プリントを作る
ui_mark_class = クラスを採点する
ui_pattern = 問題の型
ui_pattern_hint = # はランダムな数字になります。ほかの数字はそのままです。
ui_problems_each = 一人あたりの問題数
ui_copies = 人数
ui_carries = くり上がり・下がり
ui_carries_any = 混ぜる
ui_carries_none = なし
ui_carries_some = あり
ui_seed = シード
ui_other_problems = 別の問題にする
ui_exact = わり算はわり切れるものだけ
ui_hints = 入力したマスを緑や赤にする
ui_pupils_names = 名前
ui_read_roster = 名簿を読み込む…
ui_names_hint = 1行に一人ずつ。空欄なら、名前は各自が書きます。
ui_save_worksheets = フォルダーに保存…
ui_download_worksheets = zip でダウンロード
ui_next_pupil = 次の人
ui_previous_pupil = 前の人
ui_choose_folder = フォルダーを選ぶ…
ui_choose_handed_in = ブックを選ぶ…
ui_save_marks = CSV で保存…
ui_marking_introduction = 答えを入力したプリントを選んでください。1問ずつ採点し、誤答には、その答えになるまちがい方を示します。解答のファイルは飛ばします。ファイルは変更しません。
ui_pupil = 名前
ui_all_right = 全問正解です。
ui_common_mistakes = 多いまちがい
ui_no_common_mistakes = 型にあてはまるまちがいはありません。
ui_not_marked = { $file } は採点していません：{ $why }
ui_no_worksheet = 筆算プリントではありません
ui_nothing_to_mark = プリントがありません。提出されたものを選んでください。
ui_worksheets_exist = { $path } には同じ名前のプリントがすでにあります。置き換えると、入力された答えは失われます。
ui_problems_score = 得点：{ $of } 問中 { $right } 問
work_drawing = 問題を作成中
work_reading_roster = 名簿を読み込み中
work_marking = 採点中
purpose_roster = 名簿を読み込む
purpose_worksheets = プリントを保存するフォルダーを選ぶ
purpose_handed_in = 採点するプリントのフォルダーを選ぶ
purpose_marks = 採点結果を保存
window_kind_roster = 名簿

## Documents

document_at = { $place }: { $what }
document_status = シートの状態：{ $reason }
document_answer_only = { $reason }。{ $engine } や { $verify } を指定せず、答えだけを求めてください
document_too_large = { $error }。{ $fit }
document_near_lesson = 「{ $typed }」はレッスンでも式でもありません。「{ $near }」ではありませんか
document_unknown_file = { $path } はレッスンでもブックでもありません。.toml、.xlsx、.xlsm、.ods のファイルを開いてください
document_fixed = このシートは作成済みなので、{ $setting } でそのように変えることはできません
document_faulty = グリッドから答えが得られません（{ $fault }）。Ketagrid の不具合です
document_no_answer = このシートには答えがありません。{ $answer } で C72:L72 のように答えの行を指定してください
document_no_expression = このシートには何を計算するかが書かれていません。{ $answer } と { $expect } を指定して確かめてください
document_no_range = 「{ $text }」はセルでも範囲でもありません。C5、A1:K9、Sheet!A1 のように書いてください
document_no_sheet = 「{ $typed }」というシートはありません。{ $known } から選んでください
no_grid_direct = direct エンジンにはグリッドがありません
no_grid_past_usual_work = グリッドは約 { $cells } セル分の計算になり、通常の上限 10^{ $limit } を超えます
caveat_stored = Ketagrid が計算できない数式があるため、保存されていた値を使いました。ブックを検査すると一覧できます
caveat_no_grid = グリッドを使わず direct エンジンで計算しました。{ $reason }
caveat_too_close = グリッドでは最後の桁を決められないため、答えは数式ではなく direct エンジンによるものです
caveat_observed = may(n) の誤差の上限は観察によるもので、証明されていません
caveat_probable = おそらく素数ですが、証明はできていません。最初の 13 個の素数を底とするミラー・ラビン判定に通りましたが、それで素数と言い切れるのは 3.3×10^24 未満だけです
caveat_unproved = 最後の桁は証明できていません。{ $digits } 桁余分に計算しても、表示した境界の値と区別がつきません
verify_wrong = 答えが違います。{ $expression } は { $given } ではなく { $truth } です
verify_wrong_at = 答えが違います（{ $slip }）。{ $expression } は { $given } ではなく { $truth } です
verify_missed_result = レッスンに書かれた結果と違います：{ $result }
fit_places = 収まるのは { $places } 桁までです
fit_if_large = { $fit }（{ $large } を指定すれば { $more } 桁）
fit_other_method = { $fit }。{ $setting } { $method } なら { $more } 桁が収まります

## The command line

cli_error = エラー: { $what }
cli_warning = 警告: { $what }
cli_note = 注: { $what }
cli_no_output = 出力を書き込めません：{ $cause }
cli_not_verified = 検算していません。direct エンジンと比べられる答えがグリッドから得られませんでした
cli_verified = 検算済み：direct エンジンの結果と一致しました
cli_more_cells = ほか { $more } セル
cli_threads = 1 から { $most } までの整数を指定してください
cli_unknown_command = 「{ $command }」というコマンドはありません
cli_unknown_argument = 引数「{ $name }」は使えません
cli_missing_argument = このコマンドには { $name } が必要です
cli_argument_twice = 「{ $name }」が 2 回指定されています。片方を外してください
cli_arguments_conflict = 「{ $name }」と「{ $other }」は同時に使えません。片方を外してください
cli_missing_value = 「{ $name }」には値が必要です
cli_takes_no_value = 「{ $name }」に値は付けられません
cli_wrong_value = 「{ $name }」に「{ $value }」は指定できません。{ $why }
cli_choose_value = { $values } から選んでください
cli_tip_help = 指定できるものは --help で確認できます
cli_tip_near = { $near } のことですか。
cli_tip_command = 先にコマンドを書いてください：ketagrid calc "{ $what }"
cli_tip_quotes = 空白のある式やパスは引用符で囲んでください："17 mod 5"
cli_type_input = 入力するか貼り付けてから、新しい行で { $keys } を押してください。
cli_input_unreadable = 標準入力を読めません：{ $cause }
cli_input_too_long = 標準入力が上限の { $most } バイトを超えています。分けて計算してください
cli_no_lesson = 「{ $name }」というレッスンはありません。ketagrid lessons で一覧できます
cli_no_window = このビルドにはウィンドウがありません。ketagrid calc を使うか、既定の機能でインストールしてください
cli_not_xlsx = { $name } ではブックとして開けません。.xlsx で終わるファイル名にしてください
cli_same_file = { $name } は読み込み中のファイルで、書き換えません。別の名前にしてください
cli_slow_workbook = 数式が { $formulas } 個あるため、ブックを開くのにも再計算にも時間がかかります
cli_formulas = 数式 { $formulas } 個
cli_wrote = { $path } を書き出しました（{ $formulas }）
cli_nearly_empty = シートは { $last } まであり、ほとんど空です。--range A1:K9 のようにセルを指定してください
cli_corner = { $whole } のうち { $shown } を表示しました。ほかのセルは --range で指定できます
cli_one_cell = { $text } は範囲です。{ $first } のようにセルを1つ指定してください
cli_explain_stage = 段階
cli_explain_formula = 数式
cli_explain_numbers = 代入
cli_explain_words = 説明
cli_explain_fault = 問題
cli_explain_reads = 参照元
cli_explain_read_by = 参照先
cli_every_rows = { $range }（{ $period }行ごと）
cli_stack_welcome = 2 sqrt のように数を先に、演算をあとに書きます。words で一覧、bye で終了します。
cli_stack_empty = スタックが空なので書き出せません。. や g. を使わず、数を残してください
cli_no_workbook = { $folder } にブックがありません。.xlsx、.xlsm、.ods のファイルがあるフォルダーを指定してください
cli_check_file = ファイル
cli_check_formulas = 数式
cli_check_score = 得点
cli_check_faults = 問題
cli_check_first = 最初の問題
cli_check_answer = 答え
cli_check_heading = { $faults ->
    [0] { $formulas }に問題はありません
   *[other] { $formulas }のうち問題が { $faults } 件
}
cli_check_grid = { $heading }（計算シート：{ $grid }）
cli_check_more = ほかに { $more } 件あります。--json ですべて表示できます
progress_reading = 読み込み中
progress_laying_out = 作成中
progress_sizing = 大きさを確認中
progress_computing = 計算中
progress_verifying = 検算中
progress_checking = 検査中
progress_writing = 書き出し中
progress_so_far = { $label }：{ $time } 経過
progress_left = { $label } { $bar }  残り { $time }
check_export_it = { $what }。全部の桁を保つブックは次のコマンドで作れます：ketagrid export "{ $exact }" -o exact.xlsx
check_calc_it = { $what }。全部の桁は次のコマンドで表示できます：ketagrid calc "{ $exact }"
check_heading_unchecked = { $heading }。確かめられなかった箇所が { $places } 件
check_unchecked = 確かめられなかった箇所（誤りとは限りません）：
check_unchecked_column = 未確認

## The command line's help

help_examples = 例:
help_usage = 使い方:
help_help = ヘルプを表示する
help_help_command = このヘルプや、コマンドのヘルプを表示する
help_version = バージョンを表示する
help_with_default = { $text } [既定: { $value }]
help_with_values = { $text } [選べる値: { $values }]
help_heading_commands = コマンド
help_heading_arguments = 引数
help_heading_options = オプション
help_heading_answer = 答え
help_heading_computing = 計算
help_about = 表計算のセルで行う、桁数の多い正確な計算
help_exit_status = 終了ステータス: 0 完了、1 誤りを発見、2 入力の誤りか上限超過、3 未証明（「おそらく素数」を含む）。
help_try_window = ウィンドウを開く
help_try_factorial = 158桁すべて
help_try_e = 正しい小数1,000桁
help_try_show = レッスンの途中計算
help_try_explain = セルがその数になる理由
help_try_export = 数式だけで再計算できるブック
help_try_check = 間違っているセルを探す
help_calc = 答えを表示する
help_show = 計算シートを表示する
help_explain = セルがその数になる理由を説明する
help_export = 再計算できる .xlsx ブックを書き出す
help_check = ブックを再計算して間違ったセルを探し、練習問題を採点する
help_stack = スタック電卓を使う
help_lessons = レッスンの一覧や解説を表示する
help_gui = ウィンドウを開く（コマンドを省いたときと同じ）
help_completions = シェルでコマンドを補完するスクリプトを表示する
help_shell = シェル
help_lang = メッセージ、説明、ブックの言語
help_calc_answer = 答えの名前がないシートで、この行から答えを読む
help_what = "70!" や e などの式、レッスン名、.toml のレッスン、ブック。- なら標準入力から式を読む
help_verify = グリッドの答えを direct エンジンの答えと比べる
help_stats = グリッドの大きさと計算時間を JSON 1行で標準エラーに表示する
help_digits = 小数 N 桁で切り捨てる [既定: 割り切れれば全桁、それ以外は 50]
help_sig = 有効数字 N 桁で切り捨て、-1.234e-5 の形にする
help_fraction = 既約分数 p/q にする
help_round = 最後の桁を切り捨てずに四捨五入する
help_repeating = 循環する部分をかっこに入れ、0.58(3) の形にする
help_base = B 進法（2〜36）で表す。整数でない数には --digits か --repeating が必要
help_group = N 桁ごとに空白を入れる
help_radix = セルの基数。10^10 までの 10 の累乗を 1e8、10^8、100000000 のように書く
help_method = e（既定は series）や pi（machin）の計算法
help_room = + - * div mod の入力を N 桁まで打ち直せるようにする。40,2 のように並べると入力ごとの指定になる
help_engine = エンジンを指定する [既定: 10^10 セルまではグリッド、それ以上は direct]
help_threads = N スレッドで計算する [既定: コアの数]
help_show_formulas = 値の代わりに数式を表示する
help_show_sheet = このシートを表示する [既定: 計算シート]
help_show_range = A1:K9 のように、このセルだけを表示する
help_show_format = 読むための表か、プログラム用の値だけか
help_explain_cell = D9 など計算シートのセル、Answer!B5 などほかのシートのセル、または名前
help_export_output = 書き出すブック
help_export_force = ファイルがあれば置き換える
help_export_large = 1000万個を超える数式を許す
help_export_exercise = 2行目からの途中計算を空欄にし、生徒が埋められるようにする
help_check_files = ブック（.xlsx、.xlsm、.ods）か、そのフォルダー
help_check_answer = 答えの桁が並ぶ行。C72:L72 など。last なら一番下の桁の行 [既定: 名前 answer]
help_check_expect = 答えと一致するはずの式。"70!" や e など
help_check_radix = 答えのセルの基数 [既定: 数式から推定]
help_check_digits = 合っているべき小数の桁数 [既定: 最後のセルを除く全桁]
help_check_format = text は全指摘、table は1ファイル1行、csv は表計算用の表、json は --json と同じ [既定: 1ファイルなら text、複数なら table]
help_check_json = ファイルごとに JSON を1行表示する
help_stack_words = 数と演算をこの順に書く。省くと標準入力を読む
help_stack_output = 最後にスタックの一番上をブックに書き出す
help_stack_force = ブックがあれば置き換える
help_lessons_name = このレッスン（名前か .toml ファイル）の解説を表示する
help_lessons_toml = 自作のもとにできるよう、レッスンのファイルを表示する
help_gui_what = 式、レッスン名、.toml のレッスン、ブック [既定: ネイピア数のグリッド]
help_gui_screenshot = 計算が終わったらウィンドウの画像を保存して終了する
help_check_output = 結果の表をこの CSV ファイルにも書き出す。Excel で文字化けせずに開ける

## Editing

editing_unreadable = { $cell } の数式を読めません（{ $cause }）。
editing_copy_limit = コピーできるのは100万セルまでです。範囲を狭めるか、ブックを書き出してください。
editing_paste_limit = 貼り付けられるのは { $most } セルまでです。ブックを開いてください。
review_wrong_digit = 答えは{ $position }から違います。{ $truth } のはずが { $given } です
review_lost_digit = 答えの行には先頭の { $truth } の入る場所がありません

## The window: jobs, notations and files

work_computing = 計算中
work_recomputing = 再計算中
work_picking = ファイルを選択中
work_writing = 書き出し中
work_copying = コピー中
work_racing = 計測中
work_doubling = 分岐点を計算中
notation_places = 小数桁数
notation_significant = 有効桁数
notation_rounded = 小数桁数（四捨五入）
notation_rounded_significant = 有効桁数（四捨五入）
notation_repeating = 循環小数
notation_fraction = 分数
notation_base = { $base }進数
purpose_open = ブックやレッスンを開く
purpose_workbook = ブックを書き出す
purpose_exercise = 練習問題を書き出す
purpose_answer = 答えをテキストで保存
window_kind_open = ブック、レッスン、表
window_kind_workbook = Excel ブック
window_kind_text = テキスト

## The window: notices

window_breakdown = Ketagrid の内部エラーで処理が止まりました。グリッドは元のままです。
window_file_busy = ファイルの選択か書き出しがまだ終わっていません。先にそちらを終えてください。
window_no_answer = 保存できる答えがありません。
window_wrote = { $name } に書き出しました
window_nothing_to_watch = このシートには再生できる数式がありません。
window_no_cell = 「{ $text }」というセルはありません。C5、A1:K9、答え!B4 のように入力してください。
window_copied = { $range } をコピーしました。
window_copied_answer = 答えをコピーしました。
window_still_opening = 別のグリッドを計算中です。終わるのを待つか、中止してから編集してください。
window_count = 桁数は { $least } から { $most } までの整数にするか、空にしてください。
window_empty_title = 新しいシート
window_first_steps =
    表計算ソフトと同じように、セルに数や数式を入力します。選択範囲の角の四角をドラッグするとフィルできます。
    基数 10000 で階乗の表を作るには、A2 に 0、D2 に 1、A3 に =A2+1、D3 に次の式を入れます。
    =MOD(QUOTIENT(E2*$A3,10000)+D2*$A3,10000)
    D3 を B3 まで左へ、続けて A3:D3 を14行目まで下へフィルします。B14:D14 を選び、12! と照らし合わせてみましょう。

## The window: why it cannot open

window_no_display = ウィンドウを開く画面がありません。`ketagrid calc e --digits 100` や `ketagrid show napier` は画面がなくても使えます
window_no_renderer = ウィンドウを描画できませんでした（{ $cause }）。グラフィックスドライバーを更新するか、`ketagrid calc` を使ってください
window_renderer_stopped = 起動の途中で止まりました
window_screenshot_unwritable = { $path } に書き込めません（{ $cause }）。書き込みのできる既存のフォルダーを選んでください

## Links

link_unreadable = このリンクは開けません：{ $cause }
link_no_option = 「{ $name }」というオプションはありません。使えるのは { $known }, engine, answer, verify, lang です
link_no_value = { $name } に「{ $value }」は指定できません。engine=grid、verify、lang=ja のように、コマンドラインと同じ書き方にしてください
link_verified = 直接計算の結果と、すべての桁が一致しました。
link_copied = リンクをコピーしました。
link_copied_local = リンクをコピーしました。このコンピューター上のファイルを指すリンクです。ほかの人に送るには、先にファイルをウェブサイトに置いてください。
link_copied_without_edits = リンクをコピーしました。計算は入りますが、セルの編集は入りません。編集も送るには、ブックを書き出してください。
link_long_title = 時間のかかる計算
link_long = 「{ $what }」の計算には時間がかかります。計算しますか？
link_can_cancel = 途中でいつでも中止できます。
link_cannot_cancel = このブラウザーでは、終わるまでページが止まります。新しいブラウザーなら途中で中止できます。
link_go_on = 計算する

## In a browser

page_too_many_formulas = 数式が { $formulas } 個になりますが、ブラウザーで書き出せるのは { $most } 個までです。桁数を減らすか、アプリ版の Ketagrid を使ってください。
page_file_too_large = { $name } は、ブラウザーで開ける { $most } MB を超えています。アプリ版の Ketagrid を使ってください。
page_file_unreadable = ブラウザーが { $name } を読み込めませんでした。フォルダーではなくファイルを選び、Excel で開いていれば先に閉じてください。
page_no_download = ブラウザーがダウンロードを許可しませんでした。このページのダウンロードを許可してから、もう一度試してください。
page_no_paste = このブラウザーではメニューから貼り付けられません。Ctrl+V（Mac では Cmd+V）を押してください。
page_unsaved = このグリッドには保存していない編集があります。残しますか？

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
ui_quiz_right_so = 正解です。{ $sentence }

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
ui_drop_here = ブック、レッスン、表をドロップして開く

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
ui_bookkeeping = 補助の行
ui_bookkeeping_hint = 入力の読み取り、符号、検算のための行を表示したり、たたんだりします
ui_unfold = { $row }行目からの補助の行（{ $count }行）を表示
ui_on_paper = 筆算
ui_digits_in_cell = 1マスの桁数
ui_paper_at_radix = 基数 { $radix } の筆算
ui_ordinary_grid = ふつうのグリッド
ui_formula = 数式を見る
ui_formula_hint = 選んだ数字を計算している数式を表示します
ui_struck = 斜線で消した数字
ui_press_play = 再生するか、1つずつ進めてみましょう。

## Window: table

job_gs1 = GS1 のチェックデジット
job_luhn = Luhn のチェックデジット
job_iban = IBAN の検査
job_hex = 16 進から 10 進へ
job_remainder = 余り
job_total = 合計
purpose_table = 表を開く
purpose_table_csv = 答えを保存
window_kind_table = 表
ui_table = 表
ui_table_title = 1 つの計算を列全体に
ui_table_introduction =
    CSV ファイルかブックを、ここにドロップしてください。
    コードの一覧へのチェックデジットの追加、IBAN の検査、16 進から 10 進への変換、長い金額の正確な合計ができます。答えは CSV か、ふつうの数式だけのブックで受け取れます。
ui_stays_here = データはこのコンピューターの外に出ません。
ui_open_table = 表を開く…
ui_export_live_workbook = 数式つきのブックを書き出す…
ui_table_hint = 列を使った式（例：[コード] mod 97）
ui_click_header = 見出しをクリックすると、その列を使います。
ui_click_record = クリックすると計算の過程を表示します
ui_add_up = 合計する
ui_copy_total = 合計をコピー
ui_only_not_ok = その行だけ表示
ui_some_listed = 表示は { $listed } 件までです。書き出しにはすべて入ります。
ui_answer_column = 答え
ui_status_column = 状態
ui_no_header = なし
ui_has_no_header = 見出しはない
ui_decimal_point = 小数点はピリオド
ui_decimal_comma = 小数点はコンマ
