/* Only the first span of a transfer is used. */
#include "file/numbers.h"
#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#define MOST (UINT64_MAX - 1)

static int take(struct open_file *file, const struct wasi_span *spans, size_t count, size_t *done)
{
    eventfd_t value = file->counter.is_semaphore ? 1 : file->counter.value;
    if (!count || spans->size < sizeof value)
        return EINVAL;
    if (!file->counter.value)
        return WOULD_WAIT(file);
    file->counter.value -= value;
    memcpy((void *)spans->data, &value, *done = sizeof value);
    return 0;
}

static int add(struct open_file *file, const struct wasi_span *spans, size_t count, size_t *done)
{
    eventfd_t value;
    if (!count || spans->size < sizeof value)
        return EINVAL;
    memcpy(&value, spans->data, *done = sizeof value);
    if (value > MOST - file->counter.value)
        return value > MOST ? EINVAL : WOULD_WAIT(file);
    file->counter.value += value;
    return 0;
}

static int events(const struct open_file *file)
{
    return (file->counter.value ? POLLIN : 0) | (file->counter.value < MOST ? POLLOUT : 0);
}

int eventfd(unsigned value, int flags)
{
    static const struct channel channel = {take, add, events};
    if (flags & ~(EFD_SEMAPHORE | EFD_CLOEXEC | EFD_NONBLOCK))
        return posix_result(EINVAL);
    struct open_file *file = __new_file(-1);
    if (!file)
        return posix_result(ENOMEM);
    file->channel = &channel;
    file->flags = O_RDWR | (flags & O_NONBLOCK);
    file->counter.value = value;
    file->counter.is_semaphore = flags & EFD_SEMAPHORE;
    int fd = __add_number(0, file, NUMBER_FLAGS(flags));
    __release_file(file);
    return fd;
}

int eventfd_read(int fd, eventfd_t *value)
{
    return read(fd, value, sizeof *value) == sizeof *value ? 0 : -1;
}

int eventfd_write(int fd, eventfd_t value)
{
    return write(fd, &value, sizeof value) == sizeof value ? 0 : -1;
}
