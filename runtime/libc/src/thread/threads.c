/* There is one thread. A wait that only another thread could end is an error. */
#include <pthread.h>
#include <threads.h>

static int status_of(int error)
{
    return error ? thrd_error : thrd_success;
}

static int wait_until(const struct timespec *deadline)
{
    return clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, deadline, NULL) ? thrd_error
                                                                          : thrd_timedout;
}

void call_once(once_flag *flag, void (*initialize)(void))
{
    pthread_once(flag, initialize);
}

int cnd_init(cnd_t *condition)
{
    return thrd_success;
}

void cnd_destroy(cnd_t *condition)
{
}

int cnd_signal(cnd_t *condition)
{
    return thrd_success;
}

int cnd_broadcast(cnd_t *condition)
{
    return thrd_success;
}

int cnd_wait(cnd_t *condition, mtx_t *mutex)
{
    return thrd_error;
}

int cnd_timedwait(cnd_t *restrict condition, mtx_t *restrict mutex,
                  const struct timespec *restrict deadline)
{
    return wait_until(deadline);
}

int mtx_init(mtx_t *mutex, int type)
{
    *mutex = (mtx_t){.__type = type};
    return thrd_success;
}

void mtx_destroy(mtx_t *mutex)
{
}

int mtx_trylock(mtx_t *mutex)
{
    if (mutex->__depth && !(mutex->__type & mtx_recursive))
        return thrd_busy;
    mutex->__depth++;
    return thrd_success;
}

int mtx_lock(mtx_t *mutex)
{
    return status_of(mtx_trylock(mutex) != thrd_success);
}

int mtx_timedlock(mtx_t *restrict mutex, const struct timespec *restrict deadline)
{
    return mtx_trylock(mutex) == thrd_success ? thrd_success : wait_until(deadline);
}

int mtx_unlock(mtx_t *mutex)
{
    if (!mutex->__depth)
        return thrd_error;
    mutex->__depth--;
    return thrd_success;
}

int thrd_create(thrd_t *thread, thrd_start_t start, void *argument)
{
    return thrd_error;
}

thrd_t thrd_current(void)
{
    return pthread_self();
}

int thrd_equal(thrd_t a, thrd_t b)
{
    return a == b;
}

int thrd_detach(thrd_t thread)
{
    return status_of(pthread_detach(thread));
}

int thrd_join(thrd_t thread, int *result)
{
    return thrd_error;
}

void thrd_exit(int result)
{
    pthread_exit(NULL);
}

int thrd_sleep(const struct timespec *time, struct timespec *remaining)
{
    return nanosleep(time, remaining) ? -2 : 0;
}

void thrd_yield(void)
{
}

int tss_create(tss_t *key, tss_dtor_t destructor)
{
    return status_of(pthread_key_create(key, destructor));
}

void tss_delete(tss_t key)
{
    pthread_key_delete(key);
}

void *tss_get(tss_t key)
{
    return pthread_getspecific(key);
}

int tss_set(tss_t key, void *value)
{
    return status_of(pthread_setspecific(key, value));
}
