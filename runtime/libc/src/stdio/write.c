#include "stdio/stream.h"
#include "wasi/fd.h"
#include <errno.h>

/* These exist only in programs that use them. */
extern FILE __stdout __attribute__((weak));
extern FILE __stderr __attribute__((weak));
extern FILE *__allocated_streams __attribute__((weak));

/* Writes past the buffer and returns how much was written. */
static size_t write_through(FILE *stream, const unsigned char *data, size_t size)
{
    size_t total = 0;
    while (total < size) {
        struct wasi_span span = {data + total, size - total};
        size_t done;
        int error = stream->device ? stream->device->write(stream, span.data, span.size, &done)
                                   : __wasi_fd_write(stream->fd, &span, 1, &done);
        if (error || !done) {
            errno = error ? error : EIO;
            stream->flags |= STREAM_FAILED;
            break;
        }
        total += done;
    }
    return total;
}

int __stream_flush(FILE *stream)
{
    if (!stream->write_next)
        return 0;
    size_t pending = stream->write_next - stream->buffer;
    stream->write_next = stream->write_end = NULL;
    return write_through(stream, stream->buffer, pending) == pending ? 0 : EOF;
}

int __flush_all(void)
{
    int result = 0;
    if (&__stdout)
        result |= __stream_flush(&__stdout);
    if (&__stderr)
        result |= __stream_flush(&__stderr);
    if (&__allocated_streams)
        for (FILE *stream = __allocated_streams; stream; stream = stream->next)
            result |= __stream_flush(stream);
    return result;
}

/* Null in a program that reads no stream, where no input can be left in a buffer. */
__attribute__((weak)) void __stream_stop_reading(FILE *stream);

size_t __stream_write(FILE *stream, const void *data, size_t size)
{
    const unsigned char *bytes = data;
    unsigned flags = stream->flags;
    if (!(flags & STREAM_WRITABLE)) {
        errno = EBADF;
        stream->flags = flags | STREAM_FAILED;
        return 0;
    }
    if (flags & STREAM_MAYBE_TERMINAL) {
        flags &= ~STREAM_MAYBE_TERMINAL;
        if (is_terminal(stream->fd))
            flags |= STREAM_LINE_BUFFERED;
        stream->flags = flags;
    }
    if (__stream_stop_reading && stream->read_end)
        __stream_stop_reading(stream);

    unsigned char *end = stream->buffer + stream->capacity;
    if (size > (size_t)(end - stream->write_next) && __stream_flush(stream))
        return 0;
    if (size > stream->capacity || (flags & STREAM_UNBUFFERED))
        return write_through(stream, bytes, size);

    unsigned char *next = stream->write_next ? stream->write_next : stream->buffer;
    __builtin_memcpy(next, bytes, size);
    stream->write_next = next + size;
    if (!(flags & STREAM_LINE_BUFFERED)) {
        stream->write_end = end;
        return size;
    }
    for (size_t i = 0; i < size; i++)
        if (bytes[i] == '\n')
            return __stream_flush(stream) ? 0 : size;
    return size;
}
