/* Other ways to say what signal.c does. */
#include "wasi/import.h"
#include <errno.h>
#include <pthread.h>
#include <signal.h>

int killpg(pid_t group, int number)
{
    return group < 0 ? posix_result(EINVAL) : kill(group, number);
}

int pthread_kill(pthread_t thread, int number)
{
    return thread != pthread_self() ? ESRCH : (unsigned)number >= NSIG ? EINVAL : raise(number);
}

int pthread_sigmask(int how, const sigset_t *restrict set, sigset_t *restrict old)
{
    return set && (unsigned)how > SIG_SETMASK ? EINVAL : sigprocmask(how, set, old);
}

sighandler_t bsd_signal(int number, sighandler_t handler)
{
    return signal(number, handler);
}

/* Handlers always run on the program's stack. */
int sigaltstack(const stack_t *restrict stack, stack_t *restrict old)
{
    if (stack && stack->ss_flags != SS_DISABLE)
        return posix_result(ENOSYS);
    if (old)
        *old = (stack_t){.ss_flags = SS_DISABLE};
    return 0;
}
