/* No file is a device that takes commands, or a typed memory object. */
#include "file/descriptor.h"
#include "wasi/import.h"
#include <devctl.h>
#include <errno.h>
#include <sys/mman.h>

static int refuse(int fd, int reason)
{
    int flags, error = __get_flags(fd, &flags);
    return error ? error : reason;
}

int posix_devctl(int fd, int command, void *restrict data, size_t size, int *restrict info)
{
    return refuse(fd, ENOTTY);
}

/* The ways to allocate exclude each other. */
int posix_typed_mem_open(const char *name, int flags, int allocation)
{
    return posix_result(allocation & (allocation - 1) ? EINVAL : ENOENT);
}

int posix_typed_mem_get_info(int fd, struct posix_typed_mem_info *info)
{
    return refuse(fd, ENODEV);
}

int posix_mem_offset(const void *restrict start, size_t size, off_t *restrict offset,
                     size_t *restrict contiguous, int *restrict fd)
{
    return EACCES;
}
