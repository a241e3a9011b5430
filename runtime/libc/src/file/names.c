/* Making, moving and removing names. */
#include "file/place.h"
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int mkdirat(int dir, const char *path, mode_t mode)
{
    struct place place;
    int error = __find_place(&place, dir, path);
    return posix_result(error ? error
                              : __wasi_path_create_directory(place.dir, place.path, place.length));
}

int mkdir(const char *path, mode_t mode)
{
    return mkdirat(AT_FDCWD, path, mode);
}

int unlinkat(int dir, const char *path, int flags)
{
    struct place place;
    if (posix_result(__find_place(&place, dir, path)))
        return -1;
    if (flags & AT_REMOVEDIR)
        return posix_result(__wasi_path_remove_directory(place.dir, place.path, place.length));
    return posix_result(__wasi_path_unlink_file(place.dir, place.path, place.length));
}

int unlink(const char *path)
{
    return unlinkat(AT_FDCWD, path, 0);
}

int rmdir(const char *path)
{
    return unlinkat(AT_FDCWD, path, AT_REMOVEDIR);
}

int remove(const char *path)
{
    if (unlinkat(AT_FDCWD, path, 0) == 0)
        return 0;
    int error = errno;
    if (error != EISDIR && error != EPERM)
        return -1;
    if (unlinkat(AT_FDCWD, path, AT_REMOVEDIR) == 0)
        return 0;
    return posix_result(errno == ENOTDIR ? error : errno);
}

int renameat(int dir, const char *path, int new_dir, const char *new_path)
{
    struct place from, to;
    if (posix_result(__find_place(&from, dir, path)) ||
        posix_result(__find_place(&to, new_dir, new_path)))
        return -1;
    return posix_result(
        __wasi_path_rename(from.dir, from.path, from.length, to.dir, to.path, to.length));
}

int rename(const char *path, const char *new_path)
{
    return renameat(AT_FDCWD, path, AT_FDCWD, new_path);
}

int linkat(int dir, const char *path, int new_dir, const char *new_path, int flags)
{
    struct place from, to;
    if (posix_result(__find_place(&from, dir, path)) ||
        posix_result(__find_place(&to, new_dir, new_path)))
        return -1;
    int lookup = flags & AT_SYMLINK_FOLLOW ? WASI_FOLLOW_LINKS : 0;
    return posix_result(
        __wasi_path_link(from.dir, lookup, from.path, from.length, to.dir, to.path, to.length));
}

int link(const char *path, const char *new_path)
{
    return linkat(AT_FDCWD, path, AT_FDCWD, new_path, 0);
}

int symlinkat(const char *target, int dir, const char *path)
{
    struct place place;
    if (posix_result(__find_place(&place, dir, path)))
        return -1;
    return posix_result(
        __wasi_path_symlink(target, strlen(target), place.dir, place.path, place.length));
}

int symlink(const char *target, const char *path)
{
    return symlinkat(target, AT_FDCWD, path);
}

/* Hosts disagree on what a short buffer means, so the whole target is fetched first. */
ssize_t readlinkat(int dir, const char *restrict path, char *restrict buffer, size_t size)
{
    struct place place;
    char target[PATH_MAX];
    size_t length;
    if (posix_result(__find_place(&place, dir, path)) ||
        posix_result(__wasi_path_readlink(place.dir, place.path, place.length, target,
                                          sizeof target, &length)))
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
