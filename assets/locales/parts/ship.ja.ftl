## The page, before the window has started. Plain text only: these go into its HTML as it is made.

shell_loading = 読み込んでいます…
shell_no_webgl = 表示には WebGL が必要ですが、このブラウザーでは使えません。設定でグラフィック アクセラレーションをオンにするか、別のブラウザーで開いてください。
shell_too_old = このブラウザーは古いため、Ketagrid を動かせません。更新するか、新しい Chrome、Edge、Firefox、Safari で開いてください。
shell_no_script = Ketagrid には JavaScript が必要です。このページで許可するか、ファイルを保存してからブラウザーで開いてください。
shell_damaged = このファイルは壊れているか、途中で切れています。もう一度コピーまたはダウンロードしてください。
shell_stopped = Ketagrid が止まりました。メモリが足りないのかもしれません。ページを再読み込みしてください。
shell_licences = ライセンス

## Files on a disk

file_held = { $path } はほかのプログラムで開かれているため、置き換えませんでした。Excel で閉じてからやり直すか、別の名前にしてください

## The first worksheet of an export

front_name = 名前
front_expression = 式
front_status = 状態
front_answer = 答え
front_comma = 、
front_hidden = 途中の計算はシート「{ $grid }」にあります。その前後の処理は非表示のシート（{ $sheets }）にあり、印刷されません。見るには、シート見出しを右クリックして「再表示」を選びます。
exercise_already = このブックはすでに練習問題です。そのまま書き出すか、元の計算から練習問題を作ってください
