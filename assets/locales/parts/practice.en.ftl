## Practice: the command

help_practice = Write a worksheet with other problems for each pupil, and the key
help_practice_pattern = A problem in quotes, with # for each random digit: "###*##", "#00#-###", "##.#+#.##", "#### div ##"
help_practice_output = The folder to write into; it is made if need be
help_practice_count = Problems on each sheet
help_practice_copies = Sheets, each with a blank line for the name
help_practice_names = A roster with a pupil on each line: text, CSV or a workbook
help_practice_sheet = The sheet of the roster, if it is a workbook with several
help_practice_encoding = The encoding of the roster, if it is guessed wrongly
help_practice_seed = Gives the same problems as before; the key shows it
help_practice_exact = Divisions leave no remainder
help_practice_carries = Whether each problem has carries or borrows
help_practice_no_hints = Squares do not turn green or red as they are filled
help_practice_force = Replace files of the same names
progress_drawing = drawing problems
practice_not_whole = it must be a whole number, such as 12
practice_summary = { $sheets ->
        [one] 1 worksheet
       *[other] { $sheets } worksheets
    } of { $count ->
        [one] 1 problem
       *[other] { $count } problems
    } on { $pages ->
        [one] 1 page
       *[other] { $pages } pages
    }, and the key
practice_wrote = wrote { $summary }, in { $folder } (seed { $seed })
practice_names_read = pupils: { $names }

## Practice: refusals

practice_empty_pattern = type a pattern such as ###*##, with # for each random digit
practice_no_pattern = '{ $typed }' is not a pattern; write one operation, with # for each random digit and no 0 in front of a number: ###+###+##, #00#-###, #.#*##, #### div ## or sqrt(####)
practice_many_addends = a problem may add at most { $most } numbers
practice_too_long = each number of a problem, and its result, may have at most { $most } digits; use a shorter pattern
practice_odd_places = a square has an even number of places, so no such root comes out; use a pattern such as sqrt(#.##)
practice_count_range = a sheet has from 1 to { $most } problems
practice_pupils_range = a set is for 1 to { $most } pupils
practice_negative = the second number is always larger than the first, so every difference would be negative; put the larger number first
practice_by_zero = the divisor is always 0, and nothing can be divided by 0
practice_no_quotient = the divisor never goes into the dividend; give the dividend more digits
practice_always_carries = every problem of this pattern has a carry or a borrow; allow carries, or change the pattern
practice_root_carries = square roots cannot be chosen by their carries; allow any
practice_none_fit = no problem of this pattern has the carries that were asked for, or comes out as it must; change the pattern, or ask for less
practice_none_found = no problem of this pattern was found that has the carries that were asked for, or comes out as it must; change the pattern, or ask for less
practice_too_few = { $found ->
        [one] only 1 problem fits
       *[other] only { $found } different problems fit
    }, and none may come twice among the { $wanted } of a sheet; ask for at most { $found }, or put more # in the pattern
practice_too_few_found = problems that fit are so rare that the search found only { $found }, and none may come twice among the { $wanted } of a sheet; ask for fewer, or change the pattern
practice_no_names = the roster has no names; put one pupil on each line
practice_not_a_folder = { $path } is a file; give the name of a folder
practice_exists = { $path } exists already, so nothing was written; choose another folder, or replace the files

## Practice: a roster's headings, with commas between them. The likeliest comes first.

roster_whole_name = full name, student name, student's name, pupil name, pupil's name, name, names, display name, student, students, pupil, pupils, learner, child
roster_family_name = last name, surname, family name, last
roster_given_name = first name, given name, forename, first

## Practice: the worksheet and the key

worksheet_tab = Problems
worksheet_addition = Addition
worksheet_subtraction = Subtraction
worksheet_multiplication = Multiplication
worksheet_division = Long division
worksheet_roots = Square roots
worksheet_number = Sheet { $number }
worksheet_name = Name
worksheet_score = / { $count }
worksheet_instruction = Write one digit in each square. The answer goes in the shaded squares.
worksheet_with_points = { $first } Write the decimal point in the same square as the digit before it.
worksheet_remainder = R
key_tab = Key
key_title = Key: { $title }
key_recipe = Pattern { $pattern } · { $count } to a sheet · seed { $seed }
key_exact = no remainders
key_no_carries = no carries
key_some_carries = with carries

## Practice: marking

practice_with_remainder = { $result } R { $remainder }
practice_right = problem { $number }: { $problem } = { $answer } is right
practice_wrong = problem { $number }: { $problem } is { $answer }, not { $written }
practice_by_rule = { $wrong }; { $how } ({ $rule })
practice_blank = problem { $number }: { $problem } has no answer; it is { $answer }
practice_lost = problem { $number } cannot be marked, as it or the squares for its answer have been deleted or changed
practice_heading = a worksheet
practice_heading_of = the worksheet of { $pupil }
practice_is_key = this is a teacher's key, which has nothing to mark
rule_carry_dropped = a carry is left out
rule_smaller_from_larger = in each column the smaller digit is taken from the larger
rule_borrow_not_taken = ten is borrowed, but the next digit is not lowered
rule_borrow_across_zero = borrowing goes wrong where it has to cross a zero
rule_partial_not_shifted = a partial product is not moved to the left
rule_zero_dropped = a zero is left out of the quotient
rule_point_misplaced = the decimal point is in the wrong place, or missing
rule_times_table = one fact of the times table is wrong
class_legend = { $right } right   { $wrong } wrong, by no known rule   { $blank } blank
class_legend_lost = { $legend }   { $lost } cannot be marked
class_extent = { $pupils ->
        [one] 1 pupil
       *[other] { $pupils } pupils
    }, { $problems ->
        [one] 1 problem
       *[other] { $problems } problems
    }
class_rule = { $rule } ({ $extent }): { $how }

## Practice: the window

ui_practice = Practice
ui_make_worksheets = Make worksheets
ui_mark_class = Mark a class
ui_pattern = Pattern
ui_pattern_hint = Each # is a random digit. Any other digit stays as it is.
ui_problems_each = Problems on a sheet
ui_copies = Pupils
ui_carries = Carries, borrows
ui_carries_any = Any
ui_carries_none = None
ui_carries_some = Some
ui_seed = Seed
ui_other_problems = Other problems
ui_exact = Divisions leave no remainder
ui_hints = Squares turn green or red as they are filled
ui_pupils_names = Pupils' names
ui_read_roster = Read a roster…
ui_names_hint = One on each line. With none, pupils write their own.
ui_save_worksheets = Save in a folder…
ui_download_worksheets = Download as a zip
ui_next_pupil = Next pupil
ui_previous_pupil = Previous pupil
ui_choose_folder = Choose the folder…
ui_choose_handed_in = Choose the workbooks…
ui_save_marks = Save as CSV…
ui_marking_introduction = Choose the worksheets that your pupils have filled in. Each problem is marked, and a wrong answer is traced to the faulty rule that gives it. The key is passed over, and no file is changed.
ui_pupil = Pupil
ui_all_right = Every problem is right.
ui_common_mistakes = Common mistakes
ui_no_common_mistakes = Nobody follows a known faulty rule.
ui_not_marked = { $file } is not marked: { $why }
ui_no_worksheet = it is not a practice worksheet
ui_nothing_to_mark = There is no pupil's worksheet here. Choose those that were handed in.
ui_worksheets_exist = { $path } has worksheets of these names already. Any answers in them would be lost.
ui_problems_score = Score: { $right } of { $of }
work_drawing = Drawing problems
work_reading_roster = Reading the roster
work_marking = Marking
purpose_roster = Read a roster
purpose_worksheets = Choose a folder for the worksheets
purpose_handed_in = Choose the folder of worksheets to mark
purpose_marks = Save the marks
window_kind_roster = Rosters
