#include <unistd.h>

void swab(const void *restrict from, void *restrict to, ssize_t size)
{
    for (ssize_t i = 0; size > 0 && i < size / 2 * 2; i++)
        ((char *)to)[i] = ((const char *)from)[i ^ 1];
}
