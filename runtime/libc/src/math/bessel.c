/* Bessel functions, in pairs. Orders 0 and 1 come from the power series, or for a large argument
 * from Hankel's expansion, and the others from those by recurrence. */
#include "math/log.h"
#include "math/octant.h"

#include "math/generated/gamma.h"

int __reduce_angle(double x, struct pair *r);

/* Here the series loses about as much to cancellation as the expansion to its least term. */
#define LARGE 25

enum kind { FIRST, SECOND };

static struct pair times(struct pair a, double power)
{
    return (struct pair){a.hi * power, a.lo * power};
}

static struct pair inverse_of(double x)
{
    int exponent = exponent_of(x);
    struct pair inverse = pair_divide(single(1), single(scale(x, -exponent)));
    return (struct pair){scale(inverse.hi, -exponent), scale(inverse.lo, -exponent)};
}

/* With t(k) = (x/2)^n (-x^2/4)^k / (k! (k+n)!), and H the harmonic numbers,
 * J = sum t(k), and Y pi/2 = (log(x/2) + gamma) J - n/x - sum t(k) (H(k) + H(k+n)) / 2. */
static struct pair by_series(enum kind kind, int order, double x)
{
    struct pair factor = negated(exact_product(x / 2, x / 2)), term = single(order ? x / 2 : 1);
    struct pair weight = single(order * 0.5), sum = term, weighted = times(term, weight.hi);
    for (int k = 1; absolute(term.hi) > 0x1p-80 * absolute(sum.hi); k++) {
        term = pair_divide(pair_multiply(term, factor), single(k * (k + order)));
        sum = pair_add(sum, term);
        if (kind == FIRST)
            continue;
        weight = pair_add(weight, pair_divide(single(2 * k + order), single(2 * k * (k + order))));
        weighted = pair_add(weighted, pair_multiply(term, weight));
    }
    if (kind == FIRST)
        return sum;
    struct pair euler = pair_subtract(single(1), ONE_MINUS_EULER);
    struct pair logarithm = pair_add(pair_subtract(log_pair(x), LN2), euler);
    sum = pair_subtract(pair_multiply(logarithm, sum), weighted);
    return pair_divide(order ? pair_subtract(sum, inverse_of(x)) : sum, HALF_PI);
}

/* atan(q), for q below 1/64. */
static struct pair small_atan(struct pair q)
{
    static const double terms[] = {1.0 / 5, -1.0 / 7, 1.0 / 9, -1.0 / 11};
    struct pair z = pair_multiply(q, q);
    struct pair curve = pair_subtract(single(z.hi * z.hi * polynomial(z.hi, terms, COUNT(terms))),
                                      pair_divide(z, single(3)));
    return pair_add(q, pair_multiply(q, curve));
}

/* J + iY = sqrt(2 / (pi x)) (P + iQ) exp(i (x - (2n + 1) pi/4)). Taking the angle of P + iQ into
 * the exponent leaves the cancellation near a zero to a sum of angles, which is exact. */
static struct pair by_expansion(enum kind kind, int order, double x)
{
    struct pair inverse = inverse_of(x), term = single(1), sums[2] = {single(1)};
    for (int k = 1; k <= 2 * LARGE && (k < 3 || absolute(term.hi) > 0x1p-80 * inverse.hi); k++) {
        struct pair ratio =
            pair_divide(single(4 * order - (2 * k - 1) * (2 * k - 1)), single(8 * k));
        term = pair_multiply(term, pair_multiply(ratio, inverse));
        sums[k & 1] = pair_add(sums[k & 1], k & 2 ? negated(term) : term);
    }
    int half = exponent_of(x) / 2;
    struct pair square = pair_add(pair_multiply(sums[0], sums[0]), pair_multiply(sums[1], sums[1]));
    square = pair_divide(square, pair_multiply(HALF_PI, single(scale(x, -2 * half))));
    struct pair modulus = times(pair_root(square), power_of_two(-half));

    struct pair angle;
    int quadrant = __reduce_angle(x, &angle) - order - (kind == SECOND);
    struct pair shift = times(HALF_PI, angle.hi > 0 ? -0.5 : 0.5);
    quadrant += angle.hi > 0;
    angle = pair_add(pair_add(angle, shift), small_atan(pair_divide(sums[1], sums[0])));
    struct pair sine = quadrant & 1 ? cos_pair(angle) : sin_pair(angle);
    return pair_multiply(modulus, quadrant & 2 ? negated(sine) : sine);
}

static struct pair low_order(enum kind kind, int order, double x)
{
    return x < LARGE ? by_series(kind, order, x) : by_expansion(kind, order, x);
}

/* Follows f(k+1) = 2k/x f(k) - f(k-1) upward, which is stable for Y, and for J while k is below x.
 * The value is the result times 2^*exponent, and the climb ends once that is out of all range. */
static struct pair climb(enum kind kind, unsigned order, double x, int *exponent)
{
    *exponent = 0;
    if (order < 2)
        return low_order(kind, order, x);
    struct pair below = low_order(kind, 0, x), value = low_order(kind, 1, x);
    struct pair inverse = inverse_of(x);
    for (unsigned k = 1; k < order && *exponent <= MAX_EXPONENT; k++) {
        for (; absolute(value.hi) > 0x1p256; *exponent += 256) {
            value = times(value, 0x1p-256);
            below = times(below, 0x1p-256);
        }
        struct pair factor = pair_multiply(single(2.0 * k), inverse);
        struct pair above = pair_subtract(pair_multiply(factor, value), below);
        below = value;
        value = above;
    }
    return value;
}

/* Beyond x, the ratios J(k) / J(k-1) are stable downward, and soon forget where they began. */
static double first_kind(unsigned order, double x)
{
    if (x == 0 || !is_finite(x))
        return x != x ? x : x == 0 && order == 0;
    int exponent;
    if (order <= x || order < 2)
        return climb(FIRST, order, x, &exponent).hi;

    /* J is less than (e x / 2n)^n. */
    if (order * (1 + log_pair(x).hi - log_pair(2.0 * order).hi) < -746)
        return 0;
    unsigned start = x;
    struct pair value = climb(FIRST, start, x, &exponent), inverse = inverse_of(x);
    struct pair ratio = single(0);
    for (unsigned k = order + 40 + 2 * (unsigned)square_root(order); k > start; k--) {
        ratio =
            pair_divide(single(1), pair_subtract(pair_multiply(single(2.0 * k), inverse), ratio));
        if (k > order)
            continue;
        value = pair_multiply(value, ratio);
        for (; value.hi < 0x1p-256; exponent -= 256)
            value = times(value, 0x1p256);
    }
    return scale(value.hi, exponent);
}

static double second_kind(unsigned order, double x)
{
    if (!has_logarithm(x))
        return x == REAL_INFINITY ? 0 : special_logarithm(x);
    if (order && x < 0x1p-520)
        return order > 1 ? -REAL_INFINITY
                         : -scale(pair_divide(inverse_of(x * 0x1p600), HALF_PI).hi, 600);
    int exponent;
    double value = climb(SECOND, order, x, &exponent).hi;
    return scale(value, exponent);
}

static unsigned magnitude(int n)
{
    return n < 0 ? -(unsigned)n : n;
}

double jn(int n, double x)
{
    double value = first_kind(magnitude(n), absolute(x));
    return (n & 1) && (n < 0) != is_negative(x) ? -value : value;
}

double yn(int n, double x)
{
    double value = second_kind(magnitude(n), x);
    return (n & 1) && n < 0 ? -value : value;
}

double j0(double x)
{
    return first_kind(0, absolute(x));
}

double j1(double x)
{
    return is_negative(x) ? -first_kind(1, -x) : first_kind(1, x);
}

double y0(double x)
{
    return second_kind(0, x);
}

double y1(double x)
{
    return second_kind(1, x);
}

float j0f(float x)
{
    return first_kind(0, absolute(x));
}

float j1f(float x)
{
    return jn(1, x);
}

float y0f(float x)
{
    return second_kind(0, x);
}

float y1f(float x)
{
    return second_kind(1, x);
}

float jnf(int n, float x)
{
    return jn(n, x);
}

float ynf(int n, float x)
{
    return yn(n, x);
}
