#include "complex/functions.h"

double _Complex cexp(double _Complex z)
{
    return generic_cexp(z);
}

double _Complex clog(double _Complex z)
{
    return generic_clog(z);
}

double _Complex csqrt(double _Complex z)
{
    return generic_csqrt(z);
}

double _Complex csinh(double _Complex z)
{
    return generic_csinh(z);
}

double _Complex ccosh(double _Complex z)
{
    return generic_ccosh(z);
}

double _Complex ctanh(double _Complex z)
{
    return generic_ctanh(z);
}

double _Complex casin(double _Complex z)
{
    return generic_casin(z);
}

double _Complex cacos(double _Complex z)
{
    return generic_cacos(z);
}

double _Complex cacosh(double _Complex z)
{
    return generic_cacosh(z);
}

double _Complex catanh(double _Complex z)
{
    return generic_catanh(z);
}

double _Complex csin(double _Complex z)
{
    return over_i(csinh(times_i(z)));
}

double _Complex ccos(double _Complex z)
{
    return ccosh(times_i(z));
}

double _Complex ctan(double _Complex z)
{
    return over_i(ctanh(times_i(z)));
}

double _Complex casinh(double _Complex z)
{
    return over_i(casin(times_i(z)));
}

double _Complex catan(double _Complex z)
{
    return over_i(catanh(times_i(z)));
}

double _Complex cpow(double _Complex z, double _Complex w)
{
    return generic_cpow(z, w);
}
