#include "math/reduce.h"

int __reduce_angle(double x, struct pair *r)
{
    if (is_finite(x))
        return reduce_exactly(x, r);
    *r = single(x - x);
    return 0;
}
