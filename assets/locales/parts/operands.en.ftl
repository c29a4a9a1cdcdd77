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
