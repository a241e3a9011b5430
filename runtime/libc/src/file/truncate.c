#include "file/place.h"
#include <unistd.h>

int truncate(const char *path, off_t size)
{
    int fd = __open(AT_FDCWD, path, O_WRONLY);
    if (fd < 0)
        return -1;
    int result = ftruncate(fd, size);
    __wasi_fd_close(fd);
    return result;
}
