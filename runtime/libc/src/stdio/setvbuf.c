#include "stdio/stream.h"
#include <errno.h>

/* The stream keeps its own buffer, as the standard allows. */
int setvbuf(FILE *restrict stream, char *restrict buffer, int mode, size_t size)
{
    if (mode != _IOFBF && mode != _IOLBF && mode != _IONBF) {
        errno = EINVAL;
        return EOF;
    }
    if (__stream_flush(stream))
        return EOF;
    stream->flags &= ~(STREAM_LINE_BUFFERED | STREAM_UNBUFFERED | STREAM_MAYBE_TERMINAL);
    if (mode == _IOLBF)
        stream->flags |= STREAM_LINE_BUFFERED;
    if (mode == _IONBF)
        stream->flags |= STREAM_UNBUFFERED;
    return 0;
}

void setbuf(FILE *restrict stream, char *restrict buffer)
{
    setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ);
}

void setbuffer(FILE *stream, char *buffer, size_t size)
{
    setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, size);
}

void setlinebuf(FILE *stream)
{
    setvbuf(stream, NULL, _IOLBF, 0);
}
