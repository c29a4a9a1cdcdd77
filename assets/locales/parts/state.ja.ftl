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
window_kind_open = ブックとレッスン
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
