/* Only a signal that is pending already, or the alarm, can end a wait. */
#include "process/signal.h"
#include "time/alarm.h"
#include "wasi/import.h"
#include <errno.h>
#include <time.h>
#include <unistd.h>

static int has_alarm(void)
{
    return __time_to_alarm && __time_to_alarm() >= 0;
}

int sigsuspend(const sigset_t *mask)
{
    if (__let_signals_in(mask))
        return posix_result(EINTR);
    sigset_t before;
    sigprocmask(SIG_SETMASK, mask, &before);
    pause();
    sigprocmask(SIG_SETMASK, &before, NULL);
    return -1;
}

/* Returns 0 or an errno value. */
static int take(const sigset_t *set, siginfo_t *info, const struct timespec *timeout)
{
    int number = __take_signal(set);
    if (!number && timeout) {
        long long due = has_alarm() && sigismember(set, SIGALRM) ? __time_to_alarm() : -1;
        int rings = due >= 0 && timeout->tv_sec + timeout->tv_nsec / 1e9 > due / 1e9;
        if (!rings)
            return nanosleep(timeout, NULL) ? errno : EAGAIN;
    }
    if (!number && has_alarm()) {
        pause();
        if (errno == EINTR)
            return EINTR;
        number = __take_signal(set);
    }
    if (number)
        *info = take_info(number);
    return number ? 0 : EDEADLK;
}

int sigtimedwait(const sigset_t *restrict set, siginfo_t *restrict info,
                 const struct timespec *restrict timeout)
{
    siginfo_t own;
    info = info ? info : &own;
    return posix_result(take(set, info, timeout)) ? -1 : info->si_signo;
}

int sigwaitinfo(const sigset_t *restrict set, siginfo_t *restrict info)
{
    return sigtimedwait(set, info, NULL);
}

int sigwait(const sigset_t *restrict set, int *restrict number)
{
    siginfo_t info;
    int error;
    while ((error = take(set, &info, NULL)) == EINTR)
        ;
    if (!error)
        *number = info.si_signo;
    return error;
}
