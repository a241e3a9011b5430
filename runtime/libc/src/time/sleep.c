#include "wasi/process.h"
#include <errno.h>
#include <limits.h>
#include <time.h>
#include <unistd.h>

enum { SECOND = 1000000000 };

/* Nothing interrupts a sleep, so no time ever remains. */
int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                    struct timespec *remaining)
{
    if (time->tv_sec < 0 || (unsigned long)time->tv_nsec >= SECOND)
        return EINVAL;
    long long timeout =
        time->tv_sec < LLONG_MAX / SECOND ? time->tv_sec * SECOND + time->tv_nsec : LLONG_MAX;

    /* wazero takes only relative times, and Node may wake a little before a deadline. */
    int error;
    do {
        long long now = 0;
        error = flags & TIMER_ABSTIME ? __wasi_clock_time_get(clock->__id, 1, &now) : 0;
        if (error || timeout <= now)
            break;
        struct wasi_subscription timer = {.source = WASI_MONOTONIC, .timeout = timeout - now};
        struct wasi_event event;
        size_t fired;
        if (!(error = __wasi_poll_oneoff(&timer, &event, 1, &fired)))
            error = event.error;
    } while (!error && flags & TIMER_ABSTIME && clock->__id <= WASI_MONOTONIC);
    return error;
}

int nanosleep(const struct timespec *time, struct timespec *remaining)
{
    return posix_result(clock_nanosleep(CLOCK_MONOTONIC, 0, time, remaining));
}

unsigned sleep(unsigned seconds)
{
    return nanosleep(&(struct timespec){seconds, 0}, NULL) ? seconds : 0;
}

int usleep(useconds_t micros)
{
    return nanosleep(&(struct timespec){micros / 1000000, micros % 1000000 * 1000}, NULL);
}
