#include <stddef.h>

void *memrchr(const void *memory, int byte, size_t size)
{
    const unsigned char *bytes = memory;
    while (size--)
        if (bytes[size] == (unsigned char)byte)
            return (void *)(bytes + size);
    return NULL;
}
