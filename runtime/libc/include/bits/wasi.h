/* The types and constants of WASI preview 1. */
#ifndef _BITS_WASI_H
#define _BITS_WASI_H

#include <stddef.h>
#include <stdint.h>

typedef size_t __wasi_size_t;
typedef int __wasi_fd_t;
typedef int64_t __wasi_filedelta_t;
typedef uint64_t __wasi_device_t;
typedef uint64_t __wasi_dircookie_t;
typedef uint64_t __wasi_filesize_t;
typedef uint64_t __wasi_inode_t;
typedef uint64_t __wasi_linkcount_t;
typedef uint64_t __wasi_rights_t;
typedef uint64_t __wasi_timestamp_t;
typedef uint64_t __wasi_userdata_t;
typedef uint32_t __wasi_clockid_t;
typedef uint32_t __wasi_dirnamlen_t;
typedef uint32_t __wasi_exitcode_t;
typedef uint32_t __wasi_lookupflags_t;
typedef uint16_t __wasi_errno_t;
typedef uint16_t __wasi_eventrwflags_t;
typedef uint16_t __wasi_fdflags_t;
typedef uint16_t __wasi_fstflags_t;
typedef uint16_t __wasi_oflags_t;
typedef uint16_t __wasi_riflags_t;
typedef uint16_t __wasi_roflags_t;
typedef uint16_t __wasi_siflags_t;
typedef uint16_t __wasi_subclockflags_t;
typedef uint8_t __wasi_advice_t;
typedef uint8_t __wasi_eventtype_t;
typedef uint8_t __wasi_filetype_t;
typedef uint8_t __wasi_preopentype_t;
typedef uint8_t __wasi_sdflags_t;
typedef uint8_t __wasi_whence_t;

#define __WASI_ERRNO_SUCCESS 0
#define __WASI_ERRNO_2BIG 1
#define __WASI_ERRNO_ACCES 2
#define __WASI_ERRNO_ADDRINUSE 3
#define __WASI_ERRNO_ADDRNOTAVAIL 4
#define __WASI_ERRNO_AFNOSUPPORT 5
#define __WASI_ERRNO_AGAIN 6
#define __WASI_ERRNO_ALREADY 7
#define __WASI_ERRNO_BADF 8
#define __WASI_ERRNO_BADMSG 9
#define __WASI_ERRNO_BUSY 10
#define __WASI_ERRNO_CANCELED 11
#define __WASI_ERRNO_CHILD 12
#define __WASI_ERRNO_CONNABORTED 13
#define __WASI_ERRNO_CONNREFUSED 14
#define __WASI_ERRNO_CONNRESET 15
#define __WASI_ERRNO_DEADLK 16
#define __WASI_ERRNO_DESTADDRREQ 17
#define __WASI_ERRNO_DOM 18
#define __WASI_ERRNO_DQUOT 19
#define __WASI_ERRNO_EXIST 20
#define __WASI_ERRNO_FAULT 21
#define __WASI_ERRNO_FBIG 22
#define __WASI_ERRNO_HOSTUNREACH 23
#define __WASI_ERRNO_IDRM 24
#define __WASI_ERRNO_ILSEQ 25
#define __WASI_ERRNO_INPROGRESS 26
#define __WASI_ERRNO_INTR 27
#define __WASI_ERRNO_INVAL 28
#define __WASI_ERRNO_IO 29
#define __WASI_ERRNO_ISCONN 30
#define __WASI_ERRNO_ISDIR 31
#define __WASI_ERRNO_LOOP 32
#define __WASI_ERRNO_MFILE 33
#define __WASI_ERRNO_MLINK 34
#define __WASI_ERRNO_MSGSIZE 35
#define __WASI_ERRNO_MULTIHOP 36
#define __WASI_ERRNO_NAMETOOLONG 37
#define __WASI_ERRNO_NETDOWN 38
#define __WASI_ERRNO_NETRESET 39
#define __WASI_ERRNO_NETUNREACH 40
#define __WASI_ERRNO_NFILE 41
#define __WASI_ERRNO_NOBUFS 42
#define __WASI_ERRNO_NODEV 43
#define __WASI_ERRNO_NOENT 44
#define __WASI_ERRNO_NOEXEC 45
#define __WASI_ERRNO_NOLCK 46
#define __WASI_ERRNO_NOLINK 47
#define __WASI_ERRNO_NOMEM 48
#define __WASI_ERRNO_NOMSG 49
#define __WASI_ERRNO_NOPROTOOPT 50
#define __WASI_ERRNO_NOSPC 51
#define __WASI_ERRNO_NOSYS 52
#define __WASI_ERRNO_NOTCONN 53
#define __WASI_ERRNO_NOTDIR 54
#define __WASI_ERRNO_NOTEMPTY 55
#define __WASI_ERRNO_NOTRECOVERABLE 56
#define __WASI_ERRNO_NOTSOCK 57
#define __WASI_ERRNO_NOTSUP 58
#define __WASI_ERRNO_NOTTY 59
#define __WASI_ERRNO_NXIO 60
#define __WASI_ERRNO_OVERFLOW 61
#define __WASI_ERRNO_OWNERDEAD 62
#define __WASI_ERRNO_PERM 63
#define __WASI_ERRNO_PIPE 64
#define __WASI_ERRNO_PROTO 65
#define __WASI_ERRNO_PROTONOSUPPORT 66
#define __WASI_ERRNO_PROTOTYPE 67
#define __WASI_ERRNO_RANGE 68
#define __WASI_ERRNO_ROFS 69
#define __WASI_ERRNO_SPIPE 70
#define __WASI_ERRNO_SRCH 71
#define __WASI_ERRNO_STALE 72
#define __WASI_ERRNO_TIMEDOUT 73
#define __WASI_ERRNO_TXTBSY 74
#define __WASI_ERRNO_XDEV 75
#define __WASI_ERRNO_NOTCAPABLE 76

#define __WASI_RIGHTS_FD_DATASYNC (1ULL << 0)
#define __WASI_RIGHTS_FD_READ (1ULL << 1)
#define __WASI_RIGHTS_FD_SEEK (1ULL << 2)
#define __WASI_RIGHTS_FD_FDSTAT_SET_FLAGS (1ULL << 3)
#define __WASI_RIGHTS_FD_SYNC (1ULL << 4)
#define __WASI_RIGHTS_FD_TELL (1ULL << 5)
#define __WASI_RIGHTS_FD_WRITE (1ULL << 6)
#define __WASI_RIGHTS_FD_ADVISE (1ULL << 7)
#define __WASI_RIGHTS_FD_ALLOCATE (1ULL << 8)
#define __WASI_RIGHTS_PATH_CREATE_DIRECTORY (1ULL << 9)
#define __WASI_RIGHTS_PATH_CREATE_FILE (1ULL << 10)
#define __WASI_RIGHTS_PATH_LINK_SOURCE (1ULL << 11)
#define __WASI_RIGHTS_PATH_LINK_TARGET (1ULL << 12)
#define __WASI_RIGHTS_PATH_OPEN (1ULL << 13)
#define __WASI_RIGHTS_FD_READDIR (1ULL << 14)
#define __WASI_RIGHTS_PATH_READLINK (1ULL << 15)
#define __WASI_RIGHTS_PATH_RENAME_SOURCE (1ULL << 16)
#define __WASI_RIGHTS_PATH_RENAME_TARGET (1ULL << 17)
#define __WASI_RIGHTS_PATH_FILESTAT_GET (1ULL << 18)
#define __WASI_RIGHTS_PATH_FILESTAT_SET_SIZE (1ULL << 19)
#define __WASI_RIGHTS_PATH_FILESTAT_SET_TIMES (1ULL << 20)
#define __WASI_RIGHTS_FD_FILESTAT_GET (1ULL << 21)
#define __WASI_RIGHTS_FD_FILESTAT_SET_SIZE (1ULL << 22)
#define __WASI_RIGHTS_FD_FILESTAT_SET_TIMES (1ULL << 23)
#define __WASI_RIGHTS_PATH_SYMLINK (1ULL << 24)
#define __WASI_RIGHTS_PATH_REMOVE_DIRECTORY (1ULL << 25)
#define __WASI_RIGHTS_PATH_UNLINK_FILE (1ULL << 26)
#define __WASI_RIGHTS_POLL_FD_READWRITE (1ULL << 27)
#define __WASI_RIGHTS_SOCK_SHUTDOWN (1ULL << 28)
#define __WASI_RIGHTS_SOCK_ACCEPT (1ULL << 29)

#define __WASI_ADVICE_NORMAL 0
#define __WASI_ADVICE_SEQUENTIAL 1
#define __WASI_ADVICE_RANDOM 2
#define __WASI_ADVICE_WILLNEED 3
#define __WASI_ADVICE_DONTNEED 4
#define __WASI_ADVICE_NOREUSE 5
#define __WASI_CLOCKID_REALTIME 0U
#define __WASI_CLOCKID_MONOTONIC 1U
#define __WASI_CLOCKID_PROCESS_CPUTIME_ID 2U
#define __WASI_CLOCKID_THREAD_CPUTIME_ID 3U
#define __WASI_DIRCOOKIE_START 0ULL
#define __WASI_EVENTRWFLAGS_FD_READWRITE_HANGUP 1
#define __WASI_EVENTTYPE_CLOCK 0
#define __WASI_EVENTTYPE_FD_READ 1
#define __WASI_EVENTTYPE_FD_WRITE 2
#define __WASI_FDFLAGS_APPEND 0x1
#define __WASI_FDFLAGS_DSYNC 0x2
#define __WASI_FDFLAGS_NONBLOCK 0x4
#define __WASI_FDFLAGS_RSYNC 0x8
#define __WASI_FDFLAGS_SYNC 0x10
#define __WASI_FILETYPE_UNKNOWN 0
#define __WASI_FILETYPE_BLOCK_DEVICE 1
#define __WASI_FILETYPE_CHARACTER_DEVICE 2
#define __WASI_FILETYPE_DIRECTORY 3
#define __WASI_FILETYPE_REGULAR_FILE 4
#define __WASI_FILETYPE_SOCKET_DGRAM 5
#define __WASI_FILETYPE_SOCKET_STREAM 6
#define __WASI_FILETYPE_SYMBOLIC_LINK 7
#define __WASI_FSTFLAGS_ATIM 0x1
#define __WASI_FSTFLAGS_ATIM_NOW 0x2
#define __WASI_FSTFLAGS_MTIM 0x4
#define __WASI_FSTFLAGS_MTIM_NOW 0x8
#define __WASI_LOOKUPFLAGS_SYMLINK_FOLLOW 1U
#define __WASI_OFLAGS_CREAT 0x1
#define __WASI_OFLAGS_DIRECTORY 0x2
#define __WASI_OFLAGS_EXCL 0x4
#define __WASI_OFLAGS_TRUNC 0x8
#define __WASI_PREOPENTYPE_DIR 0
#define __WASI_RIFLAGS_RECV_PEEK 1
#define __WASI_RIFLAGS_RECV_WAITALL 2
#define __WASI_ROFLAGS_RECV_DATA_TRUNCATED 1
#define __WASI_SDFLAGS_RD 1
#define __WASI_SDFLAGS_WR 2
#define __WASI_SUBCLOCKFLAGS_SUBSCRIPTION_CLOCK_ABSTIME 1
#define __WASI_WHENCE_SET 0
#define __WASI_WHENCE_CUR 1
#define __WASI_WHENCE_END 2

typedef struct __wasi_iovec_t {
    uint8_t *buf;
    __wasi_size_t buf_len;
} __wasi_iovec_t;

typedef struct __wasi_ciovec_t {
    const uint8_t *buf;
    __wasi_size_t buf_len;
} __wasi_ciovec_t;

typedef struct __wasi_dirent_t {
    __wasi_dircookie_t d_next;
    __wasi_inode_t d_ino;
    __wasi_dirnamlen_t d_namlen;
    __wasi_filetype_t d_type;
} __wasi_dirent_t;

typedef struct __wasi_fdstat_t {
    __wasi_filetype_t fs_filetype;
    __wasi_fdflags_t fs_flags;
    __wasi_rights_t fs_rights_base, fs_rights_inheriting;
} __wasi_fdstat_t;

typedef struct __wasi_filestat_t {
    __wasi_device_t dev;
    __wasi_inode_t ino;
    __wasi_filetype_t filetype;
    __wasi_linkcount_t nlink;
    __wasi_filesize_t size;
    __wasi_timestamp_t atim, mtim, ctim;
} __wasi_filestat_t;

typedef struct __wasi_event_fd_readwrite_t {
    __wasi_filesize_t nbytes;
    __wasi_eventrwflags_t flags;
} __wasi_event_fd_readwrite_t;

typedef struct __wasi_event_t {
    __wasi_userdata_t userdata;
    __wasi_errno_t error;
    __wasi_eventtype_t type;
    __wasi_event_fd_readwrite_t fd_readwrite;
} __wasi_event_t;

typedef struct __wasi_subscription_clock_t {
    __wasi_clockid_t id;
    __wasi_timestamp_t timeout, precision;
    __wasi_subclockflags_t flags;
} __wasi_subscription_clock_t;

typedef struct __wasi_subscription_fd_readwrite_t {
    __wasi_fd_t file_descriptor;
} __wasi_subscription_fd_readwrite_t;

typedef union __wasi_subscription_u_u_t {
    __wasi_subscription_clock_t clock;
    __wasi_subscription_fd_readwrite_t fd_read, fd_write;
} __wasi_subscription_u_u_t;

typedef struct __wasi_subscription_u_t {
    uint8_t tag;
    __wasi_subscription_u_u_t u;
} __wasi_subscription_u_t;

typedef struct __wasi_subscription_t {
    __wasi_userdata_t userdata;
    __wasi_subscription_u_t u;
} __wasi_subscription_t;

typedef struct __wasi_prestat_dir_t {
    __wasi_size_t pr_name_len;
} __wasi_prestat_dir_t;

typedef union __wasi_prestat_u_t {
    __wasi_prestat_dir_t dir;
} __wasi_prestat_u_t;

typedef struct __wasi_prestat_t {
    uint8_t tag;
    __wasi_prestat_u_t u;
} __wasi_prestat_t;

#endif
