#include "file/descriptor.h"
#include "stdio/stream.h"
#include "wasi/fd.h"
#include <errno.h>
#include <fcntl.h>

FILE *fdopen(int fd, const char *mode)
{
    int wanted = __open_flags(mode), flags;
    if (!wanted || posix_result(__get_flags(fd, &flags)) ||
        posix_result(wanted & ~flags & O_RDWR ? EINVAL : 0))
        return NULL;
    if (wanted & ~flags & O_APPEND) {
        off_t end;
        if (posix_result(__set_flags(fd, flags | O_APPEND)))
            return NULL;
        if (!(wanted & O_RDONLY))
            __wasi_fd_seek(fd, 0, SEEK_END, &end);
    }
    return __stream_new(sizeof(FILE), fd, wanted | (flags & O_APPEND));
}
