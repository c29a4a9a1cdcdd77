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
