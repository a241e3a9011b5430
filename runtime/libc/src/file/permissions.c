/* WASI has no permissions, so a file that exists may be used in any way. */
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

mode_t umask(mode_t mask)
{
    static mode_t current = 022;
    mode_t previous = current;
    current = mask & 0777;
    return previous;
}
