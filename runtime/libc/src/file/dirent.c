#include "file/place.h"
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { BATCH = 4096 };

struct _DIR {
    int fd;
    long position;             /* how many entries have been returned */
    unsigned long long cookie; /* where the host continues */
    size_t next, used;         /* within the batch */
    int exhausted;             /* the batch is the last */
    char batch[BATCH];
    _Alignas(struct dirent) char entry[sizeof(struct dirent) + BATCH];
};

DIR *fdopendir(int fd)
{
    struct wasi_fdstat status;
    if (posix_result(__wasi_fd_fdstat_get(fd, &status)) ||
        posix_result(status.type == DT_DIR ? 0 : ENOTDIR))
        return NULL;
    DIR *dir = malloc(sizeof *dir);
    if (dir) {
        dir->fd = fd;
        rewinddir(dir);
    }
    return dir;
}

DIR *opendir(const char *path)
{
    int fd = __open(AT_FDCWD, path, O_RDONLY | O_DIRECTORY);
    if (fd < 0)
        return NULL;
    DIR *dir = fdopendir(fd);
    if (!dir)
        __wasi_fd_close(fd);
    return dir;
}

int closedir(DIR *dir)
{
    int error = __wasi_fd_close(dir->fd);
    free(dir);
    return posix_result(error);
}

/* Reads the next header, unless the batch ends before the entry does. */
static int has_whole_entry(const DIR *dir, struct wasi_dirent *header)
{
    size_t left = dir->used - dir->next;
    if (left < sizeof *header)
        return 0;
    memcpy(header, dir->batch + dir->next, sizeof *header);
    return header->name_length <= left - sizeof *header;
}

struct dirent *readdir(DIR *dir)
{
    struct wasi_dirent header;
    if (!has_whole_entry(dir, &header)) {
        if (dir->exhausted)
            return NULL;
        dir->next = dir->used = 0;
        if (posix_result(__wasi_fd_readdir(dir->fd, dir->batch, BATCH, dir->cookie, &dir->used)))
            return NULL;
        dir->exhausted = dir->used < BATCH;
        if (!has_whole_entry(dir, &header))
            return NULL;
    }
    struct dirent *entry = (struct dirent *)dir->entry;
    entry->d_ino = header.inode;
    entry->d_type = header.type;
    memcpy(entry->d_name, dir->batch + dir->next + sizeof header, header.name_length);
    entry->d_name[header.name_length] = 0;
    dir->next += sizeof header + header.name_length;
    dir->cookie = header.next;
    dir->position++;
    return entry;
}

void rewinddir(DIR *dir)
{
    dir->cookie = dir->position = dir->next = dir->used = dir->exhausted = 0;
}

long telldir(DIR *dir)
{
    return dir->position;
}

/* A cookie does not fit in a long, and hosts need not honour an old one. */
void seekdir(DIR *dir, long position)
{
    rewinddir(dir);
    while (dir->position < position && readdir(dir))
        continue;
}

int dirfd(DIR *dir)
{
    return dir->fd;
}
