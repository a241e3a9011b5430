/* What nearly every header needs. */
#ifndef _BITS_BASE_H
#define _BITS_BASE_H

/* Names beyond ISO C are visible unless a strict -std= is given with no feature macro. */
#if !defined(__STRICT_ANSI__) || defined(_POSIX_SOURCE) || defined(_POSIX_C_SOURCE) || \
    defined(_XOPEN_SOURCE) || defined(_DEFAULT_SOURCE) || defined(_BSD_SOURCE) ||      \
    defined(_GNU_SOURCE)
#define __WEIR_POSIX 1
#endif

/* The names that C23 added are visible in it, and to those who ask for them. */
#if __STDC_VERSION__ > 201710L || defined(_ISOC23_SOURCE) || defined(_ISOC2X_SOURCE) || \
    defined(_GNU_SOURCE)
#define __WEIR_C23 1
#endif

/* C23 changed what some functions make of "0b1", so each has a second symbol for its code. Other
 * libraries lack those symbols. */
#if (__STDC_VERSION__ > 201710L || defined(_ISOC23_SOURCE) || defined(_ISOC2X_SOURCE)) && \
    !defined(__WEIR_FOREIGN_LIBC)
#define __WEIR_REVISED(name) __asm__("__c23_" #name)
#else
#define __WEIR_REVISED(name)
#endif

#define __WEIR_NORETURN __attribute__((__noreturn__))
#define __WEIR_FORMAT(kind, text, first) __attribute__((__format__(kind, text, first)))

#ifndef NULL
#define NULL ((void *)0)
#endif

typedef unsigned long size_t;

#endif
