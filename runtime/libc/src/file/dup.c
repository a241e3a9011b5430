#include "file/numbers.h"
#include "wasi/import.h"
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

int dup(int fd)
{
    struct open_file *file = __file_of(fd);
    return file ? __add_number(0, file, 0) : posix_result(EBADF);
}

int dup2(int fd, int new_fd)
{
    struct open_file *file = __file_of(fd);
    return !file ? posix_result(EBADF) : fd == new_fd ? fd : __set_number(new_fd, file, 0);
}

int dup3(int fd, int new_fd, int flags)
{
    if (fd == new_fd || flags & ~(O_CLOEXEC | O_CLOFORK))
        return posix_result(EINVAL);
    struct open_file *file = __file_of(fd);
    return file ? __set_number(new_fd, file, NUMBER_FLAGS(flags)) : posix_result(EBADF);
}
