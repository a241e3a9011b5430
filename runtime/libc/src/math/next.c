/* Adjacent numbers have adjacent bits. */
#include "builtins/float.h"

static inline u128 step(struct format f, u128 bits, int upward)
{
    u128 sign = sign_bit(f);
    if (!(bits & ~sign))
        return upward ? 1 : sign | 1;
    return upward == !(bits & sign) ? bits + 1 : bits - 1;
}

#define NEXT(x, y, stepped) (x == y ? y : x != x || y != y ? x + y : (stepped))

float nextafterf(float x, float y)
{
    return NEXT(x, y, float_of(step(BINARY32, bits_of_float(x), x < y)));
}

float nexttowardf(float x, long double y)
{
    return NEXT(x, y, float_of(step(BINARY32, bits_of_float(x), x < y)));
}

double nextafter(double x, double y)
{
    return NEXT(x, y, double_of(step(BINARY64, bits_of_double(x), x < y)));
}

double nexttoward(double x, long double y)
{
    return NEXT(x, y, double_of(step(BINARY64, bits_of_double(x), x < y)));
}

long double nextafterl(long double x, long double y)
{
    return NEXT(x, y, quad_of(step(BINARY128, bits_of_quad(x), x < y)));
}

long double nexttowardl(long double x, long double y)
{
    return nextafterl(x, y);
}

double nextup(double x)
{
    return nextafter(x, __builtin_inf());
}

double nextdown(double x)
{
    return nextafter(x, -__builtin_inf());
}

float nextupf(float x)
{
    return nextafterf(x, __builtin_inf());
}

float nextdownf(float x)
{
    return nextafterf(x, -__builtin_inf());
}

long double nextupl(long double x)
{
    return nextafterl(x, __builtin_inf());
}

long double nextdownl(long double x)
{
    return nextafterl(x, -__builtin_inf());
}
