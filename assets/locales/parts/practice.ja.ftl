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

## Practice: a roster's headings, with commas between them. The likeliest comes first.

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
