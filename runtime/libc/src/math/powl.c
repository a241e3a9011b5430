#define LONG_DOUBLE
#include "math/pow.h"

long double powl(long double x, long double y)
{
    return generic_pow(x, y);
}
