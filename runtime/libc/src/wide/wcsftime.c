#include <limits.h>
#include <stdlib.h>
#include <time.h>
#include <wchar.h>

static int is_ascii(wchar_t c)
{
    return c > 0 && c < 0x80;
}

/* Conversions are ASCII, so strftime can format each run of such characters. Returns the length of
 * the text, or at least room if it does not fit. */
static size_t format_run(wchar_t *text, size_t room, const wchar_t *run, size_t count,
                         const struct tm *t)
{
    /* A space in front tells an empty result from a failure. */
    char *format = malloc(count + 2), *narrow = calloc(room + 1, MB_LEN_MAX);
    size_t length = room;
    if (format && narrow) {
        format[0] = ' ';
        format[count + 1] = 0;
        for (size_t i = 0; i < count; i++)
            format[i + 1] = run[i];
        if (strftime(narrow, (room + 1) * MB_LEN_MAX, format, t))
            length = mbstowcs(text, narrow + 1, room);
    }
    free(format);
    free(narrow);
    return length < room ? length : room;
}

size_t wcsftime(wchar_t *restrict text, size_t room, const wchar_t *restrict format,
                const struct tm *restrict t)
{
    size_t length = 0;
    while (*format && length < room) {
        const wchar_t *run = format;
        while (is_ascii(*format))
            format++;
        if (format == run)
            text[length++] = *format++;
        else
            length += format_run(text + length, room - length, run, format - run, t);
    }
    if (length >= room)
        return 0;
    text[length] = 0;
    return length;
}
