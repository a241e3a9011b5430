#include "math/pow.h"

double pow(double x, double y)
{
    return generic_pow(x, y);
}

float powf(float x, float y)
{
    double result;
    if (special_power(x, y, &result))
        return result;
    return result * rough_exp(y * rough_log(absolute(x)));
}
