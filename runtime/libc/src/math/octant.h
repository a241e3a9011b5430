/* Sine and cosine of a pair no larger than pi / 4, to some bits beyond the type's precision. */
#ifndef MATH_OCTANT_H
#define MATH_OCTANT_H

#include "math/pair.h"

#ifdef LONG_DOUBLE
static inline struct pair sin_pair(struct pair r)
{
    return pair_multiply(r, SERIES(sin, pair_multiply(r, r)));
}

static inline struct pair cos_pair(struct pair r)
{
    return SERIES(cos, pair_multiply(r, r));
}
#else
#include "math/generated/trig.h"

/* Evaluates six terms in two chains that run side by side. */
static inline double six_terms(double z, const double *c)
{
    return c[0] + z * (c[1] + z * c[2]) + z * z * z * (c[3] + z * (c[4] + z * c[5]));
}

static inline struct pair sin_pair(struct pair r)
{
    struct pair z = exact_product(r.hi, r.hi), cube = exact_product(z.hi, r.hi);
    cube.lo += z.lo * r.hi;
    struct pair factor =
        ordered_sum(MINUS_SIXTH.hi, MINUS_SIXTH.lo + z.hi * six_terms(z.hi, sin_terms));
    return pair_add((struct pair){r.hi, r.lo * (1 - z.hi / 2)}, pair_multiply(cube, factor));
}

static inline struct pair cos_pair(struct pair r)
{
    struct pair z = exact_product(r.hi, r.hi), head = ordered_sum(1, -z.hi / 2);
    double small = head.lo - z.lo / 2 - r.hi * r.lo;
    return ordered_sum(head.hi, small + z.hi * z.hi * six_terms(z.hi, cos_terms));
}
#endif

#endif
