#include "file/descriptor.h"
#include "file/place.h"
#include <unistd.h>

int truncate(const char *path, off_t size)
{
    int fd = size < 0 ? posix_result(EINVAL) : __open(AT_FDCWD, path, O_WRONLY);
    if (fd < 0)
        return -1;
    int result = ftruncate(fd, size);
    __close(fd);
    return result;
}
