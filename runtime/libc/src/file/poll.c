/* Engines cannot say whether a write would wait, and a pipe within the program cannot change while
 * the program waits. So only reading the host's standard input is ever waited for. */
#include "file/numbers.h"
#include "wasi/process.h"
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <sys/select.h>
#include <unistd.h>

enum { MILLISECOND = 1000000, SECOND = 1000 * MILLISECOND };

/* What the descriptors of a call have shown so far. */
struct watch {
    int has_input;   /* known of the standard input */
    int wants_input; /* some descriptor would be ready with that */
    int has_channel;
};

/* Reports whether input came, if it is wanted, within a time in nanoseconds; negative is forever.
 * An error counts as input, since the read will tell of it. */
static int await(int input, long long time)
{
    struct wasi_subscription wanted[] = {
        {.user_data = 1, .tag = WASI_ON_READ, .source = STDIN_FILENO},
        {.tag = WASI_ON_CLOCK, .source = WASI_MONOTONIC, .timeout = time < 0 ? 3600LL * SECOND : time},
    };
    do {
        struct wasi_event events[2];
        size_t fired;
        if (__wasi_poll_oneoff(wanted + !input, events, 1 + input, &fired))
            return input;
        while (fired)
            if (events[--fired].user_data)
                return 1;
    } while (time < 0);
    return 0;
}

/* Returns those of the wanted events that need no waiting, and those that are always reported. */
static int events_of(int fd, int wanted, struct watch *watch)
{
    struct wasi_fdstat status;
    const struct open_file *file = __channel_of ? __channel_of(fd) : NULL;
    if (file) {
        watch->has_channel = 1;
        return file->channel->events(file) & (wanted | POLLHUP | POLLERR);
    }
    if (__wasi_fd_fdstat_get(fd, &status))
        return POLLNVAL;
    if (host_number(fd) != STDIN_FILENO || status.type == WASI_REGULAR_FILE || watch->has_input)
        return wanted & (POLLIN | POLLOUT);
    watch->wants_input |= (wanted & POLLIN) != 0;
    return wanted & POLLOUT;
}

/* Waits, unless some descriptor is ready. Returns 0 or an errno value. */
static int wait_for(struct watch *watch, int ready, long long time)
{
    if (!ready && time < 0 && watch->has_channel && !watch->wants_input)
        return EDEADLK;
    watch->has_input = await(watch->wants_input, ready ? 0 : time);
    return 0;
}

static int mark(struct pollfd *list, nfds_t count, struct watch *watch)
{
    int ready = 0;
    for (struct pollfd *p = list; p < list + count; p++) {
        p->revents = p->fd < 0 ? 0 : events_of(p->fd, p->events, watch);
        ready += p->revents != 0;
    }
    return ready;
}

static int poll_for(struct pollfd *list, nfds_t count, long long time)
{
    struct watch watch = {0};
    int ready = mark(list, count, &watch);
    if (posix_result(wait_for(&watch, ready, time)))
        return -1;
    return watch.has_input ? mark(list, count, &watch) : ready;
}

/* Counts the ready descriptors below limit in the three sets, and may drop the others. Returns -1
 * if one is not open. */
static int sift(fd_set *sets[3], int limit, struct watch *watch, int drops)
{
    static const short wanted[] = {POLLIN | POLLHUP, POLLOUT | POLLERR, 0};
    int ready = 0;
    for (int which = 0; which < 3; which++) {
        fd_set *set = sets[which];
        size_t kept = 0;
        for (size_t i = 0; set && i < set->__count; i++) {
            int fd = set->__members[i];
            int events = fd < limit ? events_of(fd, wanted[which], watch) : 0;
            if (events == POLLNVAL)
                return -1;
            if (events & wanted[which] && drops)
                set->__members[kept] = fd;
            kept += (events & wanted[which]) != 0;
        }
        if (set && drops)
            set->__count = kept;
        ready += kept;
    }
    return ready;
}

static int select_for(int limit, fd_set *sets[3], long long time)
{
    struct watch watch = {0};
    int ready = sift(sets, limit, &watch, 0);
    if (posix_result(limit < 0 ? EINVAL : ready < 0 ? EBADF : wait_for(&watch, ready, time)))
        return -1;
    return sift(sets, limit, &watch, 1);
}

static long long nanoseconds(time_t seconds, long long parts, int unit)
{
    return seconds < INT_MAX && parts < INT_MAX ? seconds * SECOND + parts * unit : -1;
}

int poll(struct pollfd *list, nfds_t count, int milliseconds)
{
    return poll_for(list, count, (long long)milliseconds * MILLISECOND);
}

int select(int limit, fd_set *reads, fd_set *writes, fd_set *faults, struct timeval *timeout)
{
    if (timeout && (timeout->tv_sec < 0 || timeout->tv_usec < 0))
        return posix_result(EINVAL);
    return select_for(limit, (fd_set *[]){reads, writes, faults},
                      timeout ? nanoseconds(timeout->tv_sec, timeout->tv_usec, 1000) : -1);
}

/* No signal comes during a wait, so a mask matters only to those that are pending. Null in a program
 * that has no signals. */
__attribute__((weak)) int __let_signals_in(const sigset_t *mask);

/* Returns 0 or an errno value. */
static int prepare(const struct timespec *timeout, const sigset_t *mask, long long *time)
{
    if (timeout && (timeout->tv_sec < 0 || (unsigned long)timeout->tv_nsec >= SECOND))
        return EINVAL;
    *time = timeout ? nanoseconds(timeout->tv_sec, timeout->tv_nsec, 1) : -1;
    return mask && __let_signals_in && __let_signals_in(mask) ? EINTR : 0;
}

int ppoll(struct pollfd *list, nfds_t count, const struct timespec *restrict timeout,
          const sigset_t *restrict mask)
{
    long long time;
    return posix_result(prepare(timeout, mask, &time)) ? -1 : poll_for(list, count, time);
}

int pselect(int limit, fd_set *restrict reads, fd_set *restrict writes, fd_set *restrict faults,
            const struct timespec *restrict timeout, const sigset_t *restrict mask)
{
    long long time;
    if (posix_result(prepare(timeout, mask, &time)))
        return -1;
    return select_for(limit, (fd_set *[]){reads, writes, faults}, time);
}
