/* A clock can only be read, and no timer can be created. */
#include "wasi/import.h"
#include <errno.h>
#include <sys/timeb.h>
#include <sys/timex.h>
#include <time.h>
#include <unistd.h>

int clock_settime(clockid_t clock, const struct timespec *time)
{
    return posix_result(clock == CLOCK_REALTIME ? EPERM : EINVAL);
}

int clock_getcpuclockid(pid_t process, clockid_t *clock)
{
    *clock = CLOCK_PROCESS_CPUTIME_ID;
    return process && process != getpid() ? ESRCH : 0;
}

int ftime(struct timeb *result)
{
    struct timespec now;
    if (clock_gettime(CLOCK_REALTIME, &now))
        return -1;
    *result = (struct timeb){now.tv_sec, now.tv_nsec / 1000000};
    return 0;
}

int adjtimex(struct timex *adjustment)
{
    return posix_result(ENOSYS);
}

int timer_create(clockid_t clock, struct sigevent *restrict event, timer_t *restrict timer)
{
    return posix_result(ENOTSUP);
}

int timer_delete(timer_t timer)
{
    return posix_result(EINVAL);
}

int timer_getoverrun(timer_t timer)
{
    return posix_result(EINVAL);
}

int timer_gettime(timer_t timer, struct itimerspec *value)
{
    return posix_result(EINVAL);
}

int timer_settime(timer_t timer, int flags, const struct itimerspec *restrict value,
                  struct itimerspec *restrict old)
{
    return posix_result(EINVAL);
}
