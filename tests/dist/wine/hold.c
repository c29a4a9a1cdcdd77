// Holds book.xlsx open as Excel does, letting others only read it, until standard input ends.
#include <stdio.h>
#include <windows.h>

int main(void) {
    HANDLE file = CreateFileA("book.xlsx", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL,
                              OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, NULL);
    puts(file == INVALID_HANDLE_VALUE ? "failed" : "held");
    fflush(stdout);
    getchar();
    return 0;
}
