#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H

#include <bits/base.h>
#include <bits/intn.h>
#include <bits/offset.h>
#include <bits/time.h>

typedef long long blkcnt_t, suseconds_t;
typedef long blksize_t;
typedef unsigned long long dev_t, fsblkcnt_t, fsfilcnt_t, ino_t, nlink_t;
typedef unsigned gid_t, id_t, mode_t, uid_t, useconds_t;
typedef int pid_t;

#ifdef __WEIR_POSIX
typedef unsigned char u_char, u_int8_t;
typedef unsigned short ushort, u_short, u_int16_t;
typedef unsigned uint, u_int, u_int32_t;
typedef unsigned long u_long;
typedef unsigned long long u_int64_t;
typedef char *caddr_t;
#endif

/* Not by default, because many programs define it themselves, with 64 bits. */
#if defined(_DEFAULT_SOURCE) || defined(_BSD_SOURCE) || defined(_GNU_SOURCE)
typedef unsigned long ulong;
#endif

#if defined(_LARGEFILE64_SOURCE) || defined(_GNU_SOURCE)
typedef off_t off64_t;
#endif

/* Offsets have 64 bits anyway. */
#ifdef _LARGEFILE64_SOURCE
typedef blkcnt_t blkcnt64_t;
typedef ino_t ino64_t;
#define dirent64 dirent
#define fstat64 fstat
#define fstatat64 fstatat
#define ftruncate64 ftruncate
#define lseek64 lseek
#define lstat64 lstat
#define mmap64 mmap
#define open64 open
#define openat64 openat
#define posix_fadvise64 posix_fadvise
#define posix_fallocate64 posix_fallocate
#define pread64 pread
#define preadv64 preadv
#define pwrite64 pwrite
#define pwritev64 pwritev
#define readdir64 readdir
#define scandir64 scandir
#define stat64 stat
#define truncate64 truncate
#endif

#endif
