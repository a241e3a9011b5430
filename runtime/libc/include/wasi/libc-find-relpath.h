/* Each of these splits a path into the name of a mount, without its first slash, and the rest. It
 * returns the host's descriptor for the mount, or -1. */
#ifndef _WASI_LIBC_FIND_RELPATH_H
#define _WASI_LIBC_FIND_RELPATH_H

#include <bits/base.h>

/* The path is taken as absolute and as spelled, and the rest points into it. */
int __wasilibc_find_abspath(const char *, const char **, const char **);

/* The rest is stored in the buffer that the third argument points to. */
int __wasilibc_find_relpath(const char *, const char **, char **, size_t);

/* The same, but if the last argument says so the buffer is from malloc, and grows. */
int __wasilibc_find_relpath_alloc(const char *, const char **, char **, size_t *, int);

#endif
