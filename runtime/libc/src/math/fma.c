#include "math/fma.h"

/* Unless all are ordinary, the product is exact, or is the result, or does not matter. */
#define UNFUSED(x, y, z) (!IS_ORDINARY(x) || !IS_ORDINARY(y) ? x * y + z : z == 0 ? x * y : z)
#define ALL_ORDINARY(x, y, z) (IS_ORDINARY(x) && IS_ORDINARY(y) && IS_ORDINARY(z))

float fmaf(float x, float y, float z)
{
    if (!ALL_ORDINARY(x, y, z))
        return UNFUSED(x, y, z);
    return float_of(fuse(BINARY32, bits_of_float(x), bits_of_float(y), bits_of_float(z), BINARY32));
}

double fma(double x, double y, double z)
{
    if (!ALL_ORDINARY(x, y, z))
        return UNFUSED(x, y, z);
    return double_of(
        fuse(BINARY64, bits_of_double(x), bits_of_double(y), bits_of_double(z), BINARY64));
}

long double fmal(long double x, long double y, long double z)
{
    if (!ALL_ORDINARY(x, y, z))
        return UNFUSED(x, y, z);
    return quad_of(fuse(BINARY128, bits_of_quad(x), bits_of_quad(y), bits_of_quad(z), BINARY128));
}
