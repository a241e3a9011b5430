/* The calls of WASI preview 1, as wasi-libc names them. Their descriptors are the host's. */
#ifndef _WASI_API_H
#define _WASI_API_H

#include <bits/wasi.h>

/* The symbols differ from the names, which the library uses for calls of its own. */
#define __WASI_IMPORT(name)  \
    __asm__("__host_" #name) \
    __attribute__((__import_module__("wasi_snapshot_preview1"), __import_name__(#name)))
#define __WASI_CALL(name, ...) __wasi_errno_t __wasi_##name(__VA_ARGS__) __WASI_IMPORT(name)
#define __WASI_SIZED(name, ...) __wasi_errno_t __wasi_sized_##name(__VA_ARGS__) __WASI_IMPORT(name)

void __wasi_proc_exit(__wasi_exitcode_t) __WASI_IMPORT(proc_exit) __attribute__((__noreturn__));
__WASI_CALL(args_get, uint8_t **, uint8_t *);
__WASI_CALL(args_sizes_get, __wasi_size_t *, __wasi_size_t *);
__WASI_CALL(environ_get, uint8_t **, uint8_t *);
__WASI_CALL(environ_sizes_get, __wasi_size_t *, __wasi_size_t *);
__WASI_CALL(clock_res_get, __wasi_clockid_t, __wasi_timestamp_t *);
__WASI_CALL(clock_time_get, __wasi_clockid_t, __wasi_timestamp_t, __wasi_timestamp_t *);
__WASI_CALL(poll_oneoff, const __wasi_subscription_t *, __wasi_event_t *, __wasi_size_t,
    __wasi_size_t *);
__WASI_CALL(random_get, uint8_t *, __wasi_size_t);
__WASI_CALL(sched_yield, void);
__WASI_CALL(fd_advise, __wasi_fd_t, __wasi_filesize_t, __wasi_filesize_t, __wasi_advice_t);
__WASI_CALL(fd_allocate, __wasi_fd_t, __wasi_filesize_t, __wasi_filesize_t);
__WASI_CALL(fd_close, __wasi_fd_t);
__WASI_CALL(fd_datasync, __wasi_fd_t);
__WASI_CALL(fd_fdstat_get, __wasi_fd_t, __wasi_fdstat_t *);
__WASI_CALL(fd_fdstat_set_flags, __wasi_fd_t, __wasi_fdflags_t);
__WASI_CALL(fd_fdstat_set_rights, __wasi_fd_t, __wasi_rights_t, __wasi_rights_t);
__WASI_CALL(fd_filestat_get, __wasi_fd_t, __wasi_filestat_t *);
__WASI_CALL(fd_filestat_set_size, __wasi_fd_t, __wasi_filesize_t);
__WASI_CALL(fd_filestat_set_times, __wasi_fd_t, __wasi_timestamp_t, __wasi_timestamp_t,
    __wasi_fstflags_t);
__WASI_CALL(fd_pread, __wasi_fd_t, const __wasi_iovec_t *, size_t, __wasi_filesize_t,
    __wasi_size_t *);
__WASI_CALL(fd_prestat_dir_name, __wasi_fd_t, uint8_t *, __wasi_size_t);
__WASI_CALL(fd_prestat_get, __wasi_fd_t, __wasi_prestat_t *);
__WASI_CALL(fd_pwrite, __wasi_fd_t, const __wasi_ciovec_t *, size_t, __wasi_filesize_t,
    __wasi_size_t *);
__WASI_CALL(fd_read, __wasi_fd_t, const __wasi_iovec_t *, size_t, __wasi_size_t *);
__WASI_CALL(fd_readdir, __wasi_fd_t, uint8_t *, __wasi_size_t, __wasi_dircookie_t, __wasi_size_t *);
__WASI_CALL(fd_renumber, __wasi_fd_t, __wasi_fd_t);
__WASI_CALL(fd_seek, __wasi_fd_t, __wasi_filedelta_t, __wasi_whence_t, __wasi_filesize_t *);
__WASI_CALL(fd_sync, __wasi_fd_t);
__WASI_CALL(fd_tell, __wasi_fd_t, __wasi_filesize_t *);
__WASI_CALL(fd_write, __wasi_fd_t, const __wasi_ciovec_t *, size_t, __wasi_size_t *);
__WASI_CALL(sock_accept, __wasi_fd_t, __wasi_fdflags_t, __wasi_fd_t *);
__WASI_CALL(sock_recv, __wasi_fd_t, const __wasi_iovec_t *, size_t, __wasi_riflags_t,
    __wasi_size_t *, __wasi_roflags_t *);
__WASI_CALL(sock_send, __wasi_fd_t, const __wasi_ciovec_t *, size_t, __wasi_siflags_t,
    __wasi_size_t *);
__WASI_CALL(sock_shutdown, __wasi_fd_t, __wasi_sdflags_t);

__WASI_SIZED(path_create_directory, __wasi_fd_t, const char *, size_t);
static __inline __wasi_errno_t __wasi_path_create_directory(__wasi_fd_t __a, const char *__b)
{
    return __wasi_sized_path_create_directory(__a, __b, __builtin_strlen(__b));
}

__WASI_SIZED(path_filestat_get, __wasi_fd_t, __wasi_lookupflags_t, const char *, size_t,
    __wasi_filestat_t *);
static __inline __wasi_errno_t __wasi_path_filestat_get(__wasi_fd_t __a, __wasi_lookupflags_t __b,
    const char *__c, __wasi_filestat_t *__d)
{
    return __wasi_sized_path_filestat_get(__a, __b, __c, __builtin_strlen(__c), __d);
}

__WASI_SIZED(path_filestat_set_times, __wasi_fd_t, __wasi_lookupflags_t, const char *, size_t,
    __wasi_timestamp_t, __wasi_timestamp_t, __wasi_fstflags_t);
static __inline __wasi_errno_t __wasi_path_filestat_set_times(__wasi_fd_t __a,
    __wasi_lookupflags_t __b, const char *__c, __wasi_timestamp_t __d, __wasi_timestamp_t __e,
    __wasi_fstflags_t __f)
{
    return __wasi_sized_path_filestat_set_times(__a, __b, __c, __builtin_strlen(__c), __d, __e, __f);
}

__WASI_SIZED(path_link, __wasi_fd_t, __wasi_lookupflags_t, const char *, size_t, __wasi_fd_t,
    const char *, size_t);
static __inline __wasi_errno_t __wasi_path_link(__wasi_fd_t __a, __wasi_lookupflags_t __b,
    const char *__c, __wasi_fd_t __d, const char *__e)
{
    return __wasi_sized_path_link(__a, __b, __c, __builtin_strlen(__c), __d, __e,
        __builtin_strlen(__e));
}

__WASI_SIZED(path_open, __wasi_fd_t, __wasi_lookupflags_t, const char *, size_t, __wasi_oflags_t,
    __wasi_rights_t, __wasi_rights_t, __wasi_fdflags_t, __wasi_fd_t *);
static __inline __wasi_errno_t __wasi_path_open(__wasi_fd_t __a, __wasi_lookupflags_t __b,
    const char *__c, __wasi_oflags_t __d, __wasi_rights_t __e, __wasi_rights_t __f,
    __wasi_fdflags_t __g, __wasi_fd_t *__h)
{
    return __wasi_sized_path_open(__a, __b, __c, __builtin_strlen(__c), __d, __e, __f, __g, __h);
}

__WASI_SIZED(path_readlink, __wasi_fd_t, const char *, size_t, uint8_t *, __wasi_size_t,
    __wasi_size_t *);
static __inline __wasi_errno_t __wasi_path_readlink(__wasi_fd_t __a, const char *__b, uint8_t *__c,
    __wasi_size_t __d, __wasi_size_t *__e)
{
    return __wasi_sized_path_readlink(__a, __b, __builtin_strlen(__b), __c, __d, __e);
}

__WASI_SIZED(path_remove_directory, __wasi_fd_t, const char *, size_t);
static __inline __wasi_errno_t __wasi_path_remove_directory(__wasi_fd_t __a, const char *__b)
{
    return __wasi_sized_path_remove_directory(__a, __b, __builtin_strlen(__b));
}

__WASI_SIZED(path_rename, __wasi_fd_t, const char *, size_t, __wasi_fd_t, const char *, size_t);
static __inline __wasi_errno_t __wasi_path_rename(__wasi_fd_t __a, const char *__b, __wasi_fd_t __c,
    const char *__d)
{
    return __wasi_sized_path_rename(__a, __b, __builtin_strlen(__b), __c, __d,
        __builtin_strlen(__d));
}

__WASI_SIZED(path_symlink, const char *, size_t, __wasi_fd_t, const char *, size_t);
static __inline __wasi_errno_t __wasi_path_symlink(const char *__a, __wasi_fd_t __b, const char *__c)
{
    return __wasi_sized_path_symlink(__a, __builtin_strlen(__a), __b, __c, __builtin_strlen(__c));
}

__WASI_SIZED(path_unlink_file, __wasi_fd_t, const char *, size_t);
static __inline __wasi_errno_t __wasi_path_unlink_file(__wasi_fd_t __a, const char *__b)
{
    return __wasi_sized_path_unlink_file(__a, __b, __builtin_strlen(__b));
}

#endif
