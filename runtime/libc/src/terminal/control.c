/* WASI cannot control a terminal, even where isatty finds one. */
#include "wasi/errors.h"
#include <stdio.h>
#include <stdlib.h>
#include <stropts.h>
#include <termios.h>
#include <unistd.h>

static int not_a_terminal(int fd)
{
    struct wasi_fdstat status;
    return posix_result(__wasi_fd_fdstat_get(fd, &status) ? EBADF : ENOTTY);
}

pid_t tcgetpgrp(int fd)
{
    return not_a_terminal(fd);
}

int tcsetpgrp(int fd, pid_t group)
{
    return not_a_terminal(fd);
}

char *ttyname(int fd)
{
    not_a_terminal(fd);
    return NULL;
}

int ttyname_r(int fd, char *name, size_t size)
{
    not_a_terminal(fd);
    return errno;
}

int tcgetattr(int fd, struct termios *settings)
{
    return not_a_terminal(fd);
}

int tcsetattr(int fd, int when, const struct termios *settings)
{
    return not_a_terminal(fd);
}

int tcgetwinsize(int fd, struct winsize *size)
{
    return not_a_terminal(fd);
}

int tcsetwinsize(int fd, const struct winsize *size)
{
    return not_a_terminal(fd);
}

int tcdrain(int fd)
{
    return not_a_terminal(fd);
}

int tcflow(int fd, int action)
{
    return not_a_terminal(fd);
}

int tcflush(int fd, int queue)
{
    return not_a_terminal(fd);
}

int tcsendbreak(int fd, int duration)
{
    return not_a_terminal(fd);
}

pid_t tcgetsid(int fd)
{
    return not_a_terminal(fd);
}

/* An empty name says that there is no controlling terminal. */
char *ctermid(char *name)
{
    static char shared[L_ctermid];
    name = name ? name : shared;
    *name = 0;
    return name;
}

int posix_openpt(int flags)
{
    return posix_result(ENOSYS);
}

int grantpt(int fd)
{
    return not_a_terminal(fd);
}

int unlockpt(int fd)
{
    return not_a_terminal(fd);
}

char *ptsname(int fd)
{
    not_a_terminal(fd);
    return NULL;
}

int ptsname_r(int fd, char *name, size_t size)
{
    not_a_terminal(fd);
    return errno;
}

int isastream(int fd)
{
    return posix_result(__wasi_fd_fdstat_get(fd, &(struct wasi_fdstat){0}) ? EBADF : 0);
}
