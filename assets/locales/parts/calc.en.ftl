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
expr_stray_separator = this sign belongs only inside a call, as in mod(7; 2) or sum(k=0..20, 1/k!)
expr_usage = write this as { $usage }
expr_arguments = wrong number of arguments ({ $given }); write { $usage }. Inside a call every comma separates arguments
expr_counter = '{ $name }' already has a meaning; count with another letter, such as k or j
expr_too_deep = the expression is nested deeper than the limit of { $most } levels; work it out in parts
expr_too_long = the expression is longer than the limit of { $most } numbers and signs; work it out in parts

## Kinds of functions and of the stack's words

topic_arithmetic = arithmetic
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
domain_between = a whole number from { $least } to { $most }

## One line of help for each function and constant

function_mod = the remainder of a/b, with the sign of b
function_div = a/b rounded down
function_quotient = a/b cut toward zero
function_abs = the magnitude of x
function_trunc = the whole part of x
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
function_powmod = a^b mod m
function_digitsum = the sum of the decimal digits
function_parasitic = the least number (ending in d, from n to 9) that is multiplied by n when its last digit moves to the front
function_bernoulli = the nth Bernoulli number, with B(1) = -1/2
function_may = the a at which x → a·x(1−x) gains a cycle of period 2^n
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
direct_too_large = this number is too large: it needs more digits than the limit of { $most } (10 million); use smaller numbers
direct_too_small = this number is too small: it starts with more zeros than the limit of { $most } (10 million); ask for places instead of significant digits
direct_vague = this divides by zero or leaves a function's domain, as far as { $digits } extra digits can tell; simplify the part that cancels
direct_pole = tan has no value at an odd multiple of pi/2, and { $digits } extra digits cannot tell this angle from one; use another angle
direct_not_rational = the value is not known to be rational, so it has no exact fraction
direct_not_integer = another base needs an integer, such as trunc() gives, and the value is not known to be one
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
