/* The program is the only process of the only user on a machine with one processor. */
#include "file/numbers.h"
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

pid_t getpid(void)
{
    return 1;
}

pid_t getppid(void)
{
    return 0;
}

uid_t getuid(void)
{
    return 0;
}

uid_t geteuid(void)
{
    return 0;
}

gid_t getgid(void)
{
    return 0;
}

gid_t getegid(void)
{
    return 0;
}

int getpagesize(void)
{
    return PAGESIZE;
}

int getdtablesize(void)
{
    return DESCRIPTOR_LIMIT;
}

long sysconf(int name)
{
    switch (name) {
    case _SC_CLK_TCK:
        return CLOCKS_PER_SEC;
    case _SC_OPEN_MAX:
        return DESCRIPTOR_LIMIT;
    case _SC_PAGESIZE:
        return PAGESIZE;
    case _SC_NPROCESSORS_CONF:
    case _SC_NPROCESSORS_ONLN:
        return 1;
    default:
        errno = EINVAL;
        return -1;
    }
}

long pathconf(const char *path, int name)
{
    switch (name) {
    case _PC_NAME_MAX:
        return NAME_MAX;
    case _PC_PATH_MAX:
        return PATH_MAX;
    default:
        errno = EINVAL;
        return -1;
    }
}

int gethostname(char *name, size_t size)
{
    if (strlcpy(name, "localhost", size) < size)
        return 0;
    errno = ENAMETOOLONG;
    return -1;
}

int uname(struct utsname *names)
{
    *names = (struct utsname){"wasi", "localhost", "0.1", "preview1", "wasm32", ""};
    return 0;
}
