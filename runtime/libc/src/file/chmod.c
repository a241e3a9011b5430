/* WASI has neither owners nor permissions. These calls succeed if the file exists, so that programs
 * which copy a file's attributes keep working. They mark its status as changed, where the host lets
 * them, by giving it the access time that it has already. */
#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static int mark_path(int dir, const char *path, int flags)
{
    struct stat status;
    if (fstatat(dir, path, &status, flags))
        return -1;
    int saved = errno;
    utimensat(dir, path, (struct timespec[]){status.st_atim, {.tv_nsec = UTIME_OMIT}}, flags);
    errno = saved;
    return 0;
}

static int mark_descriptor(int fd)
{
    struct stat status;
    if (fstat(fd, &status))
        return -1;
    int saved = errno;
    if (status.st_ctim.tv_sec) /* wazero gives a standard stream no times */
        futimens(fd, (struct timespec[]){status.st_atim, {.tv_nsec = UTIME_OMIT}});
    errno = saved;
    return 0;
}

int chmod(const char *path, mode_t mode)
{
    return mark_path(AT_FDCWD, path, 0);
}

int chown(const char *path, uid_t owner, gid_t group)
{
    return mark_path(AT_FDCWD, path, 0);
}

int lchown(const char *path, uid_t owner, gid_t group)
{
    return mark_path(AT_FDCWD, path, AT_SYMLINK_NOFOLLOW);
}

int fchmodat(int dir, const char *path, mode_t mode, int flags)
{
    return mark_path(dir, path, flags);
}

int fchownat(int dir, const char *path, uid_t owner, gid_t group, int flags)
{
    return mark_path(dir, path, flags);
}

int fchmod(int fd, mode_t mode)
{
    return mark_descriptor(fd);
}

int fchown(int fd, uid_t owner, gid_t group)
{
    return mark_descriptor(fd);
}
