#include "file/place.h"
#include "malloc/reserve.h"
#include <errno.h>
#include <string.h>

struct mount {
    struct mount *next;
    int fd;
    size_t length;
    char name[];
};

char *__working_directory;

static int ends_in_parent(const char *path, size_t length)
{
    return length >= 3 && !memcmp(path + length - 3, "/..", 3);
}

int __absolute_path(char result[PATH_MAX], const char *path)
{
    size_t length = 0;
    if (*path != '/' && __working_directory) {
        length = strlen(__working_directory);
        memcpy(result, __working_directory, length);
    }
    while (*path) {
        size_t size = 0;
        while (path[size] && path[size] != '/')
            size++;
        if (size == 2 && path[0] == '.' && path[1] == '.' && length &&
            !ends_in_parent(result, length)) {
            do
                length--;
            while (result[length] != '/');
        } else if (size > 1 || (size == 1 && path[0] != '.')) {
            /* Room is left for a final slash. */
            if (length + size + 3 > PATH_MAX)
                return ENAMETOOLONG;
            result[length++] = '/';
            memcpy(result + length, path, size);
            length += size;
        }
        path += size + (path[size] == '/');
    }
    result[length] = 0;
    return 0;
}

/* Asks the host for its mounts, once. They have the descriptors from 3 up. */
static struct mount *mounts(void)
{
    static struct mount *first;
    static int asked;
    if (asked)
        return first;
    asked = 1;
    struct mount **link = &first;
    struct wasi_prestat status;
    for (int fd = 3; !__wasi_fd_prestat_get(fd, &status); fd++) {
        char name[PATH_MAX];
        if (status.name_length + 3 > sizeof name ||
            __wasi_fd_prestat_dir_name(fd, name, status.name_length))
            continue;
        name[status.name_length] = 0;
        struct mount *mount = __reserve(sizeof *mount + status.name_length + 2);
        if (!mount || __absolute_path(mount->name, name))
            continue;
        mount->next = NULL;
        mount->fd = fd;
        mount->length = strlen(mount->name);
        *link = mount;
        link = &mount->next;
    }
    return first;
}

const char *__first_mount(void)
{
    return mounts() ? mounts()->name : NULL;
}

int __find_place(struct place *place, int dir, const char *path)
{
    if (!*path)
        return ENOENT;
    if (dir != AT_FDCWD && *path != '/') {
        place->dir = dir;
        place->path = path;
        place->length = strlen(path);
        return 0;
    }
    char *full = place->storage;
    int error = __absolute_path(full, path);
    if (error)
        return error;

    const struct mount *best = NULL;
    for (const struct mount *m = mounts(); m; m = m->next) {
        int contains =
            !strncmp(full, m->name, m->length) && (!full[m->length] || full[m->length] == '/');
        if (contains && (!best || m->length > best->length))
            best = m;
    }
    if (!best)
        return ENOENT;

    char *inside = full + best->length;
    place->dir = best->fd;
    place->path = *inside ? inside + 1 : ".";
    place->length = strlen(place->path);
    /* A final slash demands a directory. */
    if (*inside && path[strlen(path) - 1] == '/')
        inside[++place->length] = '/';
    return 0;
}
