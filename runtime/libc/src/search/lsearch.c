#include <search.h>
#include <string.h>

void *lfind(const void *key, const void *base, size_t *count, size_t size,
            int (*compare)(const void *, const void *))
{
    for (size_t i = 0; i < *count; i++) {
        if (!compare(key, (const char *)base + i * size))
            return (char *)base + i * size;
    }
    return NULL;
}

void *lsearch(const void *key, void *base, size_t *count, size_t size,
              int (*compare)(const void *, const void *))
{
    void *found = lfind(key, base, count, size, compare);
    return found ? found : memmove((char *)base + (*count)++ * size, key, size);
}
