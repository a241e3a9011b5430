#include "wasi/fd.h"
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <sys/ioctl.h>

int fcntl(int fd, int command, ...)
{
    struct wasi_fdstat status;
    if (posix_result(__wasi_fd_fdstat_get(fd, &status)))
        return -1;
    switch (command) {
    case F_GETFD:
        return FD_CLOEXEC;
    case F_SETFD:
        return 0;
    case F_GETFL:
        return status.flags |
               (status.rights & (WASI_RIGHT_READ | WASI_RIGHT_READDIR) ? O_RDONLY : 0) |
               (status.rights & WASI_RIGHT_WRITE ? O_WRONLY : 0);
    case F_SETFL: {
        va_list arguments;
        va_start(arguments, command);
        int flags = va_arg(arguments, int);
        va_end(arguments);
        return posix_result(__wasi_fd_fdstat_set_flags(fd, flags & (O_APPEND | O_NONBLOCK)));
    }
    case F_DUPFD:
    case F_GETLK:
    case F_SETLK:
    case F_SETLKW:
        return posix_result(ENOSYS);
    default:
        return posix_result(EINVAL);
    }
}

int ioctl(int fd, int request, ...)
{
    int flags = fcntl(fd, F_GETFL);
    if (flags < 0)
        return -1;
    if (request != FIONBIO)
        return posix_result(ENOTTY);
    va_list arguments;
    va_start(arguments, request);
    int enable = *va_arg(arguments, int *);
    va_end(arguments);
    return fcntl(fd, F_SETFL, enable ? flags | O_NONBLOCK : flags & ~O_NONBLOCK);
}

int posix_fadvise(int fd, off_t offset, off_t size, int advice)
{
    return __wasi_fd_advise(fd, offset, size, advice);
}

int posix_fallocate(int fd, off_t offset, off_t size)
{
    return offset < 0 || size <= 0 ? EINVAL : __wasi_fd_allocate(fd, offset, size);
}
