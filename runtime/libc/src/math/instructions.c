/* The functions that are one instruction each. */

double sqrt(double x)
{
    return __builtin_sqrt(x);
}

double fabs(double x)
{
    return __builtin_fabs(x);
}

double copysign(double x, double sign)
{
    return __builtin_copysign(x, sign);
}

double ceil(double x)
{
    return __builtin_ceil(x);
}

double floor(double x)
{
    return __builtin_floor(x);
}

double trunc(double x)
{
    return __builtin_trunc(x);
}

double rint(double x)
{
    return __builtin_rint(x);
}

double nearbyint(double x)
{
    return __builtin_rint(x);
}

double roundeven(double x)
{
    return __builtin_rint(x);
}

float sqrtf(float x)
{
    return __builtin_sqrtf(x);
}

float fabsf(float x)
{
    return __builtin_fabsf(x);
}

float copysignf(float x, float sign)
{
    return __builtin_copysignf(x, sign);
}

float ceilf(float x)
{
    return __builtin_ceilf(x);
}

float floorf(float x)
{
    return __builtin_floorf(x);
}

float truncf(float x)
{
    return __builtin_truncf(x);
}

float rintf(float x)
{
    return __builtin_rintf(x);
}

float nearbyintf(float x)
{
    return __builtin_rintf(x);
}

float roundevenf(float x)
{
    return __builtin_rintf(x);
}
