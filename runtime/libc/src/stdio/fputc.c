#include "stdio/stream.h"

static __attribute__((noinline)) int put_slowly(FILE *stream, unsigned char byte)
{
    return __stream_write(stream, &byte, 1) ? byte : EOF;
}

static inline int put(int c, FILE *stream)
{
    unsigned char *end = stream->write_end, *next = stream->write_next;
    if (next >= end)
        return put_slowly(stream, c);
    stream->write_next = next + 1;
    return *next = c;
}

int fputc(int c, FILE *stream)
{
    return put(c, stream);
}

int putc(int c, FILE *stream)
{
    return put(c, stream);
}

int putchar(int c)
{
    return put(c, stdout);
}
