/* The complex type that goes with real. */
#ifndef COMPLEX_COMPLEX_REAL_H
#define COMPLEX_COMPLEX_REAL_H

#include "math/real.h"

#ifdef LONG_DOUBLE
typedef long double _Complex complex_real;
#else
typedef double _Complex complex_real;
#endif

static inline complex_real make_complex(real x, real y)
{
    return __builtin_complex(x, y);
}

#endif
