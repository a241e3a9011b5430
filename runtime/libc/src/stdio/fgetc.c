#include "stdio/stream.h"

static inline int get(FILE *stream)
{
    if (stream->read_end == stream->read_next && !__stream_fill(stream))
        return EOF;
    return *stream->read_next++;
}

int fgetc(FILE *stream)
{
    return get(stream);
}

int getc(FILE *stream)
{
    return get(stream);
}

int getchar(void)
{
    return get(stdin);
}

int ungetc(int c, FILE *stream)
{
    if (c == EOF || (!stream->read_end && !__stream_start_reading(stream)))
        return EOF;
    if (stream->read_next == stream->buffer - STREAM_PUSHBACK)
        return EOF;
    stream->flags &= ~STREAM_AT_END;
    return *--stream->read_next = c;
}
