/* No process can be started. Attributes are kept, since they can be read back; actions are not. */
#include <errno.h>
#include <spawn.h>

int posix_spawn(pid_t *child, const char *path, const posix_spawn_file_actions_t *actions,
                const posix_spawnattr_t *a, char *const argv[], char *const envp[])
{
    return ENOSYS;
}

int posix_spawnp(pid_t *child, const char *file, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *a, char *const argv[], char *const envp[])
{
    return ENOSYS;
}

int posix_spawnattr_init(posix_spawnattr_t *a)
{
    *a = (posix_spawnattr_t){0};
    return 0;
}

int posix_spawnattr_destroy(posix_spawnattr_t *a)
{
    return 0;
}

int posix_spawnattr_getflags(const posix_spawnattr_t *a, short *flags)
{
    *flags = a->__flags;
    return 0;
}

int posix_spawnattr_setflags(posix_spawnattr_t *a, short flags)
{
    a->__flags = flags;
    return 0;
}

int posix_spawnattr_getpgroup(const posix_spawnattr_t *a, pid_t *group)
{
    *group = a->__group;
    return 0;
}

int posix_spawnattr_setpgroup(posix_spawnattr_t *a, pid_t group)
{
    a->__group = group;
    return 0;
}

int posix_spawnattr_getschedpolicy(const posix_spawnattr_t *a, int *policy)
{
    *policy = SCHED_OTHER;
    return 0;
}

int posix_spawnattr_setschedpolicy(posix_spawnattr_t *a, int policy)
{
    return policy == SCHED_OTHER ? 0 : EINVAL;
}

int posix_spawnattr_getschedparam(const posix_spawnattr_t *a, struct sched_param *parameters)
{
    return parameters->sched_priority = 0;
}

int posix_spawnattr_setschedparam(posix_spawnattr_t *a, const struct sched_param *parameters)
{
    return parameters->sched_priority ? EINVAL : 0;
}

int posix_spawnattr_getsigdefault(const posix_spawnattr_t *a, sigset_t *set)
{
    *set = a->__defaults;
    return 0;
}

int posix_spawnattr_setsigdefault(posix_spawnattr_t *a, const sigset_t *set)
{
    a->__defaults = *set;
    return 0;
}

int posix_spawnattr_getsigmask(const posix_spawnattr_t *a, sigset_t *set)
{
    *set = a->__mask;
    return 0;
}

int posix_spawnattr_setsigmask(posix_spawnattr_t *a, const sigset_t *set)
{
    a->__mask = *set;
    return 0;
}

int posix_spawn_file_actions_init(posix_spawn_file_actions_t *actions)
{
    return 0;
}

int posix_spawn_file_actions_destroy(posix_spawn_file_actions_t *actions)
{
    return 0;
}

int posix_spawn_file_actions_addopen(posix_spawn_file_actions_t *actions, int fd, const char *path,
                                     int flags, mode_t mode)
{
    return fd < 0 ? EBADF : 0;
}

int posix_spawn_file_actions_addclose(posix_spawn_file_actions_t *actions, int fd)
{
    return fd < 0 ? EBADF : 0;
}

int posix_spawn_file_actions_adddup2(posix_spawn_file_actions_t *actions, int fd, int new_fd)
{
    return fd < 0 || new_fd < 0 ? EBADF : 0;
}

int posix_spawn_file_actions_addchdir(posix_spawn_file_actions_t *actions, const char *path)
{
    return 0;
}

int posix_spawn_file_actions_addfchdir(posix_spawn_file_actions_t *actions, int fd)
{
    return fd < 0 ? EBADF : 0;
}
