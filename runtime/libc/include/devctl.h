/* No device takes a command, so the result is ENOTTY or EBADF. */
#ifndef _DEVCTL_H
#define _DEVCTL_H

#include <bits/base.h>

int posix_devctl(int, int, void *__restrict, size_t, int *__restrict);

#endif
