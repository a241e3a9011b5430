/* wasi-libc's other names for the functions that take a directory. */
#ifndef _WASI_LIBC_NOCWD_H
#define _WASI_LIBC_NOCWD_H

#include <dirent.h>

struct stat;

int __wasilibc_nocwd___wasilibc_unlinkat(int, const char *);
int __wasilibc_nocwd___wasilibc_rmdirat(int, const char *);
int __wasilibc_nocwd_linkat(int, const char *, int, const char *, int);
int __wasilibc_nocwd_symlinkat(const char *, int, const char *);
ssize_t __wasilibc_nocwd_readlinkat(int, const char *, char *, size_t);
int __wasilibc_nocwd_faccessat(int, const char *, int, int);
int __wasilibc_nocwd_renameat(int, const char *, int, const char *);
int __wasilibc_nocwd_openat_nomode(int, const char *, int);
int __wasilibc_nocwd_fstatat(int, const char *, struct stat *, int);
int __wasilibc_nocwd_mkdirat_nomode(int, const char *);
int __wasilibc_nocwd_utimensat(int, const char *, const struct timespec[2], int);
DIR *__wasilibc_nocwd_opendirat(int, const char *);
int __wasilibc_nocwd_scandirat(int, const char *, struct dirent ***, int (*)(const struct dirent *),
                               int (*)(const struct dirent **, const struct dirent **));

#endif
