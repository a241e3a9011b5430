/* There is never a child. */
#include "wasi/import.h"
#include <errno.h>
#include <sys/wait.h>

pid_t wait(int *status)
{
    return posix_result(ECHILD);
}

pid_t waitpid(pid_t process, int *status, int options)
{
    return posix_result(ECHILD);
}

int waitid(idtype_t kind, id_t id, siginfo_t *info, int options)
{
    return posix_result(ECHILD);
}
