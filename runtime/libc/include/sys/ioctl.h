#ifndef _SYS_IOCTL_H
#define _SYS_IOCTL_H

#include <bits/winsize.h>

#define FIONREAD 1
#define FIONBIO 2
#define TIOCGWINSZ 0x5413

int ioctl(int, int, ...);

#endif
