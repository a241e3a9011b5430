#ifndef _SYS_IOCTL_H
#define _SYS_IOCTL_H

#define FIONREAD 1
#define FIONBIO 2
#define TIOCGWINSZ 0x5413

struct winsize {
    unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel;
};

int ioctl(int, int, ...);

#endif
