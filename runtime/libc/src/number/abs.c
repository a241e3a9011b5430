#include <inttypes.h>
#include <stdlib.h>

int abs(int n)
{
    return n < 0 ? -(unsigned)n : n;
}

long labs(long n)
{
    return n < 0 ? -(unsigned long)n : n;
}

long long llabs(long long n)
{
    return n < 0 ? -(unsigned long long)n : n;
}

intmax_t imaxabs(intmax_t n)
{
    return n < 0 ? -(uintmax_t)n : n;
}
