#define LONG_DOUBLE
#include "complex/arithmetic.h"

long double _Complex __multc3(long double a, long double b, long double c, long double d)
{
    return generic_multiply(a, b, c, d);
}

long double _Complex __divtc3(long double a, long double b, long double c, long double d)
{
    return generic_divide(a, b, c, d);
}
