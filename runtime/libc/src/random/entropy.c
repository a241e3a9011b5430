#include "wasi/process.h"
#include <stdlib.h>
#include <sys/random.h>

int getentropy(void *buffer, size_t size)
{
    return posix_result(__wasi_random_get(buffer, size));
}

ssize_t getrandom(void *buffer, size_t size, unsigned flags)
{
    return getentropy(buffer, size) ? -1 : (ssize_t)size;
}

void arc4random_buf(void *buffer, size_t size)
{
    if (__wasi_random_get(buffer, size))
        abort();
}

unsigned arc4random(void)
{
    unsigned value;
    arc4random_buf(&value, sizeof value);
    return value;
}

unsigned arc4random_uniform(unsigned bound)
{
    if (bound < 2)
        return 0;
    /* Leaving out the first 2^32 mod bound values makes every remainder equally likely. */
    unsigned value;
    do
        value = arc4random();
    while (value < -bound % bound);
    return value % bound;
}
