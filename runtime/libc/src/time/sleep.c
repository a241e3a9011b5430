#include "time/alarm.h"
#include "wasi/process.h"
#include <errno.h>
#include <limits.h>
#include <time.h>
#include <unistd.h>

enum { SECOND = 1000000000 };

static int wait(long long nanoseconds)
{
    struct wasi_subscription timer = {.source = WASI_MONOTONIC, .timeout = nanoseconds};
    struct wasi_event event;
    size_t fired;
    int error = __wasi_poll_oneoff(&timer, &event, 1, &fired);
    return error ? error : event.error;
}

static int wait_unless_rung(long long nanoseconds, long long *slept)
{
    for (long long step; __time_to_alarm && (step = __time_to_alarm()) >= 0 && step < nanoseconds - *slept;) {
        int error = wait(step);
        *slept += step;
        if (error)
            return error;
        if (__time_to_alarm())
            continue; /* the host woke early */
        if (__ring_alarm())
            return EINTR;
        break; /* no repeat will run a handler either */
    }
    return wait(nanoseconds - *slept);
}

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
        long long slept = 0;
        error = wait_unless_rung(timeout - now, &slept);
        if (error == EINTR && remaining && !(flags & TIMER_ABSTIME)) {
            long part = time->tv_nsec - slept % SECOND, borrow = part < 0;
            *remaining =
                (struct timespec){time->tv_sec - slept / SECOND - borrow, part + borrow * SECOND};
        }
    } while (!error && flags & TIMER_ABSTIME && clock->__id <= WASI_MONOTONIC);
    return error;
}

int nanosleep(const struct timespec *time, struct timespec *remaining)
{
    return posix_result(clock_nanosleep(CLOCK_MONOTONIC, 0, time, remaining));
}

unsigned sleep(unsigned seconds)
{
    struct timespec left = {seconds};
    return nanosleep(&left, &left) ? left.tv_sec + (left.tv_nsec >= SECOND / 2) : 0;
}

int usleep(useconds_t micros)
{
    return nanosleep(&(struct timespec){micros / 1000000, micros % 1000000 * 1000}, NULL);
}
