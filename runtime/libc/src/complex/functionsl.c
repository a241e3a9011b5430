#define LONG_DOUBLE
#include "complex/functions.h"

long double _Complex cexpl(long double _Complex z)
{
    return generic_cexp(z);
}

long double _Complex clogl(long double _Complex z)
{
    return generic_clog(z);
}

long double _Complex csqrtl(long double _Complex z)
{
    return generic_csqrt(z);
}

long double _Complex csinhl(long double _Complex z)
{
    return generic_csinh(z);
}

long double _Complex ccoshl(long double _Complex z)
{
    return generic_ccosh(z);
}

long double _Complex ctanhl(long double _Complex z)
{
    return generic_ctanh(z);
}

long double _Complex casinl(long double _Complex z)
{
    return generic_casin(z);
}

long double _Complex cacosl(long double _Complex z)
{
    return generic_cacos(z);
}

long double _Complex cacoshl(long double _Complex z)
{
    return generic_cacosh(z);
}

long double _Complex catanhl(long double _Complex z)
{
    return generic_catanh(z);
}

long double _Complex csinl(long double _Complex z)
{
    return over_i(csinhl(times_i(z)));
}

long double _Complex ccosl(long double _Complex z)
{
    return ccoshl(times_i(z));
}

long double _Complex ctanl(long double _Complex z)
{
    return over_i(ctanhl(times_i(z)));
}

long double _Complex casinhl(long double _Complex z)
{
    return over_i(casinl(times_i(z)));
}

long double _Complex catanl(long double _Complex z)
{
    return over_i(catanhl(times_i(z)));
}

long double _Complex cpowl(long double _Complex z, long double _Complex w)
{
    return generic_cpow(z, w);
}
