#include "time/alarm.h"
#include "wasi/process.h"
#include <errno.h>
#include <sys/resource.h>
#include <sys/times.h>
#include <time.h>

enum { SECOND = 1000000000 };

const struct __clockid _CLOCK_REALTIME = {WASI_REALTIME};
const struct __clockid _CLOCK_MONOTONIC = {WASI_MONOTONIC};
const struct __clockid _CLOCK_PROCESS_CPUTIME_ID = {WASI_PROCESS_CPUTIME};
const struct __clockid _CLOCK_THREAD_CPUTIME_ID = {WASI_THREAD_CPUTIME};

/* Returns -1, with errno set, if the clock cannot be read. Where the host keeps no processor time,
 * as wazero does not, elapsed time stands in for it. */
static long long now(int clock)
{
    if (__ring_alarm)
        __ring_alarm();
    long long nanoseconds;
    int error = __wasi_clock_time_get(clock, 1, &nanoseconds);
    if (error && clock > WASI_MONOTONIC)
        error = __wasi_clock_time_get(WASI_MONOTONIC, 1, &nanoseconds);
    return posix_result(error) ? -1 : nanoseconds;
}

static int store_timespec(struct timespec *result, long long nanoseconds)
{
    if (nanoseconds < 0)
        return -1;
    if (result)
        *result = (struct timespec){nanoseconds / SECOND, nanoseconds % SECOND};
    return 0;
}

static int store_timeval(struct timeval *result, long long nanoseconds)
{
    if (nanoseconds < 0)
        return -1;
    if (result)
        *result = (struct timeval){nanoseconds / SECOND, nanoseconds % SECOND / 1000};
    return 0;
}

int clock_gettime(clockid_t clock, struct timespec *result)
{
    return store_timespec(result, now(clock->__id));
}

int clock_getres(clockid_t clock, struct timespec *result)
{
    long long nanoseconds;
    int error = __wasi_clock_res_get(clock->__id, &nanoseconds);
    if (error && clock->__id > WASI_MONOTONIC)
        error = __wasi_clock_res_get(WASI_MONOTONIC, &nanoseconds);
    return error ? posix_result(error) : store_timespec(result, nanoseconds);
}

/* The time bases are WASI's clocks, counted from 1. */
static int is_time_base(int base)
{
    return base > WASI_REALTIME && base <= WASI_THREAD_CPUTIME + 1;
}

int timespec_get(struct timespec *result, int base)
{
    return is_time_base(base) && !store_timespec(result, now(base - 1)) ? base : 0;
}

int timespec_getres(struct timespec *result, int base)
{
    return is_time_base(base) && !clock_getres(&(struct __clockid){base - 1}, result) ? base : 0;
}

int gettimeofday(struct timeval *restrict result, void *restrict zone)
{
    if (zone)
        *(struct timezone *)zone = (struct timezone){0};
    return store_timeval(result, now(WASI_REALTIME));
}

time_t time(time_t *result)
{
    long long nanoseconds = now(WASI_REALTIME);
    time_t seconds = nanoseconds < 0 ? -1 : nanoseconds / SECOND;
    if (result)
        *result = seconds;
    return seconds;
}

clock_t clock(void)
{
    return now(WASI_PROCESS_CPUTIME);
}

clock_t times(struct tms *result)
{
    if (result)
        *result = (struct tms){.tms_utime = now(WASI_PROCESS_CPUTIME)};
    return now(WASI_MONOTONIC);
}

int getrusage(int who, struct rusage *result)
{
    if (who != RUSAGE_SELF && who != RUSAGE_CHILDREN)
        return posix_result(EINVAL);
    *result = (struct rusage){0};
    return who == RUSAGE_SELF ? store_timeval(&result->ru_utime, now(WASI_PROCESS_CPUTIME)) : 0;
}

double difftime(time_t end, time_t start)
{
    return end < start ? -(double)((unsigned long long)start - end)
                       : (double)((unsigned long long)end - start);
}
