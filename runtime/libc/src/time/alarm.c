#include "time/alarm.h"
#include "wasi/process.h"
#include <errno.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

enum { SECOND = 1000000000 };

static long long due; /* on the monotonic clock, or 0 */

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
    due = 0;
    struct sigaction action;
    sigset_t blocked;
    sigaction(SIGALRM, NULL, &action);
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    raise(SIGALRM);
    return action.sa_handler != SIG_IGN && !sigismember(&blocked, SIGALRM);
}

unsigned alarm(unsigned seconds)
{
    long long left = __time_to_alarm();
    due = seconds ? now() + (long long)seconds * SECOND : 0;
    return left < 0 ? 0 : left < SECOND ? 1 : (left + SECOND / 2) / SECOND;
}

int pause(void)
{
    for (long long left; (left = __time_to_alarm()) >= 0;)
        if (nanosleep(&(struct timespec){left / SECOND + 1}, NULL))
            return -1;
    return posix_result(EDEADLK);
}
