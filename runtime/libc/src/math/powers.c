#include "math/powers.h"

double exp2m1(double x)
{
    return expm1_of_product(x, LN2);
}

double exp10m1(double x)
{
    return expm1_of_product(x, LN10);
}

double logp1(double x)
{
    return generic_log1p(x);
}

double log2p1(double x)
{
    return scaled_log1p(x, INVERSE_LN2);
}

double log10p1(double x)
{
    return scaled_log1p(x, INVERSE_LN10);
}

double rsqrt(double x)
{
    return generic_rsqrt(x);
}

double pown(double x, long long n)
{
    return generic_pown(x, n);
}

double rootn(double x, long long n)
{
    return generic_rootn(x, n);
}

double compoundn(double x, long long n)
{
    return generic_compoundn(x, n);
}

double powr(double x, double y)
{
    return generic_powr(x, y);
}

float exp2m1f(float x)
{
    return exp2m1(x);
}

float exp10m1f(float x)
{
    return exp10m1(x);
}

float logp1f(float x)
{
    return logp1(x);
}

float log2p1f(float x)
{
    return log2p1(x);
}

float log10p1f(float x)
{
    return log10p1(x);
}

float rsqrtf(float x)
{
    return rsqrt(x);
}

float pownf(float x, long long n)
{
    return pown(x, n);
}

float rootnf(float x, long long n)
{
    return rootn(x, n);
}

float compoundnf(float x, long long n)
{
    return compoundn(x, n);
}

float powrf(float x, float y)
{
    return powr(x, y);
}
