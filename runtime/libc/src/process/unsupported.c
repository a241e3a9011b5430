/* What WASI has no call for. Each function links, and fails with ENOSYS. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

static int unsupported(void)
{
    errno = ENOSYS;
    return -1;
}

/* A null command asks whether there is a shell. */
int system(const char *command)
{
    return command ? unsupported() : 0;
}

FILE *popen(const char *command, const char *mode)
{
    unsupported();
    return NULL;
}

int pclose(FILE *stream)
{
    return unsupported();
}

pid_t fork(void)
{
    return unsupported();
}

pid_t vfork(void)
{
    return unsupported();
}

int execl(const char *path, const char *first, ...)
{
    return unsupported();
}

int execlp(const char *file, const char *first, ...)
{
    return unsupported();
}

int execv(const char *path, char *const argv[])
{
    return unsupported();
}

int execve(const char *path, char *const argv[], char *const envp[])
{
    return unsupported();
}

int execvp(const char *file, char *const argv[])
{
    return unsupported();
}

int flock(int fd, int operation)
{
    return unsupported();
}

int mkfifo(const char *path, mode_t mode)
{
    return unsupported();
}

pid_t _Fork(void)
{
    return unsupported();
}

int execle(const char *path, const char *first, ...)
{
    return unsupported();
}

int fexecve(int fd, char *const argv[], char *const envp[])
{
    return unsupported();
}

int lockf(int fd, int command, off_t size)
{
    return unsupported();
}

int mkfifoat(int dir, const char *path, mode_t mode)
{
    return unsupported();
}

int mknod(const char *path, mode_t mode, dev_t device)
{
    return unsupported();
}

int mknodat(int dir, const char *path, mode_t mode, dev_t device)
{
    return unsupported();
}

int statvfs(const char *restrict path, struct statvfs *restrict status)
{
    return unsupported();
}

int fstatvfs(int fd, struct statvfs *status)
{
    return unsupported();
}

int shm_open(const char *name, int flags, mode_t mode)
{
    return unsupported();
}

int shm_unlink(const char *name)
{
    return unsupported();
}

int mlock(const void *start, size_t size)
{
    return unsupported();
}

int munlock(const void *start, size_t size)
{
    return unsupported();
}

int mlockall(int flags)
{
    return unsupported();
}

int munlockall(void)
{
    return unsupported();
}
