#include "time/alarm.h"
#include "wasi/process.h"
#include <errno.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

enum { SECOND = 1000000000 };

static long long due; /* on the monotonic clock, or 0 */
static long long interval;

static long long now(void)
{
    long long nanoseconds = 0;
    __wasi_clock_time_get(WASI_MONOTONIC, 1, &nanoseconds);
    return nanoseconds;
}

long long __time_to_alarm(void)
{
    if (!due)
        return -1;
    long long left = due - now();
    return left < 0 ? 0 : left;
}

int __ring_alarm(void)
{
    if (__time_to_alarm())
        return 0;
    due = interval ? due + ((now() - due) / interval + 1) * interval : 0;
    struct sigaction action;
    sigset_t blocked;
    sigaction(SIGALRM, NULL, &action);
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    raise(SIGALRM);
    return action.sa_handler != SIG_IGN && !sigismember(&blocked, SIGALRM);
}

struct alarm __get_alarm(void)
{
    long long left = __time_to_alarm();
    return (struct alarm){left < 0 ? 0 : left ? left : 1, interval};
}

void __set_alarm(struct alarm setting)
{
    due = setting.value ? now() + setting.value : 0;
    interval = setting.value ? setting.interval : 0;
}

unsigned alarm(unsigned seconds)
{
    long long left = __get_alarm().value;
    __set_alarm((struct alarm){(long long)seconds * SECOND});
    return !left ? 0 : left < SECOND ? 1 : (left + SECOND / 2) / SECOND;
}

/* If one ring runs no handler, no later one will. */
int pause(void)
{
    for (long long awaited = due; due && due == awaited;) {
        long long beyond = __time_to_alarm() + 1;
        if (nanosleep(&(struct timespec){beyond / SECOND, beyond % SECOND}, NULL))
            return -1;
    }
    return posix_result(EDEADLK);
}
