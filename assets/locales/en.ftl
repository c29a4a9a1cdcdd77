### English. Every other file here has the same ids and variables; a new language is one new file.

language_name = English
cancelled = cancelled

## Remedies. $setting is a flag on the command line, and a plain name elsewhere.

cause_and_remedy = { $cause }; { $remedy }
remedy_or = {", or "}
remedy_set = use { $setting } { $value }
remedy_turn_on = add { $setting }
remedy_leave_out = leave out { $setting }
setting_digits = places
setting_sig = significant digits
setting_fraction = the fraction form
setting_repeating = the repeating form
setting_round = rounding
setting_base = the base
setting_group = the grouping
setting_radix = radix
setting_method = method
setting_room = room
setting_engine = engine
setting_verify = the check against the direct engine
setting_answer = the answer's range
setting_expect = the expected value
setting_large = the option for large workbooks
setting_force = the option to replace it

## Numerals

position_digit = digit { $number }
position_place = place { $number }
position_denominator = digit { $number } of the denominator
slip_sign = in its sign
slip_exponent = in its exponent
slip_length = in length ({ $given } digits for { $truth })
slip_at = from { $position }

## Sheets

sheet_answer = Answer
sheet_working = Working
sheet_reading = Reading
sheet_checks = Checks
sheet_writing = Writing
sheet_about = About
sheet_key = Key
sheet_marks = Marks
role_input = input
role_digit = digit
role_carry = carry
role_remainder = remainder
role_sum = sum
role_check = check
role_answer = answer
role_heading = heading
role_label = label
role_note = note
role_plain = plain
radix_unknown = `{ $typed }` is no radix: use a power of ten from 10 to 10^10, such as 1e8

## What a sheet's status begins with when it is not OK. None may begin with another.

trouble_not_a_number = not a number
trouble_too_large = too large for this grid
trouble_out_of_range = out of range
trouble_division_by_zero = division by zero
trouble_check_failed = a check failed
trouble_too_close = too close to call
trouble_with_detail = { $trouble }: { $detail }
