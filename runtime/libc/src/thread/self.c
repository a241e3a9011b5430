/* The only thread's view of itself. Its one cancellation point is pthread_testcancel. */
#include <errno.h>
#include <pthread.h>

static struct __cleanup *cleanups;
static int cancelled, disabled, asynchronous;

void __push_cleanup(struct __cleanup *cleanup)
{
    cleanup->__outer = cleanups;
    cleanups = cleanup;
}

void __pop_cleanup(int runs)
{
    struct __cleanup *cleanup = cleanups;
    cleanups = cleanup->__outer;
    if (runs)
        cleanup->__routine(cleanup->__argument);
}

void __run_cleanups(void)
{
    disabled = 1;
    while (cleanups)
        __pop_cleanup(1);
}

void pthread_testcancel(void)
{
    if (cancelled && !disabled)
        pthread_exit(PTHREAD_CANCELED);
}

static int set(int *setting, unsigned value, int *old)
{
    if (value > 1)
        return EINVAL;
    if (old)
        *old = *setting;
    *setting = value;
    if (asynchronous)
        pthread_testcancel();
    return 0;
}

int pthread_cancel(pthread_t thread)
{
    return thread == pthread_self() ? set(&cancelled, 1, NULL) : ESRCH;
}

int pthread_setcancelstate(int state, int *old)
{
    return set(&disabled, state, old);
}

int pthread_setcanceltype(int type, int *old)
{
    return set(&asynchronous, type, old);
}

/* There is never a fork to prepare for. */
int pthread_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void))
{
    return 0;
}

int pthread_getcpuclockid(pthread_t thread, clockid_t *clock)
{
    *clock = CLOCK_THREAD_CPUTIME_ID;
    return thread == pthread_self() ? 0 : ESRCH;
}

int pthread_getschedparam(pthread_t thread, int *restrict policy, struct sched_param *restrict value)
{
    *policy = SCHED_OTHER;
    value->sched_priority = 0;
    return thread == pthread_self() ? 0 : ESRCH;
}

int pthread_setschedprio(pthread_t thread, int priority)
{
    return thread != pthread_self() ? ESRCH : priority ? EINVAL : 0;
}

int pthread_setschedparam(pthread_t thread, int policy, const struct sched_param *value)
{
    return policy == SCHED_OTHER ? pthread_setschedprio(thread, value->sched_priority) : ENOTSUP;
}
