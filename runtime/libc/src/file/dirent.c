/* A directory is read whole, before its first entry is returned. Node goes on from a count of
 * entries, and so would skip some after the program has removed others. */
#include "file/descriptor.h"
#include "file/mount.h"
#include "file/place.h"
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_BATCH = 4096, DOT_ENTRIES = 2 };

struct _DIR {
    int fd;
    long position;     /* how many entries have been returned */
    char *listing;     /* in WASI's format, or null before the first read */
    size_t next, used; /* within the listing */
    _Alignas(struct dirent) char entry[sizeof(struct dirent) + PATH_MAX];
};

DIR *fdopendir(int fd)
{
    struct wasi_fdstat status;
    if (posix_result(descriptor_error(fd, __wasi_fd_fdstat_get(fd, &status))) ||
        posix_result(status.type == WASI_DIRECTORY ? 0 : ENOTDIR))
        return NULL;
    DIR *dir = malloc(sizeof *dir);
    if (dir) {
        dir->fd = fd;
        dir->listing = NULL;
        rewinddir(dir);
    }
    return dir;
}

DIR *opendirat(int at, const char *path)
{
    int fd = __open(at, path, O_RDONLY | O_DIRECTORY);
    if (fd < 0)
        return NULL;
    DIR *dir = fdopendir(fd);
    if (!dir)
        __close(fd);
    return dir;
}

DIR *opendir(const char *path)
{
    return opendirat(AT_FDCWD, path);
}

int fdclosedir(DIR *dir)
{
    int fd = dir->fd;
    free(dir->listing);
    free(dir);
    return fd;
}

int closedir(DIR *dir)
{
    return posix_result(__close(fdclosedir(dir)));
}

/* Reads the header at an offset and returns the size of its entry, or 0 if end cuts that off. */
static size_t entry_at(const DIR *dir, size_t at, size_t end, struct wasi_dirent *header)
{
    if (end - at < sizeof *header)
        return 0;
    memcpy(header, dir->listing + at, sizeof *header);
    size_t size = sizeof *header + header->name_length;
    return size <= end - at ? size : 0;
}

/* These two return 0 or an errno value. */
static int fetch_from(DIR *dir, int fd)
{
    struct wasi_dirent header;
    unsigned long long cookie = 0;
    for (size_t capacity = FIRST_BATCH;; capacity *= 2) {
        char *larger = realloc(dir->listing, capacity);
        if (!larger)
            return ENOMEM;
        dir->listing = larger;
        size_t done, start = dir->used;
        int error = __wasi_fd_readdir(fd, larger + start, capacity - start, cookie, &done);
        if (error)
            return error == ENOTCAPABLE ? EBADF : error;
        for (size_t size; (size = entry_at(dir, dir->used, start + done, &header));) {
            dir->used += size;
            cookie = header.next;
        }
        if (start + done < capacity)
            return 0;
    }
}

/* Hosts look for a directory by the name that it had when it was opened. */
static int fetch(DIR *dir)
{
    const struct descriptor *known = __descriptor(dir->fd);
    if (!known || !known->directory || known->directory->state == IN_PLACE)
        return fetch_from(dir, dir->fd);
    int fd = __open(dir->fd, ".", O_RDONLY | O_DIRECTORY);
    if (fd < 0)
        return errno;
    int error = fetch_from(dir, fd);
    __close(fd);
    return error;
}

/* Takes the next entry of the listing that is not "." or "..", which only some hosts list. */
static int take(DIR *dir, struct dirent *entry)
{
    struct wasi_dirent header;
    for (size_t size; (size = entry_at(dir, dir->next, dir->used, &header));) {
        const char *name = dir->listing + dir->next + sizeof header;
        dir->next += size;
        if (dots_in(name, header.name_length) || header.name_length >= PATH_MAX)
            continue;
        entry->d_ino = header.inode;
        entry->d_type = header.type;
        memcpy(entry->d_name, name, header.name_length);
        entry->d_name[header.name_length] = 0;
        return 1;
    }
    return 0;
}

static ino_t inode_of(const DIR *dir, const char *name)
{
    struct place place;
    return find_file(&place, dir->fd, name, AT_SYMLINK_NOFOLLOW) ? 0 : place.status.inode;
}

struct dirent *readdir(DIR *dir)
{
    struct dirent *entry = (struct dirent *)dir->entry;
    int saved = errno, error = dir->listing ? 0 : fetch(dir);
    if (error) {
        rewinddir(dir);
        errno = error == ENOENT ? saved : error; /* a removed directory is empty */
        return NULL;
    }
    if (dir->position < DOT_ENTRIES) {
        entry->d_ino = 0;
        entry->d_type = DT_DIR;
        strcpy(entry->d_name, dir->position ? ".." : ".");
    } else if (!take(dir, entry)) {
        return NULL;
    }
    /* Node gives no inodes. The top of a mount, like a root, is its own parent. */
    if (!entry->d_ino && !(entry->d_ino = inode_of(dir, entry->d_name)) && dir->position == 1)
        entry->d_ino = inode_of(dir, ".");
    dir->position++;
    return entry;
}

void rewinddir(DIR *dir)
{
    free(dir->listing);
    dir->listing = NULL;
    dir->position = dir->next = dir->used = 0;
}

long telldir(DIR *dir)
{
    return dir->position;
}

void seekdir(DIR *dir, long position)
{
    if (!dir->listing && (!position || !readdir(dir)))
        return;
    dir->position = dir->next = 0;
    while (dir->position < position &&
           (dir->position < DOT_ENTRIES || take(dir, (struct dirent *)dir->entry)))
        dir->position++;
}

int dirfd(DIR *dir)
{
    return dir->fd;
}
