/* The records do not come from malloc, which a program may lack, or have built on open. */
#include "file/descriptor.h"
#include "file/numbers.h"
#include "malloc/reserve.h"
#include "wasi/errors.h"
#include <fcntl.h>
#include <string.h>

struct directory *__directories, *__working_directory;

/* By the host's numbers, so that duplicates share a record. */
static struct descriptor first_table[32], *table = first_table;
static unsigned capacity = sizeof first_table / sizeof *first_table;

struct directory *__remember_directory(const char *path)
{
    struct directory *record = __directories;
    while (record && record->state != UNUSED)
        record = record->next;
    if (!record) {
        if (!(record = __reserve(sizeof *record)))
            return NULL;
        record->next = __directories;
        __directories = record;
    }
    record->state = IN_PLACE;
    record->position = 0;
    memcpy(record->path, path, strlen(path) + 1);
    return record;
}

int __remember_descriptor(int host, int flags, const char *directory)
{
    if (host >= capacity) {
        struct descriptor *larger = host < 1 << 24 ? __reserve(2 * host * sizeof *table) : NULL;
        if (!larger)
            return EMFILE;
        table = memcpy(larger, table, capacity * sizeof *table);
        while (capacity < 2 * host)
            table[capacity++] = (struct descriptor){0};
    }
    table[host] = (struct descriptor){flags, directory ? __remember_directory(directory) : NULL};
    return directory && !table[host].directory ? ENOMEM : 0;
}

static struct descriptor *record_of(int host)
{
    return (unsigned)host < capacity && table[host].flags ? &table[host] : NULL;
}

struct descriptor *__descriptor(int fd)
{
    return record_of(host_number(fd));
}

int __get_flags(int fd, int *flags)
{
    const struct descriptor *known = __descriptor(fd);
    if (known) {
        *flags = known->flags;
        return 0;
    }
    struct wasi_fdstat status;
    int error = __wasi_fd_fdstat_get(fd, &status);
    if (error)
        return descriptor_error(fd, error);
    *flags = (status.flags & WASI_DESCRIPTOR_FLAGS) |
             (status.rights & WASI_RIGHT_READ || status.type == WASI_DIRECTORY ? O_RDONLY : 0) |
             (status.rights & WASI_RIGHT_WRITE ? O_WRONLY : 0);
    return 0;
}

int __set_flags(int fd, int flags)
{
    const int settable = O_APPEND | O_NONBLOCK;
    struct descriptor *known = __descriptor(fd);
    flags &= settable;
    if (!known || (!known->directory && flags != (known->flags & settable))) {
        int error = __wasi_fd_fdstat_set_flags(fd, flags);
        if (error)
            return path_error(error);
    }
    if (known)
        known->flags = (known->flags & ~settable) | flags;
    return 0;
}

int __close_on_host(int host)
{
    struct descriptor *known = record_of(host);
    if (known) {
        if (known->directory)
            known->directory->state = UNUSED;
        *known = (struct descriptor){0};
    }
    return descriptor_error(host, __wasi_fd_close(host));
}

int __close(int fd)
{
    return __close_number ? __close_number(fd) : __close_on_host(fd);
}
