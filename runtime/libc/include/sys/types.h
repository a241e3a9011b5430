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

#endif
