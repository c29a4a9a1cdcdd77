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
