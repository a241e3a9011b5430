/* Locks that give up, spin locks and barriers. A lock that is held will not be released meanwhile. */
#include "thread/mutex.h"
#include <errno.h>
#include <pthread.h>

static int time_out(clockid_t clock, const struct timespec *deadline)
{
    int error = clock_nanosleep(clock, TIMER_ABSTIME, deadline, NULL);
    return error ? error : ETIMEDOUT;
}

int pthread_mutex_clocklock(pthread_mutex_t *restrict mutex, clockid_t clock,
                            const struct timespec *restrict deadline)
{
    if (!pthread_mutex_trylock(mutex))
        return 0;
    int type = get_field(mutex->__type, MUTEX_TYPE);
    return type == PTHREAD_MUTEX_ERRORCHECK ? EDEADLK : time_out(clock, deadline);
}

int pthread_mutex_timedlock(pthread_mutex_t *restrict mutex, const struct timespec *restrict deadline)
{
    return pthread_mutex_clocklock(mutex, CLOCK_REALTIME, deadline);
}

/* No mutex is robust. */
int pthread_mutex_consistent(pthread_mutex_t *mutex)
{
    return EINVAL;
}

int pthread_cond_clockwait(pthread_cond_t *restrict condition, pthread_mutex_t *restrict mutex,
                           clockid_t clock, const struct timespec *restrict deadline)
{
    return time_out(clock, deadline);
}

int pthread_rwlock_tryrdlock(pthread_rwlock_t *lock)
{
    return pthread_rwlock_rdlock(lock) ? EBUSY : 0;
}

int pthread_rwlock_timedrdlock(pthread_rwlock_t *restrict lock, const struct timespec *restrict deadline)
{
    return pthread_rwlock_rdlock(lock);
}

int pthread_rwlock_clockrdlock(pthread_rwlock_t *restrict lock, clockid_t clock,
                               const struct timespec *restrict deadline)
{
    return pthread_rwlock_rdlock(lock);
}

int pthread_rwlock_trywrlock(pthread_rwlock_t *lock)
{
    return pthread_rwlock_wrlock(lock) ? EBUSY : 0;
}

int pthread_rwlock_timedwrlock(pthread_rwlock_t *restrict lock, const struct timespec *restrict deadline)
{
    return pthread_rwlock_wrlock(lock);
}

int pthread_rwlock_clockwrlock(pthread_rwlock_t *restrict lock, clockid_t clock,
                               const struct timespec *restrict deadline)
{
    return pthread_rwlock_wrlock(lock);
}

int pthread_spin_init(pthread_spinlock_t *lock, int shared)
{
    return *lock = 0;
}

int pthread_spin_destroy(pthread_spinlock_t *lock)
{
    return *lock ? EBUSY : 0;
}

int pthread_spin_lock(pthread_spinlock_t *lock)
{
    return *lock ? EDEADLK : (*lock = 1, 0);
}

int pthread_spin_trylock(pthread_spinlock_t *lock)
{
    return *lock ? EBUSY : (*lock = 1, 0);
}

int pthread_spin_unlock(pthread_spinlock_t *lock)
{
    return *lock ? *lock = 0 : EPERM;
}

int pthread_barrier_init(pthread_barrier_t *restrict barrier, const pthread_barrierattr_t *restrict a,
                         unsigned count)
{
    barrier->__count = count;
    return count ? 0 : EINVAL;
}

int pthread_barrier_destroy(pthread_barrier_t *barrier)
{
    return 0;
}

int pthread_barrier_wait(pthread_barrier_t *barrier)
{
    return barrier->__count == 1 ? PTHREAD_BARRIER_SERIAL_THREAD : EDEADLK;
}
