#include "file/descriptor.h"
#include "wasi/errors.h"
#include <fcntl.h>
#include <stdarg.h>
#include <sys/ioctl.h>

int fcntl(int fd, int command, ...)
{
    int flags;
    if (posix_result(__get_flags(fd, &flags)))
        return -1;
    switch (command) {
    case F_GETFD:
        return FD_CLOEXEC;
    case F_SETFD:
        return 0;
    case F_GETFL:
        return flags;
    case F_SETFL: {
        va_list arguments;
        va_start(arguments, command);
        flags = va_arg(arguments, int);
        va_end(arguments);
        return posix_result(__set_flags(fd, flags));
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
