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
notes_modular_power = For each binary digit of the exponent the number is squared, and multiplied by the base if that digit is 1. Only the remainder of each product is kept, so the numbers stay short.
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
notes_remainders = The remainder of a sum or a product can be found from the remainders of its parts, so only those are kept and the numbers stay short. A power is squared for each binary digit of its exponent, and multiplied by the base if that digit is 1. For a negative exponent the base is replaced by its inverse.
