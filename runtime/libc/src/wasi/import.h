/* Declares a function of WASI preview 1. Each returns 0 or an errno value. */
#ifndef WASI_IMPORT_H
#define WASI_IMPORT_H

#define WASI_IMPORT(name) __attribute__((import_module("wasi_snapshot_preview1"), import_name(#name)))

/* A definition takes the place of an import when a program is linked. That is how file/numbers.c
 * comes between the library and the host, in the programs that need it. */
#ifndef WASI
#define WASI(name) WASI_IMPORT(name) int __wasi_##name
#endif

/* Declares the host's own form of a call, which nothing takes the place of. */
#define HOST(name) WASI_IMPORT(name) __typeof__(__wasi_##name) __host_##name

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
