/* wasi-libc's names for what POSIX has too. */
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wasi/libc-nocwd.h>
#include <wasi/libc.h>

int __wasilibc_fd_renumber(int fd, int to)
{
    return dup2(fd, to) < 0 ? -1 : fd == to ? 0 : close(fd);
}

int __wasilibc_unlinkat(int dir, const char *path)
{
    return unlinkat(dir, path, 0);
}

int __wasilibc_rmdirat(int dir, const char *path)
{
    return unlinkat(dir, path, AT_REMOVEDIR);
}

int __wasilibc_open_nomode(const char *path, int flags)
{
    return open(path, flags);
}

int __wasilibc_openat_nomode(int dir, const char *path, int flags)
{
    return openat(dir, path, flags);
}

off_t __wasilibc_tell(int fd)
{
    return lseek(fd, 0, SEEK_CUR);
}

int __wasilibc_access(const char *path, int mode, int flags)
{
    return faccessat(AT_FDCWD, path, mode, flags);
}

int __wasilibc_stat(const char *path, struct stat *status, int flags)
{
    return fstatat(AT_FDCWD, path, status, flags);
}

int __wasilibc_utimens(const char *path, const struct timespec times[2], int flags)
{
    return utimensat(AT_FDCWD, path, times, flags);
}

int __wasilibc_link(const char *from, const char *to, int flags)
{
    return linkat(AT_FDCWD, from, AT_FDCWD, to, flags);
}

int __wasilibc_link_oldat(int dir, const char *from, const char *to, int flags)
{
    return linkat(dir, from, AT_FDCWD, to, flags);
}

int __wasilibc_link_newat(const char *from, int dir, const char *to, int flags)
{
    return linkat(AT_FDCWD, from, dir, to, flags);
}

int __wasilibc_rename_oldat(int dir, const char *from, const char *to)
{
    return renameat(dir, from, AT_FDCWD, to);
}

int __wasilibc_rename_newat(const char *from, int dir, const char *to)
{
    return renameat(AT_FDCWD, from, dir, to);
}

int __wasilibc_nocwd___wasilibc_unlinkat(int dir, const char *path)
{
    return unlinkat(dir, path, 0);
}

int __wasilibc_nocwd___wasilibc_rmdirat(int dir, const char *path)
{
    return unlinkat(dir, path, AT_REMOVEDIR);
}

int __wasilibc_nocwd_linkat(int dir, const char *from, int to_dir, const char *to, int flags)
{
    return linkat(dir, from, to_dir, to, flags);
}

int __wasilibc_nocwd_symlinkat(const char *target, int dir, const char *path)
{
    return symlinkat(target, dir, path);
}

ssize_t __wasilibc_nocwd_readlinkat(int dir, const char *path, char *buffer, size_t size)
{
    return readlinkat(dir, path, buffer, size);
}

int __wasilibc_nocwd_faccessat(int dir, const char *path, int mode, int flags)
{
    return faccessat(dir, path, mode, flags);
}

int __wasilibc_nocwd_renameat(int dir, const char *from, int to_dir, const char *to)
{
    return renameat(dir, from, to_dir, to);
}

int __wasilibc_nocwd_openat_nomode(int dir, const char *path, int flags)
{
    return openat(dir, path, flags);
}

int __wasilibc_nocwd_fstatat(int dir, const char *path, struct stat *status, int flags)
{
    return fstatat(dir, path, status, flags);
}

int __wasilibc_nocwd_mkdirat_nomode(int dir, const char *path)
{
    return mkdirat(dir, path, 0777);
}

int __wasilibc_nocwd_utimensat(int dir, const char *path, const struct timespec times[2], int flags)
{
    return utimensat(dir, path, times, flags);
}

DIR *__wasilibc_nocwd_opendirat(int dir, const char *path)
{
    return opendirat(dir, path);
}

int __wasilibc_nocwd_scandirat(int dir, const char *path, struct dirent ***result,
                               int (*wanted)(const struct dirent *),
                               int (*compare)(const struct dirent **, const struct dirent **))
{
    return scandirat(dir, path, result, wanted, compare);
}

/* No header declares these. */

int __isatty(int fd)
{
    return isatty(fd);
}

int iprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vprintf(format, arguments);
    va_end(arguments);
    return count;
}
