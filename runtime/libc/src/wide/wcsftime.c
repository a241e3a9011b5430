#include <limits.h>
#include <stdlib.h>
#include <time.h>
#include <wchar.h>

size_t wcsftime(wchar_t *restrict text, size_t room, const wchar_t *restrict format,
                const struct tm *restrict t)
{
    size_t format_size = wcstombs(NULL, format, 0) + 1;
    char *narrow_format = format_size ? malloc(format_size) : NULL,
         *narrow_text = calloc(room, MB_LEN_MAX);
    size_t length = 0;
    if (narrow_format && narrow_text) {
        wcstombs(narrow_format, format, format_size);
        if (!strftime(narrow_text, room * MB_LEN_MAX, narrow_format, t))
            *narrow_text = 0;
        length = mbstowcs(text, narrow_text, room);
    }
    free(narrow_format);
    free(narrow_text);
    return length < room ? length : 0;
}
