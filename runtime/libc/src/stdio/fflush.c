#include "stdio/stream.h"

int fflush(FILE *stream)
{
    if (!stream)
        return __flush_all();
    /* Input that was read ahead is given back, or kept if the stream cannot seek. */
    long long position;
    if (unread(stream) && !__stream_seek(stream, -(long long)unread(stream), SEEK_CUR, &position))
        stream->read_next = stream->read_end = NULL;
    return __stream_flush(stream);
}
