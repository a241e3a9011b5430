#include "file/descriptor.h"
#include "file/numbers.h"
#include "wasi/errors.h"
#include <fcntl.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

/* Returns 0 or an errno value. */
static int count_unread(int fd, int *count)
{
    struct stat status;
    long long here;
    const struct open_file *file = __channel_of ? __channel_of(fd) : NULL;
    if (file && file->channel->unread) {
        *count = file->channel->unread(file);
        return 0;
    }
    if (fstat(fd, &status) || !S_ISREG(status.st_mode) || seek(fd, 0, SEEK_CUR, &here))
        return ENOTTY;
    off_t rest = status.st_size - here;
    *count = rest < 0 ? 0 : rest > INT_MAX ? INT_MAX : rest;
    return 0;
}

int ioctl(int fd, int request, ...)
{
    int flags;
    if (posix_result(__get_flags(fd, &flags)))
        return -1;
    if (request != FIONBIO && request != FIONREAD)
        return posix_result(ENOTTY);
    va_list arguments;
    va_start(arguments, request);
    int *value = va_arg(arguments, int *);
    va_end(arguments);
    if (request == FIONREAD)
        return posix_result(count_unread(fd, value));
    return posix_result(__set_flags(fd, *value ? flags | O_NONBLOCK : flags & ~O_NONBLOCK));
}
