#include "file/place.h"
#include <string.h>
#include <unistd.h>

/* Hosts disagree on what a short buffer means, so the whole target is fetched first. */
ssize_t readlinkat(int dir, const char *restrict path, char *restrict buffer, size_t size)
{
    struct place place;
    char target[PATH_MAX];
    size_t length;
    int error = size ? find_file(&place, dir, path, AT_SYMLINK_NOFOLLOW) : EINVAL;
    if (!error && place.status.type != WASI_SYMBOLIC_LINK)
        error = EINVAL;
    if (!error)
        error = __wasi_path_readlink(place.dir, place.path, place.length, target, sizeof target,
                                     &length);
    if (posix_result(path_error(error)))
        return -1;
    /* Node counts a terminator. */
    length = strnlen(target, length < size ? length : size);
    memcpy(buffer, target, length);
    return length;
}

ssize_t readlink(const char *restrict path, char *restrict buffer, size_t size)
{
    return readlinkat(AT_FDCWD, path, buffer, size);
}
