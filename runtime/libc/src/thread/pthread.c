/* There is one thread. A wait that only another thread could end fails with EDEADLK. */
#include "thread/mutex.h"
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>

enum { ONLY_THREAD = 1, WRITER = -1 };

static struct key {
    int in_use;
    void *value;
    void (*destructor)(void *);
} keys[PTHREAD_KEYS_MAX];

int sched_yield(void)
{
    return 0;
}

int pthread_create(pthread_t *restrict thread, const pthread_attr_t *restrict attributes,
                   void *(*start)(void *), void *restrict argument)
{
    return ENOSYS;
}

int pthread_join(pthread_t thread, void **result)
{
    return thread == ONLY_THREAD ? EDEADLK : ESRCH;
}

int pthread_detach(pthread_t thread)
{
    return thread == ONLY_THREAD ? 0 : ESRCH;
}

pthread_t pthread_self(void)
{
    return ONLY_THREAD;
}

int pthread_equal(pthread_t a, pthread_t b)
{
    return a == b;
}

/* Null unless the program can have pushed a handler. */
__attribute__((weak)) void __run_cleanups(void);

void pthread_exit(void *result)
{
    if (__run_cleanups)
        __run_cleanups();
    for (int round = 0; round < PTHREAD_DESTRUCTOR_ITERATIONS; round++) {
        for (struct key *key = keys; key < keys + PTHREAD_KEYS_MAX; key++) {
            void *value = key->value;
            key->value = NULL;
            if (value && key->destructor)
                key->destructor(value);
        }
    }
    exit(EXIT_SUCCESS);
}

int pthread_once(pthread_once_t *done, void (*initialize)(void))
{
    if (!*done) {
        *done = 1;
        initialize();
    }
    return 0;
}

int pthread_mutex_init(pthread_mutex_t *restrict mutex,
                       const pthread_mutexattr_t *restrict attributes)
{
    *mutex = (pthread_mutex_t){.__type = attributes ? *attributes : PTHREAD_MUTEX_DEFAULT};
    return 0;
}

int pthread_mutex_destroy(pthread_mutex_t *mutex)
{
    return mutex->__depth ? EBUSY : 0;
}

int pthread_mutex_trylock(pthread_mutex_t *mutex)
{
    if (mutex->__depth && get_field(mutex->__type, MUTEX_TYPE) != PTHREAD_MUTEX_RECURSIVE)
        return EBUSY;
    mutex->__depth++;
    return 0;
}

int pthread_mutex_lock(pthread_mutex_t *mutex)
{
    return pthread_mutex_trylock(mutex) ? EDEADLK : 0;
}

int pthread_mutex_unlock(pthread_mutex_t *mutex)
{
    if (!mutex->__depth)
        return EPERM;
    mutex->__depth--;
    return 0;
}

int pthread_rwlock_init(pthread_rwlock_t *restrict lock,
                        const pthread_rwlockattr_t *restrict attributes)
{
    return lock->__holders = 0;
}

int pthread_rwlock_destroy(pthread_rwlock_t *lock)
{
    return lock->__holders ? EBUSY : 0;
}

int pthread_rwlock_rdlock(pthread_rwlock_t *lock)
{
    if (lock->__holders == WRITER)
        return EDEADLK;
    lock->__holders++;
    return 0;
}

int pthread_rwlock_wrlock(pthread_rwlock_t *lock)
{
    if (lock->__holders)
        return EDEADLK;
    lock->__holders = WRITER;
    return 0;
}

int pthread_rwlock_unlock(pthread_rwlock_t *lock)
{
    if (!lock->__holders)
        return EPERM;
    lock->__holders = lock->__holders == WRITER ? 0 : lock->__holders - 1;
    return 0;
}

int pthread_cond_init(pthread_cond_t *restrict condition,
                      const pthread_condattr_t *restrict attributes)
{
    condition->__monotonic = attributes && *attributes;
    return 0;
}

int pthread_cond_destroy(pthread_cond_t *condition)
{
    return 0;
}

int pthread_cond_signal(pthread_cond_t *condition)
{
    return 0;
}

int pthread_cond_broadcast(pthread_cond_t *condition)
{
    return 0;
}

int pthread_cond_wait(pthread_cond_t *restrict condition, pthread_mutex_t *restrict mutex)
{
    return EDEADLK;
}

int pthread_cond_timedwait(pthread_cond_t *restrict condition, pthread_mutex_t *restrict mutex,
                           const struct timespec *restrict deadline)
{
    clockid_t clock = condition->__monotonic ? CLOCK_MONOTONIC : CLOCK_REALTIME;
    return pthread_cond_clockwait(condition, mutex, clock, deadline);
}

static int is_key(pthread_key_t key)
{
    return key < PTHREAD_KEYS_MAX && keys[key].in_use;
}

int pthread_key_create(pthread_key_t *key, void (*destructor)(void *))
{
    for (pthread_key_t i = 0; i < PTHREAD_KEYS_MAX; i++) {
        if (!keys[i].in_use) {
            keys[i] = (struct key){1, NULL, destructor};
            *key = i;
            return 0;
        }
    }
    return EAGAIN;
}

int pthread_key_delete(pthread_key_t key)
{
    if (!is_key(key))
        return EINVAL;
    keys[key] = (struct key){0};
    return 0;
}

void *pthread_getspecific(pthread_key_t key)
{
    return is_key(key) ? keys[key].value : NULL;
}

int pthread_setspecific(pthread_key_t key, const void *value)
{
    if (!is_key(key))
        return EINVAL;
    keys[key].value = (void *)value;
    return 0;
}
