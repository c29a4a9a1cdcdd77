## Tables: reading
setting_sheet = sheet
setting_header_row = header row
setting_no_header = the option for no header
setting_decimal = decimal mark
setting_encoding = encoding
setting_separator = separator
expr_no_table = a name in square brackets is a column, which only a table has (`ketagrid table`); group with ( )
expr_unnamed_column = write a column as its header or its letter in square brackets, such as [Code] or [B]
text_not_text = this is neither a workbook nor text in an encoding that can be told
text_unclosed = a quotation mark that opens in row { $row } or soon after is never closed; close it or take it out
text_too_long = row { $row } is longer than { $most } MB; look there for a quotation mark that is not closed
table_empty = there is no table in it: it is empty
table_hint = `{ $typed }` will not do for { $setting }; give one such as { $like }
table_which_sheet = more than one sheet could be the table: { $sheets }
table_no_header = no header was found, and row { $row } looks like a record ({ $text })
table_empty_header = row { $row } is empty; give the row of the header as { $setting }
table_unknown_column = there is no column [{ $name }]; the header in row { $row } has { $found }. If the header is in another row, give { $setting }
table_garbled = { $unknown }; if its letters look wrong, give { $encoding }
table_near_column = there is no column [{ $name }]; did you mean { $near }? The header has { $found }
table_no_letter = there is no column [{ $name }]; without a header, columns go by their letters, from [A] to the last that is filled
table_doubled_column = more than one column is headed [{ $name }], among { $found }; name it by its letter, such as [{ $letter }]
table_no_column = the expression uses no column; put one in square brackets: { $found }
table_which_mark = `{ $text }` in row { $row } could have a decimal point or a decimal comma, and its column does not tell which
table_one_column_or_two = `{ $text }` in row { $row } could be one number or two columns
table_encoding_guessed = the file was read as { $name }; if its letters look wrong, give { $setting }
table_stray_bytes = the file is in UTF-8 but for a few bytes, which are shown as �; if it is in another encoding, give { $setting }

## Tables: a record's status, and the sum of them
flaw_empty = empty: { $column } has no value
flaw_not_a_number = not a number: { $column }
flaw_not_a_code = not a code: { $column } has characters that do not belong in one
flaw_not_in_base = not a number: { $column } has characters that are no digits of base { $base }
flaw_lost = digits lost: a spreadsheet has rounded { $column }; import the column from its source again, as text (in Excel: Data, From Text/CSV, column type Text)
flaw_date = not a number: { $column } is a date
flaw_other_mark = not a number: { $column } has another decimal mark than its column is read with
flaw_unsaved = empty: { $column } is a formula that was saved without its value; open the workbook in a spreadsheet and save it again
flaw_too_many_fields = more fields than the header has: put a value that holds the separator in quotation marks
table_all_ok = { $records ->
    [one] the one record is OK
   *[other] all { $records } records are OK
    }
table_some_bad = { $bad } of { $records ->
    [one] 1 record
   *[other] { $records } records
    } { $bad ->
    [one] is
   *[other] are
    } not OK
cli_records = { $records ->
    [one] 1 record
   *[other] { $records } records
    }
table_in_row = row { $row }: { $status }
table_no_records = the table has a header and no records
table_no_total = answers that are written by dec2hex, base and their kin have no total; leave the call out and give { $setting }
table_total_refused = there is no total while a record is not OK
table_total_row_left_out = row { $row } is the table's own total, and is left out
table_total_row_counted = row { $row } is labelled as a total but is not the sum of the rows above, so it is counted as a record; delete it if it is none
table_unwritable = the answers cannot be written: { $cause }
table_would_round = { $path } has numbers of more than 15 digits, which a spreadsheet rounds when it opens the file; import those columns as text, or write an .xlsx workbook

## Tables: the command
help_table = Work one calculation out down a whole column
help_table_file = A CSV or TSV file or a workbook, or - for standard input
help_table_expression = An expression with columns in square brackets, by header or by letter: gs1([Code]), [B] mod 97
help_table_output = The file to write: .csv, .tsv, or .xlsx for a live workbook. Without it, CSV is printed
help_table_total = Print only the exact sum of the answers. A workbook gets it as a live total
help_heading_reading = Reading the table
help_table_sheet = The workbook's sheet that holds the table
help_table_header_row = The row of the header, counted from 1
help_table_no_header = The first row is a record; columns go by letter
help_table_decimal = The decimal mark: point or comma
help_table_encoding = The encoding, such as utf-8, utf-16, shift_jis or windows-1252
help_table_separator = What parts the fields: comma, semicolon, tab, bar, none, or the sign itself
cli_standard_input = standard input
cli_total_to_text = --total prints only the sum, and writes no CSV file; leave out one of the two, or write an .xlsx workbook
cli_not_a_table_name = { $name } should end in .csv, .tsv or .xlsx

