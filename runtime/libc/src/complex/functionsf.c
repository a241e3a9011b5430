#include <complex.h>

float _Complex cexpf(float _Complex z)
{
    return cexp(z);
}

float _Complex clogf(float _Complex z)
{
    return clog(z);
}

float _Complex csqrtf(float _Complex z)
{
    return csqrt(z);
}

float _Complex csinhf(float _Complex z)
{
    return csinh(z);
}

float _Complex ccoshf(float _Complex z)
{
    return ccosh(z);
}

float _Complex ctanhf(float _Complex z)
{
    return ctanh(z);
}

float _Complex casinf(float _Complex z)
{
    return casin(z);
}

float _Complex cacosf(float _Complex z)
{
    return cacos(z);
}

float _Complex cacoshf(float _Complex z)
{
    return cacosh(z);
}

float _Complex catanhf(float _Complex z)
{
    return catanh(z);
}

float _Complex csinf(float _Complex z)
{
    return csin(z);
}

float _Complex ccosf(float _Complex z)
{
    return ccos(z);
}

float _Complex ctanf(float _Complex z)
{
    return ctan(z);
}

float _Complex casinhf(float _Complex z)
{
    return casinh(z);
}

float _Complex catanf(float _Complex z)
{
    return catan(z);
}

float _Complex cpowf(float _Complex z, float _Complex w)
{
    return cpow(z, w);
}
