#ifndef _SYS_SELECT_H
#define _SYS_SELECT_H

#include <bits/sigset.h>
#include <sys/types.h>
#include <time.h>

struct timeval {
    time_t tv_sec;
    suseconds_t tv_usec;
};

#define FD_SETSIZE 1024

/* A list of descriptors, as wasi-libc's select expects. */
typedef struct {
    size_t __count;
    int __members[FD_SETSIZE];
} fd_set;

#define FD_ZERO(set) ((void)((set)->__count = 0))
#define FD_COPY(from, to) ((void)(*(to) = *(from)))
#define FD_ISSET(fd, set) __fd_isset(fd, set)
#define FD_SET(fd, set) __fd_put(fd, set, 1)
#define FD_CLR(fd, set) __fd_put(fd, set, 0)

/* Returns one more than the place of a descriptor in the list, or 0. */
static __inline size_t __fd_place(int __fd, const fd_set *__set)
{
    size_t __i = __set->__count;
    while (__i && __set->__members[__i - 1] != __fd)
        __i--;
    return __i;
}

static __inline int __fd_isset(int __fd, const fd_set *__set)
{
    return __fd_place(__fd, __set) != 0;
}

static __inline void __fd_put(int __fd, fd_set *__set, int __present)
{
    size_t __place = __fd_place(__fd, __set);
    if (__present && !__place && __set->__count < FD_SETSIZE)
        __set->__members[__set->__count++] = __fd;
    else if (!__present && __place)
        __set->__members[__place - 1] = __set->__members[--__set->__count];
}

int select(int, fd_set *__restrict, fd_set *__restrict, fd_set *__restrict,
           struct timeval *__restrict);
int pselect(int, fd_set *__restrict, fd_set *__restrict, fd_set *__restrict,
            const struct timespec *__restrict, const sigset_t *__restrict);

#endif
