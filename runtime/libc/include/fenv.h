/* WebAssembly has one rounding mode and no exception flags. */
#ifndef _FENV_H
#define _FENV_H

#include <bits/base.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_FENV_H__ 202311L
#endif

#define FE_ALL_EXCEPT 0
#define FE_TONEAREST 0
#define FE_DFL_ENV ((const fenv_t *)-1)

typedef unsigned long fexcept_t;

typedef struct {
    unsigned long __reserved;
} fenv_t;

int feclearexcept(int);
int fegetexceptflag(fexcept_t *, int);
int feraiseexcept(int);
int fesetexceptflag(const fexcept_t *, int);
int fetestexcept(int);
int fegetround(void);
int fesetround(int);
int fegetenv(fenv_t *);
int feholdexcept(fenv_t *);
int fesetenv(const fenv_t *);
int feupdateenv(const fenv_t *);

#ifdef __WEIR_C23
#define FE_DFL_MODE ((const femode_t *)-1)

typedef struct {
    unsigned long __reserved;
} femode_t;

int fegetmode(femode_t *);
int fesetmode(const femode_t *);
int fesetexcept(int);
int fetestexceptflag(const fexcept_t *, int);
#endif

#endif
