#include "math/exact.h"

double fmaximum(double x, double y)
{
    return extreme(x, y, LARGER);
}

double fmaximum_mag(double x, double y)
{
    return extreme(x, y, LARGER | BY_MAGNITUDE);
}

double fmaximum_num(double x, double y)
{
    return extreme(x, y, LARGER | NUMBER_FIRST);
}

double fmaximum_mag_num(double x, double y)
{
    return extreme(x, y, LARGER | BY_MAGNITUDE | NUMBER_FIRST);
}

double fminimum(double x, double y)
{
    return extreme(x, y, 0);
}

double fminimum_mag(double x, double y)
{
    return extreme(x, y, BY_MAGNITUDE);
}

double fminimum_num(double x, double y)
{
    return extreme(x, y, NUMBER_FIRST);
}

double fminimum_mag_num(double x, double y)
{
    return extreme(x, y, BY_MAGNITUDE | NUMBER_FIRST);
}

double fromfp(double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 1);
}

double fromfpx(double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 1);
}

double ufromfp(double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 0);
}

double ufromfpx(double x, int direction, unsigned width)
{
    return to_integer(x, direction, width, 0);
}

float fmaximumf(float x, float y)
{
    return fmaximum(x, y);
}

float fmaximum_magf(float x, float y)
{
    return fmaximum_mag(x, y);
}

float fmaximum_numf(float x, float y)
{
    return fmaximum_num(x, y);
}

float fmaximum_mag_numf(float x, float y)
{
    return fmaximum_mag_num(x, y);
}

float fminimumf(float x, float y)
{
    return fminimum(x, y);
}

float fminimum_magf(float x, float y)
{
    return fminimum_mag(x, y);
}

float fminimum_numf(float x, float y)
{
    return fminimum_num(x, y);
}

float fminimum_mag_numf(float x, float y)
{
    return fminimum_mag_num(x, y);
}

float fromfpf(float x, int direction, unsigned width)
{
    return fromfp(x, direction, width);
}

float fromfpxf(float x, int direction, unsigned width)
{
    return fromfpx(x, direction, width);
}

float ufromfpf(float x, int direction, unsigned width)
{
    return ufromfp(x, direction, width);
}

float ufromfpxf(float x, int direction, unsigned width)
{
    return ufromfpx(x, direction, width);
}

long llogb(double x)
{
    return generic_ilogb(x);
}

int canonicalize(double *result, const double *x)
{
    *result = *x == *x ? *x : *x + *x;
    return 0;
}

long llogbf(float x)
{
    return generic_ilogb(x);
}

int canonicalizef(float *result, const float *x)
{
    *result = *x == *x ? *x : *x + *x;
    return 0;
}
