#include "file/descriptor.h"
#include "file/numbers.h"
#include "wasi/errors.h"
#include <fcntl.h>
#include <stdarg.h>

static int takes_an_int(int command)
{
    return command == F_DUPFD || command == F_DUPFD_CLOEXEC || command == F_DUPFD_CLOFORK ||
           command == F_SETFD || command == F_SETFL;
}

int fcntl(int fd, int command, ...)
{
    va_list arguments;
    va_start(arguments, command);
    int value = takes_an_int(command) ? va_arg(arguments, int) : 0;
    va_end(arguments);

    struct open_file *file = __file_of(fd);
    if (!file)
        return posix_result(EBADF);
    switch (command) {
    case F_DUPFD:
    case F_DUPFD_CLOEXEC:
    case F_DUPFD_CLOFORK:
        if ((unsigned)value >= DESCRIPTOR_LIMIT)
            return posix_result(EINVAL);
        return __add_number(value, file,
                            command == F_DUPFD ? 0 : command == F_DUPFD_CLOEXEC ? FD_CLOEXEC : FD_CLOFORK);
    case F_GETFD:
        return *__number_flags(fd);
    case F_SETFD:
        *__number_flags(fd) = value & (FD_CLOEXEC | FD_CLOFORK);
        return 0;
    case F_GETFL:
        return posix_result(__get_flags(fd, &value)) ? -1 : value;
    case F_SETFL:
        return posix_result(__set_flags(fd, value));
    case F_GETLK:
    case F_SETLK:
    case F_SETLKW:
        return posix_result(ENOSYS);
    default:
        return posix_result(EINVAL);
    }
}
