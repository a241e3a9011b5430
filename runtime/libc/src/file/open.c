#include "file/descriptor.h"
#include "file/numbers.h"
#include "file/place.h"

static int is_directory(const struct place *place)
{
    return !place->missing && place->status.type == WASI_DIRECTORY;
}

/* Finds the file, and makes the checks on which hosts differ. Returns 0 or an errno value. */
static int find(struct place *place, int dir, const char *path, int flags)
{
    int creates = flags & O_CREAT, exclusive = creates && flags & O_EXCL;
    int how = FIND_FILE | (creates ? FIND_CREATE : 0) |
              (exclusive || flags & O_NOFOLLOW ? 0 : FIND_FOLLOW);
    if (creates && flags & O_DIRECTORY)
        return EINVAL;
    int error = __find_place(place, dir, path, flags & O_DIRECTORY ? how | FIND_REAL : how);
    if (error)
        return error;
    if (creates && place->slash && !(exclusive && place->dots))
        return (error = __find_place(place, dir, path, how | FIND_REAL)) ? error : EISDIR;
    if (place->missing)
        return 0;
    if (exclusive)
        return EEXIST;
    if (!is_directory(place))
        return flags & O_DIRECTORY ? ENOTDIR : place->status.type == WASI_SYMBOLIC_LINK ? ELOOP : 0;
    if (flags & (O_WRONLY | O_CREAT | O_TRUNC))
        return EISDIR;
    return flags & O_DIRECTORY ? 0 : __find_place(place, dir, path, how | FIND_REAL);
}

int __open(int dir, const char *path, int flags)
{
    struct place place;
    if (posix_result(find(&place, dir, path, flags)))
        return -1;
    if (!(flags & O_ACCMODE))
        flags |= O_RDONLY;

    /* Hosts tell the access mode from the rights that are asked for. */
    unsigned long long rights = place.rights;
    if (!(flags & O_WRONLY))
        rights &=
            ~(WASI_RIGHT_WRITE | WASI_RIGHT_DATASYNC | WASI_RIGHT_ALLOCATE | WASI_RIGHT_SET_SIZE);
    else if (!(flags & O_RDONLY))
        rights &= ~(WASI_RIGHT_READ | WASI_RIGHT_READDIR);

    int fd, error = __wasi_path_open(place.dir, place.lookup, place.path, place.length,
                                     flags >> 12 & 0xf, rights, place.rights,
                                     flags & WASI_DESCRIPTOR_FLAGS, &fd);
    if (posix_result(path_error(error)))
        return -1;
    error = __remember_descriptor(fd, flags & (O_ACCMODE | WASI_DESCRIPTOR_FLAGS),
                                  is_directory(&place) ? place.absolute : NULL);
    if (error)
        __close_on_host(fd);
    return posix_result(error) ? -1 : __number_opened ? __number_opened(fd, flags) : fd;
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
