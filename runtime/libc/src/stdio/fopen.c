#include "file/descriptor.h"
#include "file/numbers.h"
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

/* Opens a file under the number that a stream has, if it has one. */
static int open_in_place(const char *path, int flags, int number)
{
    int fd = open_file(path, flags);
    if (fd < 0 || number < 0 || fd == number)
        return fd;
    number = __set_number(number, __file_of(fd), NUMBER_FLAGS(flags));
    __close(fd);
    return number;
}

/* Without a path, the stream keeps its file and can only give up access. */
FILE *freopen(const char *restrict path, const char *restrict mode, FILE *restrict stream)
{
    __stream_flush(stream);
    int flags = __open_flags(mode), fd = -1;
    if (flags && path)
        fd = open_in_place(path, flags, stream->fd);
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
        stream->read_next = stream->read_end = NULL;
    }
    stream->flags =
        (stream->flags & STREAM_ALLOCATED) | __stream_flags(flags) | STREAM_MAYBE_TERMINAL;
    stream->device = NULL;
    stream->fd = fd;
    return stream;
}
