#include "stdio/stream.h"
#include "wasi/errors.h"
#include <errno.h>

extern FILE __stdout __attribute__((weak));

int __stream_start_reading(FILE *stream)
{
    if (!(stream->flags & STREAM_READABLE)) {
        errno = EBADF;
        stream->flags |= STREAM_FAILED;
        return 0;
    }
    if (__stream_flush(stream))
        return 0;
    stream->read_next = stream->read_end = stream->buffer;
    return 1;
}

/* Gives back the input that was read ahead, if the stream can seek. */
void __stream_stop_reading(FILE *stream)
{
    long long position;
    if (unread(stream))
        __stream_seek(stream, -(long long)unread(stream), SEEK_CUR, &position);
    stream->read_next = stream->read_end = NULL;
}

size_t __stream_read(FILE *stream, void *data, size_t size)
{
    if (!__stream_start_reading(stream) || (stream->flags & STREAM_AT_END))
        return 0;
    /* Show a prompt before waiting for the answer. */
    if (stream->fd == 0 && &__stdout && (__stdout.flags & STREAM_LINE_BUFFERED))
        __stream_flush(&__stdout);

    struct wasi_span span = {data, size};
    size_t done;
    int error = stream->device ? stream->device->read(stream, data, size, &done)
                               : __wasi_fd_read(stream->fd, &span, 1, &done);
    if (error) {
        errno = stream->device ? error : read_error(stream->fd, error);
        stream->flags |= STREAM_FAILED;
        return 0;
    }
    if (!done)
        stream->flags |= STREAM_AT_END;
    return done;
}

size_t __stream_fill(FILE *stream)
{
    size_t wanted = stream->flags & STREAM_UNBUFFERED ? 1 : stream->capacity;
    size_t done = __stream_read(stream, stream->buffer, wanted);
    stream->read_end += done;
    return done;
}
