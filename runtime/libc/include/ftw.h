#ifndef _FTW_H
#define _FTW_H

#include <sys/stat.h>

#define FTW_F 1
#define FTW_D 2
#define FTW_DNR 3
#define FTW_NS 4
#define FTW_SL 5
#define FTW_DP 6
#define FTW_SLN 7

#define FTW_PHYS 0x1
#define FTW_MOUNT 0x2
#define FTW_CHDIR 0x4
#define FTW_DEPTH 0x8
#define FTW_XDEV 0x20

struct FTW {
    int base, level;
};

int ftw(const char *, int (*)(const char *, const struct stat *, int), int);
int nftw(const char *, int (*)(const char *, const struct stat *, int, struct FTW *), int, int);

#if defined(_LARGEFILE64_SOURCE) || defined(_GNU_SOURCE)
int nftw64(const char *, int (*)(const char *, const struct stat *, int, struct FTW *), int, int);
#endif

#endif
