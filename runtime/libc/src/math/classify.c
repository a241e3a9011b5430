/* What is behind the macro issignaling. */
#include "builtins/float.h"

static inline int is_signaling(struct format f, u128 bits)
{
    bits &= ~sign_bit(f);
    return bits > infinity_bits(f) && bits < nan_bits(f);
}

int __issignalingf(float x)
{
    return is_signaling(BINARY32, bits_of_float(x));
}

int __issignaling(double x)
{
    return is_signaling(BINARY64, bits_of_double(x));
}

int __issignalingl(long double x)
{
    return is_signaling(BINARY128, bits_of_quad(x));
}
