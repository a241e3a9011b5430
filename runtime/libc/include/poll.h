#ifndef _POLL_H
#define _POLL_H

#define POLLIN 0x1
#define POLLOUT 0x2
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

#endif
