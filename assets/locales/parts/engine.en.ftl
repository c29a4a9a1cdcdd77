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
