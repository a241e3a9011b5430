/* The narrow formatter does the work in UTF-8, whatever the locale. Its sink decodes the bytes
 * again, and measures text in characters. */
#include "printf/format.h"
#include "wide/utf8.h"
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

struct wide_sink {
    struct sink sink;
    FILE *stream; /* null when writing to a string */
    wchar_t *next;
    size_t room;
    int failed;
};

static void put(struct wide_sink *s, wchar_t c)
{
    if (s->stream) {
        s->failed |= fputwc(c, s->stream) == WEOF;
    } else if (s->room) {
        *s->next++ = c;
        s->room--;
    } else {
        s->failed = 1;
    }
}

/* The formatter never divides a character. */
static void decode(struct sink *sink, const char *bytes, size_t size)
{
    for (const char *end = bytes + size; bytes < end;) {
        unsigned c;
        int length = decode_utf8(bytes, end - bytes, &c);
        put((struct wide_sink *)sink, c);
        bytes += length;
        sink->count -= length - 1;
    }
}

/* Takes the next character of a narrow or wide string. Returns WEOF if it is badly encoded. */
static wint_t next_character(const char **cursor, int is_wide)
{
    wchar_t c;
    int used = is_wide ? (int)sizeof c : mbtowc(&c, *cursor, MB_LEN_MAX);
    if (is_wide)
        c = *(const wchar_t *)*cursor;
    *cursor += used;
    return used < 0 ? WEOF : c;
}

static int print_text(struct sink *sink, const struct directive *d, unsigned long argument)
{
    wchar_t single = d->is_long ? (wchar_t)argument : btowc(argument);
    int is_single = d->conversion == 'c', is_wide = is_single || (d->is_long && argument);
    const char *text = is_single  ? (const char *)&single
                       : argument ? (const char *)argument
                                  : "(null)";

    size_t length = 0, limit = is_single ? 1 : d->precision;
    for (const char *p = text; length < limit; length++) {
        wint_t c = next_character(&p, is_wide);
        if (c == WEOF)
            return EILSEQ;
        if (!c && !is_single)
            break;
    }
    int padding = __start_field(sink, d, NULL, 0, length);
    for (sink->count += length; length; length--)
        put((struct wide_sink *)sink, next_character(&text, is_wide));
    __sink_repeat(sink, ' ', padding);
    return 0;
}

static int format_wide(struct wide_sink *s, const wchar_t *format, va_list arguments)
{
    char narrow[wcslen(format) * MB_LEN_MAX + 1], *end = narrow;
    for (size_t length; *format; format++, end += length) {
        if (!(length = encode_utf8(end, *format))) {
            errno = EILSEQ;
            return -1;
        }
    }
    *end = 0;
    s->sink = (struct sink){.overflow = decode, .print_text = print_text};
    int count = __format(&s->sink, narrow, arguments);
    return s->failed ? -1 : count;
}

int vfwprintf(FILE *restrict stream, const wchar_t *restrict format, va_list arguments)
{
    return format_wide(&(struct wide_sink){.stream = stream}, format, arguments);
}

int vswprintf(wchar_t *restrict text, size_t room, const wchar_t *restrict format,
              va_list arguments)
{
    if (!room)
        return -1;
    struct wide_sink s = {.next = text, .room = room - 1};
    int count = format_wide(&s, format, arguments);
    *s.next = 0;
    return count;
}

int vwprintf(const wchar_t *restrict format, va_list arguments)
{
    return vfwprintf(stdout, format, arguments);
}

int wprintf(const wchar_t *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfwprintf(stdout, format, arguments);
    va_end(arguments);
    return count;
}

int fwprintf(FILE *restrict stream, const wchar_t *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfwprintf(stream, format, arguments);
    va_end(arguments);
    return count;
}

int swprintf(wchar_t *restrict text, size_t room, const wchar_t *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vswprintf(text, room, format, arguments);
    va_end(arguments);
    return count;
}
