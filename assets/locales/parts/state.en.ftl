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
