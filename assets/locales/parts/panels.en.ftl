## Window: menus

ui_empty_sheet = Empty sheet
ui_open_file = Open a workbook or lesson…
ui_export_workbook = Export a workbook…
ui_export_exercise = Export an exercise…
ui_save_answer_as = Save the answer as text…
ui_quit = Quit
ui_undo = Undo
ui_redo = Redo
ui_fill_down = Fill down
ui_fill_right = Fill right
ui_fill_left = Fill left
ui_fill_up = Fill up
ui_clear = Clear
ui_select_all = Select all
ui_check_row = Check this row as the answer…
ui_show_formulas = Show formulas
ui_arrows = Arrows
ui_minimap = Minimap
ui_answer_and_notes = Answer and notes
ui_presenter_mode = Presenter mode
ui_clear_marks = Clear the marks of the last edit
ui_zoom_in = Zoom in
ui_zoom_out = Zoom out
ui_actual_size = Actual size
ui_next_cell = Next cell
ui_previous_cell = Previous cell
ui_next_row = Next row
ui_previous_row = Previous row
ui_back_to_start = Back to the start
ui_cut = Cut
ui_copy = Copy
ui_paste = Paste
ui_colour_as = Colour as

## Window: answer

ui_grid_all_the_same = Compute the grid all the same
ui_without_grid = Compute it without a grid
ui_status = Status: { $reason }
ui_digits_to_come = Its digits appear as they are worked out.
ui_row_has_no_digit = A cell of the answer's row holds no digit.
ui_answer = The answer
ui_save = Save…
ui_save_answer = Save the answer
ui_copy_answer = Copy the answer
ui_digits = { $count } { $count ->
        [one] digit
       *[other] digits
    }
ui_places = { $count } { $count ->
        [one] place
       *[other] places
    }
ui_true_digits = { $count } true { $count ->
        [one] digit
       *[other] digits
    }
ui_true_places = { $count } true { $count ->
        [one] place
       *[other] places
    }
ui_wrong_digits = { $count } { $count ->
        [one] digit is
       *[other] digits are
    } wrong
ui_guard_hint = Extra digits that absorb the error of cutting each step short
ui_guard_digits = + { $count } guard { $count ->
        [one] digit
       *[other] digits
    }, in grey
ui_probably_prime = Probably prime
ui_provenance = { $origin } · { $certainty }
ui_origin_grid = From the grid
ui_origin_direct = Computed directly, without a grid
ui_proved = proved
ui_observed = error bound observed, not proved
ui_probable = probable, not proved
ui_in_base = in base { $base }
ui_last_rounded = the last one rounded
ui_period_repeats = { $count ->
        [one] the digit under the bar repeats for ever
       *[other] the { $count } under the bar repeat for ever
    }
ui_unproved = unproved
ui_compared = compared with the true value
ui_no_answer_named = This sheet names no answer. Select the row that holds its digits, and have them checked against the true value.
ui_check_selected_row = Check the selected row…

## Window: chaos

ui_chaos_title = May's equation, x → a·x·(1 − x)
ui_whole_diagram = Whole diagram
ui_chaos_introduction = Where x ends up, for each a. At a(n) the cycle doubles to period 2^n. Drag to move; pinch, or { $ctrl } and the wheel, to zoom.
ui_bifurcation_diagram = Bifurcation diagram
ui_doublings = The doublings
ui_chaos_go_on = Go on to n = { $next }
ui_ratio_of_gaps = ratio of gaps
ui_period = period
ui_zoom_in_here = Zoom in here
ui_chaos_ratios = Closing on Feigenbaum's constant
ui_chaos_limit = Each gap divided by the next. The limit is { $limit }…
ui_ratios_of_gaps = Ratios of the gaps

## Window: convergence

ui_convergence_waiting = Working out the partial sums…
ui_convergence_none = The partial sums have no value to plot.
ui_terms_give_places = { $terms } { $terms ->
        [one] term gives
       *[other] terms give
    } { $places } true { $places ->
        [one] place
       *[other] places
    }
ui_convergence_origin = Worked out directly from the series, not read from the grid. Edits do not change it.
ui_terms = terms
ui_axis_true_places = true places
ui_convergence_plot = True places against terms

## Window: digits

ui_should_be = should be { $digit }

## Window: expression box

ui_export = Export…
ui_export_hint = Write this grid as a live .xlsx workbook
ui_compute = Compute
ui_expression_hint = Type an expression: 70!, 2^200, 1/7, sqrt(2), pi
ui_expression = Expression
ui_functions = Functions
ui_auto = auto
ui_method = Method
ui_radix = Radix
ui_number_of_places = Number of places
ui_notation = Notation

## Window: findings

ui_score = Score: { $right } of { $of } { $of ->
        [one] cell
       *[other] cells
    }
ui_go_to_place = Go to { $place }
ui_nothing_wrong = Every formula was recalculated, and nothing wrong was found.
ui_nothing_wrong_so_far = Nothing wrong was found in what could be checked.
ui_wrong = Wrong ({ $n })
ui_could_not_check = Could not check ({ $n })
ui_could_not_check_hint = These may well be right: Ketagrid cannot work them out again.
ui_and_more = and { $more } more

## Window: formula bar

ui_go_to_cell = Go to a cell
ui_formula_bar = Formula bar
ui_cancel_edit = Give up this entry
ui_larger = Larger
ui_smaller = Smaller
ui_formulas = Formulas
ui_values = Values
ui_redo_edit = Redo the edit
ui_undo_edit = Undo the edit

## Window: lessons

ui_welcome = Long arithmetic, one cell at a time
ui_welcome_hint = Pick a lesson, type an expression above, or drop a workbook on this window to have it checked.
ui_open_workbook = Open a workbook…
ui_start_empty = Start from an empty sheet
ui_recent = Recent
ui_open_this_lesson = Open this lesson

## Window: sheet tabs

ui_changed = changed
ui_colours = Colours
ui_go_to = Go to…
ui_answer_row = The answer's row

## Window: methods

ui_methods_title = Four ways to e, then and now
ui_methods_introduction = Each point is a grid that this computer has just evaluated, cell by cell. The diamonds are the machines of 1958–62, as E. Wada reported them in 1962.
ui_axis_places = places
ui_cells_evaluated = Cells evaluated
ui_time = Time
ui_laps_heading = places; cells · time
ui_time_methods = Time them up to { $places } places
ui_open_lap = Open { $method } to { $places } places

## Window: dialogs

ui_no_file_dialog = This desktop offers no file dialog. Type the path of the file.
ui_path = Path
ui_check_range = Check { $range } as the answer
ui_expectation_hint = The selected row is read as one long number. What should it be? Type an expression, such as 70! or e.
ui_true_value = True value
ui_check = Check
ui_cancel = Cancel
ui_keep_your_edits = Keep your edits?
ui_unsaved_hint = This grid has edits that are in no file. Export it as a workbook to keep them.
ui_discard_edits = Discard the edits
ui_export_first = Export first…
ui_replace_file = Replace the file?
ui_exists = { $path } exists already.
ui_ok = OK
ui_replace = Replace
ui_large_workbook = A large workbook
ui_large_hint = It would hold { $formulas } formulas. A spreadsheet program will be slow to open it, and past ten million may not open it at all.
ui_export_all_the_same = Export all the same…
ui_keyboard = The keyboard
ui_play_or_pause = Play or pause
ui_key_step = Step while watching
ui_key_escape = Show all cells; clear marks
ui_key_cancel = Cancel a long calculation
ui_type_expression = Type an expression
ui_key_complete = Complete a function's name
ui_key_edge = To the edge of the cells
ui_key_arrow = { $with }+arrow
ui_select_range = Select a range
ui_edit_cell = Edit the cell
ui_key_enter_all = Enter into all selected cells
ui_close = Close

## Window: quiz

ui_quiz_over = That was the last cell.
ui_quiz_score = { $right } of { $asked } right
ui_quiz_question = What goes in { $cell }?
ui_your_answer = Your answer
ui_check_guess = Check
ui_reveal = Reveal
ui_quiz_right = Right! { $cell } is { $value }.
ui_quiz_revealed = { $cell } is { $value }.
ui_quiz_wrong = Not { $guess }. Try again.

## Window: side panel

ui_findings = { $n ->
        [0] Findings
       *[other] Findings ({ $n })
    }
ui_notes = Notes
ui_convergence = Convergence
ui_formulas_in_time = { $formulas } { $formulas ->
        [one] formula
       *[other] formulas
    } in { $time }
ui_radix_and_size = radix { $radix } · { $size }

## Window: stack

ui_words = Words
ui_type_key = Type { $key }
ui_space = space
ui_backspace = Delete the last character
ui_run = Run
ui_words_to_run = Words to run
ui_stack_calculator = The stack calculator
ui_stack_introduction = Numbers go on the stack, and each word works on the top of it, as in I. Sadakata's FORTH32. Try one of these:
ui_stack_entries = The stack, top first
ui_stack_places = { $places } { $places ->
        [one] place
       *[other] places
    }
ui_open_top = Open the top as a grid
ui_export_top = Export the top…
ui_stack_is_empty = The stack is empty.
ui_entries_in_all = { $more } entries in all

## Window: notices

ui_cancel_work = Cancel
ui_progress = Progress
ui_time_left = about { $time } left
ui_milliseconds = { $amount } ms
ui_seconds = { $amount } s
ui_minutes = { $amount } min
ui_hours = { $amount } h
ui_dismiss = Dismiss
ui_drop_here = Drop a workbook or a lesson to open it

## Window: top bar

ui_file = File
ui_edit = Edit
ui_view = View
ui_keys = Keys
ui_lessons = Lessons
ui_grid = Grid
ui_methods_for_e = Methods for e
ui_chaos = Chaos
ui_stack = Stack
ui_light_theme = Light theme
ui_dark_theme = Dark theme
ui_stop_presenting = Stop presenting
ui_present = Present
ui_copy_link = Copy link
ui_recent_files = Recent files
ui_theme_of_system = Theme of the system
ui_light = Light
ui_dark = Dark

## Window: player

ui_quiz = Quiz
ui_quiz_hint = Ask for each cell before it appears
ui_position = Position in the working
ui_pause = Pause
ui_play = Play
ui_show_all_cells = Show all cells
ui_speed = Speed
ui_cells_a_second = { $n } { $n ->
        [one] cell
       *[other] cells
    }/s

## Window: why

ui_cell_to_come = This cell is still to be worked out.
ui_why_this_number = Why this number?
ui_cell = cell { $cell }
ui_read_by = read by
ui_reads = reads

## Window: grid

ui_map_of_grid = Map of the whole grid
ui_cells = Cells
ui_cell_being_edited = Cell being edited
