#include "malloc/reserve.h"
#include <errno.h>

/* The break moves in steps of 16 bytes, and only up. */
void *sbrk(long increment)
{
    void *start = increment < 0 ? NULL : __reserve(increment);
    if (start)
        return start;
    errno = ENOMEM;
    return (void *)-1;
}
