#define LONG_DOUBLE
#include "math/roots.h"

/* Whether a * b < m, exactly. */
static int product_is_below(real a, real b, real m)
{
    struct pair product = exact_product(a, b);
    return product.hi < m || (product.hi == m && product.lo < 0);
}

long double sqrtl(long double x)
{
    if (x == 0 || !is_finite(x) || x < 0)
        return x < 0 ? REAL_NAN : x;
    int exponent = exponent_of(x) >> 1;
    real m = scale(x, -2 * exponent), root = __builtin_sqrt((double)m);
    for (int i = 0; i < 2; i++)
        root = (root + m / root) * 0.5L;

    /* Tuckerman's test: the rounded root r has r * previous(r) < m <= r * next(r). */
    while (product_is_below(root, real_of(bits_of(root) + 1), m))
        root = real_of(bits_of(root) + 1);
    while (!product_is_below(root, real_of(bits_of(root) - 1), m))
        root = real_of(bits_of(root) - 1);
    return root * power_of_two(exponent);
}

long double hypotl(long double x, long double y)
{
    return generic_hypot(x, y);
}

long double cbrtl(long double x)
{
    return generic_cbrt(x);
}
