#include "file/place.h"

int __open(int dir, const char *path, int flags)
{
    struct place place;
    struct wasi_fdstat parent;
    if (posix_result(__find_place(&place, dir, path)) ||
        posix_result(__wasi_fd_fdstat_get(place.dir, &parent)))
        return -1;

    /* Hosts tell the access mode from the rights that are asked for. */
    unsigned long long rights = parent.inherited_rights;
    if (!(flags & O_WRONLY))
        rights &=
            ~(WASI_RIGHT_WRITE | WASI_RIGHT_DATASYNC | WASI_RIGHT_ALLOCATE | WASI_RIGHT_SET_SIZE);
    else if (!(flags & O_RDONLY))
        rights &= ~(WASI_RIGHT_READ | WASI_RIGHT_READDIR);

    int fd, lookup = flags & O_NOFOLLOW ? 0 : WASI_FOLLOW_LINKS;
    int error = __wasi_path_open(place.dir, lookup, place.path, place.length, flags >> 12 & 0xf,
                                 rights, parent.inherited_rights, flags & 0x1f, &fd);
    return posix_result(error) ? -1 : fd;
}

/* WASI has no permission bits, so the mode of a new file is not used. */
int openat(int dir, const char *path, int flags, ...)
{
    return __open(dir, path, flags);
}

int open(const char *path, int flags, ...)
{
    return __open(AT_FDCWD, path, flags);
}

int creat(const char *path, mode_t mode)
{
    return __open(AT_FDCWD, path, O_WRONLY | O_CREAT | O_TRUNC);
}
