/* With one thread, a wait that has to wait could never end. */
#include "wasi/import.h"
#include <errno.h>
#include <limits.h>
#include <semaphore.h>
#include <time.h>

static int take(sem_t *semaphore, int error)
{
    if (!semaphore->__value)
        return posix_result(error);
    semaphore->__value--;
    return 0;
}

static int set(sem_t *semaphore, unsigned value, int error)
{
    if (value > SEM_VALUE_MAX)
        return posix_result(error);
    semaphore->__value = value;
    return 0;
}

int sem_clockwait(sem_t *semaphore, clockid_t clock, const struct timespec *deadline)
{
    int error = semaphore->__value ? 0 : clock_nanosleep(clock, TIMER_ABSTIME, deadline, NULL);
    return take(semaphore, error ? error : ETIMEDOUT);
}

int sem_timedwait(sem_t *semaphore, const struct timespec *deadline)
{
    return sem_clockwait(semaphore, CLOCK_REALTIME, deadline);
}

int sem_init(sem_t *semaphore, int shared, unsigned value)
{
    return set(semaphore, value, EINVAL);
}

int sem_destroy(sem_t *semaphore)
{
    return 0;
}

int sem_post(sem_t *semaphore)
{
    return set(semaphore, semaphore->__value + 1, EOVERFLOW);
}

int sem_wait(sem_t *semaphore)
{
    return take(semaphore, EDEADLK);
}

int sem_trywait(sem_t *semaphore)
{
    return take(semaphore, EAGAIN);
}

int sem_getvalue(sem_t *semaphore, int *value)
{
    *value = semaphore->__value;
    return 0;
}

sem_t *sem_open(const char *name, int flags, ...)
{
    errno = ENOSYS;
    return SEM_FAILED;
}

int sem_close(sem_t *semaphore)
{
    return posix_result(ENOSYS);
}

int sem_unlink(const char *name)
{
    return posix_result(ENOSYS);
}
