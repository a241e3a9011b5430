/* There are no pipes or sockets but the standard streams, and engines cannot say whether a write
 * would wait. So only reading standard input is ever waited for. */
#include "wasi/fd.h"
#include "wasi/process.h"
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <sys/select.h>
#include <unistd.h>

enum { MILLISECOND = 1000000, SECOND = 1000 * MILLISECOND };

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

/* Returns the events that need no waiting. */
static int ready_now(int fd)
{
    struct wasi_fdstat status;
    if (__wasi_fd_fdstat_get(fd, &status))
        return POLLNVAL;
    return fd == STDIN_FILENO && status.type != WASI_REGULAR_FILE ? POLLOUT : POLLIN | POLLOUT;
}

int poll(struct pollfd *list, nfds_t count, int milliseconds)
{
    int ready = 0, input = 0;
    for (struct pollfd *p = list; p < list + count; p++) {
        p->revents = p->fd < 0 ? 0 : ready_now(p->fd) & (p->events | POLLNVAL);
        ready += p->revents != 0;
        input |= p->fd == STDIN_FILENO && (p->events & POLLIN) && !(p->revents & ~POLLOUT);
    }
    if (!await(input, ready ? 0 : (long long)milliseconds * MILLISECOND))
        return ready;
    for (struct pollfd *p = list; p < list + count; p++)
        if (p->fd == STDIN_FILENO && (p->events & POLLIN)) {
            ready += !p->revents;
            p->revents |= POLLIN;
        }
    return ready;
}

static int is_valid(const fd_set *set, int limit)
{
    for (size_t i = 0; set && i < set->__count; i++)
        if (set->__members[i] < limit && ready_now(set->__members[i]) == POLLNVAL)
            return 0;
    return 1;
}

/* Leaves the descriptors below limit for which an event needs no waiting, and counts them. */
static int keep_ready(fd_set *set, int limit, int event)
{
    if (!set)
        return 0;
    size_t kept = 0;
    for (size_t i = 0; i < set->__count; i++)
        if (set->__members[i] < limit && (ready_now(set->__members[i]) & event))
            set->__members[kept++] = set->__members[i];
    return set->__count = kept;
}

int select(int limit, fd_set *reads, fd_set *writes, fd_set *faults, struct timeval *timeout)
{
    if (limit < 0 || (timeout && (timeout->tv_sec < 0 || timeout->tv_usec < 0)))
        return posix_result(EINVAL);
    if (!is_valid(reads, limit) || !is_valid(writes, limit) || !is_valid(faults, limit))
        return posix_result(EBADF);
    long long time = -1;
    if (timeout && timeout->tv_sec < INT_MAX && timeout->tv_usec < INT_MAX)
        time = timeout->tv_sec * SECOND + timeout->tv_usec * 1000LL;

    int input = reads && limit > STDIN_FILENO && FD_ISSET(STDIN_FILENO, reads);
    int ready = keep_ready(reads, limit, POLLIN) + keep_ready(writes, limit, POLLOUT) +
                keep_ready(faults, limit, 0);
    if (!await(input && !FD_ISSET(STDIN_FILENO, reads), ready ? 0 : time))
        return ready;
    FD_SET(STDIN_FILENO, reads);
    return ready + 1;
}
