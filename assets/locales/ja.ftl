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
