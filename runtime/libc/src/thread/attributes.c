/* An attribute that could have no effect on one thread keeps its default, and other values are ENOTSUP. */
#include "thread/mutex.h"
#include <errno.h>
#include <limits.h>
#include <pthread.h>

/* The attributes of a thread are these flags, and in the other bits the size of its stack. */
enum { DETACHED = 1, EXPLICIT = 2, FLAGS = 3, DEFAULT_STACK = 65536 };

static int set_flag(pthread_attr_t *a, int flag, unsigned value)
{
    if (value > 1)
        return EINVAL;
    *a = value ? *a | flag : *a & ~flag;
    return 0;
}

int pthread_attr_init(pthread_attr_t *a)
{
    return *a = 0;
}

int pthread_attr_destroy(pthread_attr_t *a)
{
    return 0;
}

int pthread_mutexattr_init(pthread_mutexattr_t *a)
{
    return *a = 0;
}

int pthread_mutexattr_destroy(pthread_mutexattr_t *a)
{
    return 0;
}

int pthread_condattr_init(pthread_condattr_t *a)
{
    return *a = 0;
}

int pthread_condattr_destroy(pthread_condattr_t *a)
{
    return 0;
}

int pthread_rwlockattr_init(pthread_rwlockattr_t *a)
{
    return *a = 0;
}

int pthread_rwlockattr_destroy(pthread_rwlockattr_t *a)
{
    return 0;
}

int pthread_barrierattr_init(pthread_barrierattr_t *a)
{
    return *a = 0;
}

int pthread_barrierattr_destroy(pthread_barrierattr_t *a)
{
    return 0;
}

int pthread_attr_getdetachstate(const pthread_attr_t *a, int *state)
{
    *state = (*a & DETACHED) != 0;
    return 0;
}

int pthread_attr_setdetachstate(pthread_attr_t *a, int state)
{
    return set_flag(a, DETACHED, state);
}

int pthread_attr_getinheritsched(const pthread_attr_t *restrict a, int *restrict how)
{
    *how = (*a & EXPLICIT) != 0;
    return 0;
}

int pthread_attr_setinheritsched(pthread_attr_t *a, int how)
{
    return set_flag(a, EXPLICIT, how);
}

int pthread_attr_getstacksize(const pthread_attr_t *restrict a, size_t *restrict size)
{
    *size = *a & ~FLAGS ? *a & ~FLAGS : DEFAULT_STACK;
    return 0;
}

int pthread_attr_setstacksize(pthread_attr_t *a, size_t size)
{
    *a = (*a & FLAGS) | ((size + FLAGS) & ~FLAGS);
    return 0;
}

int pthread_attr_getstack(const pthread_attr_t *restrict a, void **restrict start,
                          size_t *restrict size)
{
    *start = NULL;
    return pthread_attr_getstacksize(a, size);
}

int pthread_attr_setstack(pthread_attr_t *a, void *start, size_t size)
{
    return ENOTSUP;
}

int pthread_attr_getguardsize(const pthread_attr_t *restrict a, size_t *restrict size)
{
    return *size = 0;
}

int pthread_attr_setguardsize(pthread_attr_t *a, size_t size)
{
    return size ? ENOTSUP : 0;
}

int pthread_attr_getschedparam(const pthread_attr_t *restrict a, struct sched_param *restrict value)
{
    return value->sched_priority = 0;
}

int pthread_attr_setschedparam(pthread_attr_t *restrict a, const struct sched_param *restrict value)
{
    return value->sched_priority ? ENOTSUP : 0;
}

int pthread_attr_getschedpolicy(const pthread_attr_t *restrict a, int *restrict value)
{
    *value = SCHED_OTHER;
    return 0;
}

int pthread_attr_setschedpolicy(pthread_attr_t *a, int value)
{
    return value == SCHED_OTHER ? 0 : ENOTSUP;
}

int pthread_attr_getscope(const pthread_attr_t *restrict a, int *restrict value)
{
    *value = PTHREAD_SCOPE_SYSTEM;
    return 0;
}

int pthread_attr_setscope(pthread_attr_t *a, int value)
{
    return value == PTHREAD_SCOPE_SYSTEM ? 0 : ENOTSUP;
}

int pthread_mutexattr_gettype(const pthread_mutexattr_t *restrict a, int *restrict type)
{
    *type = get_field(*a, MUTEX_TYPE);
    return 0;
}

int pthread_mutexattr_settype(pthread_mutexattr_t *a, int type)
{
    if ((unsigned)type > PTHREAD_MUTEX_ERRORCHECK)
        return EINVAL;
    set_field(a, MUTEX_TYPE, type);
    return 0;
}

int pthread_mutexattr_getrobust(const pthread_mutexattr_t *restrict a, int *restrict value)
{
    *value = PTHREAD_MUTEX_STALLED;
    return 0;
}

int pthread_mutexattr_setrobust(pthread_mutexattr_t *a, int value)
{
    return value == PTHREAD_MUTEX_STALLED ? 0 : ENOTSUP;
}

int pthread_condattr_getclock(const pthread_condattr_t *restrict a, clockid_t *restrict clock)
{
    *clock = *a ? CLOCK_MONOTONIC : CLOCK_REALTIME;
    return 0;
}

int pthread_condattr_setclock(pthread_condattr_t *a, clockid_t clock)
{
    if (clock != CLOCK_MONOTONIC && clock != CLOCK_REALTIME)
        return EINVAL;
    *a = clock == CLOCK_MONOTONIC;
    return 0;
}

int pthread_mutexattr_getpshared(const pthread_mutexattr_t *restrict a, int *restrict value)
{
    *value = PTHREAD_PROCESS_PRIVATE;
    return 0;
}

int pthread_mutexattr_setpshared(pthread_mutexattr_t *a, int value)
{
    return value == PTHREAD_PROCESS_PRIVATE ? 0 : ENOTSUP;
}

int pthread_condattr_getpshared(const pthread_condattr_t *restrict a, int *restrict value)
{
    *value = PTHREAD_PROCESS_PRIVATE;
    return 0;
}

int pthread_condattr_setpshared(pthread_condattr_t *a, int value)
{
    return value == PTHREAD_PROCESS_PRIVATE ? 0 : ENOTSUP;
}

int pthread_rwlockattr_getpshared(const pthread_rwlockattr_t *restrict a, int *restrict value)
{
    *value = PTHREAD_PROCESS_PRIVATE;
    return 0;
}

int pthread_rwlockattr_setpshared(pthread_rwlockattr_t *a, int value)
{
    return value == PTHREAD_PROCESS_PRIVATE ? 0 : ENOTSUP;
}

int pthread_barrierattr_getpshared(const pthread_barrierattr_t *restrict a, int *restrict value)
{
    *value = PTHREAD_PROCESS_PRIVATE;
    return 0;
}

int pthread_barrierattr_setpshared(pthread_barrierattr_t *a, int value)
{
    return value == PTHREAD_PROCESS_PRIVATE ? 0 : ENOTSUP;
}
