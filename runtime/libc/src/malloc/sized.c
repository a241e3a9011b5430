#include <stdlib.h>

void free_sized(void *block, size_t size)
{
    free(block);
}

void free_aligned_sized(void *block, size_t alignment, size_t size)
{
    free(block);
}

size_t memalignment(const void *pointer)
{
    return (size_t)pointer & -(size_t)pointer;
}
