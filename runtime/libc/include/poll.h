#ifndef _POLL_H
#define _POLL_H

#include <bits/sigset.h>
#include <bits/time.h>

#define POLLIN 0x1
#define POLLOUT 0x2
#define POLLPRI 0x4
#define POLLRDBAND 0x8
#define POLLWRBAND 0x10
#define POLLRDNORM POLLIN
#define POLLWRNORM POLLOUT
#define POLLERR 0x1000
#define POLLHUP 0x2000
#define POLLNVAL 0x4000

typedef unsigned long nfds_t;

struct pollfd {
    int fd;
    short events, revents;
};

int poll(struct pollfd *, nfds_t, int);
int ppoll(struct pollfd *, nfds_t, const struct timespec *__restrict, const sigset_t *__restrict);

#endif
