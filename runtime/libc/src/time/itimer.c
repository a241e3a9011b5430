/* The timer of real time is the alarm. Those of processor time cannot be set. */
#include "time/alarm.h"
#include "wasi/import.h"
#include <errno.h>
#include <limits.h>
#include <sys/time.h>
#include <unistd.h>

enum { MILLION = 1000000 };

#define LONGEST (UINT_MAX - 1LL) /* seconds, which alarm can still report */

static int is_valid(struct timeval t)
{
    return t.tv_sec >= 0 && t.tv_usec >= 0 && t.tv_usec < MILLION;
}

static long long nanoseconds_of(struct timeval t)
{
    return ((t.tv_sec < LONGEST ? t.tv_sec : LONGEST) * MILLION + t.tv_usec) * 1000;
}

static struct timeval timeval_of(long long nanoseconds)
{
    long long micros = (nanoseconds + 999) / 1000;
    return (struct timeval){micros / MILLION, micros % MILLION};
}

static struct itimerval setting_of(int which)
{
    struct alarm setting = which == ITIMER_REAL ? __get_alarm() : (struct alarm){0};
    return (struct itimerval){timeval_of(setting.interval), timeval_of(setting.value)};
}

int getitimer(int which, struct itimerval *value)
{
    if ((unsigned)which > ITIMER_PROF)
        return posix_result(EINVAL);
    __ring_alarm();
    *value = setting_of(which);
    return 0;
}

int setitimer(int which, const struct itimerval *restrict value, struct itimerval *restrict old)
{
    struct itimerval wanted = value ? *value : (struct itimerval){0};
    if ((unsigned)which > ITIMER_PROF || !is_valid(wanted.it_value) || !is_valid(wanted.it_interval))
        return posix_result(EINVAL);
    if (which != ITIMER_REAL && timerisset(&wanted.it_value))
        return posix_result(ENOSYS);
    if (old)
        *old = setting_of(which);
    if (which == ITIMER_REAL)
        __set_alarm((struct alarm){nanoseconds_of(wanted.it_value), nanoseconds_of(wanted.it_interval)});
    return 0;
}

useconds_t ualarm(useconds_t value, useconds_t interval)
{
    long long left = (__get_alarm().value + 999) / 1000;
    __set_alarm((struct alarm){value * 1000LL, interval * 1000LL});
    return left < UINT_MAX ? left : UINT_MAX - 1; /* the greatest would mean an error */
}
