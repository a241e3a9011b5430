#include "printf/format.h"
#include <stdio.h>

static void keep_what_fits(struct sink *sink, const char *data, size_t size)
{
    __builtin_memcpy(sink->next, data, sink->end - sink->next);
    sink->next = sink->end;
}

int vsnprintf(char *restrict buffer, size_t size, const char *restrict format, va_list arguments)
{
    char terminator;
    if (!size) {
        buffer = &terminator;
        size = 1;
    }
    /* A size that means "no limit" must not wrap around the address space. */
    size_t room = size - 1 < ~(size_t)buffer ? size - 1 : ~(size_t)buffer;
    struct sink sink = {buffer, (char *)((size_t)buffer + room), keep_what_fits};
    int count = __format(&sink, format, arguments);
    *sink.next = 0;
    return count;
}

int snprintf(char *restrict buffer, size_t size, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsnprintf(buffer, size, format, arguments);
    va_end(arguments);
    return count;
}

int vsprintf(char *restrict buffer, const char *restrict format, va_list arguments)
{
    return vsnprintf(buffer, -1, format, arguments);
}

int sprintf(char *restrict buffer, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsnprintf(buffer, -1, format, arguments);
    va_end(arguments);
    return count;
}
