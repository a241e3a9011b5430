#include "file/place.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int chdir(const char *path)
{
    struct stat status;
    char absolute[PATH_MAX];
    if (fstatat(AT_FDCWD, path, &status, 0) || posix_result(__absolute_path(absolute, path)))
        return -1;
    if (!S_ISDIR(status.st_mode))
        return posix_result(ENOTDIR);
    char *copy = strdup(absolute);
    if (!copy)
        return -1;
    free(__working_directory);
    __working_directory = copy;
    return 0;
}

char *getcwd(char *buffer, size_t size)
{
    const char *path = __working_directory && *__working_directory ? __working_directory : "/";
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
