/* The program leads the only group and session, and no identity is valid but the one it has. */
#include "wasi/import.h"
#include <errno.h>
#include <unistd.h>

enum { ONLY_PROCESS = 1 };

static int become(id_t id)
{
    return posix_result(id ? EINVAL : 0);
}

static int become_both(id_t real, id_t effective)
{
    return become((real == (id_t)-1 ? 0 : real) | (effective == (id_t)-1 ? 0 : effective));
}

static pid_t leader_of(pid_t process)
{
    return !process || process == ONLY_PROCESS ? ONLY_PROCESS : posix_result(ESRCH);
}

int setuid(uid_t user)
{
    return become(user);
}

int seteuid(uid_t user)
{
    return become(user);
}

int setreuid(uid_t real, uid_t effective)
{
    return become_both(real, effective);
}

int setgid(gid_t group)
{
    return become(group);
}

int setegid(gid_t group)
{
    return become(group);
}

int setregid(gid_t real, gid_t effective)
{
    return become_both(real, effective);
}

int setresuid(uid_t real, uid_t effective, uid_t saved)
{
    return become_both(real, effective) | become_both(saved, 0);
}

int setresgid(gid_t real, gid_t effective, gid_t saved)
{
    return become_both(real, effective) | become_both(saved, 0);
}

int getresuid(uid_t *real, uid_t *effective, uid_t *saved)
{
    return *real = *effective = *saved = 0;
}

int getresgid(gid_t *real, gid_t *effective, gid_t *saved)
{
    return *real = *effective = *saved = 0;
}

pid_t getpgrp(void)
{
    return ONLY_PROCESS;
}

pid_t getpgid(pid_t process)
{
    return leader_of(process);
}

pid_t getsid(pid_t process)
{
    return leader_of(process);
}

int setpgid(pid_t process, pid_t group)
{
    return leader_of(process) < 0 ? -1 : posix_result(EPERM);
}

pid_t setsid(void)
{
    return posix_result(EPERM);
}
