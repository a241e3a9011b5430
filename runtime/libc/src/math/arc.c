#include "math/arc.h"

double atan(double x)
{
    return generic_atan(x);
}

double atan2(double y, double x)
{
    return generic_atan2(y, x);
}

/* asin(s) / s - 1, where z = s^2 is at most 1/4. */
static inline double asin_curve(double z)
{
    const double *c = asin_terms;
    double z2 = z * z, z4 = z2 * z2;
    double low = c[1] + z * c[2] + z2 * (c[3] + z * c[4]);
    double middle = c[5] + z * c[6] + z2 * (c[7] + z * c[8]);
    double high = c[9] + z * c[10] + z2 * (c[11] + z * c[12]) + z4 * c[13];
    return z * (c[0] + z * (low + z4 * (middle + z4 * high)));
}

/* acos(x) = 2 asin(sqrt((1 - x) / 2)), for x from 1/2 up. It is NaN above 1. */
static inline struct pair acos_near_one(double x)
{
    double z = (1 - x) / 2, root = square_root(z), high = upper_half(root);
    double low = z == 0 ? 0 : (z - high * high) / (root + high);
    return (struct pair){2 * high, 2 * (low + root * asin_curve(z))};
}

double asin(double x)
{
    if (absolute(x) <= 0.5)
        return x + x * asin_curve(x * x);
    return with_sign(rounded(less(HALF_PI, acos_near_one(absolute(x)))), x);
}

double acos(double x)
{
    if (absolute(x) <= 0.5)
        return rounded(less(HALF_PI, (struct pair){x, x * asin_curve(x * x)}));
    struct pair angle = acos_near_one(absolute(x));
    return rounded(x < 0 ? less(PI, angle) : angle);
}

float atanf(float x)
{
    return atan(x);
}

float atan2f(float y, float x)
{
    if (x == 0 || !is_finite(x))
        return atan2(y, x);
    double angle = atan((double)y / x);
    return x < 0 ? angle + with_sign(PI.hi, y) : angle;
}

float asinf(float x)
{
    return asin(x);
}

float acosf(float x)
{
    return acos(x);
}
