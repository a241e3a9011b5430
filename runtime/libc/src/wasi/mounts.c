#include "file/mount.h"
#include "file/numbers.h"
#include "file/place.h"
#include <stdlib.h>
#include <string.h>
#include <wasi/libc-find-relpath.h>
#include <wasi/libc.h>

int __wasilibc_register_preopened_fd(int fd, const char *name)
{
    return posix_result(__add_mount(host_number(fd), name, strlen(name)));
}

static const char *prefix_of(const struct mount *mount)
{
    return mount->name + (mount->length != 0);
}

int __wasilibc_find_abspath(const char *path, const char **prefix, const char **rest)
{
    const struct mount *best = NULL;
    path += strspn(path, "/");
    for (const struct mount *m = __mounts(); m; m = m->next)
        if ((!m->length || is_within(path, prefix_of(m), m->length - 1)) &&
            (!best || m->length > best->length))
            best = m;
    if (!best)
        return posix_result(ENOENT);
    *prefix = prefix_of(best);
    path += strlen(*prefix);
    path += strspn(path, "/");
    *rest = *path ? path : ".";
    return best->fd;
}

int __wasilibc_find_relpath_alloc(const char *path, const char **prefix, char **rest, size_t *size,
                                  int grows)
{
    struct place place;
    if (posix_result(__find_place(&place, AT_FDCWD, path, 0)))
        return -1;
    const char *inside;
    int host = __wasilibc_find_abspath(place.absolute, prefix, &inside);
    size_t needed = place.length + 1;
    if (needed > *size) {
        char *larger = grows ? realloc(*rest, needed) : NULL;
        if (!larger)
            return posix_result(grows ? ENOMEM : ERANGE);
        *rest = larger;
        *size = needed;
    }
    memcpy(*rest, place.path, needed);
    return host;
}

int __wasilibc_find_relpath(const char *path, const char **prefix, char **rest, size_t size)
{
    return __wasilibc_find_relpath_alloc(path, prefix, rest, &size, 0);
}
