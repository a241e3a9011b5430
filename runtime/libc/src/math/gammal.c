#define LONG_DOUBLE
#include "math/gamma.h"

extern int signgam;

long double lgammal_r(long double x, int *sign)
{
    *sign = sign_of_gamma(x);
    return generic_lgamma(x);
}

long double lgammal(long double x)
{
    return lgammal_r(x, &signgam);
}

long double tgammal(long double x)
{
    return generic_tgamma(x);
}
