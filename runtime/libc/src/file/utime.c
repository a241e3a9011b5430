#include "file/place.h"
#include <errno.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <utime.h>

/* WASI's flags for the access time. Those for the modification time are two bits higher. */
enum { SET_TIME = 1, SET_TO_NOW = 2 };

struct stamps {
    long long nanoseconds[2];
    int which;
};

/* Returns 0 or an errno value. */
static int translate(const struct timespec times[2], struct stamps *stamps)
{
    *stamps = (struct stamps){0};
    for (int i = 0; i < 2; i++) {
        if (!times || times[i].tv_nsec == UTIME_NOW) {
            stamps->which |= SET_TO_NOW << 2 * i;
        } else if (times[i].tv_nsec != UTIME_OMIT) {
            if (times[i].tv_sec < 0 || times[i].tv_sec >= LLONG_MAX / 1000000000 ||
                (unsigned long)times[i].tv_nsec >= 1000000000)
                return EINVAL;
            stamps->nanoseconds[i] = times[i].tv_sec * 1000000000 + times[i].tv_nsec;
            stamps->which |= SET_TIME << 2 * i;
        }
    }
    return 0;
}

int futimens(int fd, const struct timespec times[2])
{
    struct stamps s;
    if (posix_result(translate(times, &s)))
        return -1;
    int error = __wasi_fd_filestat_set_times(fd, s.nanoseconds[0], s.nanoseconds[1], s.which);
    return posix_result(descriptor_error(fd, path_error(error)));
}

int utimensat(int dir, const char *path, const struct timespec times[2], int flags)
{
    struct stamps s;
    struct place place;
    if (posix_result(translate(times, &s)) || posix_result(find_file(&place, dir, path, flags)))
        return -1;
    /* Told not to follow, wazero opens the file for writing, so only a link is worth telling. */
    int lookup = place.status.type == WASI_SYMBOLIC_LINK ? 0 : WASI_FOLLOW_LINKS;
    return posix_result(path_error(__wasi_path_filestat_set_times(
        place.dir, lookup, place.path, place.length, s.nanoseconds[0], s.nanoseconds[1], s.which)));
}

static int set_in_microseconds(int dir, const char *path, const struct timeval times[2])
{
    if (!times)
        return utimensat(dir, path, NULL, 0);
    struct timespec precise[2] = {{times[0].tv_sec, times[0].tv_usec * 1000},
                                  {times[1].tv_sec, times[1].tv_usec * 1000}};
    return utimensat(dir, path, precise, 0);
}

int utimes(const char *path, const struct timeval times[2])
{
    return set_in_microseconds(AT_FDCWD, path, times);
}

int futimesat(int dir, const char *path, const struct timeval times[2])
{
    return set_in_microseconds(dir, path, times);
}

int utime(const char *path, const struct utimbuf *times)
{
    if (!times)
        return utimensat(AT_FDCWD, path, NULL, 0);
    struct timespec precise[2] = {{times->actime, 0}, {times->modtime, 0}};
    return utimensat(AT_FDCWD, path, precise, 0);
}
