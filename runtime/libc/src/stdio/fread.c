#include "stdio/stream.h"

size_t fread(void *restrict data, size_t size, size_t count, FILE *restrict stream)
{
    unsigned char *to = data;
    size_t total = size * count, left = total;
    if (!total)
        return 0;
    while (left) {
        size_t done = unread(stream);
        if (done) {
            if (done > left)
                done = left;
            __builtin_memcpy(to, stream->read_next, done);
            stream->read_next += done;
        } else if (left >= stream->capacity || (stream->flags & STREAM_UNBUFFERED)) {
            done = __stream_read(stream, to, left);
            if (!done)
                break;
        } else if (!__stream_fill(stream)) {
            break;
        }
        to += done;
        left -= done;
    }
    return left ? (total - left) / size : count;
}
