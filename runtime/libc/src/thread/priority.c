/* No other thread can wait for a mutex, and no ceiling is below the one thread's priority of 0. So
 * every protocol holds once it is recorded. */
#include "thread/mutex.h"
#include <errno.h>
#include <pthread.h>

enum { HIGHEST_CEILING = 99 };

int pthread_mutexattr_getprotocol(const pthread_mutexattr_t *restrict a, int *restrict protocol)
{
    *protocol = get_field(*a, MUTEX_PROTOCOL);
    return 0;
}

int pthread_mutexattr_setprotocol(pthread_mutexattr_t *a, int protocol)
{
    if ((unsigned)protocol > PTHREAD_PRIO_PROTECT)
        return EINVAL;
    set_field(a, MUTEX_PROTOCOL, protocol);
    return 0;
}

int pthread_mutexattr_getprioceiling(const pthread_mutexattr_t *restrict a, int *restrict ceiling)
{
    *ceiling = get_field(*a, MUTEX_CEILING);
    return 0;
}

int pthread_mutexattr_setprioceiling(pthread_mutexattr_t *a, int ceiling)
{
    if ((unsigned)ceiling > HIGHEST_CEILING)
        return EINVAL;
    set_field(a, MUTEX_CEILING, ceiling);
    return 0;
}

int pthread_mutex_getprioceiling(const pthread_mutex_t *restrict mutex, int *restrict ceiling)
{
    if (get_field(mutex->__type, MUTEX_PROTOCOL) != PTHREAD_PRIO_PROTECT)
        return EINVAL;
    return pthread_mutexattr_getprioceiling(&mutex->__type, ceiling);
}

int pthread_mutex_setprioceiling(pthread_mutex_t *restrict mutex, int ceiling, int *restrict old)
{
    int before, error = pthread_mutex_getprioceiling(mutex, &before);
    if (error || (error = pthread_mutex_lock(mutex)))
        return error;
    error = pthread_mutexattr_setprioceiling(&mutex->__type, ceiling);
    pthread_mutex_unlock(mutex);
    if (!error && old)
        *old = before;
    return error;
}
