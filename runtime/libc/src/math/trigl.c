#define LONG_DOUBLE
#include "math/octant.h"
#include "math/reduce.h"

static int reduce(real x, struct pair *r)
{
    if (is_finite(x) && absolute(x) > PI.hi / 4)
        return reduce_exactly(x, r);
    *r = single(is_finite(x) ? x : REAL_NAN);
    return 0;
}

/* sin(r + quadrant * pi / 2). */
static struct pair sin_in_quadrant(struct pair r, int quadrant)
{
    struct pair value = quadrant & 1 ? cos_pair(r) : sin_pair(r);
    return quadrant & 2 ? negated(value) : value;
}

long double sinl(long double x)
{
    struct pair r;
    int quadrant = reduce(x, &r);
    return x == 0 ? x : sin_in_quadrant(r, quadrant).hi;
}

long double cosl(long double x)
{
    struct pair r;
    int quadrant = reduce(x, &r);
    return sin_in_quadrant(r, quadrant + 1).hi;
}

void sincosl(long double x, long double *sine, long double *cosine)
{
    *sine = sinl(x);
    *cosine = cosl(x);
}

long double tanl(long double x)
{
    struct pair r;
    int quadrant = reduce(x, &r);
    return x == 0 ? x
                  : pair_divide(sin_in_quadrant(r, quadrant), sin_in_quadrant(r, quadrant + 1)).hi;
}
