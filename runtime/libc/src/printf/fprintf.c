#include "printf/format.h"
#include "stdio/stream.h"

/* Text is gathered first, so that a call usually makes one write to an unbuffered stream. */
struct stream_sink {
    struct sink sink;
    FILE *stream;
    int failed;
    char gathered[256];
};

static void pass_on(struct sink *sink, const char *data, size_t size)
{
    struct stream_sink *s = (struct stream_sink *)sink;
    size_t gathered = sink->next - s->gathered;
    sink->next = s->gathered;
    s->failed |= __stream_write(s->stream, s->gathered, gathered) != gathered;
    if (size)
        s->failed |= __stream_write(s->stream, data, size) != size;
}

int vfprintf(FILE *restrict stream, const char *restrict format, va_list arguments)
{
    struct stream_sink s;
    s.sink = (struct sink){s.gathered, s.gathered + sizeof s.gathered, pass_on};
    s.stream = stream;
    s.failed = 0;
    int count = __format(&s.sink, format, arguments);
    pass_on(&s.sink, NULL, 0);
    return s.failed ? -1 : count;
}

int fprintf(FILE *restrict stream, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfprintf(stream, format, arguments);
    va_end(arguments);
    return count;
}

int vprintf(const char *restrict format, va_list arguments)
{
    return vfprintf(stdout, format, arguments);
}

int printf(const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfprintf(stdout, format, arguments);
    va_end(arguments);
    return count;
}
