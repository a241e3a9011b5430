#include "stdio/stream.h"
#include <stdio_ext.h>

int __freadable(FILE *stream)
{
    return (stream->flags & STREAM_READABLE) != 0;
}

int __fwritable(FILE *stream)
{
    return (stream->flags & STREAM_WRITABLE) != 0;
}

int __freading(FILE *stream)
{
    return stream->read_end || !__fwritable(stream);
}

int __fwriting(FILE *stream)
{
    return stream->write_next || !__freadable(stream);
}

int __flbf(FILE *stream)
{
    return (stream->flags & STREAM_LINE_BUFFERED) != 0;
}

size_t __fbufsize(FILE *stream)
{
    return stream->capacity;
}

size_t __fpending(FILE *stream)
{
    return stream->write_next ? stream->write_next - stream->buffer : 0;
}

size_t __freadahead(FILE *stream)
{
    return unread(stream);
}

int __fpurge(FILE *stream)
{
    stream->read_next = stream->read_end = stream->write_next = stream->write_end = NULL;
    return 0;
}

void __fseterr(FILE *stream)
{
    stream->flags |= STREAM_FAILED;
}

int __fsetlocking(FILE *stream, int kind)
{
    return FSETLOCKING_INTERNAL;
}

const char *__freadptr(FILE *stream, size_t *size)
{
    if (!unread(stream))
        return NULL;
    *size = unread(stream);
    return (const char *)stream->read_next;
}

void __freadptrinc(FILE *stream, size_t count)
{
    stream->read_next += count;
}

/* Flushing the other streams too does no harm. */
void _flushlbf(void)
{
    __flush_all();
}
