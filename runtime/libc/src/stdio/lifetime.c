/* Making and closing streams. */
#include "file/descriptor.h"
#include "stdio/stream.h"
#include "wasi/fd.h"
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

FILE *__allocated_streams;

int __open_flags(const char *mode)
{
    int flags;
    switch (*mode) {
    case 'r':
        flags = O_RDONLY;
        break;
    case 'w':
        flags = O_WRONLY | O_CREAT | O_TRUNC;
        break;
    case 'a':
        flags = O_WRONLY | O_CREAT | O_APPEND;
        break;
    default:
        errno = EINVAL;
        return 0;
    }
    while (*++mode) {
        if (*mode == '+')
            flags |= O_RDWR;
        if (*mode == 'x')
            flags |= O_EXCL;
        if (*mode == 'e')
            flags |= O_CLOEXEC;
    }
    return flags;
}

unsigned __stream_flags(int open_flags)
{
    return (open_flags & O_RDONLY ? STREAM_READABLE : 0) |
           (open_flags & O_WRONLY ? STREAM_WRITABLE : 0) |
           (open_flags & O_APPEND ? STREAM_APPENDS : 0);
}

FILE *__stream_new(size_t size, int fd, int open_flags)
{
    FILE *stream = malloc(size + STREAM_PUSHBACK + STREAM_BUFFER);
    if (!stream)
        return NULL;
    *stream = (FILE){
        .buffer = (unsigned char *)stream + size + STREAM_PUSHBACK,
        .capacity = STREAM_BUFFER,
        .flags =
            __stream_flags(open_flags) | STREAM_ALLOCATED | (fd < 0 ? 0 : STREAM_MAYBE_TERMINAL),
        .fd = fd,
        .next = __allocated_streams,
    };
    if (stream->next)
        stream->next->previous = stream;
    return __allocated_streams = stream;
}

int fclose(FILE *stream)
{
    int result = __stream_flush(stream);
    if (stream->device)
        result |= posix_result(stream->device->close(stream));
    else
        result |= posix_result(__close(stream->fd));

    if (!(stream->flags & STREAM_ALLOCATED)) {
        stream->read_next = stream->read_end = NULL;
        stream->flags = 0;
        stream->fd = -1;
        return result;
    }
    if (stream->next)
        stream->next->previous = stream->previous;
    if (stream->previous)
        stream->previous->next = stream->next;
    else
        __allocated_streams = stream->next;
    free(stream);
    return result;
}
