row_only_input = the number
row_input = { $number ->
    [1] first number
    [2] second number
    [3] third number
   *[other] number { $number }
}

ui_bookkeeping = Bookkeeping
ui_bookkeeping_hint = Show or fold away the rows that read the inputs, keep track of signs and check the result
ui_unfold = { $count ->
    [1] Show the bookkeeping in row { $row }
   *[other] Show { $count } rows of bookkeeping from row { $row }
}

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

ui_on_paper = On paper
ui_digits_in_cell = Digits in a cell
ui_paper_at_radix = On paper at radix { $radix }
ui_ordinary_grid = Ordinary grid
ui_formula = Formula
ui_formula_hint = Show the formula behind the selected digit
ui_struck = struck through
ui_press_play = Play the working, or take it one step at a time.
ui_quiz_right_so = Right. { $sentence }
