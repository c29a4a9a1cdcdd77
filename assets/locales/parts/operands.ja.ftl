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
