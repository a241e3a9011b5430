/* The limits and options of the system. */
#include "file/numbers.h"
#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

enum { MOST_PAGES = 65536, SUGGESTED_BUFFER = 1024 };

int getpagesize(void)
{
    return PAGESIZE;
}

int getdtablesize(void)
{
    return DESCRIPTOR_LIMIT;
}

static long free_pages(void)
{
    return MOST_PAGES - __builtin_wasm_memory_size(0);
}

int get_nprocs(void)
{
    return 1;
}

int get_nprocs_conf(void)
{
    return 1;
}

long get_phys_pages(void)
{
    return MOST_PAGES;
}

long get_avphys_pages(void)
{
    return free_pages();
}

int sysinfo(struct sysinfo *info)
{
    struct timespec now;
    if (clock_gettime(CLOCK_MONOTONIC, &now))
        return -1;
    *info = (struct sysinfo){.uptime = now.tv_sec, .totalram = MOST_PAGES, .freeram = free_pages(),
                             .procs = 1, .mem_unit = PAGESIZE};
    return 0;
}

/* A name that is not listed is an option that is absent, or a limit that is not fixed. */
long sysconf(int name)
{
    switch (name) {
    case _SC_CLK_TCK:
        return CLOCKS_PER_SEC;
    case _SC_OPEN_MAX:
        return DESCRIPTOR_LIMIT;
    case _SC_PAGESIZE:
        return PAGESIZE;
    case _SC_PHYS_PAGES:
        return MOST_PAGES;
    case _SC_AVPHYS_PAGES:
        return free_pages();
    case _SC_NPROCESSORS_CONF:
    case _SC_NPROCESSORS_ONLN:
    case _SC_THREAD_THREADS_MAX:
    case _SC_REGEXP:
        return 1;
    case _SC_ARG_MAX:
        return ARG_MAX;
    case _SC_NGROUPS_MAX:
        return NGROUPS_MAX;
    case _SC_STREAM_MAX:
        return FOPEN_MAX;
    case _SC_LINE_MAX:
        return LINE_MAX;
    case _SC_RE_DUP_MAX:
        return RE_DUP_MAX;
    case _SC_IOV_MAX:
        return IOV_MAX;
    case _SC_SEM_VALUE_MAX:
        return SEM_VALUE_MAX;
    case _SC_SYMLOOP_MAX:
        return SYMLOOP_MAX;
    case _SC_HOST_NAME_MAX:
        return HOST_NAME_MAX;
    case _SC_LOGIN_NAME_MAX:
        return LOGIN_NAME_MAX;
    case _SC_TTY_NAME_MAX:
        return TTY_NAME_MAX;
    case _SC_THREAD_KEYS_MAX:
        return PTHREAD_KEYS_MAX;
    case _SC_THREAD_STACK_MIN:
        return PTHREAD_STACK_MIN;
    case _SC_THREAD_DESTRUCTOR_ITERATIONS:
        return PTHREAD_DESTRUCTOR_ITERATIONS;
    case _SC_NSIG:
        return NSIG;
    case _SC_RTSIG_MAX:
    case _SC_SIGQUEUE_MAX:
        return SIGRTMAX - SIGRTMIN + 1;
    case _SC_GETGR_R_SIZE_MAX:
    case _SC_GETPW_R_SIZE_MAX:
        return SUGGESTED_BUFFER;
    case _SC_VERSION:
    case _SC_TIMERS:
    case _SC_MONOTONIC_CLOCK:
    case _SC_CLOCK_SELECTION:
    case _SC_FSYNC:
        return _POSIX_VERSION;
    default:
        return (unsigned)name <= _SC_NSIG ? -1 : posix_result(EINVAL);
    }
}

static long file_limit(int name)
{
    switch (name) {
    case _PC_NAME_MAX:
        return NAME_MAX;
    case _PC_PATH_MAX:
        return PATH_MAX;
    case _PC_TEXTDOMAIN_MAX:
        return TEXTDOMAIN_MAX;
    case _PC_PIPE_BUF:
        return PIPE_BUF;
    case _PC_MAX_CANON:
    case _PC_MAX_INPUT:
        return _POSIX_MAX_CANON;
    case _PC_FILESIZEBITS:
        return 64;
    case _PC_VDISABLE:
        return _POSIX_VDISABLE;
    case _PC_CHOWN_RESTRICTED:
    case _PC_NO_TRUNC:
    case _PC_2_SYMLINKS:
        return 1;
    default:
        return (unsigned)name <= _PC_TIMESTAMP_RESOLUTION ? -1 : posix_result(EINVAL);
    }
}

/* The limits are the same for every file, so no path is looked at. */
long pathconf(const char *path, int name)
{
    return file_limit(name);
}

long fpathconf(int fd, int name)
{
    return fstat(fd, &(struct stat){0}) ? -1 : file_limit(name);
}

size_t confstr(int name, char *buffer, size_t size)
{
    if (name == _CS_PATH)
        return strlcpy(buffer, "/bin:/usr/bin", size) + 1;
    errno = EINVAL;
    return 0;
}

/* The stack grows down towards address 0, so this is how much was left at the first call. */
static size_t stack_size(void)
{
    static size_t size;
    return size ? size : (size = (size_t)__builtin_frame_address(0));
}

static rlim_t limit_of(int resource)
{
    switch (resource) {
    case RLIMIT_CORE:
        return 0;
    case RLIMIT_NOFILE:
        return DESCRIPTOR_LIMIT;
    case RLIMIT_STACK:
        return stack_size();
    default:
        return RLIM_INFINITY;
    }
}

int getrlimit(int resource, struct rlimit *limit)
{
    if ((unsigned)resource >= RLIM_NLIMITS)
        return posix_result(EINVAL);
    limit->rlim_cur = limit->rlim_max = limit_of(resource);
    return 0;
}

/* No limit can be changed. */
int setrlimit(int resource, const struct rlimit *limit)
{
    if ((unsigned)resource >= RLIM_NLIMITS || limit->rlim_cur > limit->rlim_max)
        return posix_result(EINVAL);
    rlim_t fixed = limit_of(resource);
    return posix_result(limit->rlim_max > fixed ? EPERM : limit->rlim_cur < fixed ? ENOSYS : 0);
}
