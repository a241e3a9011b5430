/* wasi-libc's headers, which --sysroot can bring in, ask for this. */
#ifdef __need_wint_t
typedef int wint_t;
#undef __need_wint_t
#endif

#ifndef _STDDEF_H
#define _STDDEF_H

#include <bits/base.h>
#include <bits/wchar.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_STDDEF_H__ 202311L
#endif

typedef long ptrdiff_t;

typedef struct {
    long long __integer;
    long double __floating;
} max_align_t;

#define offsetof(type, member) __builtin_offsetof(type, member)

#if __STDC_VERSION__ > 201710L
typedef __typeof__(nullptr) nullptr_t;
#define unreachable() __builtin_unreachable()
#endif

#endif
