#include "malloc/heap.h"
#include <errno.h>
#include <malloc.h>

/* Allocates enough to contain an aligned block, and frees what is before and after it. */
void *aligned_alloc(size_t alignment, size_t request)
{
    if (!alignment || (alignment & (alignment - 1))) {
        errno = EINVAL;
        return NULL;
    }
    if (alignment <= GRAIN)
        return malloc(request);
    if (request > LARGEST_REQUEST) {
        errno = ENOMEM;
        return NULL;
    }
    char *memory = malloc(request + alignment);
    if (!memory)
        return NULL;
    struct chunk *chunk = chunk_of(memory);
    size_t gap = -(size_t)memory & (alignment - 1);
    if (gap) {
        struct chunk *before = chunk;
        chunk = chunk_at(before, gap);
        chunk->header = size_of(before) - gap;
        before->header -= chunk->header;
        __heap_release(before);
    }
    trim(chunk, size_for(request));
    return memory_of(chunk);
}

void *memalign(size_t alignment, size_t request)
{
    return aligned_alloc(alignment, request);
}

int posix_memalign(void **result, size_t alignment, size_t request)
{
    if (alignment < sizeof(void *))
        return EINVAL;
    void *memory = aligned_alloc(alignment, request);
    if (!memory)
        return errno;
    *result = memory;
    return 0;
}

size_t malloc_usable_size(void *memory)
{
    return memory ? size_of(chunk_of(memory)) - HEADER : 0;
}
