#include "stdio/stream.h"
#include <errno.h>

int feof(FILE *stream)
{
    return (stream->flags & STREAM_AT_END) != 0;
}

int ferror(FILE *stream)
{
    return (stream->flags & STREAM_FAILED) != 0;
}

void clearerr(FILE *stream)
{
    stream->flags &= ~(STREAM_AT_END | STREAM_FAILED);
}

int fileno(FILE *stream)
{
    if (stream->fd < 0)
        errno = EBADF;
    return stream->fd;
}
