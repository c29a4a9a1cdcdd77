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

## Expressions that cannot be read

expr_empty = the expression is empty; try 70! or 2^100
expr_character = { $character } has no meaning here; the operators are + - * / ^ ! div mod
expr_percent = % is ambiguous; write mod for a remainder, or /100 for a percentage
expr_comma = this comma is ambiguous; write decimals with a point (1.5) and thousands in groups of three (1,500)
expr_mixed_separators = a call with both , and ; is ambiguous; separate its arguments with one of them, and write decimals with a point
expr_second_point = a number has at most one decimal point; group digits with spaces or underscores
expr_double_factorial = !! is ambiguous; write (n!)! for the factorial of a factorial
expr_log = log is ambiguous; write ln for base e, or log10 for base 10
expr_exponent = the exponent of a number must be a whole number within the limit of ±{ $most }
expr_near_name = unknown name '{ $name }'; did you mean '{ $near }'?
expr_unknown_name = unknown name '{ $name }'; use a number, a constant such as pi, or a function such as sqrt(2)
expr_missing_operand = a number is missing here
expr_missing_operator = an operator is missing here; write * to multiply
expr_unclosed = this parenthesis is never closed; add a )
expr_unopened = this parenthesis closes nothing; remove it or add a (
expr_stray_separator = this sign belongs only inside a call or with a name, as in mod(7; 2), sum(k=0..20, 1/k!) or p=61; p^2
expr_usage = write this as { $usage }
expr_arguments = wrong number of arguments ({ $given }); write { $usage }. Inside a call every comma separates arguments
expr_counter = '{ $name }' already has a meaning; count with another letter, such as k or j
expr_too_deep = the expression is nested deeper than the limit of { $most } levels; work it out in parts
expr_too_long = the expression is longer than the limit of { $most } numbers and signs; work it out in parts
expr_defined_later = '{ $name }' is used before it is given a value; put { $name }=… first
expr_name_taken = '{ $name }' already has a meaning, and capitals make no difference; choose another name
expr_name_limits = this passes the limit of { $most } names, each of at most { $length } characters; use fewer or shorter names
expr_missing_semicolon = a ; is missing here; write it between the parts, as in p=61; q=53; p*q
expr_unquoted = this quotation mark is never closed; add a "
expr_quoted = quotes hold one number, or a code of digits and letters with spaces or hyphens between them, such as "4000-1234"
expr_letters = a code with letters is not a number; only isiban takes one, and digits of another base are written like hex2dec("FF")
expr_base = the base must be typed as a whole number from 2 to 36, as in decimal("ZZ", 36)
expr_digits_of_base = this is not a whole number in base { $base }; use only the digits 0 to { $last }, with no sign or point
expr_needs_quotes = { $function } needs the characters themselves; write them in quotes, as in { $function }("…")
expr_not_outermost = { $function } gives text and not a number, so nothing can be computed from it; put it around the whole answer

## How something was read, where another reading may have been meant

note_uneven_spaces = digits with spaces between them were read as one number, { $read }; if they are separate numbers, put an operator between them
note_line_breaks = digits parted by line breaks or tabs were read as one number, { $read }; to add up a pasted column, put sum( ) around it
note_one_number = the list was read as one number, { $read }; part its numbers with commas or line breaks
note_not_mixed = { $whole } { $above }/{ $below } was read as { $whole }{ $above }/{ $below }; for a mixed number, write ({ $whole } + { $above }/{ $below })
note_mixed = { $whole } { $above }/{ $below } was read as one mixed number, ({ $whole } + { $above }/{ $below }); for anything else, put an operator after { $whole }
note_repeating = { $typed } was read as a repeating decimal; to multiply, put * before the bracket
note_comma_groups = { $typed } was read as one number with its digits grouped; write a point for decimals, or a space after each comma that parts two numbers
note_comma_parts = { $typed } was read as separate numbers, since a comma in a call parts arguments; for one number, leave the commas out and write decimals with a point
note_bracketed = { $typed } was read as a positive number; if the brackets mean that it is negative, write a minus sign
note_hyphens = { $typed } was read as a subtraction; if it is one code, put it in quotes: "{ $typed }"
note_excel_groups = this was read as { $ours }, as in mathematics; for what Excel would compute, write { $its }
note_excel_negative = { $call } was read without a sign, as { $ours }; Excel would give { $its }, which is that less { $all }
note_modulo_one = under mod, a negative power of an integer is an inverse, and modulo 1 that is 0; for the places of a fraction, write it with /

## Kinds of functions and of the stack's words

topic_arithmetic = arithmetic
topic_rounding = rounding and totals
topic_bases = other bases
topic_check_digits = check digits
topic_functions = functions
topic_whole_numbers = whole numbers
topic_constants = constants
topic_stack = stack
topic_compare = compare
topic_variables = variables
topic_printing = printing

## What an argument may be

domain_of = { $argument }: { $domain }
domain_separator = {"; "}
domain_any = any number
domain_divisor = a number other than 0
domain_modulus = an integer other than 0
domain_not_negative = a number that is not negative
domain_positive = a positive number
domain_up_to_one = a number from -1 to 1
domain_integer = an integer
domain_natural = a whole number that is not negative
domain_index = a whole index from 1 up
domain_code = a code of digits, or a whole number that is not negative
domain_iban = letters and digits in quotes
domain_digits = digits in quotes
domain_between = a whole number from { $least } to { $most }

## One line of help for each function and constant

function_mod = the remainder of a/b, with the sign of b
function_div = a/b rounded down
function_quotient = a/b cut toward zero
function_abs = the magnitude of x
function_trunc = x cut toward zero, to so many places or to none
function_sum = the sum of the term for each whole k from a to b; 0 if b < a
function_power = a to the power b
function_sqrt = the square root
function_cbrt = the cube root
function_root = the nth root; n must be odd if x is negative
function_exp = e to the power x
function_exp10 = 10 to the power x
function_ln = the natural logarithm
function_log10 = the logarithm to base 10
function_sin = the sine of x radians
function_cos = the cosine of x radians
function_tan = the tangent of x radians; none at an odd multiple of pi/2
function_atan = the angle in radians whose tangent is x
function_asin = the angle in radians whose sine is x
function_acos = the angle in radians whose cosine is x
function_fact = the factorial n!
function_perm = the ways to put r of n things in order; 0 if r > n
function_comb = the ways to choose r of n things; 0 if r > n
function_isqrt = the square root, rounded down
function_gcd = the greatest common divisor
function_fib = the nth Fibonacci number, from fib(0) = 0
function_powmod = a^b mod m; a negative b takes the inverse of a
function_digitsum = the sum of the decimal digits
function_parasitic = the least number (ending in d, from n to 9) that is multiplied by n when its last digit moves to the front
function_bernoulli = the nth Bernoulli number, with B(1) = -1/2
function_may = the a at which x → a·x(1−x) gains a cycle of period 2^n
function_sign = -1, 0 or 1, as x is negative, zero or positive
function_round = x rounded to so many places or to none; a half goes away from zero
function_roundup = x rounded away from zero, to so many places or to none
function_rounddown = x rounded toward zero, to so many places or to none
function_int = the greatest integer that is not above x
function_floor = x rounded down to an integer, or to a multiple of step
function_ceil = x rounded up to an integer, or to a multiple of step
function_total = the sum of a list, which may be a pasted column
function_product = the product of a list
function_min = the least of a list
function_max = the greatest of a list
function_lcm = the least common multiple
function_inverse = the number that, times a, leaves 1 mod m
function_isprime = 1 if n is prime, else 0; past 3.3×10^24 a 1 is only probable
function_dec2hex = n written in hexadecimal, with zeros in front to fill the places
function_dec2oct = n written in octal, with zeros in front to fill the places
function_dec2bin = n written in binary, with zeros in front to fill the places
function_base = n written in the base, with at least length digits
function_hex2dec = the value of hexadecimal digits
function_oct2dec = the value of octal digits
function_bin2dec = the value of binary digits
function_decimal = the value of digits in the base
function_luhn = the Luhn check digit to append, as on payment cards
function_isluhn = 1 if the code ends in its Luhn check digit, else 0
function_gs1 = the GS1 check digit to append (EAN, ISBN-13, SSCC)
function_isgs1 = 1 if the code ends in its GS1 check digit, else 0
function_isiban = 1 if an IBAN passes its mod 97 check, else 0
function_weightsum = the sum of the digits, from the right, times the weights in rotation
function_pi = the ratio of a circle's circumference to its diameter
function_e = the base of natural logarithms
function_ln2 = the natural logarithm of 2
function_ln10 = the natural logarithm of 10
function_gamma = Euler's constant

## Expressions that have no value

direct_division_by_zero = division by zero has no value; use a divisor other than 0
direct_factorial = a factorial needs a whole number that is not negative, as in 5!
direct_domain = { $usage } needs { $argument } to be { $domain }
direct_even_root = an even root of a negative number is not real; use an odd index, or a number that is not negative
direct_last_digit = parasitic(n, d) needs a last digit d from n to 9
direct_negative_base = this power of a negative number is not a real number; use a whole exponent, or a fraction with an odd denominator
direct_sum_bounds = a sum must count between whole numbers, as in sum(k=0..20, 1/k!)
direct_too_many_terms = the sum has more terms than the limit of { $most }; use a shorter range
direct_too_large = this number is too large: it needs more digits than the limit of { $most }; use smaller numbers
direct_too_small = this number is too small: it starts with more zeros than the limit of { $most }; ask for places instead of significant digits
direct_vague = this divides by zero or leaves a function's domain, as far as { $digits } extra digits can tell; simplify the part that cancels
direct_pole = tan has no value at an odd multiple of pi/2, and { $digits } extra digits cannot tell this angle from one; use another angle
direct_no_inverse = there is no inverse, because the number and the modulus have the common factor { $factor }; use numbers that share no factor
direct_negative_step = a positive number cannot be rounded to a negative step; use a positive step
direct_too_few_places = the number needs { $needed } digits, more than the places given; give at least that many, or leave the places out
direct_long_period = more places repeat than the limit of { $most }
direct_own_form = the expression already says how its answer is written
direct_not_rational = the value is not known to be rational, so it has no exact fraction
direct_not_integer = the value is not known to be an integer, so in another base it needs a number of places
direct_range = the number for { $setting } is outside its limits; use one from { $least } to { $most }
direct_conflict = { $one } and { $other } cannot be used together

## The stack calculator

stack_near_word = unknown word '{ $word }'; did you mean '{ $near }'?
stack_unknown_word = unknown word '{ $word }'; put spaces between words, or type 'words' for a list
stack_definition = '{ $word }' belongs to FORTH's definitions and loops, which this calculator does not have; write the words out
stack_too_few = too few numbers on the stack: '{ $word }' needs { $needed } and it holds { $held }; put the numbers before the word
stack_not_a_count = '{ $word }' needs a count; put a whole number that is not negative before it
stack_too_many_places = that is more places than the limit of { $most }; ask for fewer
stack_no_name = '{ $word }' needs a name after it, as in: variable x
stack_name_taken = '{ $word }' already has a meaning; choose another name
stack_no_variable = '{ $word }' must follow a variable's name, as in: x { $word }
stack_too_many_entries = the stack is at its limit of { $most } numbers; use drop or clear
stack_too_intricate = this number's expression passes the limit of { $levels } levels or { $operations } operations; print it, and go on from its digits

## Formulas that cannot be read

formula_unfinished = the formula ends too soon; { $expected } should follow
formula_unexpected = `{ $found }` at character { $at } is out of place; { $expected } should stand there
formula_number = `{ $number }` is not a number that a cell can hold; write it like 12, 0.5 or 1E8
formula_arguments = { $name } takes { $least ->
        [one] 1 argument
       *[other] { $least } arguments
    }, but has { $given }
formula_arguments_between = { $name } takes { $least } to { $most } arguments, but has { $given }
formula_too_deep = the formula is nested more than { $most } deep; spread it over several cells
formula_ragged = the rows of an array must all be as long; part values with `,` and rows with `;`
formula_a_constant = a number, a text in quotes, TRUE or FALSE
formula_an_operator = an operator
formula_an_operand = a number, a cell or a function
formula_a_cell = a cell such as B2
formula_comma_or_bracket = `,` or `)`
formula_closing_quote = a closing `"`

## Books that cannot be evaluated

engine_cancelled = cancelled
engine_too_large = this sheet needs more than { $gigabytes } GB of values kept at once; make its fills smaller, or let each row read only the rows just above it
engine_range_too_large = a formula reads more than { $millions } million cells through one range; add them up in parts

## What is wrong with a cell

fault_unsafe = { $step } reaches 10^14, where spreadsheet programs may get digits wrong
fault_mod = { $step } has a quotient of 1,125,900,000,000 or more, for which Excel gives #NUM!
fault_smaller_radix = { $cause }; use a smaller radix
fault_cycle = this cell depends on its own value; change a reference in the cycle
fault_error = { $error }: { $cause }
fault_div_zero = the divisor is 0 or an empty cell
fault_not_available = the value is not there
fault_name = a name or function is not known; check its spelling
fault_null = the ranges have no cell in common
fault_num = a number is too large, or outside the function's domain
fault_ref = a reference points at cells that are not there
fault_value = a value is of the wrong kind, such as text where a number belongs

## Why a cell's value in Excel is not known

fault_unsure = Ketagrid cannot be sure what Excel gives here: { $cause }
doubt_unsorted = the lookup needs its values in order, and they are not; sort them, or ask for an exact match
doubt_locale = text is read as a date, a time or a number in a way that depends on the program and its region
doubt_format = TEXT has a format that is not one of digits
doubt_elsewhere = the reference is to another file, or to a run of sheets
doubt_array = what { $name } does with an array here depends on the program and its version
doubt_arguments = { $name } has rules of its own for these arguments
doubt_large = the formula's arrays are too large to work out; use smaller ranges

## Why there is no plan

plan_no_grid = no grid computes { $part }
plan_may = may(n) has no grid: it runs on the direct engine alone
plan_unsafe_radix = at radix { $radix }, multiplying or dividing by { $short } would pass 10^14, beyond which spreadsheets lose digits (the largest safe radix is { $safe })
plan_wrong_method = the method { $method } computes { $constant }, which is not in the expression
plan_too_many_cells = the grid would pass the limit of 10^{ $power } cells: use smaller numbers or fewer places
plan_too_many_fills = the grid would pass the limit of { $most } fills: use smaller numbers or a shorter expression
plan_input_too_long = an input would pass the limit of { $most } digits in one cell: use a shorter number or less room
option_no_method = `{ $typed }` is no method: use series, horner, grouped or wheeler for e, machin for pi
option_no_number = `{ $typed }` will not do for { $setting }: use a whole number from { $least } to { $most }
option_no_switch = `{ $typed }` will not do for { $setting }: use true or false
option_foreign = { $setting } cannot be set here
plan_wrong_room = { $setting } lists { $lengths } lengths, and the count of numbers in the expression is { $inputs }: give one length for each number, or one for all

## Operands, and what they may be retyped as

label_with_b = { $row } ({ $b } in B)
need_number_between = a number from { $least } to { $most }, with up to { $places } places
label_as_far_as_the_grid_goes = as far as the grid goes
need_as_at_first = as small as at first
need_between = from { $least } to { $most }
need_while_within = as long as { $name } stays { $range }
need_within = { $name } must stay { $range }
need_not_negative = { $name } must not be negative

## Fractions, and whole numbers from them

label_first_expanded = first × other denominator
label_second_expanded = second × other denominator
label_numerator = numerator
label_denominator = denominator
need_nonzero = { $name } must not be 0
need_while_whole = as long as { $name } is a whole number
need_whole = { $name } must be a whole number
need_while_exact = as long as { $name } comes out exactly in { $places } places
need_exact = this grid only works if { $name } comes out exactly in { $places } places
need_whole_part = the whole part of { $name } is not certain

## Integer methods

label_unsigned = without its sign
stage_unlike_signs = If the signs differ
label_rounds_down = negative and inexact?
label_rounded_down = quotient, rounded down
label_other_remainder = divisor − remainder
label_signed_remainder = result (B is 1 if the signs differ)
label_divisor_or_one = divisor, or 1 if that is 0
label_sum_in_cell = sum within each cell
label_total = total
label_digit_sum = digit sum
need_parasitic_multiplier = a whole number from 2 to 9
need_multiplier_to_be = the multiplier must be { $range }
need_parasitic_last = a whole number from the multiplier to 9
need_last_digit_to_be = the last digit must be { $range }
label_last_digit = last digit
label_parasitic_step = digit × n + carry
label_digit = digit
stage_last_digits = Try each last digit
label_cycle = cycle (last digit in B, length in C)
label_shortest = the shortest
label_parasitic = parasitic number
label_steps = steps
label_carry_by_multiplier = carry (multiplier in B)
stage_factor = Factor { $k }
label_not_yet_zero = not yet 0?
label_multiplier_or_one = multiplier if B is 1, else 1
stage_binary_exponent = The exponent in binary
label_base_or_one = base if B is 1, else 1
label_sign_of_power = sign of the power
stage_exponent_place = The exponent's 2^{ $place } place: square, then multiply if it is 1
label_carry_going_on = carry (B is 1 while k goes on)
label_next_fibonacci = new { $row } (binary digit in B)
stage_double_index = Double k, then add the 2^{ $place } place of n

## Tangent and Bernoulli numbers

stage_triangle = The triangle of tangent numbers
stage_tangent_numbers = The tangent numbers
stage_divisors = The divisors 16^k − 4^k
stage_primes = The primes p for which p − 1 divides n
stage_numerator = The numerator
label_times_denominator = × the denominator
need_whole_numerator = the numerator is not whole
label_zero_or_odd = if n is 0 or odd
label_bernoulli_numerator = numerator (B is 1 if n = 2k)
stage_denominator = The denominator is their product
label_trial_division = MOD(p, 2), MOD(p, 3), … (p in B, factor in C)

## Methods for real numbers

need_while_apart = as long as { $name } is no nearer to 0 than 1e{ $exponent }
need_apart = { $name } is nearer to 0 than 1e{ $exponent }
need_and_not_zero = and not 0
need_positive = { $name } must be above 0
label_both_terms = numerator × denominator
stage_turn_over = A negative exponent turns the fraction over
need_exponent_not_positive = the exponent of { $name } must not be above 0
need_while_same_sign = as long as each exponent keeps its sign
need_exponent_not_negative = the exponent of { $name } must not be negative
need_below = below 1e{ $exponent }
label_turned = { $row } (B is 1 if turned over)
need_unchanged = but unchanged while the base is negative
need_same_exponent = a negative base needs the exponent { $name }
need_exponent_of_zero = 0 needs an exponent above 0
need_index = but not 0, and odd for the root of a negative number
need_positive_index = the index of a root must be above 0
need_odd_index = a negative number has no even root
label_q = q (B is 1 unless the base is 0)
stage_power_exact = Is the power exact?
label_power_times_d = power × d
label_tenths = tenths
label_m_and_fraction = m, and a fraction
stage_power_test = Is m^b × d = d^b × t^a?
label_exact_power = power (B is 1 if it is exact)
stage_add_term = Add the term for { $variable } = { $k }
need_limits = { $name } must keep within { $first }..{ $last }
need_while_limits = as long as the sum keeps within { $first }..{ $last }
label_term_within = term (B is 1 within the limits)
label_from = from
label_to = to

## Writing the answer

need_last_digit = the last digit is not certain
stage_divide_out = Numerator ÷ denominator
stage_digits_true = Are the digits true?
stage_lowest_terms = In lowest terms
label_fewest_places = fewest places to show
label_digits_ending = digits (B is 1 if they end)
stage_in_base = In base { $base }
stage_significant = Significant digits

## Notes on how each grid works

notes_addition = Digits are added from the right, and each carry goes to the left. With unlike signs the smaller number is replaced by its complement, so no digit is ever negative.
notes_multiplication = The multiplier is taken from the right, and each digit times the multiplicand is added in at its place. A long product saves each carry for the next step, and passes them along once at the end. The check row holds the remainders of the factors and of the product, which must agree.
notes_division = Division goes from the left, and each remainder is passed on. With a long divisor, each piece of the quotient is guessed from the leading figures, and is never too large. What it misses is made up afterwards: by the next guess, or by trying the divisor once more. Casting out checks the result.
notes_power = For each binary digit of the exponent the number is squared, and multiplied by the base if that digit is 1.
notes_factorial = Each step multiplies the row above. With x = digit above × multiplier + carry from the right, the carry is QUOTIENT(x, radix) and the new digit is MOD(x, radix).
notes_comb = Step k multiplies by n − k + 1 and divides by k, which leaves no remainder.
notes_fib = Each Fibonacci number is the sum of the two before it. A large index is reached by doubling.
notes_gcd = Each divisor is divided by its remainder in turn. The last remainder that is not 0 is the greatest common divisor.
notes_square_root = Each step of x ← (x + N/x) ÷ 2 nearly doubles the figures of the root that are right.
notes_parasitic = Each digit, times n plus the carry, gives the digit to its left, until the last digit comes round again.
notes_stages = Each stage works out one part of the expression.
notes_modular_power = For each binary digit of the exponent the number is squared, and multiplied by the base if that digit is 1. Only the remainder of each product is kept, so the numbers stay short. A long exponent of a long base is taken four binary digits at a time, with a table of the powers up to the 15th.
notes_horner = Q starts at 0 and becomes (1 + Q)/n, for n counting down to 2. Then e = 2 + Q. The 1 enters each division from the left, as a remainder.
notes_grouped = Several steps of Q ← (1 + Q)/n are taken at once, as Q ← (c + Q)/d. Early errors are divided away by the later steps, so the rows start short and widen.
notes_wheeler = Q ← (1 + Q)/n is worked on a narrow strip, in several runs. Each run starts from the remainders of the one before and gives the next digits. Residues check every row.
notes_e = e = 1 + 1/1! + 1/2! + …. Each term is the one above divided by n, from the left, with the remainders in the row below. The columns are added up and the carries passed on.
notes_pi = pi = 16 atan(1/5) − 4 atan(1/239), and atan(1/b) = 1/b − 1/(3b³) + 1/(5b⁵) − …. Each power is the one before divided by b², and each term its power divided by 1, 3, 5, ….
notes_ln2 = 2 and 10 are products of powers of 16/15, 25/24 and 81/80, and ln((b + 1)/(b − 1)) = 2(1/b + 1/(3b³) + 1/(5b⁵) + …).
notes_gamma = gamma = 1 + 1/2 + … + 1/(N − 1) + 1/(2N) − ln N, corrected by the terms B(2k)/(2k N^2k). The Bernoulli numbers B come from the triangle of tangent numbers.
notes_bernoulli = A triangle of small multiples gives the tangent numbers T(k), and for n = 2k, B(n) = ±n T(k)/(16^k − 4^k). Its denominator is the product of the primes p for which p − 1 divides n.
notes_root = The n-th root is exp(ln x / n). Raising its first digits to the n-th power tells whether it is exact.
notes_exp = A power of ten is split off, and what is left is halved until its series is short. The sum is then squared once for each halving.
notes_ln = A power of ten is split off, and then four factors (b + 1)/(b − 1), whose logarithms need only short divisions. What is left is so near 1 that its series is short.
notes_sin = Whole turns are dropped, and the angle is halved until the series for its cosine is short. cos 2r = 2 cos² r − 1 undoes each halving. The sine is a quarter turn behind.
notes_atan = Four angles atan(1/b), which need only short divisions, are taken away. What is left is so small that its series is short.
notes_fractions = Each stage works out one part of the expression. A fraction keeps its numerator and denominator apart, and is divided out as late as possible.
notes_of_integers =
    A number runs along a row, one digit of radix { $radix } in each cell. Column B holds a row's own value, such as its multiplier or its sign. A sign is 1 or -1.
    { $method }
notes_of_reals =
    A number runs along a row, one digit of radix { $radix } in each cell. Column B holds a row's own value, such as its divisor.
    { $method }
    Where digits are cut off, a few more are worked out than are shown. The status is OK only if these guard digits prove that the error cannot reach the answer.

## Names

label_numerator_of = numerator of { $name }
label_scaled = { $label } × 10^{ $places }
label_denominator_of = denominator of { $name }
stage_value_of = The value of { $name }

## Remainders of powers

label_inverse_or_base = the inverse if B is 1, else the base
stage_is_whole = Is { $name } a whole number?
need_while_fractional = as long as { $name } is no whole number
need_fractional = { $name } must not be a whole number, since mod would then take an inverse
stage_modulus = The modulus

## Rounding

label_half = a half, in tenths
label_half_added = with a half added
label_one_further = 1 further from 0?
label_made_whole = made whole
label_nonzero = not 0?
label_places = places to keep, n
label_point_moved = with the point n to the right
label_point_back = result × 10^{ $most }
need_positive_step = a positive number needs a positive step

## Lists

stage_column = Add up each column
label_positive_columns = column sums where B is 1
label_negative_columns = column sums where B is -1
label_least_so_far = least so far (B is 1 if it stays)
label_greatest_so_far = greatest so far (B is 1 if it stays)
stage_lcm = The least common multiple of the first { $count }
label_lcm_so_far = lcm so far
label_five = 5 to add, for rounding

## Notes on rounding and lists

notes_round = The point is moved to just after the last place to keep, and what follows it is cut off. To round to the nearest, a half is added first; to round up, 1 is added afterwards unless nothing was cut. Then the point is moved back.
notes_floor = The number is divided by the step, if there is one, and the places are cut off. Where that went the wrong way, the result goes 1 further from 0. It is then multiplied by the step.
notes_sign = The result is 0 if every digit is 0, and otherwise the sign of the number.
notes_total = The numbers are written one under another, and each column is added up. The carries are then passed to the left, once. Negative numbers get a total of their own, which is taken away.
notes_product = Each number in turn multiplies the product of those before it.
notes_extreme = Each number in turn is compared with the best of those before it. The signs decide, or else the leftmost digits that differ.
notes_lcm = lcm(a, b) = a × (b ÷ gcd(a, b)), where the greatest common divisor comes from Euclid's algorithm. A longer list is taken one number at a time.
notes_remainders = The remainder of a sum or a product can be found from the remainders of its parts, so only those are kept and the numbers stay short. A power is squared for each binary digit of its exponent, and multiplied by the base if that digit is 1. A long exponent of a long base is taken four binary digits at a time, with a table of the powers up to the 15th. For a negative exponent the base is replaced by its inverse.

## Headings of stages on the working grid

stage_test_root = Square the root to test it
stage_heron = Heron's rule: the root to { $figures } figures
stage_halve = Halve the argument { $times } times
stage_run = Run { $run }
stage_horner = Q ← (1 + Q)/n
stage_take_away_ln = Take away ln { $n }
stage_grouped = Q ← (c + Q)/d
stage_terms_of_e = The terms 1/n!
stage_sum_of_e = Their sum, e
stage_at_most_one = z = |x| or 1/|x|, whichever is at most 1
stage_in_turns = The angle in turns, x/2π
stage_double_angle = cos 2r = 2 cos² r − 1, { $halvings } times
stage_split_logarithm = x = m × 10^k, and z = (m − 1)/(m + 1)
stage_is_root_exact = Is the root exact?
stage_exp_as_power = exp(x) = 10^t, with t = x/ln10
stage_split_exponent = t = k + f, with k whole and f from 0 to 1
stage_times_ten_to_k = Times 10^k
stage_square_back = Square { $halvings } times
stage_take_angle = Take { $function }(1/b) from { $function } z, step { $step }
stage_add_angles = Add up the angles
stage_exponent_places = The exponent's places from 2^{ $place } down to 1, a block for each: square, then multiply if it is 1
stage_hexadecimal_exponent = The exponent in base 16
stage_small_powers = The base to the powers up to { $last }, a block for each
stage_table_of_powers = The table of those powers
stage_hexadecimal_digits = For each further digit of the exponent: square four times, then multiply by that digit's power from the table
stage_euclid_table = Euclid's table: divide the divisor by the remainder, until that is 0
stage_euclid_first = Euclid's first step, by long division
stage_euclid_in_blocks = Euclid's other steps, a block for each: take the smaller number from the larger, q times
stage_add_fractions = Add the fractions for { $name } = { $first } to { $last }, a block for each
stage_each_term = The terms for { $name } = { $first } to { $last }, a block for each
stage_both_parts = Divide out the first terms' fraction, and add the column's total

## Labels of rows. B is the column beside the labels. Columns are totalled by the labels of
## partial products, terms and reciprocals: keep those unlike the others, and free of * ? ~ and quotes.

row_carry = carry
row_remainder = remainder
row_quotient = quotient
row_sum_so_far = sum so far
row_square = square
row_result = result
row_term = term
row_one = one
row_multiplier = multiplier
row_multiplicand = multiplicand
row_divisor = divisor
row_dividend = dividend
row_in_one_cell = in one cell
row_along_a_row = along a row
row_power = power
row_answer = answer
row_with_units = with its units digit
row_significant = significant digits
row_this = to compare
row_that = compared with
row_compare = compare, from the right
row_first = first term
row_second = second term
row_first_or_complement = first, or its complement if B is 1
row_second_or_complement = second, or its complement if B is 1
row_take_away = take away
row_each_remainder = each digit's remainder
row_remainder_as_digit = remainder (the last one in B)
row_either = either
row_or = or
row_its_sign = its sign
row_opposite_sign = opposite sign
row_never_zero = divisor, never 0
row_last_remainder = last remainder
row_shifted_back = remainder, shifted back
row_places_to_shift = places to shift
row_divisor_shifted = divisor, shifted
row_its_complement = its complement
row_to_guess_with = to guess with
row_leading_and_one = leading figures + 1
row_dividend_shifted = dividend, shifted
row_no_carries = no carries yet
row_first_left = first digits of the dividend
row_saved_by_piece = saved carry (next piece in B)
row_saved_by_digit = saved carry (next digit in B)
row_carries_passed = what is left, with its carries
row_guesses_in_place = the guesses, at their places
row_left_by_guess = what is left (guess in B)
row_once_more = carry (B is 1 if it goes once more)
row_remainder_by_quotient = remainder (quotient in B)
row_brought_down = brought down (next digit in B)
row_guess_times = guess × divisor (guess in B)
row_carry_by_complement = carry, by complement
row_what_is_left = what is left
row_result_sign = sign of the result
row_from_zero = start from 0
row_product_so_far = product so far
row_carry_by_digit = carry (next digit in B)
row_column_sums = column sums
row_pairs_to_shift = pairs to shift
row_shifted_by_pairs = shifted by pairs
row_root_or_more = root, or 1 more
row_its_square = its square
row_one_too_large = 1 too large?
row_excess = excess
row_square_root = square root
row_leading = leading figures
row_their_root = their root
row_half_of_that = x, half of that
row_shifted = shifted
row_moved = moved by whole digits
row_length = length from here (the longest in B)
row_room_to_carry = with room to carry
row_is_exact = exact?
row_special_case = result (B is 1 in a special case)
row_times_argument = times the argument
row_with_guard = with guard digits
row_is_proved = digits proved?
row_guard_sum = guard digits, added up
row_new_residue = q′n + new
row_old_residue = old + q′
row_differ = differ?
row_summation = summation
row_q_from_zero = Q starts at 0
row_reciprocal = 1/n, with n in B
row_harmonic_sum = harmonic sum
row_all_added = all that is added
row_all_subtracted = all that is subtracted
row_halfway = halfway
row_times_z = times z
row_one_less_fraction = 1 − the fraction
row_f_rounded = f (B is 1 if t was rounded down)
row_whole_part = whole part
row_two_figures = two figures
row_sign_of_k = sign of k
row_square_of_first = square of its first places
row_hundredths = hundredths of a turn
row_quarter_earlier = a quarter turn earlier
row_the_smaller = the smaller (B is 1 if |x| ≥ 1)
row_the_larger = the larger (B is 1 if |x| ≥ 1)
row_atan_of_size = atan |x| (B is 1 if |x| ≥ 1)
row_right_angle_less = π/2 − that
row_turn_as_angle = the fraction of a turn × 2π
row_less_one = less 1
row_sum = sum
row_product = product
row_difference = difference
row_radix = radix { $radix }
row_as_typed = as first typed; the grid computes { $general }
row_is_there = { $trouble }?
row_with_sign = { $label } (sign in B)
row_with_divisor = { $label } (divisor in B)
row_partial_product = partial product
row_check = check mod { $modulus }: { $law }
row_wrong = wrong
row_yes = yes
row_no = no
row_times = × { $factor }
row_times_ten_to = times 10^{ $decimals }
row_one_and_that = 1 { $sign } that
row_term_to = { $sign ->
    [0] add term
   *[1] subtract term
}
row_total_to = { $sign ->
    [0] total to add
   *[1] total to subtract
}
row_checks_so_far = checks so far (rows copied in B)
row_exponent_digit = next binary digit of the exponent
row_last_divisor = last divisor that is not 0
row_gcd = greatest common divisor
row_gcd_or_first = gcd (if B is 0, one number was 0: the other)
row_gcd_or_m = gcd (if B is 0, a mod m was 0: m)
row_t_or_zero = its |t| (0 if B is 0)
row_larger = larger number (steps done in B)
row_smaller = smaller number
row_t_of_larger = |t| of the larger (sign in B)
row_t_of_smaller = |t| of the smaller
row_first_figures = first { $figures } figures
row_places_k = k: places to move the smaller, if it is far shorter
row_times_q = q: times it goes in, by the first figures
row_multiple_residue = q × 10^k mod { $modulus }
row_moved_k_places = the smaller's, moved k places
row_larger_less_that = what is left: the larger − q × that
row_t_of_what_is_left = its |t|: the larger's + q × that
row_next_counter = next { $name }
row_numerator_so_far = numerator so far (sign in B)
row_denominator_so_far = denominator so far
row_numerator_of_sum = numerator of the sum
row_exact_so_far = all exact so far?
row_term_to_add = term to add
row_term_to_take = term to take away
row_column_sums_of = column sums of each { $label }
row_only_input = the number
row_input = { $number ->
    [1] first number
    [2] second number
    [3] third number
   *[other] number { $number }
}

## Headings of the sheets that read, check and write

column_input = input
column_as_typed = as typed
column_sign = sign
column_without_sign = without sign
column_digits = digits
column_not_digits = not digits
column_full_length = at full length
column_verdict = verdict
column_as_used = as used
column_as_number = as a number
column_largest = largest
column_trouble = trouble to look for
column_found = the first one found
column_snippet = number
column_digit = digit
column_padded = padded
column_first_space = first space
column_spaced = spaced
column_shown = shown
column_joined = joined
column_euclid_dividend = dividend
column_euclid_divisor = divisor
column_euclid_check = check
column_place_in_list = which input

## What an input may be retyped as

allowed_and = {"; and "}
allowed_with_proviso = { $range }, { $clause }
allowed_either_sign = of either sign
allowed_not_negative = not negative
allowed_decimal = a number with up to { $digits ->
    [one] 1 digit
   *[other] { $digits } digits
} before the point and { $places } after it, { $sign }
allowed_digits = a whole number of up to { $digits ->
    [one] 1 digit
   *[other] { $digits } digits
}, { $sign }
allowed_no_larger = a whole number no larger than the original one, { $sign }
allowed_either_way = a whole number from -{ $most } to { $most }
allowed_up_to = a whole number from 0 to { $most }
allowed_fixed = fixed: the grid is laid out for this value
allowed_below = as long as { $name } stays below 1e{ $above }

## What follows the trouble in a sheet's status

why_answer_error = the answer holds an error
why_not_reduced = the argument was not reduced
why_below = { $name } must stay below 1e{ $above }
why_input_fixed = { $name } cannot be changed on this grid
why_not_in_range = { $name } is not in its range
why_must_be = { $name } must be { $range }
why_type_as_text = a number cell keeps { $digits } digits, so type { $name } as text
why_cell_error = a cell holds an error
why_casting_out = casting out { $modulus }s, in row { $row }
why_residues_differ = the residues of a row in run { $run } differ
why_euclid_fails = a step of Euclid's algorithm does not add up
why_listed_not_in_range = a number of the list is not in its range

## Inputs in other forms

column_plain = plain characters
why_comma = { $name } has a comma: write a point for a decimal comma, and nothing between the digits
allowed_code = a code of up to { $digits ->
    [one] 1 digit
   *[other] { $digits } digits
}, with any spaces and hyphens
allowed_iban = a code of up to { $most } letters and digits, with any spaces and hyphens
allowed_in_base = a whole number in base { $base } of up to { $digits ->
    [one] 1 digit
   *[other] { $digits } digits
}, not negative
allowed_between = a whole number from { $least } to { $most }
row_as_text = as text
row_in_base = { $name } in base { $base }
row_carry_by_position = carry (position in B)
row_times_base_and_figure = × { $factor } + next digit (in B)

## The modular inverse

notes_inverse = Euclid's algorithm is run on m and a. Beside each remainder r stands a t with r ≡ a × t (mod m): each row is the last but one, less q times the last. If the last remainder that is not 0 is 1, its t is the inverse.
stage_extended_euclid = The extended Euclid table: each r ≡ a × t (mod m)
stage_read_inverse = The last t gives the inverse
column_q = quotient q
column_r = remainder r
row_modulus = m, never 0
row_step = step
row_first_t = t of { $start ->
    [0] m
   *[1] a
}
row_last_nonzero = last r that is not 0: the gcd
row_its_t = its t
row_t_or_plus_m = t, or t + m if t is negative
row_inverse = inverse
row_inverse_or_plus_m = inverse (B is 1 if t is negative)
row_check_inverse = check: a × inverse mod m
why_no_inverse = { $a } has no inverse mod { $m }, since both have the factor { $factor }
why_inverse_fails = the number times its inverse does not leave 1

## Primes

notes_isprime = Miller and Rabin's test. For each base a, square-and-multiply runs along the binary digits of n − 1, mod n. A prime makes x either 1 or n − 1 at the last digit 1, or n − 1 later on. One base that fails proves that n is not prime. Passing all 13 proves that it is, below 3.3 × 10^24; above that it is only probable.
stage_all_bases = Each base to the power n − 1, mod n: a column for each base
stage_less_one_in_binary = n − 1 in binary
stage_to_base = { $base } to the power n − 1, mod n: a block for each binary digit
stage_verdict = The verdict
row_above_one = 2 or more?
row_n_or_two = n, or 2 if it is less
row_base = base
row_base_or_one = the base if that is 1, else 1
row_next_binary_digit = next binary digit of n − 1
row_x_and_digits_left = x (binary digits left in B)
row_x_and_steps_left = x (steps left in B)
row_power_by_exponent = base to the power in B
row_power_of_first_digit = power for the first digit (in B)
row_hexadecimal_digit = digit of the exponent
row_x_or_power = x while B > 0, then the digit's power
row_square_mod = x² mod n (binary place in B)
row_times_base_mod = x: times the base if the digit in B is 1
row_passed = passed so far?
row_passed_or_n = passed, or the base is n?
row_all_passed = 2 or more, and every base passed?
row_proved_below = the test is a proof below
row_only_probable = only probable?
row_is_prime = prime?
row_certainty = certainty
prime_only_probable = probable: above 3.3 × 10^24, passing the test to 13 bases does not prove a prime

## Check digits

notes_luhn = From the right, every other digit is doubled, and 9 is taken from a result above 9. With its check digit, which is not doubled, a sound code has a total that ends in 0.
notes_gs1 = From the right, the digits count three times and once in turn. With its check digit, which counts once, a sound code has a total that ends in 0.
notes_weightsum = From the right, each digit is multiplied by the next weight, and the weights start again when they run out. The products are added.
notes_iban = The country and the check digits move to the end, and the letters A to Z become 10 to 35. A sound IBAN then leaves 1 when it is divided by 97. Each country's own format is not checked.
row_code = code
row_code_padded = with zeros in front
row_digit = digit
row_weight = weight
row_which_weight = which weight
row_digits_of_weight = sum of the digits with weight { $number }
row_weighted_total = sum of digit × weight
row_without_sign = without its sign
row_luhn_product = digit × weight, less 9 if above 9
row_check_digit = check digit: up to the next ten
row_ends_in_zero = does the sum end in 0?
row_iban_shape = 2 letters, 2 digits, 1 to 30 more?
row_iban_moved = first four moved to the end
row_iban_number = with A = 10, …, Z = 35
row_iban_next = remainder, then the next 9 digits
row_iban_remainder = remainder by 97
row_iban_valid = right shape, and 1 left?

## Other bases, and places that repeat

notes_conversion = The number is divided by the base again and again. The remainders, read from the last upward, are its digits in that base.
stage_divide_by_base = Divide by the base again and again
stage_whole_in_base = The whole part in base { $base }
stage_place_by_place = Times { $base } for each place
stage_gather_figures = The places, in one table
stage_find_period = Which places repeat?
stage_round_last_place = Round the last place
column_figure = digit
column_remainder_times = remainder × { $base }
column_rounded = rounded
column_same_as_last = same as the last?
column_before_cycle = before the cycle?
row_base_to_use = base
row_place = place
row_after_whole_part = left after the whole part
row_carry_is_figure = carry (the last, in B, is the next digit)
row_times_base_rest = × { $base }, without the whole part
row_twice_remainder = twice the remainder
row_half_or_more = a half or more left?
row_five_tenths = tenths in a half
row_plus_half = what is left, plus a half
row_first_comes = the last remainder first comes at place
row_comes_again = times that it comes again
row_period = places that repeat
row_places_once = places before those
allowed_repeats_within = as long as the answer ends or repeats within { $places } places
why_period_too_long = the answer must end or repeat within { $places } places
why_too_few_places = the answer has more digits than { $name } allows

## Sums on paper

setting_paper = paper
sheet_paper = Paper
help_paper = Lay one + - * div / or sqrt out as a pupil writes it
paper_no_method = { $part } cannot go on paper, which takes one addition, subtraction, multiplication, division or square root
paper_not_a_number = paper takes one operation on plain numbers, and { $part } must be worked out first
paper_not_decimal = paper takes decimal numbers, and { $part } is not written as one
paper_negative = paper takes no negative numbers, and { $part } has a minus sign
paper_negative_difference = the difference would be negative, since { $b } is more than { $a }; on paper the larger number goes on top
paper_too_many = paper takes a sum of up to { $most } numbers
paper_too_long = a number on paper has up to { $most } squares, with the zeros for its places
paper_unsafe_radix = at radix { $radix } this sum on paper would leave the range that spreadsheets keep exactly; the largest safe radix is { $safe }
paper_needs_digits = a division on paper must be told how many places to work to, or be written with div for a whole quotient and its remainder
paper_plain_decimals = paper gives its answer as a plain decimal, so { $setting } does not go with it
paper_no_exercise = an exercise asks for a grid's formulas; for sums that pupils work on paper, make practice sheets (ketagrid practice)
paper_why_check = the result on paper is not that of the inputs
paper_why_negative = the number that is taken away must not be the larger one
paper_why_zero = the divisor must not be 0
paper_why_no_lines = the page has too few lines for so short a divisor
paper_stage_aside = What is worked out aside
paper_row_read = as written on paper
paper_row_carry = carry
paper_row_borrow = borrow
paper_row_step = step
paper_row_trial = trial digits
paper_row_trial_product = trial product
paper_row_digits = digits
paper_row_remainder = remainder
paper_row_shown = step to write
paper_row_line = line to write
paper_notes_add = Add each column, from the right. Write the last digit of its total, and carry the rest to the top of the next column.
paper_notes_subtract = Subtract each column, from the right. Where the upper digit is too small, borrow from the digit on its left. A digit that has lent is struck through, and what it has become stands above it.
paper_notes_multiply = Multiply by each digit of the lower number, from the right, and end each line under that digit. Then add the lines. The product has as many places as both numbers together.
paper_notes_divide = Divide, multiply, subtract, bring down, and begin again. If the divisor has a point, both points first move right until it is whole. What is left at the bottom is the remainder.
paper_notes_root = Mark off pairs of digits from the point. For each pair, double the root so far, and find the largest digit that can be put after that and multiplied by it without passing what is left. The numbers on the left keep track of the doubling.
paper_notes_radix = Here each square holds { $digits } decimal digits, as one large digit, so it is { $radix } that is carried or borrowed. Nothing else changes.
paper_notes_live = Every digit is a formula. Type other numbers of the same lengths into the inputs, and the page is worked again.

## In a pupil's words

pupil_then = { $first } { $second }
pupil_given = This is a digit of the problem. To change it, retype its number among the inputs.
pupil_nothing = With these numbers nothing is written here.
pupil_ask = { $sum } = ?
pupil_fact = { $sum } = { $total }.
pupil_fact_with_carry = { $sum } = { $product }, and the { $carry } carried makes { $total }.
pupil_write = Write { $digit }.
pupil_write_and_carry = Write { $digit }, carry { $carry }.
pupil_write_carry = Only the carry is left. Write { $digit }.
pupil_write_down = Nothing else is in this column. Write { $digit }.
pupil_no_leading_zero = A 0 in front is not written.
pupil_point_down = Put the point straight under the others.
pupil_borrow = { $digit } is less than { $taken }, so borrow from the { $lender }. It becomes { $lowered }, and the { $digit } becomes { $raised }.
pupil_borrow_across = { $digit } is less than { $taken }, and a 0 has nothing to lend, so borrow from the { $lender }. It becomes { $lowered }, { $zeros ->
        [one] the 0 between
       *[other] each 0 between
    } becomes { $nine }, and the { $digit } becomes { $raised }.
pupil_ask_borrow = { $digit } is less than { $taken }, so borrow. What does the { $digit } become?
pupil_next_line = Now multiply by the { $factor }, and start right under it.
pupil_times_zero = Any number times 0 is 0. Write 0.
pupil_add_lines = Now add the lines.
pupil_point_product = The two numbers have { $first } + { $second } = { $places } { $places ->
        [one] place
       *[other] places
    }. Count as many from the right, and put the point there.
pupil_zeros_in_front = Fill up with 0 in front.
pupil_ask_places = How many digits come after the point?
pupil_move_points = Both points have moved { $places } { $places ->
        [one] place
       *[other] places
    } to the right, to make the divisor the whole number { $divisor }. The quotient stays the same.
pupil_ask_move = How many places did the points move, to make the divisor whole?
pupil_goes = { $divisor } into { $current } goes { $digit ->
        [one] once
       *[other] { $digit } times
    }. Write { $digit } on top.
pupil_goes_not = { $divisor } does not go into { $current }. Write 0 on top.
pupil_trial = Try { $trial }: { $divisor } × { $trial } = { $product } is more than { $current }. Take one less, and write { $digit } on top.
pupil_ask_goes = How many times does { $divisor } go into { $current }?
pupil_multiply = Multiply: { $sum } = { $total }.
pupil_subtract = Subtract: { $sum } = { $total }.
pupil_bring_down = Bring down the { $brought }, to make { $current }.
pupil_point_above = Put the point on top, straight above the one below.
pupil_nothing_left = Nothing is left over. That makes { $result }.
pupil_remainder = That makes { $result }, remainder { $remainder }.
pupil_remainder_point = The remainder's point is under the one that the problem had.
pupil_double = Double the root so far: { $root } × 2 = { $twice }.
pupil_root_first = The largest square up to { $current } is { $digit } × { $digit }. Write { $digit } on top.
pupil_root_next = The largest digit □ for which { $twice }□ × □ is at most { $current } is { $digit }. Write { $digit } on top.
pupil_ask_root_first = What is the largest number whose square is at most { $current }?
pupil_ask_root_next = What is the largest digit □ for which { $twice }□ × □ is at most { $current }?

## One record in one row

in_row_too_wide = this calculation needs more than the { $most } columns of one row; write the answers to a .csv file instead
in_row_no_grid = { $reason }; a workbook needs a grid, so write the answers to a .csv file instead
in_row_no_layout = this calculation cannot be laid out in one row; write the answers to a .csv file instead
in_row_unfilled = no working: open the folded columns with the + above them, and fill down again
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
list_notes_working = The working is folded away to the right of the status. The + above the column letters opens it. In LibreOffice, open it before you fill down.
list_notes_total = The total is exact, and takes in every row, also those that a filter hides. It is withheld while a record is not OK.
table_too_many_rows = the records and the spare rows come to { $rows }, and a worksheet has { $most } under its header; write the answers to a .csv file instead
table_too_many_formulas = the workbook would hold { $formulas } formulas, and here the most is { $most }; save the answers as CSV, or use the Ketagrid program
table_changed = the table changed while it was being read; try again
help_table_spare = Empty rows of formulas under the last record of a workbook [default: 100]
cli_spare_to_text = only a workbook has spare rows; give -o FILE.xlsx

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
write_not_kept = { $cell }: only the value of { $formula } is kept{ $cells ->
        [one] {""}
       *[other] {" "}(the first of { $cells } such cells)
    }, since it needs something that the export does not have
write_not_kept_more = and only the { $more ->
        [one] value of one more formula
       *[other] values of { $more } more formulas
    }
guide_not_kept = Not kept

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
read_nested = its XML is nested more than { $most } deep
read_no_part = its part { $part } is missing
read_no_value = the value of { $cell } cannot be read
read_arrays_overlap = two array formulas overlap at { $cell }
read_formulas = the formulas that are no copies of one another come to more than the limit of { $most } MB
read_texts = the texts in the cells come to more than the limit of { $most } MB
read_sheets = the workbook has more than the limit of { $most } sheets
read_names = the workbook has more than the limit of { $most } names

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
lesson_fence = a line of ``` was copied along with the lesson; delete it
lesson_whole_number = a whole number that is not too large belongs here, without quotes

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
unsupported_rounding = a formula under the setting "precision as displayed"
audit_iterates = the workbook repeats this cycle on purpose, which Ketagrid does not do, so its cells are not checked
advice_typed_error = the cell holds { $error } itself, typed in or pasted as a value; put the missing value or formula in its place
advice_own_error = the formula itself chooses { $error } for these inputs
advice_lost = { $cause }; the number has lost digits, since a spreadsheet keeps only 15
advice_true_value = { $what }; the true value of { $expression } is { $truth }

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
digits_shape = { $range } is not one row or one column of up to 10 million cells; give a range such as C72:L72
digits_upward = { $what } (read from the bottom up)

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

## The page, before the window has started. Plain text only: these go into its HTML as it is made.

shell_loading = Loading…
shell_no_webgl = Ketagrid draws with WebGL, which this browser lacks or has turned off. Turn on graphics acceleration in its settings, or open this file in another browser.
shell_too_old = This browser is too old for Ketagrid. Update it, or open this file in a current Chrome, Edge, Firefox or Safari.
shell_no_script = Ketagrid needs JavaScript. Allow it for this page, or save the file and open it in a browser.
shell_damaged = This file is damaged or incomplete. Copy or download it again.
shell_stopped = Ketagrid has stopped, perhaps for lack of memory. Reload the page to start again.
shell_licences = Licences

## Files on a disk

file_held = { $path } is open in another program, so it was left as it is; close it in Excel and try again, or choose another name
file_exists = { $path } exists already; choose another name, or replace it
file_not_a_file = { $path } is a folder or a device; give the name of a file, such as book.xlsx
file_extension = Ketagrid writes this to .{ $extension } files only; name the file { $path }
file_no_folder = cannot write { $path }: there is no such folder; choose a folder that exists
file_unwritable = cannot write { $path }: { $cause }; choose a folder that may be written to and has room, and close the file if it is open

## The first worksheet of an export

front_name = Name
front_expression = Calculation
front_status = Status
front_answer = Answer
front_comma = {", "}
front_hidden = The working is on the sheet { $grid }. The steps before and after it are on hidden sheets ({ $sheets }), which are not printed. To see one, right-click a sheet's tab and choose Unhide.
exercise_already = this workbook is an exercise already; export it as it is, or make the exercise from the calculation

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
table_stray_bytes = the file is in UTF-8 but for a few bytes, which have been replaced; if it is in another encoding, give { $setting }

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
check_export_it = { $what }; this makes a workbook that keeps every digit: ketagrid export "{ $exact }" -o exact.xlsx
check_calc_it = { $what }; this prints every digit: ketagrid calc "{ $exact }"
check_heading_unchecked = { $heading }, and { $places } { $places ->
        [one] place
       *[other] places
    } that could not be checked
check_unchecked = could not be checked, and may well be right:
check_unchecked_column = not checked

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
help_check_output = Also write the class's table to this CSV file, in a form that Excel opens rightly in any language

## Editing

editing_unreadable = The formula for { $cell } cannot be read: { $cause }.
editing_copy_limit = At most a million cells can be copied. Select fewer, or export the workbook.
editing_paste_limit = At most { $most } cells can be pasted. Open the workbook instead.
review_wrong_digit = the answer goes wrong at { $position }: it has { $given } for { $truth }
review_lost_digit = the answer's row has no room for the leading { $truth }

## The window: jobs, notations and files

work_computing = Computing
work_recomputing = Recomputing
work_picking = Choosing a file
work_writing = Writing the file
work_copying = Copying
work_racing = Timing the methods
work_doubling = Finding the doublings
notation_places = Places
notation_significant = Significant
notation_rounded = Places, rounded
notation_rounded_significant = Significant, rounded
notation_repeating = Repeating
notation_fraction = Fraction
notation_base = Base { $base }
purpose_open = Open a workbook or lesson
purpose_workbook = Export a workbook
purpose_exercise = Export an exercise
purpose_answer = Save the answer as text
window_kind_open = Workbooks, lessons and tables
window_kind_workbook = Excel workbook
window_kind_text = Text

## The window: notices

window_breakdown = That stopped on a fault in Ketagrid itself. Your grid is as it was.
window_file_busy = A file is still being chosen or written. Finish that first.
window_no_answer = The sheet gives no answer to save.
window_wrote = Wrote { $name }
window_nothing_to_watch = This sheet has no formulas to watch.
window_no_cell = There is no cell “{ $text }”. Type an address such as C5, A1:K9 or Answer!B4.
window_copied = Copied { $range }.
window_copied_answer = Copied the answer.
window_still_opening = Another grid is being computed. Wait for it, or cancel it, before you edit.
window_count = The number of digits must be a whole number from { $least } to { $most }, or left empty.
window_empty_title = My sheet
window_first_steps =
    Type a number or a formula into any cell, as in a spreadsheet. To fill, drag the square at the corner of the selection.
    To build factorials in radix 10000, put 0 in A2, 1 in D2, =A2+1 in A3, and in D3:
    =MOD(QUOTIENT(E2*$A3,10000)+D2*$A3,10000)
    Fill D3 left to B3, and then A3:D3 down to row 14. Select B14:D14, and check it against 12!.

## The window: why it cannot open

window_no_display = there is no display to open a window on; `ketagrid calc e --digits 100` and `ketagrid show napier` work without one
window_no_renderer = the window could not be drawn ({ $cause }); update the graphics driver, or use `ketagrid calc`
window_renderer_stopped = it stopped while starting
window_screenshot_unwritable = cannot write { $path }: { $cause }; choose a folder that exists and can be written to

## Links

link_unreadable = the link cannot be followed: { $cause }
link_no_option = there is no option “{ $name }”; a link may have { $known }, engine, answer, verify and lang
link_no_value = { $name } cannot be “{ $value }”; write it as on the command line, such as engine=grid, verify or lang=ja
link_verified = Every digit agrees with the direct engine.
link_copied = Copied the link.
link_copied_local = Copied the link. It leads to this file on this computer; to send it, put the file on a web site first.
link_copied_without_edits = Copied the link. It holds the calculation, but not your changes to its cells; export a workbook to send those.
link_long_title = A long calculation
link_long = “{ $what }” will take a while. Compute it?
link_can_cancel = You can cancel it at any time.
link_cannot_cancel = In this browser the page will stand still until it is done. In a newer one it can be cancelled.
link_go_on = Compute it

## In a browser

page_too_many_formulas = The workbook would hold { $formulas } formulas, and in a browser the most is { $most }. Ask for fewer digits, or use the Ketagrid program.
page_file_too_large = { $name } is larger than the { $most } MB that can be opened in a browser. Use the Ketagrid program.
page_file_unreadable = The browser could not read { $name }. Choose a file, not a folder, and close it in Excel first.
page_no_download = The browser refused the download. Allow downloads for this page, and try again.
page_no_paste = The browser keeps its clipboard from this menu. Press Ctrl+V, or Cmd+V on a Mac.
page_unsaved = This grid has edits that are in no file. Keep them?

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
level_school = School sums
level_school_about = As a pupil writes them on paper.
level_cells = Long numbers in cells
level_cells_about = The same methods as spreadsheet formulas, for any length.
level_codes = Remainders and codes
level_codes_about = What is left after dividing, from puzzles to RSA.
level_series = Series, roots and logarithms
level_series_about = Decimals that never end, and how far to trust them.
level_records = How the records were set
level_records_about = The methods behind famous computations.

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
ui_quiz_right_so = Right. { $sentence }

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
ui_drop_here = Drop a workbook, a lesson or a table to open it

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
ui_bookkeeping = Bookkeeping
ui_bookkeeping_hint = Show or fold away the rows that read the inputs, keep track of signs and check the result
ui_unfold = { $count ->
    [1] Show the bookkeeping in row { $row }
   *[other] Show { $count } rows of bookkeeping from row { $row }
}
ui_on_paper = On paper
ui_digits_in_cell = Digits in a cell
ui_paper_at_radix = On paper at radix { $radix }
ui_ordinary_grid = Ordinary grid
ui_formula = Formula
ui_formula_hint = Show the formula behind the selected digit
ui_struck = struck through
ui_press_play = Play the working, or take it one step at a time.

## Window: table

job_gs1 = GS1 check digit
job_luhn = Luhn check digit
job_iban = Test IBANs
job_hex = Hex to decimal
job_remainder = Remainder
job_total = Total
purpose_table = Open a table
purpose_table_csv = Save the answers
window_kind_table = Tables
ui_table = Table
ui_table_title = One calculation down a whole column
ui_table_introduction =
    Drop a CSV file or a workbook here.
    Add check digits to a list of codes, test IBANs, turn hex into decimal, or add long amounts exactly. The answers come back as CSV, or as a workbook of plain formulas.
ui_stays_here = Nothing leaves this computer.
ui_open_table = Open a table…
ui_export_live_workbook = Export a live workbook…
ui_table_hint = An expression with columns, such as [Code] mod 97
ui_click_header = Click a header to use its column.
ui_click_record = click to see the working
ui_add_up = Add up
ui_copy_total = Copy the total
ui_only_not_ok = Show only those
ui_some_listed = { $listed } are listed; the exports have them all.
ui_answer_column = answer
ui_status_column = status
ui_no_header = none
ui_has_no_header = It has no header
ui_decimal_point = Use a decimal point
ui_decimal_comma = Use a decimal comma
