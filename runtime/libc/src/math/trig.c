#include "math/octant.h"

/* The exact reduction, for any x. */
int __reduce_angle(double x, struct pair *r);

/* Below this, sin and tan round to their argument. */
#define NEGLIGIBLE 0x1p-27

/* Up to this, the multiples of the parts of pi / 2 are exact. */
#define MODERATE 0x1p20

/* Returns n and stores r, where x = r + n pi / 2, modulo whole turns. */
static inline int reduce(double x, struct pair *r)
{
    if (absolute(x) <= PI.hi / 4) {
        *r = single(x);
        return 0;
    }
    int quadrant;
    double n = nearest_with_bits(x * (2 / PI.hi), &quadrant);
    struct pair rest = exact_sum(x - n * HALF_PI_FIRST, -n * HALF_PI_SECOND);
    if (absolute(x) < MODERATE && absolute(rest.hi) > 0x1p-32) {
        *r = ordered_sum(rest.hi, rest.lo - n * HALF_PI_THIRD);
        return quadrant;
    }
    struct pair exact;
    quadrant = __reduce_angle(x, &exact);
    *r = exact;
    return quadrant;
}

/* sin(r + quadrant * pi / 2). */
static inline double sin_in_quadrant(struct pair r, int quadrant)
{
    double z = r.hi * r.hi, value;
    if (quadrant & 1) {
        struct pair head = ordered_sum(1, -0.5 * z);
        value = head.hi + (head.lo + (z * z * six_terms(z, cos_terms) - r.hi * r.lo));
    } else {
        double curve = z * r.hi * (MINUS_SIXTH.hi + z * six_terms(z, sin_terms));
        value = r.hi + (curve + r.lo * (1 - 0.5 * z));
    }
    return quadrant & 2 ? -value : value;
}

double sin(double x)
{
    if (absolute(x) < NEGLIGIBLE)
        return x;
    struct pair r;
    int quadrant = reduce(x, &r);
    return sin_in_quadrant(r, quadrant);
}

double cos(double x)
{
    struct pair r;
    int quadrant = reduce(x, &r);
    return sin_in_quadrant(r, quadrant + 1);
}

void sincos(double x, double *sine, double *cosine)
{
    struct pair r;
    int quadrant = reduce(x, &r);
    *sine = absolute(x) < NEGLIGIBLE ? x : sin_in_quadrant(r, quadrant);
    *cosine = sin_in_quadrant(r, quadrant + 1);
}

double tan(double x)
{
    if (absolute(x) < NEGLIGIBLE)
        return x;
    struct pair r;
    int quadrant = reduce(x, &r);
    struct pair sine = sin_pair(r), cosine = cos_pair(r);
    return quadrant & 1 ? -pair_divide(cosine, sine).hi : pair_divide(sine, cosine).hi;
}

/* For float, plain double arithmetic has bits to spare. */
static inline int reduce_roughly(double x, double *r)
{
    int quadrant;
    if (absolute(x) < MODERATE) {
        double n = nearest_with_bits(x * (2 / PI.hi), &quadrant);
        *r = n == 0 ? x : (x - n * HALF_PI_FIRST) - n * (HALF_PI_SECOND + HALF_PI_THIRD);
        return quadrant;
    }
    struct pair exact;
    quadrant = __reduce_angle(x, &exact);
    *r = exact.hi;
    return quadrant;
}

static inline double rough_sin(double r, int quadrant)
{
    const double *c = quadrant & 1 ? cosf_terms : sinf_terms;
    double z = r * r;
    double value = (quadrant & 1 ? 1 : r) * (1 + z * (c[0] + z * c[1] + z * z * (c[2] + z * c[3])));
    return quadrant & 2 ? -value : value;
}

float sinf(float x)
{
    double r;
    int quadrant = reduce_roughly(x, &r);
    return rough_sin(r, quadrant);
}

float cosf(float x)
{
    double r;
    int quadrant = reduce_roughly(x, &r);
    return rough_sin(r, quadrant + 1);
}

void sincosf(float x, float *sine, float *cosine)
{
    double r;
    int quadrant = reduce_roughly(x, &r);
    *sine = rough_sin(r, quadrant);
    *cosine = rough_sin(r, quadrant + 1);
}

float tanf(float x)
{
    double r;
    int quadrant = reduce_roughly(x, &r);
    return rough_sin(r, quadrant) / rough_sin(r, quadrant + 1);
}
