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
pupil_goes = { $divisor } goes into { $current } { $digit ->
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
