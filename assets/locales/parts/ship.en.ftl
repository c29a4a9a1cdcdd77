## The page, before the window has started. Plain text only: these go into its HTML as it is made.

shell_loading = Loading…
shell_no_webgl = Ketagrid draws with WebGL, which this browser lacks or has turned off. Turn on graphics acceleration in its settings, or open this file in another browser.
shell_too_old = This browser is too old for Ketagrid. Update it, or open this file in a current Chrome, Edge, Firefox or Safari.
shell_no_script = Ketagrid needs JavaScript. Allow it for this page, or save the file and open it in a browser.
shell_damaged = This file is damaged or incomplete. Copy or download it again.
shell_stopped = Ketagrid has stopped, perhaps for lack of memory. Reload the page to start again.
shell_licences = Licences

## Files on a disk

file_held = { $path } is open in another program, so it was left as it is; close it in Excel and try again, or choose another name

## The first worksheet of an export

front_name = Name
front_expression = Calculation
front_status = Status
front_answer = Answer
front_comma = {", "}
front_hidden = The working is on the sheet { $grid }. The steps before and after it are on hidden sheets ({ $sheets }), which are not printed. To see one, right-click a sheet's tab and choose Unhide.
exercise_already = this workbook is an exercise already; export it as it is, or make the exercise from the calculation
