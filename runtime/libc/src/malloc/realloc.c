#include "malloc/heap.h"
#include <errno.h>
#include <stdlib.h>

/* Tries to make a chunk size bytes long without moving it. */
static int extend(struct chunk *chunk, size_t size)
{
    size_t missing = size - size_of(chunk);
    struct chunk *after = chunk_at(chunk, size_of(chunk));
    if (after == __heap.top && missing > __heap.top_size)
        __heap_grow(missing);
    if (after == __heap.top) {
        if (missing > __heap.top_size)
            return 0;
        __heap.top = chunk_at(after, missing);
        __heap.top_size -= missing;
        chunk->header += missing;
        return 1;
    }
    if (!(after->header & FREE) || size_of(after) < missing)
        return 0;
    __heap_unlink(after);
    chunk->header += size_of(after);
    chunk_at(chunk, size_of(chunk))->header &= ~AFTER_FREE;
    trim(chunk, size);
    return 1;
}

void *realloc(void *memory, size_t request)
{
    if (!memory)
        return malloc(request);
    if (request > LARGEST_REQUEST) {
        errno = ENOMEM;
        return NULL;
    }
    struct chunk *chunk = chunk_of(memory);
    size_t size = size_for(request);
    if (size <= size_of(chunk)) {
        trim(chunk, size);
        return memory;
    }
    if (extend(chunk, size))
        return memory;
    void *moved = malloc(request);
    if (moved) {
        __builtin_memcpy(moved, memory, size_of(chunk) - HEADER);
        free(memory);
    }
    return moved;
}
