#include "math/gamma.h"

int signgam;

double lgamma_r(double x, int *sign)
{
    *sign = sign_of_gamma(x);
    return generic_lgamma(x);
}

double lgamma(double x)
{
    return lgamma_r(x, &signgam);
}

double tgamma(double x)
{
    return generic_tgamma(x);
}

float lgammaf_r(float x, int *sign)
{
    return lgamma_r(x, sign);
}

float lgammaf(float x)
{
    return lgamma(x);
}

float tgammaf(float x)
{
    return tgamma(x);
}
