## Excel's limits

excel_rows = the sheet { $sheet } needs { $rows } rows, and Excel has 1,048,576; ask for fewer digits
excel_columns = the sheet { $sheet } needs { $columns } columns, and Excel has 16,384; ask for fewer digits
excel_text = { $cell } holds { $length } characters, and a cell in Excel takes 32,767; split the text
excel_formula = the formula in { $cell } has { $length } characters, and Excel takes 8,192; spread it over several cells
excel_literal = the formula in { $cell } quotes more than Excel's 255 characters; put the text in a cell of its own
excel_nesting = the formula in { $cell } nests more than Excel's 64 functions; spread it over several cells
excel_reference = the formula in { $cell } reads past XFD1048576, Excel's last cell; point it further in

## Writing a workbook

write_needs_large = the workbook would hold { $formulas } formulas, and past 10 million few spreadsheet programs open one, so fewer digits would be better
write_failed = the workbook cannot be written: { $cause }
write_scratch = cannot write temporary files in { $folder }; make room there, or ask for fewer digits
write_refused = Excel would refuse this workbook, so correct this first: { $cause }
guide_task = What to do
guide_notes = How it works
guide_colours = Colours
guide_input = Type another number into such a cell; the answer follows.
guide_carry = What a column passes on to its left neighbour.
guide_remainder = What is left over from a division.
guide_sum = A column's total, before carrying.
guide_check = A test that the working must pass.
guide_answer = The result.
guide_digit = One digit of a long number, in the sheet's radix.

## Exercises. exercise_unfinished stands between quotes in a formula, so it may have none.

exercise_instructions = Fill in the empty coloured cells of the sheet { $grid }. Each kind of row has been begun for you: click a cell to read its formula. A cell turns green and bold when it is right, and red and struck through when it is wrong. Do not insert or delete rows or columns.
exercise_score = Score
exercise_out_of = out of { $cells }
exercise_unfinished = not finished: { $count } blank or wrong
exercise_no_working = this grid has no working to leave blank for an exercise (`ketagrid practice` makes worksheets of school sums)
exercise_entangled = the working grid reads its own results back from another sheet, so it cannot mark itself; make an exercise of one part of the calculation
exercise_unscored = the exercise cannot be scored: { $cause }

## Reading a workbook

read_missing = there is no such file; check its name and folder
read_failed = the file cannot be opened ({ $cause }); check that you may read it
read_extension = the name does not end in .xlsx, .xlsm, .ods, .xls or .xlsb; save the workbook in one of those formats
read_lock_file = this is the lock file of an open workbook; give the file whose name has no ~$
read_empty = the file is empty (0 bytes); save or download it again
read_cut_off = the file is cut off: its end is missing; save or download it again
read_password = the workbook is protected by a password; save a copy without one
read_misnamed = the file is misnamed: it is really in the .{ $real } format; change its extension to .{ $real }
read_no_workbook = the file is misnamed: it is not a workbook; open it in the program that made it and save it as .xlsx
read_no_sheets = the workbook has no worksheet; save it again with one
read_damaged = the workbook is damaged ({ $cause }); open it in a spreadsheet program and save it again
read_past_last_cell = a cell lies past XFD1048576
read_out_of_order = { $cell } is out of order
read_shared = the shared formula of { $cell } is missing
read_binary = some formulas in this binary format, such as QUOTIENT, cannot be read; open the workbook and save it as .xlsx
read_newer = the workbook is in Ketagrid's format version { $version }, and this program reads version { $known }; install a newer Ketagrid
read_too_large = { $what }; save a copy with only the sheets that matter
read_bytes = the workbook unpacks to more than the limit of { $most } MB
read_part = the workbook's texts, styles or padding unpack to more than the limit of { $most } MB
read_cells = the workbook has more than the limit of { $millions } million cells
read_fills = the workbook has more than the limit of { $millions } million separate values and formulas
read_too_deep = the formula in { $cell } is nested past the limit of 100 levels; spread it over several cells
unsupported_formula = Ketagrid cannot evaluate { $what }, so the stored value is used unchecked
unsupported_function = the function { $name }
unsupported_name = the name { $name }
unsupported_format = TEXT with the format "{ $format }"
unsupported_array = an array formula
unsupported_notation = the notation in { $text }

## Lesson files

lesson_on_line = line { $line }: { $problem }
lesson_unreadable = cannot be read ({ $cause }); check the path
lesson_too_long = is larger than the limit of { $most } bytes for a lesson; split it
lesson_encoding = this is not text in UTF-8, UTF-16 or Shift_JIS; save the file as UTF-8
lesson_syntax = { $detail }
lesson_unquoted = a text must stand in quotes, like "20!"
lesson_twice = this key stands twice; keep one of the two
lesson_missing_key = `{ $key }` is missing here; add it
lesson_misspelt = `{ $typed }` has no meaning here; did you mean `{ $near }`?
lesson_unknown_word = `{ $typed }` has no meaning here; use one of { $known }
lesson_misplaced = `{ $typed }` belongs to the whole lesson; move it above the first line in [brackets]
lesson_wide_space = a full-width or typographic space stands here; type the plain one
lesson_wide_quote = a full-width or typographic quote stands here; type the plain one
lesson_wide_character = a full-width or typographic character stands here; type the plain one
lesson_newer = the lesson is in format { $format }, and this Ketagrid reads up to format { $known }; install a newer Ketagrid
lesson_no_format = there is no format { $format }; write format = { $known }
lesson_empty = has nothing to compute; add a line such as expression = "20!", or a [[fill]]
lesson_no_fills = [answer], [names], [sheet], [translate] and [[stage]] describe fills; add a [[fill]] or drop them
lesson_no_function = Ketagrid has no function { $name }; check its spelling
lesson_unknown_name = `{ $name }` has no meaning here; give it a range under [names], or put text in quotes
lesson_no_range = `{ $typed }` is no range; write it like "C3:L72" or "A1"
lesson_no_cell = `{ $typed }` is no cell; write it like "C3"
lesson_no_column = `{ $typed }` is no column; write its letters, like C
lesson_no_rows = `{ $typed }` is no run of rows; write it like "3:164"
lesson_bad_name = `{ $name }` cannot be a name; use letters, digits and _, and nothing that reads as a cell
lesson_bad_sheet_name = `{ $name }` cannot name the sheet; use 1 to 31 characters, none of []:*?/\', and not Answer
lesson_content = a fill takes exactly one of formula, value, values and count_from
lesson_value = a cell holds a finite number, a text, true or false
lesson_count = the range has { $cells } { $cells ->
        [one] cell
       *[other] cells
    }, but there { $values ->
        [one] is
       *[other] are
    } { $values } { $values ->
        [one] value
       *[other] values
    }; make them agree
lesson_period = `every` is a number of rows from 1 to { $most }
lesson_too_many = the lesson passes the limit of { $fills } fills or { $values } separate values; fill with a formula such as =A2+1
lesson_answer_row = the answer is one row of cells, like "C72:L72", with no more after the point than it has
lesson_no_radix = an answer row needs its radix; add a line such as radix = "1e8" at the top
lesson_no_such_text = no cell, formula or sheet has a text `{ $text }` to translate; spell it as it stands there, and leave OK as it is
lesson_label_digits = digits
lesson_status_no_digit = a cell of the answer is not a digit
lesson_status_error = a cell holds an error

## Findings

audit_kind_odd_formula = Odd formula
audit_kind_stale = Stale value
audit_kind_unsafe = Outside the safe range
audit_kind_error = Error
audit_kind_cycle = Cycle
audit_kind_unsupported = Not checked
audit_kind_wrong_answer = Wrong answer
audit_kind_blank = Blank
audit_kind_unreadable = Unreadable
audit_first_of = { $first } (the first of { $cells } such cells in { $range })
audit_status = the status is not OK: { $reason }
audit_blank = not filled in; expected { $expected }
audit_unmarkable = the exercise cannot be marked, since rows, columns or sheets were inserted or deleted; copy the formulas into a fresh copy of it
audit_odd_empty = the cell is empty; expected { $expected }
audit_odd_text = the text "{ $text }" is typed in; expected { $expected }
audit_odd_value = the value { $text } is typed in; expected { $expected }
audit_odd_formula = { $text } breaks the fill; expected { $expected }
audit_stale = the file stores { $stored }, but the formula gives { $computed }; recalculate the workbook and save it

## An answer's digits

digits_empty = { $range } is empty; give the row that holds the answer's digits
digits_no_digit = { $cell } holds { $value }, which is no digit; each cell of the answer needs a whole number from 0 up
digits_too_large = { $cell } holds { $value }, too much for a digit in radix 10^{ $decimals }; pass its carry on, or give the right { $radix }
digits_few = the row ends after { $held } { $held ->
        [one] place
       *[other] places
    } of { $name }, and { $needed } { $needed ->
        [one] is
       *[other] are
    } asked for
digits_lost = { $name } needs { $length } digits and the row has room for { $room }, so the leading { $lost } is lost; add cells on the left
digits_wrong = the cell holds { $given } for { $truth }: { $name } goes wrong at { $position }
digits_all_right = the answer is { $name }, to the last digit
digits_right = the answer is { $name } to { $places } { $places ->
        [one] place
       *[other] places
    }
digits_right_to_guard = the answer is { $name } to { $places } { $places ->
        [one] place
       *[other] places
    }; the next, in { $cell }, is wrong, and is taken for a guard digit
digits_text_wrong = the answer is "{ $given }", but { $name } is { $truth }
digits_text_slip = { $why }; it is wrong { $slip }

## Explaining a cell. $a, $b and $c are a function's arguments, and $all is the list of them.

explain_cycle = this cell depends on itself, or on a cell that does, so it has no value.
explain_stored = Ketagrid cannot evaluate this formula, and uses the value stored in the file.
explain_empty = this cell is empty; in arithmetic it counts as 0.
explain_input = this is an input: change it, and the cells that read it follow.
explain_typed_text = this text was typed in, not computed.
explain_typed_value = this value was typed in, not computed.
explain_true = { $condition } is true, so { $then }
explain_false = { $condition } is false, so { $then }
explain_error = { $first } is an error, so { $then }
explain_literal = it is { $shown }.
explain_copied = { $shown } is copied from { $cell }.
explain_gives = { $phrase } gives { $shown }.
explain_division = { $dividend }, divided by { $divisor }, { $result }.
explain_division_proved = { $dividend }, divided by { $divisor }, { $result } ({ $proof }).
explain_gives_carry = gives the carry { $shown }
explain_gives_quotient = gives { $shown }
explain_leaves_digit = leaves the digit { $shown }
explain_leaves_remainder = leaves the remainder { $shown }
explain_carry = carry { $carry } from the right (out of { $dividend })
explain_from = { $role } { $value } from { $place }
explain_left = the left
explain_right = the right
explain_above = above
explain_below = below
explain_join = followed by
explain_list = {" and "}
explain_quotient = the quotient of { $a } by { $b }
explain_mod = the remainder of { $a } by { $b }
explain_int = { $a } rounded down
explain_abs = { $a } without its sign
explain_sign = the sign of { $a }
explain_power = { $a } to the power { $b }
explain_fact = the factorial of { $a }
explain_sqrt = the square root of { $a }
explain_min = the smallest of { $all }
explain_max = the largest of { $all }
explain_sum = the total of { $all }
explain_product = the product of { $all }
explain_sumif = the total of { $c } in the rows where { $a } is { $b }
explain_sumproduct = the total of { $all } multiplied cell by cell
explain_count = the count of numbers in { $all }
explain_if = { $b } if { $a }, else { $c }
explain_iferror = { $a }, or { $b } if that is an error
explain_and = { $all }
explain_or = one of { $all }
explain_index = cell number { $b } of { $a }
explain_index_table = row { $b }, column { $c } of { $a }
explain_len = the length of { $a }
explain_first = the first { $b } characters of { $a }
explain_last = the last { $b } characters of { $a }
explain_mid = { $c } characters of { $a } from place { $b }
explain_rept = { $a } repeated { $b } times
explain_text = { $a } written as { $b }
explain_value = { $a } read as a number

## More on reading, exporting and checking workbooks

digits_shape = { $range } is not one row or one column of up to 10 million cells; give a range such as C72:L72
digits_upward = { $what } (read from the bottom up)
read_nested = its XML is nested more than { $most } deep
read_no_part = its part { $part } is missing
read_no_value = the value of { $cell } cannot be read
read_arrays_overlap = two array formulas overlap at { $cell }
read_formulas = the formulas that are no copies of one another come to more than the limit of { $most } MB
read_texts = the texts in the cells come to more than the limit of { $most } MB
read_sheets = the workbook has more than the limit of { $most } sheets
read_names = the workbook has more than the limit of { $most } names
unsupported_rounding = a formula under the setting "precision as displayed"
write_not_kept = { $cell }: only the value of { $formula } is kept{ $cells ->
        [one] {""}
       *[other] {" "}(the first of { $cells } such cells)
    }, since it needs something that the export does not have
write_not_kept_more = and only the { $more ->
        [one] value of one more formula
       *[other] values of { $more } more formulas
    }
guide_not_kept = Not kept
audit_iterates = the workbook repeats this cycle on purpose, which Ketagrid does not do, so its cells are not checked
advice_typed_error = the cell holds { $error } itself, typed in or pasted as a value; put the missing value or formula in its place
advice_own_error = the formula itself chooses { $error } for these inputs
advice_lost = { $cause }; the number has lost digits, since a spreadsheet keeps only 15
advice_true_value = { $what }; the true value of { $expression } is { $truth }
check_export_it = { $what }; this makes a workbook that keeps every digit: ketagrid export "{ $exact }" -o exact.xlsx
check_calc_it = { $what }; this prints every digit: ketagrid calc "{ $exact }"
check_heading_unchecked = { $heading }, and { $places } { $places ->
        [one] place
       *[other] places
    } that could not be checked
check_unchecked = could not be checked, and may well be right:
check_unchecked_column = not checked
help_check_output = Also write the class's table to this CSV file, in a form that Excel opens rightly in any language

## More mistakes in lesson files

lesson_fence = a line of ``` was copied along with the lesson; delete it
lesson_whole_number = a whole number that is not too large belongs here, without quotes
