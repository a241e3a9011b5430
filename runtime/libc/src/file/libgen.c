#include <string.h>

/* Shortens length past the final slashes of the path, but not past a slash that begins it. */
static size_t without_slashes(const char *path, size_t length)
{
    while (length > 1 && path[length - 1] == '/')
        length--;
    return length;
}

static size_t without_name(const char *path, size_t length)
{
    while (length && path[length - 1] != '/')
        length--;
    return length;
}

char *basename(char *path)
{
    if (!path || !*path)
        return ".";
    size_t length = without_slashes(path, strlen(path));
    if (path[length])
        path[length] = 0;
    return length == 1 ? path : path + without_name(path, length);
}

char *dirname(char *path)
{
    size_t length = path ? without_name(path, without_slashes(path, strlen(path))) : 0;
    if (!length)
        return ".";
    length = without_slashes(path, length);
    if (path[length])
        path[length] = 0;
    return path;
}
