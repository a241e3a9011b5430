/* The program is the only process of the only user on a machine with one processor. */
#include <errno.h>
#include <string.h>
#include <sys/utsname.h>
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

int gethostname(char *name, size_t size)
{
    if (strlcpy(name, "localhost", size) < size)
        return 0;
    errno = ENAMETOOLONG;
    return -1;
}

int getdomainname(char *name, size_t size)
{
    if (strlcpy(name, "(none)", size) < size)
        return 0;
    errno = EINVAL;
    return -1;
}

long gethostid(void)
{
    return 0;
}

int uname(struct utsname *names)
{
    *names = (struct utsname){"wasi", "localhost", "0.1", "preview1", "wasm32", ""};
    return 0;
}
