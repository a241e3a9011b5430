#include "scanf/scan.h"
#include "stdio/stream.h"

static int peek(struct source *source)
{
    return peek_byte(source->state);
}

static void advance(struct source *source)
{
    FILE *stream = source->state;
    stream->read_next++;
}

int vfscanf(FILE *restrict stream, const char *restrict format, va_list arguments)
{
    return scan(&(struct source){peek, advance, stream}, format, arguments);
}

int fscanf(FILE *restrict stream, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = vfscanf(stream, format, arguments);
    va_end(arguments);
    return assigned;
}

int vscanf(const char *restrict format, va_list arguments)
{
    return vfscanf(stdin, format, arguments);
}

int scanf(const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = vfscanf(stdin, format, arguments);
    va_end(arguments);
    return assigned;
}
