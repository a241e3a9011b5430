/* The WASI calls for arguments, environment, clocks and randomness. Times are in nanoseconds. */
#ifndef WASI_PROCESS_H
#define WASI_PROCESS_H

#include "wasi/import.h"
#include <stddef.h>

enum { WASI_REALTIME, WASI_MONOTONIC, WASI_PROCESS_CPUTIME, WASI_THREAD_CPUTIME };

enum { WASI_ON_CLOCK, WASI_ON_READ };

struct wasi_subscription {
    unsigned long long user_data, tag;
    unsigned source; /* a clock or a descriptor, as the tag says */
    unsigned long long timeout, precision;
    unsigned short flags;
};

struct wasi_event {
    unsigned long long user_data;
    unsigned short error;
    unsigned long long detail[2];
};

WASI(args_sizes_get)(size_t *count, size_t *bytes);
WASI(args_get)(char **strings, char *buffer);
WASI(environ_sizes_get)(size_t *count, size_t *bytes);
WASI(environ_get)(char **strings, char *buffer);
WASI(clock_time_get)(int clock, long long precision, long long *time);
WASI(clock_res_get)(int clock, long long *resolution);
WASI(poll_oneoff)(const struct wasi_subscription *wanted, struct wasi_event *events, size_t count,
                  size_t *fired);
WASI(random_get)(void *buffer, size_t size);

#endif
