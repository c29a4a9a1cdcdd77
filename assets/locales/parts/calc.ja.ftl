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
