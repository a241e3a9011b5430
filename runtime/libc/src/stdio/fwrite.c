#include "stdio/stream.h"

size_t fwrite(const void *restrict data, size_t size, size_t count, FILE *restrict stream)
{
    size_t total = size * count;
    if (!total)
        return 0;
    unsigned char *end = stream->write_end, *next = stream->write_next;
    if (end && total <= (size_t)(end - next)) {
        stream->write_next = next + total;
        __builtin_memcpy(next, data, total);
        return count;
    }
    return __stream_write(stream, data, total) / size;
}
