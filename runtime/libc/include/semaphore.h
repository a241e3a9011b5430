#ifndef _SEMAPHORE_H
#define _SEMAPHORE_H

#include <bits/base.h>
#include <time.h>

#define SEM_FAILED ((sem_t *)0)

typedef struct {
    unsigned __value;
} sem_t;

int sem_init(sem_t *, int, unsigned);
int sem_destroy(sem_t *);
int sem_post(sem_t *);
int sem_wait(sem_t *);
int sem_trywait(sem_t *);
int sem_timedwait(sem_t *, const struct timespec *);
#ifdef __WEIR_POSIX
int sem_clockwait(sem_t *, clockid_t, const struct timespec *);
#endif
int sem_getvalue(sem_t *, int *);

/* Named semaphores fail with ENOSYS. */
sem_t *sem_open(const char *, int, ...);
int sem_close(sem_t *);
int sem_unlink(const char *);

#endif
