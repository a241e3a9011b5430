#include "file/descriptor.h"
#include "file/place.h"
#include "stdio/stream.h"
#include <errno.h>

static int open_file(const char *path, int flags)
{
    int fd = __open(AT_FDCWD, path, flags);
    off_t end;
    if (fd >= 0 && (flags & O_APPEND) && !(flags & O_RDONLY))
        __wasi_fd_seek(fd, 0, SEEK_END, &end);
    return fd;
}

FILE *fopen(const char *restrict path, const char *restrict mode)
{
    int flags = __open_flags(mode);
    int fd = flags ? open_file(path, flags) : -1;
    if (fd < 0)
        return NULL;
    FILE *stream = __stream_new(sizeof *stream, fd, flags);
    if (!stream)
        __close(fd);
    return stream;
}

/* The stream gets a new descriptor, because WASI hosts need not let the standard ones change.
 * Without a path, it keeps the old one and can only give up access. */
FILE *freopen(const char *restrict path, const char *restrict mode, FILE *restrict stream)
{
    __stream_flush(stream);
    int flags = __open_flags(mode), fd = -1;
    if (flags && path)
        fd = open_file(path, flags);
    else if (flags && !(__stream_flags(flags & O_RDWR) & ~stream->flags) && !stream->device)
        fd = stream->fd;
    else if (flags)
        errno = EBADF;
    if (fd < 0) {
        int error = errno;
        fclose(stream);
        errno = error;
        return NULL;
    }

    if (path) {
        if (stream->device)
            stream->device->close(stream);
        else if (stream->fd > 2)
            __close(stream->fd);
        stream->read_next = stream->read_end = NULL;
    }
    stream->flags =
        (stream->flags & STREAM_ALLOCATED) | __stream_flags(flags) | STREAM_MAYBE_TERMINAL;
    stream->device = NULL;
    stream->fd = fd;
    return stream;
}
