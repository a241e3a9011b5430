#define LONG_DOUBLE
#include "math/exact.h"

long double fmaximuml(long double x, long double y)
{
    return extreme(x, y, LARGER);
}

long double fmaximum_magl(long double x, long double y)
{
    return extreme(x, y, LARGER | BY_MAGNITUDE);
}

long double fmaximum_numl(long double x, long double y)
{
    return extreme(x, y, LARGER | NUMBER_FIRST);
}

long double fmaximum_mag_numl(long double x, long double y)
{
    return extreme(x, y, LARGER | BY_MAGNITUDE | NUMBER_FIRST);
}

long double fminimuml(long double x, long double y)
{
    return extreme(x, y, 0);
}

long double fminimum_magl(long double x, long double y)
{
    return extreme(x, y, BY_MAGNITUDE);
}

long double fminimum_numl(long double x, long double y)
{
    return extreme(x, y, NUMBER_FIRST);
}

long double fminimum_mag_numl(long double x, long double y)
{
    return extreme(x, y, BY_MAGNITUDE | NUMBER_FIRST);
}

long double fromfpl(long double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 1);
}

long double fromfpxl(long double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 1);
}

long double ufromfpl(long double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 0);
}

long double ufromfpxl(long double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 0);
}

long llogbl(long double x)
{
    return generic_ilogb(x);
}

int canonicalizel(long double *result, const long double *x)
{
    *result = *x == *x ? *x : *x + *x;
    return 0;
}
