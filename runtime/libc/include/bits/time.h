#ifndef _BITS_TIME_H
#define _BITS_TIME_H

typedef long long time_t;
typedef long long clock_t;

struct timespec {
    time_t tv_sec;
    long tv_nsec;
};

#endif
