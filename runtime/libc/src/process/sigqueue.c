/* One value can wait for each signal. */
#include "process/signal.h"
#include "wasi/import.h"
#include <errno.h>
#include <unistd.h>

static struct {
    int waits;
    union sigval value;
} queued[NSIG];

void __take_signal_value(siginfo_t *info)
{
    if (!queued[info->si_signo].waits)
        return;
    queued[info->si_signo].waits = 0;
    info->si_code = SI_QUEUE;
    info->si_value = queued[info->si_signo].value;
}

int sigqueue(pid_t process, int number, union sigval value)
{
    if ((unsigned)number >= NSIG || process != getpid())
        return posix_result(process == getpid() ? EINVAL : ESRCH);
    if (queued[number].waits)
        return posix_result(EAGAIN);
    queued[number].waits = number != 0;
    queued[number].value = value;
    return raise(number);
}
