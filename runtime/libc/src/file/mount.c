#include "file/mount.h"
#include "file/descriptor.h"
#include "file/numbers.h"
#include "malloc/reserve.h"
#include "wasi/path.h"
#include <errno.h>

HOST(fd_fdstat_get);
HOST(fd_prestat_get);

/* Either way the program imports the call once. */
static int status_on_host(int host, struct wasi_fdstat *status)
{
    return __host_number ? __host_fd_fdstat_get(host, status) : __wasi_fd_fdstat_get(host, status);
}

/* Turns the name that follows the first byte into an absolute path, and returns its length. */
static size_t tidy(char *path)
{
    size_t length = 0;
    for (const char *name = path + 1; *name;) {
        size_t size = name_length(name), parent = parent_length(path, length);
        int dots = dots_in(name, size);
        if (dots == 2 && parent < length) {
            length = parent;
        } else if (size && dots != 1) {
            path[length++] = '/';
            __builtin_memmove(path + length, name, size);
            length += size;
        }
        name += size + (name[size] == '/');
    }
    path[length] = 0;
    return length;
}

static struct mount *first;
int __root_is_shared;

/* The host is asked once. Its mounts have the descriptors from 3 up. A later one with a name
 * such as "/home/me/." only says where the program starts, in the host's own tree. */
const struct mount *__mounts(void)
{
    static int asked;
    if (asked)
        return first;
    asked = 1;
    struct mount **link = &first;
    struct wasi_prestat about;
    for (int fd = 3; !__host_fd_prestat_get(fd, &about); fd++) {
        struct mount *mount = __reserve(sizeof *mount + about.name_length + 2);
        if (!mount)
            break;
        char *name = (char *)(mount + 1);
        struct wasi_fdstat status;
        if (__wasi_fd_prestat_dir_name(fd, name + 1, about.name_length) ||
            status_on_host(fd, &status))
            continue;
        name[about.name_length + 1] = 0;
        const char *end = name + about.name_length;
        int is_start = first && name[1] == '/' && end[-1] == '/' && *end == '.';
        *mount = (struct mount){NULL, fd, status.inherited_rights, tidy(name), name};
        if (is_start && mount->length < PATH_MAX) {
            __root_is_shared = 1;
            __working_directory = __remember_directory(name);
            continue;
        }
        *link = mount;
        link = &mount->next;
    }
    return first;
}

int __add_mount(int host, const char *name, size_t length)
{
    struct wasi_fdstat status;
    if (status_on_host(host, &status))
        return EBADF;
    __mounts();
    struct mount *mount = __reserve(sizeof *mount + length + 2);
    if (!mount)
        return ENOMEM;
    char *copy = (char *)(mount + 1);
    __builtin_memcpy(copy + 1, name, length);
    copy[length + 1] = 0;
    *mount = (struct mount){first, host, status.inherited_rights, tidy(copy), copy};
    first = mount;
    return 0;
}
