#include "file/descriptor.h"
#include "wasi/errors.h"
#include <fcntl.h>

int posix_fadvise(int fd, off_t offset, off_t size, int advice)
{
    int error = size < 0 ? EINVAL : __wasi_fd_advise(fd, offset, size, advice);
    return error == ENOTCAPABLE ? 0 : descriptor_error(fd, error);
}

int posix_fallocate(int fd, off_t offset, off_t size)
{
    int flags, error = __get_flags(fd, &flags);
    if (error || offset < 0 || size <= 0)
        return error ? error : EINVAL;
    if (!(flags & O_WRONLY))
        return EBADF;
    error = __wasi_fd_allocate(fd, offset, size);
    return error == ENOTCAPABLE ? ENODEV : error;
}
