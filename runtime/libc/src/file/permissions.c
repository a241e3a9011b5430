/* WASI has neither owners nor permissions. These calls check that the file exists and succeed, so
 * that programs which copy a file's attributes keep working. */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

int faccessat(int dir, const char *path, int mode, int flags)
{
    struct stat status;
    return fstatat(dir, path, &status, flags);
}

int access(const char *path, int mode)
{
    return faccessat(AT_FDCWD, path, mode, 0);
}

int chmod(const char *path, mode_t mode)
{
    return faccessat(AT_FDCWD, path, F_OK, 0);
}

int chown(const char *path, uid_t owner, gid_t group)
{
    return faccessat(AT_FDCWD, path, F_OK, 0);
}

int lchown(const char *path, uid_t owner, gid_t group)
{
    return faccessat(AT_FDCWD, path, F_OK, AT_SYMLINK_NOFOLLOW);
}

int fchmodat(int dir, const char *path, mode_t mode, int flags)
{
    return faccessat(dir, path, F_OK, flags);
}

int fchownat(int dir, const char *path, uid_t owner, gid_t group, int flags)
{
    return faccessat(dir, path, F_OK, flags);
}

int fchmod(int fd, mode_t mode)
{
    struct stat status;
    return fstat(fd, &status);
}

int fchown(int fd, uid_t owner, gid_t group)
{
    struct stat status;
    return fstat(fd, &status);
}

mode_t umask(mode_t mask)
{
    static mode_t current = 022;
    mode_t previous = current;
    current = mask & 0777;
    return previous;
}
