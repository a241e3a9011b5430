#include "wasi/fd.h"
#include <errno.h>
#include <sys/uio.h>
#include <unistd.h>

/* A missing right is how some hosts say that a descriptor is not open for this. */
static ssize_t transferred(int error, const size_t *done)
{
    return posix_result(error == ENOTCAPABLE ? EBADF : error) ? -1 : (ssize_t)*done;
}

ssize_t read(int fd, void *data, size_t size)
{
    size_t done;
    return transferred(__wasi_fd_read(fd, &(struct wasi_span){data, size}, 1, &done), &done);
}

ssize_t write(int fd, const void *data, size_t size)
{
    size_t done;
    return transferred(__wasi_fd_write(fd, &(struct wasi_span){data, size}, 1, &done), &done);
}

ssize_t pread(int fd, void *data, size_t size, off_t at)
{
    size_t done;
    struct wasi_span span = {data, size};
    return transferred(at < 0 ? EINVAL : __wasi_fd_pread(fd, &span, 1, at, &done), &done);
}

ssize_t pwrite(int fd, const void *data, size_t size, off_t at)
{
    size_t done;
    struct wasi_span span = {data, size};
    return transferred(at < 0 ? EINVAL : __wasi_fd_pwrite(fd, &span, 1, at, &done), &done);
}

ssize_t readv(int fd, const struct iovec *vectors, int count)
{
    size_t done;
    return transferred(__wasi_fd_read(fd, (const struct wasi_span *)vectors, count, &done), &done);
}

ssize_t writev(int fd, const struct iovec *vectors, int count)
{
    size_t done;
    return transferred(__wasi_fd_write(fd, (const struct wasi_span *)vectors, count, &done), &done);
}

off_t lseek(int fd, off_t offset, int whence)
{
    off_t position;
    int error = __wasi_fd_seek(fd, offset, whence, &position);
    return posix_result(error == ENOTCAPABLE ? ESPIPE : error) ? -1 : position;
}

int close(int fd)
{
    return posix_result(__wasi_fd_close(fd));
}

int fsync(int fd)
{
    return posix_result(__wasi_fd_sync(fd));
}

int fdatasync(int fd)
{
    return posix_result(__wasi_fd_datasync(fd));
}

int ftruncate(int fd, off_t size)
{
    return posix_result(size < 0 ? EINVAL : __wasi_fd_filestat_set_size(fd, size));
}

int isatty(int fd)
{
    if (is_terminal(fd))
        return 1;
    struct wasi_fdstat status;
    errno = __wasi_fd_fdstat_get(fd, &status) ? EBADF : ENOTTY;
    return 0;
}
