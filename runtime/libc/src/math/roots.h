/* hypot and cbrt. Both scale their arguments to near 1 and finish with an exact residual. */
#ifndef MATH_ROOTS_H
#define MATH_ROOTS_H

#include "math/pair.h"

static inline real generic_hypot(real x, real y)
{
    if (is_infinite(x) || is_infinite(y))
        return REAL_INFINITY;
    if (x != x || y != y || x == 0 || y == 0)
        return absolute(x) + absolute(y);
    int exponent = take_exponent(&x, &y);
    return scale(pair_root(pair_add(exact_product(x, x), exact_product(y, y))).hi, exponent);
}

static inline real generic_cbrt(real x)
{
    if (x == 0 || !is_finite(x))
        return x;
    int exponent = exponent_of(x) / 3;
    real m = scale(absolute(x), -3 * exponent);

    /* A third of the distance from 1, in bits, is right to four places, and each step of Halley's
     * method triples that. */
    const int64_t one = 0x3ff0000000000000;
    real root = double_of(one + ((int64_t)bits_of_double(m) - one) / 3);
    for (int correct = 4; correct < PRECISION / 2 + 4; correct *= 3) {
        real cube = root * root * root;
        root *= (cube + 2 * m) / (2 * cube + m);
    }
    struct pair cube = pair_multiply(exact_product(root, root), single(root));
    root += ((m - cube.hi) - cube.lo) / (3 * root * root);
    return with_sign(root * power_of_two(exponent), x);
}

#endif
