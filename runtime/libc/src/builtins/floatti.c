#include "builtins/float.h"

double __floatuntidf(u128 n)
{
    return n ? double_of(pack(BINARY64, normalize(n, 0))) : 0;
}

float __floatuntisf(u128 n)
{
    return n ? float_of(pack(BINARY32, normalize(n, 0))) : 0;
}

double __floattidf(i128 n)
{
    return n < 0 ? -__floatuntidf(-(u128)n) : __floatuntidf(n);
}

float __floattisf(i128 n)
{
    return n < 0 ? -__floatuntisf(-(u128)n) : __floatuntisf(n);
}
