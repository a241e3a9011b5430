/* Declares a function of WASI preview 1. Each returns 0 or an errno value. */
#ifndef WASI_IMPORT_H
#define WASI_IMPORT_H

#define WASI(name) \
    __attribute__((import_module("wasi_snapshot_preview1"), import_name(#name))) int __wasi_##name

/* Turns the result of a WASI call into that of a POSIX one. */
static inline int posix_result(int error)
{
    extern int errno;
    if (!error)
        return 0;
    errno = error;
    return -1;
}

#endif
