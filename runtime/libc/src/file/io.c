#include "file/descriptor.h"
#include "wasi/errors.h"
#include <fcntl.h>
#include <sys/uio.h>
#include <unistd.h>

static ssize_t transferred(int error, const size_t *done)
{
    return posix_result(error) ? -1 : (ssize_t)*done;
}

static ssize_t read_spans(int fd, const struct wasi_span *spans, int count)
{
    size_t done;
    return transferred(read_error(fd, __wasi_fd_read(fd, spans, count, &done)), &done);
}

static ssize_t write_spans(int fd, const struct wasi_span *spans, int count)
{
    size_t done;
    return transferred(write_error(fd, __wasi_fd_write(fd, spans, count, &done)), &done);
}

ssize_t read(int fd, void *data, size_t size)
{
    return read_spans(fd, &(struct wasi_span){data, size}, 1);
}

ssize_t write(int fd, const void *data, size_t size)
{
    return write_spans(fd, &(struct wasi_span){data, size}, 1);
}

ssize_t readv(int fd, const struct iovec *vectors, int count)
{
    if ((unsigned)count > IOV_MAX)
        return posix_result(EINVAL);
    return read_spans(fd, (const struct wasi_span *)vectors, count);
}

ssize_t writev(int fd, const struct iovec *vectors, int count)
{
    if ((unsigned)count > IOV_MAX)
        return posix_result(EINVAL);
    return write_spans(fd, (const struct wasi_span *)vectors, count);
}

/* A call at an offset may have failed because the descriptor has none. */
static int offset_error(int fd, int error)
{
    off_t here;
    int in_doubt = error == ENOTCAPABLE || error == EIO;
    return in_doubt && seek(fd, 0, SEEK_CUR, &here) == ESPIPE ? ESPIPE : error;
}

ssize_t pread(int fd, void *data, size_t size, off_t at)
{
    size_t done;
    int error = at < 0 ? EINVAL : __wasi_fd_pread(fd, &(struct wasi_span){data, size}, 1, at, &done);
    return transferred(read_error(fd, offset_error(fd, error)), &done);
}

ssize_t pwrite(int fd, const void *data, size_t size, off_t at)
{
    size_t done;
    struct wasi_span span = {data, size};
    int flags, error = at < 0 ? EINVAL : __wasi_fd_pwrite(fd, &span, 1, at, &done);
    off_t here;
    /* wazero refuses this in append mode. Linux appends, and leaves the offset alone. */
    if (error == EIO && !__get_flags(fd, &flags) && flags & O_APPEND &&
        !seek(fd, 0, SEEK_CUR, &here)) {
        error = __wasi_fd_write(fd, &span, 1, &done);
        seek(fd, here, SEEK_SET, &here);
    }
    return transferred(write_error(fd, offset_error(fd, error)), &done);
}

/* Goes on through the vectors until one is cut short. */
static ssize_t transfer_at(int fd, const struct iovec *vectors, int count, off_t at, int writes)
{
    if ((unsigned)count > IOV_MAX)
        return posix_result(EINVAL);
    ssize_t total = 0;
    for (const struct iovec *v = vectors; v < vectors + count; v++) {
        ssize_t done = writes ? pwrite(fd, v->iov_base, v->iov_len, at + total)
                              : pread(fd, v->iov_base, v->iov_len, at + total);
        if (done < 0)
            return total ? total : -1;
        total += done;
        if (done < v->iov_len)
            break;
    }
    return total;
}

ssize_t preadv(int fd, const struct iovec *vectors, int count, off_t at)
{
    return transfer_at(fd, vectors, count, at, 0);
}

ssize_t pwritev(int fd, const struct iovec *vectors, int count, off_t at)
{
    return transfer_at(fd, vectors, count, at, 1);
}

/* WASI tells of no holes, so a file has only the one at its end. Returns 0 or an errno value. */
static int seek_region(int fd, off_t offset, int whence, off_t *position)
{
    off_t here, end;
    int error = seek(fd, 0, SEEK_CUR, &here);
    if (error || (error = seek(fd, 0, SEEK_END, &end)))
        return error;
    int is_inside = offset >= 0 && offset < end;
    error = seek(fd, !is_inside ? here : whence == SEEK_DATA ? offset : end, SEEK_SET, position);
    return is_inside ? error : ENXIO;
}

/* Null unless the program can call posix_getdents. */
__attribute__((weak)) void __rewind_entries(int fd);

off_t lseek(int fd, off_t offset, int whence)
{
    off_t position;
    int error = (unsigned)whence > SEEK_HOLE ? EINVAL
                : whence > SEEK_END          ? seek_region(fd, offset, whence, &position)
                                             : seek(fd, offset, whence, &position);
    if (__rewind_entries && !error && whence == SEEK_SET)
        __rewind_entries(fd);
    return posix_result(error) ? -1 : position;
}

int close(int fd)
{
    return posix_result(__close(fd));
}

int posix_close(int fd, int flags)
{
    int error = __close(fd);
    return posix_result(!error && flags ? EINVAL : error);
}

static int invalid_if_unfit(int fd, int error)
{
    return posix_result(error == ENOTCAPABLE || error == EISDIR ? EINVAL
                                                                : descriptor_error(fd, error));
}

/* Every write has been handed to the host, which POSIX lets finish it later. */
void sync(void)
{
}

int fsync(int fd)
{
    return invalid_if_unfit(fd, __wasi_fd_sync(fd));
}

/* Node grants this right only with that to write. */
int fdatasync(int fd)
{
    int error = __wasi_fd_datasync(fd);
    return invalid_if_unfit(fd, error == ENOTCAPABLE ? __wasi_fd_sync(fd) : error);
}

int ftruncate(int fd, off_t size)
{
    return invalid_if_unfit(fd, size < 0 ? EINVAL : __wasi_fd_filestat_set_size(fd, size));
}

int isatty(int fd)
{
    if (is_terminal(fd))
        return 1;
    struct wasi_fdstat status;
    errno = __wasi_fd_fdstat_get(fd, &status) ? EBADF : ENOTTY;
    return 0;
}
