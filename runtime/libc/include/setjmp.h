#ifndef _SETJMP_H
#define _SETJMP_H

#include <bits/base.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_SETJMP_H__ 202311L
#endif

typedef void *jmp_buf[8];

/* The compiler implements calls to setjmp and its kin; they have no address. */
int setjmp(jmp_buf) __attribute__((__returns_twice__));
void longjmp(jmp_buf, int) __WEIR_NORETURN;
#define setjmp setjmp

#ifdef __WEIR_POSIX
typedef jmp_buf sigjmp_buf;

int _setjmp(jmp_buf) __attribute__((__returns_twice__));
int sigsetjmp(sigjmp_buf, int) __attribute__((__returns_twice__));
void _longjmp(jmp_buf, int) __WEIR_NORETURN;
void siglongjmp(sigjmp_buf, int) __WEIR_NORETURN;

void **__note_signal_mask(sigjmp_buf, int);
#define sigsetjmp(env, savemask) sigsetjmp(__note_signal_mask(env, savemask), 0)
#endif

#endif
