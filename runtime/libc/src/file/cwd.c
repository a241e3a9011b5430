#include "file/descriptor.h"
#include "file/mount.h"
#include "file/place.h"
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int change_directory(int dir, const char *path)
{
    struct place place;
    if (posix_result(__find_place(&place, dir, path, FIND_DIRECTORY | FIND_REAL)))
        return -1;
    if (__working_directory)
        __working_directory->state = UNUSED;
    __working_directory = __remember_directory(place.absolute);
    return posix_result(__working_directory ? 0 : ENOMEM);
}

int chdir(const char *path)
{
    return change_directory(AT_FDCWD, path);
}

int fchdir(int fd)
{
    return fd < 0 ? posix_result(EBADF) : change_directory(fd, ".");
}

char *getcwd(char *buffer, size_t size)
{
    __mounts(); /* which may name it */
    const struct directory *here = __working_directory;
    if (here && here->state == REMOVED) {
        errno = ENOENT;
        return NULL;
    }
    const char *path = here && *here->path ? here->path : "/";
    size_t needed = strlen(path) + 1;
    if (!buffer && !size)
        size = needed;
    if (size < needed) {
        errno = size ? ERANGE : EINVAL;
        return NULL;
    }
    if (!buffer && !(buffer = malloc(size)))
        return NULL;
    return memcpy(buffer, path, needed);
}
