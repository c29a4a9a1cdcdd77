plan_wrong_room = { $setting } lists { $lengths } lengths, and the count of numbers in the expression is { $inputs }: give one length for each number, or one for all

## One record in one row

in_row_too_wide = this calculation needs more than the { $most } columns of one row; write the answers to a .csv file instead
in_row_no_grid = { $reason }; a workbook needs a grid, so write the answers to a .csv file instead
in_row_no_layout = this calculation cannot be laid out in one row; write the answers to a .csv file instead
in_row_no_total = a workbook can only total answers that are written as plain decimals; ask for those, or for the total without a workbook
why_digits_lost = { $name } has lost digits, as a number cell keeps only 15; import the column from its source again as text, or retype it
total_stage = The sums of the columns
total_not_ok = not OK
total_unfilled = records without formulas
total_digit = digit to add up
total_positive = sums above 0
total_negative = sums below 0
total_why_not_ok = there is no total while a record is not OK ({ $count } now)
total_why_unfilled = a record has no formulas; fill the last row of formulas down

## The workbook of a table

sheet_table = Table
list_total_of = total of { $expression }
list_notes_rows = Each row of the sheet { $sheet } works out { $expression } for its own record. Retype a value and its row follows. No formula reads another row, so you may sort and filter. A row that is not OK turns red, and has no answer.
list_notes_range = [{ $name }] may be { $range }.
list_notes_more = { $spare ->
    [0] For more records, select the whole last row and fill it down.
    [one] One empty row under the last record is ready for another. For more, select the whole last row and fill it down.
   *[other] { $spare } empty rows under the last record are ready for more. After those, select the whole last row and fill it down.
    }
list_notes_working = The working is folded away to the right of the status. The + above the column letters opens it.
list_notes_total = The total is exact, and takes in every row, also those that a filter hides. It is withheld while a record is not OK.
table_too_many_rows = the records and the spare rows come to { $rows }, and a worksheet has { $most } under its header; write the answers to a .csv file instead
table_changed = the table changed while it was being read; try again
help_table_spare = Empty rows of formulas under the last record of a workbook [default: 100]
cli_spare_to_text = only a workbook has spare rows; give -o FILE.xlsx
