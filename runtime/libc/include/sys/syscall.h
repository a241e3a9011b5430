/* WASI has no numbered system calls, so there is no syscall and no SYS_ name. */
#ifndef _SYS_SYSCALL_H
#define _SYS_SYSCALL_H

#endif
