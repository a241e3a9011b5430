#include "math/roots.h"

double hypot(double x, double y)
{
    return generic_hypot(x, y);
}

double cbrt(double x)
{
    return generic_cbrt(x);
}

float hypotf(float x, float y)
{
    return is_infinite(x) || is_infinite(y) ? REAL_INFINITY
                                            : square_root((double)x * x + (double)y * y);
}

float cbrtf(float x)
{
    return cbrt(x);
}
