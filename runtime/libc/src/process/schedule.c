/* The host does the scheduling, so nothing about it can be changed. */
#include "wasi/import.h"
#include <errno.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

static int check(pid_t process, int policy, int priority)
{
    return posix_result(process && process != getpid() ? ESRCH : policy || priority ? EINVAL : 0);
}

int sched_get_priority_min(int policy)
{
    return check(0, policy, 0);
}

int sched_get_priority_max(int policy)
{
    return check(0, policy, 0);
}

int sched_getscheduler(pid_t process)
{
    return check(process, SCHED_OTHER, 0);
}

int sched_setscheduler(pid_t process, int policy, const struct sched_param *parameters)
{
    return check(process, policy, parameters->sched_priority);
}

int sched_getparam(pid_t process, struct sched_param *parameters)
{
    return check(process, SCHED_OTHER, parameters->sched_priority = 0);
}

int sched_setparam(pid_t process, const struct sched_param *parameters)
{
    return check(process, SCHED_OTHER, parameters->sched_priority);
}

int sched_rr_get_interval(pid_t process, struct timespec *interval)
{
    return posix_result(ENOSYS);
}

int getpriority(int which, id_t who)
{
    return (unsigned)which > PRIO_USER ? posix_result(EINVAL) : check(who, SCHED_OTHER, 0);
}

int setpriority(int which, id_t who, int value)
{
    return getpriority(which, who) ? -1 : posix_result(value ? EPERM : 0);
}

int nice(int change)
{
    return posix_result(change ? EPERM : 0);
}
