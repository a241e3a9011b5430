#include "builtins/wide.h"

i128 __multi3(i128 a, i128 b)
{
    uint64_t cross = high_of(a) * (uint64_t)b + (uint64_t)a * high_of(b);
    return multiply_words(a, b) + join(cross, 0);
}
