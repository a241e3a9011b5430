#include "math/arc.h"

double atan(double x)
{
    return generic_atan(x);
}

double atan2(double y, double x)
{
    return generic_atan2(y, x);
}

double asin(double x)
{
    return generic_asin(x);
}

double acos(double x)
{
    return generic_acos(x);
}

float atanf(float x)
{
    return atan(x);
}

float atan2f(float y, float x)
{
    return atan2(y, x);
}

float asinf(float x)
{
    return atan(x / square_root(1 - (double)x * x));
}

float acosf(float x)
{
    return 2 * atan(square_root((1.0 - x) / (1.0 + x)));
}
