## 筆算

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

## 子どもの言葉で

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
