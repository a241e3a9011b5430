#include "stdio/stream.h"
#include "wasi/fd.h"
#include <fcntl.h>

FILE *fdopen(int fd, const char *mode)
{
    int flags = __open_flags(mode);
    struct wasi_fdstat status;
    if (!flags || posix_result(__wasi_fd_fdstat_get(fd, &status)))
        return NULL;
    if (flags & ~status.flags & O_APPEND)
        __wasi_fd_fdstat_set_flags(fd, status.flags | O_APPEND);
    return __stream_new(sizeof(FILE), fd, flags);
}
