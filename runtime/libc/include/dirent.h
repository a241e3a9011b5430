#ifndef _DIRENT_H
#define _DIRENT_H

#include <sys/types.h>

/* The numbers are WASI's file types. */
#define DT_UNKNOWN 0
#define DT_BLK 1
#define DT_CHR 2
#define DT_DIR 3
#define DT_REG 4
#define DT_SOCK 5
#define DT_FIFO 6
#define DT_LNK 7
#define DT_MQ 8
#define DT_SEM 9
#define DT_SHM 10
#define DT_TMO 11

#define _DIRENT_HAVE_D_TYPE
#define d_fileno d_ino

int __wasilibc_iftodt(int);
int __wasilibc_dttoif(int);
#define IFTODT(mode) __wasilibc_iftodt(mode)
#define DTTOIF(type) __wasilibc_dttoif(type)

typedef struct _DIR DIR;
typedef unsigned short reclen_t;

struct dirent {
    ino_t d_ino;
    unsigned char d_type;
    char d_name[];
};

struct posix_dent {
    ino_t d_ino;
    reclen_t d_reclen;
    unsigned char d_type;
    char d_name[];
};

DIR *opendir(const char *);
#ifndef _GNU_SOURCE /* Gnulib has another function of this name. */
DIR *opendirat(int, const char *);
#endif
DIR *fdopendir(int);
int closedir(DIR *);
int fdclosedir(DIR *);
struct dirent *readdir(DIR *);
ssize_t posix_getdents(int, void *, size_t, int);
void rewinddir(DIR *);
long telldir(DIR *);
void seekdir(DIR *, long);
int dirfd(DIR *);
int alphasort(const struct dirent **, const struct dirent **);
#ifdef _GNU_SOURCE
int versionsort(const struct dirent **, const struct dirent **);
#endif
int scandirat(int, const char *, struct dirent ***, int (*)(const struct dirent *),
              int (*)(const struct dirent **, const struct dirent **));
int scandir(const char *, struct dirent ***, int (*)(const struct dirent *),
            int (*)(const struct dirent **, const struct dirent **));

#if defined(_LARGEFILE64_SOURCE) || defined(_GNU_SOURCE)
int alphasort64(const struct dirent **, const struct dirent **);
int versionsort64(const struct dirent **, const struct dirent **);
#endif

#endif
