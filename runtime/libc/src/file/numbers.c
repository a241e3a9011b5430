/* The table of numbers, and the WASI calls on descriptors in terms of it. They are in one file so
 * that whatever links the table links these calls too, in place of the imports. */
#define WASI(name) int __wasi_##name
#define OPTIONAL
#include "file/numbers.h"
#include "file/descriptor.h"
#include "malloc/reserve.h"
#include "wasi/path.h"
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

HOST(fd_fdstat_get);
HOST(fd_prestat_get);

static struct number {
    struct open_file *file;
    int flags;
} first_numbers[32], *numbers = first_numbers;
static unsigned capacity = sizeof first_numbers / sizeof *first_numbers;

static struct open_file *files;

struct open_file *__new_file(int host)
{
    struct open_file *file = files;
    while (file && file->users)
        file = file->next;
    if (!file) {
        if (!(file = __reserve(sizeof *file)))
            return NULL;
        file->next = files;
        files = file;
    }
    *file = (struct open_file){file->next, 1, host};
    return file;
}

int __release_file(struct open_file *file)
{
    if (--file->users)
        return 0;
    if (!file->channel)
        return __close_on_host(file->host);
    if (file->channel->close)
        file->channel->close(file);
    return 0;
}

static int make_room(unsigned fd)
{
    if (fd < capacity)
        return 1;
    struct number *larger = __reserve(2 * fd * sizeof *larger);
    if (!larger)
        return 0;
    for (unsigned i = 0; i < 2 * fd; i++)
        larger[i] = i < capacity ? numbers[i] : (struct number){0};
    numbers = larger;
    capacity = 2 * fd;
    return 1;
}

/* A descriptor that the program did not get from the library keeps the host's number. The standard
 * streams and the mounts get a user that never leaves: paths are found through the mounts, and
 * hosts treat their first three numbers apart, whatever file has them. */
static struct open_file *adopt(int fd)
{
    struct open_file *file;
    for (file = files; file; file = file->next)
        if (file->users && file->host == fd)
            return NULL;
    if (__host_fd_fdstat_get(fd, &(struct wasi_fdstat){0}) || !make_room(fd) ||
        !(file = __new_file(fd)))
        return NULL;
    file->users += fd <= STDERR_FILENO || !__host_fd_prestat_get(fd, &(struct wasi_prestat){0});
    numbers[fd] = (struct number){file};
    return file;
}

struct open_file *__file_of(int fd)
{
    if ((unsigned)fd >= DESCRIPTOR_LIMIT)
        return NULL;
    return fd < capacity && numbers[fd].file ? numbers[fd].file : adopt(fd);
}

int __host_number(int fd)
{
    const struct open_file *file = __file_of(fd);
    return file ? file->host : -1;
}

struct open_file *__channel_of(int fd)
{
    struct open_file *file = __file_of(fd);
    return file && file->channel ? file : NULL;
}

int *__number_flags(int fd)
{
    return &numbers[fd].flags;
}

int __set_number(int fd, struct open_file *file, int flags)
{
    if ((unsigned)fd >= DESCRIPTOR_LIMIT || !make_room(fd))
        return posix_result((unsigned)fd >= DESCRIPTOR_LIMIT ? EBADF : EMFILE);
    struct open_file *old = __file_of(fd);
    file->users++;
    numbers[fd] = (struct number){file, flags};
    if (old)
        __release_file(old);
    return fd;
}

int __add_number(int lowest, struct open_file *file, int flags)
{
    while (__file_of(lowest))
        lowest++;
    return lowest < DESCRIPTOR_LIMIT ? __set_number(lowest, file, flags) : posix_result(EMFILE);
}

int __number_opened(int host, int open_flags)
{
    struct open_file *file = __new_file(host);
    if (!file) {
        __close_on_host(host);
        return posix_result(ENOMEM);
    }
    int fd = __add_number(0, file, NUMBER_FLAGS(open_flags));
    __release_file(file);
    return fd;
}

int __close_number(int fd)
{
    struct open_file *file = __file_of(fd);
    if (!file)
        return EBADF;
    numbers[fd].file = NULL;
    return __release_file(file);
}

#define LIST(...) __VA_ARGS__

/* Defines a call on fd that goes to the host. Its result for a channel is an expression of file. */
#define FORWARD(name, parameters, arguments, for_channel)                              \
    HOST(name);                                                                        \
    int __wasi_##name(int fd LIST parameters)                                          \
    {                                                                                  \
        struct open_file *file = __file_of(fd);                                        \
        if (!file)                                                                     \
            return EBADF;                                                              \
        return file->channel ? for_channel : __host_##name(file->host LIST arguments); \
    }

static int describe_end(const struct open_file *end, struct wasi_fdstat *status)
{
    *status = (struct wasi_fdstat){WASI_UNKNOWN_TYPE, end->flags & WASI_DESCRIPTOR_FLAGS,
                                   (end->flags & O_RDONLY ? WASI_RIGHT_READ : 0) |
                                       (end->flags & O_WRONLY ? WASI_RIGHT_WRITE : 0)};
    return 0;
}

static int describe_file(const struct open_file *end, struct wasi_filestat *status)
{
    size_t inode = (end->flags & O_RDWR) == O_RDWR ? (size_t)end : (size_t)end->pipe;
    *status = (struct wasi_filestat){.device = -1, .inode = inode, .links = 1};
    return 0;
}

static int set_flags(struct open_file *end, int flags)
{
    end->flags = (end->flags & O_ACCMODE) | flags;
    return 0;
}

FORWARD(fd_read, (, const struct wasi_span *spans, size_t count, size_t *done),
        (, spans, count, done), file->channel->read(file, spans, count, done))
FORWARD(fd_write, (, const struct wasi_span *spans, size_t count, size_t *done),
        (, spans, count, done), file->channel->write(file, spans, count, done))
FORWARD(fd_pread, (, const struct wasi_span *spans, size_t count, long long at, size_t *done),
        (, spans, count, at, done), ESPIPE)
FORWARD(fd_pwrite, (, const struct wasi_span *spans, size_t count, long long at, size_t *done),
        (, spans, count, at, done), ESPIPE)
FORWARD(fd_seek, (, long long offset, int whence, long long *position),
        (, offset, whence, position), ESPIPE)
FORWARD(fd_sync, (), (), EINVAL)
FORWARD(fd_datasync, (), (), EINVAL)
FORWARD(fd_advise, (, long long offset, long long size, int advice), (, offset, size, advice),
        ESPIPE)
FORWARD(fd_allocate, (, long long offset, long long size), (, offset, size), ESPIPE)
FORWARD(fd_fdstat_get, (, struct wasi_fdstat *status), (, status), describe_end(file, status))
FORWARD(fd_fdstat_set_flags, (, int flags), (, flags), set_flags(file, flags))
FORWARD(fd_filestat_get, (, struct wasi_filestat *status), (, status), describe_file(file, status))
FORWARD(fd_filestat_set_size, (, long long size), (, size), EINVAL)
FORWARD(fd_filestat_set_times, (, long long accessed, long long modified, int which),
        (, accessed, modified, which), ENOTSUP)
FORWARD(fd_readdir, (, void *buffer, size_t size, unsigned long long cookie, size_t *used),
        (, buffer, size, cookie, used), ENOTDIR)
