#include "stdio/stream.h"
#include "wasi/errors.h"

int __stream_seek(FILE *stream, long long offset, int whence, long long *position)
{
    if (stream->device)
        return stream->device->seek(stream, offset, whence, position);
    return seek(stream->fd, offset, whence, position);
}
