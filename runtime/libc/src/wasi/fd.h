/* The WASI calls on descriptors. */
#ifndef WASI_FD_H
#define WASI_FD_H

#include "wasi/import.h"
#include <stddef.h>

enum {
    WASI_UNKNOWN_TYPE = 0,
    WASI_CHARACTER_DEVICE = 2,
    WASI_DIRECTORY = 3,
    WASI_REGULAR_FILE = 4,
    WASI_SYMBOLIC_LINK = 7,
};

enum {
    WASI_RIGHT_DATASYNC = 1 << 0,
    WASI_RIGHT_READ = 1 << 1,
    WASI_RIGHT_SEEK = 1 << 2,
    WASI_RIGHT_WRITE = 1 << 6,
    WASI_RIGHT_ALLOCATE = 1 << 8,
    WASI_RIGHT_READDIR = 1 << 14,
    WASI_RIGHT_SET_SIZE = 1 << 22,
};

/* The bits of O_APPEND, O_NONBLOCK and the three O_SYNC flags. */
enum { WASI_DESCRIPTOR_FLAGS = 0x1f };

struct wasi_span {
    const void *data;
    size_t size;
};

struct wasi_fdstat {
    unsigned char type;
    unsigned short flags;
    unsigned long long rights, inherited_rights;
};

WASI(fd_read)(int fd, const struct wasi_span *spans, size_t count, size_t *done);
WASI(fd_write)(int fd, const struct wasi_span *spans, size_t count, size_t *done);
WASI(fd_pread)(int fd, const struct wasi_span *spans, size_t count, long long at, size_t *done);
WASI(fd_pwrite)(int fd, const struct wasi_span *spans, size_t count, long long at, size_t *done);
WASI(fd_seek)(int fd, long long offset, int whence, long long *position);
WASI(fd_close)(int fd);
WASI(fd_sync)(int fd);
WASI(fd_datasync)(int fd);
WASI(fd_advise)(int fd, long long offset, long long size, int advice);
WASI(fd_allocate)(int fd, long long offset, long long size);
WASI(fd_fdstat_get)(int fd, struct wasi_fdstat *status);
WASI(fd_fdstat_set_flags)(int fd, int flags);
WASI(fd_filestat_set_size)(int fd, long long size);

/* WASI's mark of a terminal is a character device that cannot seek. */
static inline int is_terminal(int fd)
{
    struct wasi_fdstat status;
    return !__wasi_fd_fdstat_get(fd, &status) && status.type == WASI_CHARACTER_DEVICE &&
           !(status.rights & WASI_RIGHT_SEEK);
}

#endif
