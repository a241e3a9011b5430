/* The WASI calls on files and directories. A path is relative to the directory dir. */
#ifndef WASI_PATH_H
#define WASI_PATH_H

#include "wasi/fd.h"

enum { WASI_FOLLOW_LINKS = 1 };

struct wasi_filestat {
    unsigned long long device, inode;
    unsigned char type;
    unsigned long long links, size, accessed, modified, changed;
};

/* The name follows, without a terminator. */
struct wasi_dirent {
    unsigned long long next, inode;
    size_t name_length;
    unsigned char type;
};

struct wasi_prestat {
    unsigned char kind;
    size_t name_length;
};

WASI(fd_prestat_get)(int fd, struct wasi_prestat *status);
WASI(fd_prestat_dir_name)(int fd, char *name, size_t length);
WASI(fd_readdir)(int fd, void *buffer, size_t size, unsigned long long cookie, size_t *used);
WASI(fd_filestat_get)(int fd, struct wasi_filestat *status);
WASI(fd_filestat_set_times)(int fd, long long accessed, long long modified, int which);
WASI(path_open)(int dir, int lookup, const char *path, size_t length, int open_flags,
                unsigned long long rights, unsigned long long inherited_rights, int fd_flags,
                int *fd);
WASI(path_filestat_get)(int dir, int lookup, const char *path, size_t length,
                        struct wasi_filestat *status);
WASI(path_filestat_set_times)(int dir, int lookup, const char *path, size_t length,
                              long long accessed, long long modified, int which);
WASI(path_create_directory)(int dir, const char *path, size_t length);
WASI(path_remove_directory)(int dir, const char *path, size_t length);
WASI(path_unlink_file)(int dir, const char *path, size_t length);
WASI(path_rename)(int dir, const char *path, size_t length, int new_dir, const char *new_path,
                  size_t new_length);
WASI(path_link)(int dir, int lookup, const char *path, size_t length, int new_dir,
                const char *new_path, size_t new_length);
WASI(path_symlink)(const char *target, size_t target_length, int dir, const char *path,
                   size_t length);
WASI(path_readlink)(int dir, const char *path, size_t length, char *buffer, size_t size,
                    size_t *used);

#endif
