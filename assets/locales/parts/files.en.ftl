## Files on a disk

file_exists = { $path } exists already; choose another name, or replace it
file_not_a_file = { $path } is a folder or a device; give the name of a file, such as book.xlsx
file_extension = Ketagrid writes this to .{ $extension } files only; name the file { $path }
file_no_folder = cannot write { $path }: there is no such folder; choose a folder that exists
file_unwritable = cannot write { $path }: { $cause }; choose a folder that may be written to and has room, and close the file if it is open
