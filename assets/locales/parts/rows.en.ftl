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
