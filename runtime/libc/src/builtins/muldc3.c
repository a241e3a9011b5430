#include "complex/arithmetic.h"

double _Complex __muldc3(double a, double b, double c, double d)
{
    return generic_multiply(a, b, c, d);
}

double _Complex __divdc3(double a, double b, double c, double d)
{
    return generic_divide(a, b, c, d);
}

float _Complex __mulsc3(float a, float b, float c, float d)
{
    return __muldc3(a, b, c, d);
}

float _Complex __divsc3(float a, float b, float c, float d)
{
    return __divdc3(a, b, c, d);
}
