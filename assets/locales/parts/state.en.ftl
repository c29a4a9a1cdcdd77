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
notation_fraction = Fraction
notation_base = Base { $base }
purpose_open = Open a workbook or lesson
purpose_workbook = Export a workbook
purpose_exercise = Export an exercise
purpose_answer = Save the answer as text
window_kind_open = Workbooks and lessons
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
