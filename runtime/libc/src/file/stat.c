#include "file/numbers.h"
#include "file/place.h"
#include <sys/stat.h>
#include <unistd.h>

static struct timespec timespec_of(unsigned long long nanoseconds)
{
    return (struct timespec){nanoseconds / 1000000000, nanoseconds % 1000000000};
}

static int translate(int error, const struct wasi_filestat *from, struct stat *to)
{
    /* By WASI's file type, which for a pipe is "unknown". It has no permission bits, so the
       usual ones are reported. */
    static const unsigned short modes[] = {
        S_IFIFO | 0644, S_IFBLK | 0644,  S_IFCHR | 0644,  S_IFDIR | 0755,
        S_IFREG | 0644, S_IFSOCK | 0644, S_IFSOCK | 0644, S_IFLNK | 0777};
    if (posix_result(error))
        return -1;
    *to = (struct stat){
        .st_dev = from->device,
        .st_ino = from->inode,
        .st_nlink = from->links,
        .st_mode = modes[from->type % 8],
        .st_size = from->size,
        .st_blksize = 4096,
        .st_blocks = (from->size + 511) / 512,
        .st_atim = timespec_of(from->accessed),
        .st_mtim = timespec_of(from->modified),
        .st_ctim = timespec_of(from->changed),
    };
    return 0;
}

static off_t size_by_seeking(int fd)
{
    long long here, end = 0;
    if (!__wasi_fd_seek(fd, 0, SEEK_CUR, &here) && !__wasi_fd_seek(fd, 0, SEEK_END, &end))
        __wasi_fd_seek(fd, here, SEEK_SET, &here);
    return end;
}

int fstat(int fd, struct stat *result)
{
    struct wasi_filestat status;
    int error = descriptor_error(fd, __wasi_fd_filestat_get(fd, &status));
    /* wazero gives no size for a standard stream. Seeking in an output could undo what
       another process has just written, so only the input is measured. */
    if (!error && status.type == WASI_REGULAR_FILE && !status.size && host_number(fd) == STDIN_FILENO)
        status.size = size_by_seeking(fd);
    return translate(error, &status, result);
}

int fstatat(int dir, const char *restrict path, struct stat *restrict result, int flags)
{
    struct place place;
    return translate(find_file(&place, dir, path, flags), &place.status, result);
}

int stat(const char *restrict path, struct stat *restrict result)
{
    return fstatat(AT_FDCWD, path, result, 0);
}

int lstat(const char *restrict path, struct stat *restrict result)
{
    return fstatat(AT_FDCWD, path, result, AT_SYMLINK_NOFOLLOW);
}
