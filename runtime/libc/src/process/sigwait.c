/* No signal comes during a wait, so only one that is pending already can end it. */
#include "process/signal.h"
#include "wasi/import.h"
#include <errno.h>
#include <time.h>

int sigsuspend(const sigset_t *mask)
{
    return posix_result(__let_signals_in(mask) ? EINTR : EDEADLK);
}

int sigtimedwait(const sigset_t *restrict set, siginfo_t *restrict info,
                 const struct timespec *restrict timeout)
{
    int number = __take_signal(set);
    if (!number)
        return timeout && nanosleep(timeout, NULL) ? -1 : posix_result(timeout ? EAGAIN : EDEADLK);
    siginfo_t taken = take_info(number);
    if (info)
        *info = taken;
    return number;
}

int sigwaitinfo(const sigset_t *restrict set, siginfo_t *restrict info)
{
    return sigtimedwait(set, info, NULL);
}

int sigwait(const sigset_t *restrict set, int *restrict number)
{
    int taken = __take_signal(set);
    if (!taken)
        return EDEADLK;
    *number = take_info(taken).si_signo;
    return 0;
}
