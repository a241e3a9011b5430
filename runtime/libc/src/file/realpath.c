#include "file/place.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Replaces the first symbolic link in an absolute path by its target. Returns 1 if there was one, 0
 * if there was none and -1 on an error. */
static int expand_link(char path[PATH_MAX])
{
    char expanded[2 * PATH_MAX];
    for (char *name = path, *end; *name; name = end) {
        end = strchrnul(name + 1, '/');
        size_t parent = name + 1 - path;
        char separator = *end;
        *end = 0;
        ssize_t length = readlinkat(AT_FDCWD, path, expanded + parent, PATH_MAX - 1);
        *end = separator;
        if (length <= 0)
            continue;
        memcpy(expanded, path, parent);
        strcpy(expanded + parent + length, end);
        return posix_result(
                   __absolute_path(path, expanded[parent] == '/' ? expanded + parent : expanded))
                   ? -1
                   : 1;
    }
    return 0;
}

char *realpath(const char *restrict path, char *restrict result)
{
    char absolute[PATH_MAX];
    struct stat status;
    if (fstatat(AT_FDCWD, path, &status, 0) || posix_result(__absolute_path(absolute, path)))
        return NULL;
    for (int links = 0, expanded; (expanded = expand_link(absolute)); links++)
        if (expanded < 0 || (links == SYMLOOP_MAX && posix_result(ELOOP)))
            return NULL;
    const char *found = *absolute ? absolute : "/";
    return result ? strcpy(result, found) : strdup(found);
}
