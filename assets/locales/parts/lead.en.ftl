## Documents

document_at = { $place }: { $what }
document_status = the sheet's status: { $reason }
document_answer_only = { $reason }; ask for the answer alone, without { $engine } or { $verify }
document_too_large = { $error }. { $fit }
document_near_lesson = '{ $typed }' is neither a lesson nor an expression; did you mean '{ $near }'?
document_unknown_file = { $path } is neither a lesson nor a workbook; open a .toml, .xlsx, .xlsm or .ods file
document_fixed = this sheet is laid out already, and { $setting } cannot change it that way
document_faulty = the grid gives no answer ({ $fault }); this is a bug in Ketagrid
document_no_answer = the sheet gives no answer; name the row that holds its digits with { $answer } RANGE, such as C72:L72
document_no_expression = the sheet does not say what it computes; check it against an expression, with { $answer } and { $expect }
document_no_range = '{ $text }' is no cell or range; write it like C5, A1:K9 or Sheet!A1
document_no_sheet = there is no sheet '{ $typed }'; choose one of { $known }
no_grid_direct = the direct engine has no grid
no_grid_past_usual_work = the grid would take the work of about { $cells } cells, past the usual limit of 10^{ $limit }
caveat_stored = the sheet has formulas that Ketagrid cannot evaluate, so their stored values were used; checking the workbook lists them
caveat_no_grid = computed by the direct engine, without a grid: { $reason }
caveat_too_close = the grid is too close to call, so the digits come from the direct engine and not from its formulas
caveat_observed = the error bound of may(n) is observed, not proved
caveat_probable = only probable: the number passes the Miller–Rabin test to the first 13 prime bases, which proves it prime only below 3.3×10^24
caveat_unproved = the last digit is unproved: { $digits } extra digits cannot tell the value from the boundary printed
verify_wrong = the answer is wrong: { $expression } is { $truth }, not { $given }
verify_wrong_at = the answer is wrong { $slip }: { $expression } is { $truth }, not { $given }
verify_missed_result = the lesson states another result: { $result }
fit_places = At most { $places } { $places ->
    [one] place
   *[other] places
} would fit
fit_if_large = { $fit } ({ $more } with { $large })
fit_other_method = { $fit }; { $setting } { $method } fits { $more }

## The command line

cli_error = error: { $what }
cli_warning = warning: { $what }
cli_note = note: { $what }
cli_no_output = cannot write the output: { $cause }
cli_not_verified = nothing was verified: the grid gave no digits to compare with those of the direct engine
cli_verified = verified: the direct engine gives the same digits
cli_more_cells = and { $more } more { $more ->
    [one] cell
   *[other] cells
}
cli_threads = give a whole number from 1 to { $most }
cli_unknown_command = there is no command '{ $command }'
cli_unknown_argument = unexpected argument '{ $name }'
cli_missing_argument = the command needs { $name }
cli_argument_twice = '{ $name }' is given twice; leave one out
cli_arguments_conflict = '{ $name }' cannot be used with '{ $other }'; leave one out
cli_missing_value = '{ $name }' needs a value
cli_takes_no_value = '{ $name }' takes no value
cli_wrong_value = invalid value '{ $value }' for '{ $name }'; { $why }
cli_choose_value = possible values: { $values }
cli_tip_help = --help lists what can be given
cli_tip_near = did you mean { $near }?
cli_tip_command = put a command first: ketagrid calc "{ $what }"
cli_tip_quotes = put an expression or a path with spaces in quotes: "17 mod 5"
cli_type_input = Type or paste, then press { $keys } on a new line.
cli_input_unreadable = cannot read standard input: { $cause }
cli_input_too_long = standard input is longer than the limit of { $most } bytes; work it out in parts
cli_no_lesson = there is no lesson '{ $name }'; see: ketagrid lessons
cli_no_window = this build has no window; use `ketagrid calc`, or install with the default features
cli_not_xlsx = { $name } would not open as a workbook; give a file name that ends in .xlsx
cli_same_file = { $name } is the file being read, which is never changed; choose another name
cli_slow_workbook = with { $formulas } formulas, the workbook will be slow to open and to recalculate
cli_formulas = { $formulas } { $formulas ->
    [one] formula
   *[other] formulas
}
cli_wrote = wrote { $path } ({ $formulas })
cli_nearly_empty = the sheet reaches to { $last } and is nearly empty; choose cells with --range, such as A1:K9
cli_corner = this is { $shown } of { $whole }; choose other cells with --range
cli_one_cell = { $text } is a range; give one cell, such as { $first }
cli_explain_stage = stage
cli_explain_formula = formula
cli_explain_numbers = numbers
cli_explain_words = in words
cli_explain_fault = fault
cli_explain_reads = reads
cli_explain_read_by = read by
cli_every_rows = { $range } (every { $period } rows)
cli_stack_welcome = Numbers first, then the operation, as in: 2 sqrt    'words' lists the words; 'bye' leaves.
cli_stack_empty = the stack is empty, so there is nothing to export; leave the number on it, without . or g.
cli_no_workbook = there is no workbook in { $folder }; give a folder of .xlsx, .xlsm or .ods files
cli_check_file = file
cli_check_formulas = formulas
cli_check_score = score
cli_check_faults = faults
cli_check_first = first fault
cli_check_answer = answer
cli_check_heading = { $faults ->
    [0] no fault
    [one] 1 fault
   *[other] { $faults } faults
} in { $formulas }
cli_check_grid = { $heading } (working grid: { $grid })
cli_check_more = and { $more } more, which --json lists
progress_reading = reading
progress_laying_out = laying out
progress_sizing = sizing
progress_computing = computing
progress_verifying = verifying
progress_checking = checking
progress_writing = writing
progress_so_far = { $label }: { $time } so far
progress_left = { $label } { $bar }  { $time } left

## The command line's help

help_examples = Examples:
help_usage = Usage:
help_help = Print help
help_help_command = Print this help, or that of a command
help_version = Print the version
help_with_default = { $text } [default: { $value }]
help_with_values = { $text } [possible values: { $values }]
help_heading_commands = Commands
help_heading_arguments = Arguments
help_heading_options = Options
help_heading_answer = The answer
help_heading_computing = Computing
help_about = Exact long arithmetic in spreadsheet cells
help_exit_status = Exit status: 0 done, 1 a fault was found, 2 bad input or a limit, 3 unproved or only probable.
help_try_window = open the window
help_try_factorial = all 158 digits
help_try_e = 1,000 true places
help_try_show = the working of a lesson
help_try_explain = why a cell holds its number
help_try_export = a live workbook of plain formulas
help_try_check = find the cell that is wrong
help_calc = Print the answer
help_show = Print the working grid
help_explain = Say why a cell holds its number
help_export = Write a live .xlsx workbook
help_check = Recalculate workbooks, find the cells that are wrong, and mark exercises
help_stack = Run the stack calculator
help_lessons = List the lessons, or print the notes of one
help_gui = Open the window, as with no command at all
help_completions = Print a script that completes commands in a shell
help_shell = The shell
help_lang = The language of messages, explanations and workbooks
help_calc_answer = Read the answer from this row of digits, on a sheet that names none
help_what = An expression such as "70!" or e, a lesson's name, a .toml lesson or a workbook; - reads an expression from standard input
help_verify = Compare the grid's digits with the direct engine's
help_stats = Print the grid's size and the time taken, as a line of JSON on standard error
help_digits = Exactly N places, cut toward zero [default: all of a terminating decimal, else 50]
help_sig = N significant digits, cut toward zero, as -1.234e-5
help_fraction = A reduced fraction p/q
help_round = Round the last place, half away from zero, instead of cutting it
help_repeating = The places that repeat in brackets, as 0.58(3)
help_base = In base B, from 2 to 36; a number that is not whole needs --digits or --repeating
help_group = A space every N digits
help_radix = The radix of a cell: a power of ten up to 10^10, written 1e8, 10^8 or 100000000
help_method = How to compute e (series by default) or pi (machin)
help_room = Leave room to retype the inputs of + - * div mod with up to N digits; a list such as 40,2 has one length for each
help_engine = Force an engine [default: the grid up to 10^10 cells, then direct]
help_threads = Use N threads [default: one for each core]
help_show_formulas = Print formulas in place of their values
help_show_sheet = Print this sheet [default: the working grid]
help_show_range = Print only these cells, such as A1:K9
help_show_format = A table to read, or bare values for a program
help_explain_cell = A cell of the working grid such as D9, a cell of another sheet such as Answer!B5, or a name
help_export_output = The workbook to write
help_export_force = Replace the file if it exists
help_export_large = Allow more than 10 million formulas
help_export_exercise = Leave the working blank after its first row, for a student to fill in
help_check_files = Workbooks (.xlsx, .xlsm, .ods), or folders of them
help_check_answer = The row that holds the answer's digits, such as C72:L72, or `last` for the lowest row of digits [default: the name `answer`]
help_check_expect = The expression that the answer should equal, such as "70!" or e
help_check_radix = The radix of the answer's cells [default: inferred from the formulas]
help_check_digits = How many places must be right [default: all but those of the last cell]
help_check_format = text: every finding; table: a line for each file; csv: the table, for a spreadsheet; json: the same as --json [default: text for one file, table for several]
help_check_json = Print one JSON object a line, for each file
help_stack_words = Numbers and operations, in that order; without any, standard input is read
help_stack_output = At the end, export the top of the stack as a workbook
help_stack_force = Replace the workbook if it exists
help_lessons_name = Print the teaching notes of this lesson: a name, or a .toml file
help_lessons_toml = Print the lesson's file, as a start for your own
help_gui_what = An expression, a lesson's name, a .toml lesson or a workbook [default: the Napier grid]
help_gui_screenshot = Save a picture of the window once the grid is computed, and exit
