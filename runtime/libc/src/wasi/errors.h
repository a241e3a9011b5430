/* Hosts have their own ways of saying that a descriptor is unfit for a call: Node misses a right,
 * and wazero has few error codes. These functions give POSIX's. */
#ifndef WASI_ERRORS_H
#define WASI_ERRORS_H

#include "wasi/fd.h"
#include <errno.h>

/* Node takes a negative number for a bad argument. */
static inline int descriptor_error(int fd, int error)
{
    return fd < 0 ? EBADF : error;
}

static inline int type_of(int fd)
{
    struct wasi_fdstat status;
    return __wasi_fd_fdstat_get(fd, &status) ? WASI_UNKNOWN_TYPE : status.type;
}

static inline int read_error(int fd, int error)
{
    if (error != ENOTCAPABLE)
        return descriptor_error(fd, error);
    return type_of(fd) == WASI_DIRECTORY ? EISDIR : EBADF;
}

static inline int write_error(int fd, int error)
{
    return error == ENOTCAPABLE || error == EISDIR ? EBADF : descriptor_error(fd, error);
}

/* Returns 0 or an errno value. No host lets a directory seek, so it is always at its start. */
static inline int seek(int fd, long long offset, int whence, long long *position)
{
    int error = __wasi_fd_seek(fd, offset, whence, position);
    if (error != ENOTCAPABLE && error != EIO && error != EISDIR)
        return descriptor_error(fd, error);
    int type = type_of(fd);
    if (type != WASI_DIRECTORY)
        return type == WASI_REGULAR_FILE ? EIO : ESPIPE;
    *position = 0;
    return offset ? EINVAL : 0;
}

/* For the result of a call on a path. A missing right means that it leads out of its mount. */
static inline int path_error(int error)
{
    return error == ENOTCAPABLE ? EPERM : error;
}

#endif
