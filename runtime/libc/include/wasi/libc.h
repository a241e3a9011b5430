/* wasi-libc's own functions. */
#ifndef _WASI_LIBC_H
#define _WASI_LIBC_H

#include <sys/types.h>

struct stat;

/* Makes an open directory a mount. It must stay open. */
int __wasilibc_register_preopened_fd(int, const char *);

/* The same as dup2 and then close. */
int __wasilibc_fd_renumber(int, int);

int __wasilibc_unlinkat(int, const char *);
int __wasilibc_rmdirat(int, const char *);
int __wasilibc_open_nomode(const char *, int);
int __wasilibc_openat_nomode(int, const char *, int);
off_t __wasilibc_tell(int);
int __wasilibc_access(const char *, int, int);
int __wasilibc_stat(const char *, struct stat *, int);
int __wasilibc_utimens(const char *, const struct timespec[2], int);
int __wasilibc_link(const char *, const char *, int);
int __wasilibc_link_oldat(int, const char *, const char *, int);
int __wasilibc_link_newat(const char *, int, const char *, int);
int __wasilibc_rename_oldat(int, const char *, const char *);
int __wasilibc_rename_newat(const char *, int, const char *);

#endif
