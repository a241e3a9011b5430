#include "scanf/scan.h"
#include <stdio.h>
#include <wchar.h>

static int peek_stream(struct source *source)
{
    return ungetwc(fgetwc(source->state), source->state);
}

static void advance_stream(struct source *source)
{
    fgetwc(source->state);
}

static int peek_string(struct source *source)
{
    wchar_t *next = source->state;
    return *next ? *next : END_OF_INPUT;
}

static void advance_string(struct source *source)
{
    source->state = (wchar_t *)source->state + 1;
}

int vfwscanf(FILE *restrict stream, const wchar_t *restrict format, va_list arguments)
{
    return scan(&(struct source){peek_stream, advance_stream, stream, 1}, format, arguments);
}

int vswscanf(const wchar_t *restrict text, const wchar_t *restrict format, va_list arguments)
{
    return scan(&(struct source){peek_string, advance_string, (void *)text, 1}, format, arguments);
}

int vwscanf(const wchar_t *restrict format, va_list arguments)
{
    return vfwscanf(stdin, format, arguments);
}

int wscanf(const wchar_t *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = vfwscanf(stdin, format, arguments);
    va_end(arguments);
    return assigned;
}

int fwscanf(FILE *restrict stream, const wchar_t *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = vfwscanf(stream, format, arguments);
    va_end(arguments);
    return assigned;
}

int swscanf(const wchar_t *restrict text, const wchar_t *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = vswscanf(text, format, arguments);
    va_end(arguments);
    return assigned;
}
