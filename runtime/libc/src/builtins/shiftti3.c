#include "builtins/wide.h"

i128 __ashlti3(i128 x, int count)
{
    return shift_left(x, count & 127);
}

i128 __lshrti3(i128 x, int count)
{
    return shift_right(x, count & 127);
}

i128 __ashrti3(i128 x, int count)
{
    u128 sign = x >> 127;
    return shift_right(x ^ sign, count & 127) ^ sign;
}
