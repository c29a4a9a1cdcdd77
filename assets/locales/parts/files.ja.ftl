## Files on a disk

file_exists = { $path } はすでにあります。別の名前にするか、置き換えてください
file_not_a_file = { $path } はフォルダーかデバイスです。book.xlsx のようなファイル名を指定してください
file_extension = 書き出せるのは .{ $extension } だけです。ファイル名を { $path } にしてください
file_no_folder = { $path } に書き込めません。フォルダーがないので、あるフォルダーを選んでください
file_unwritable = { $path } に書き込めません（{ $cause }）。書き込めて空きのあるフォルダーを選び、ファイルを開いていれば閉じてください
