#include "malloc/heap.h"
#include "malloc/reserve.h"
#include <errno.h>

/* How many chunks of a request's own class are tried before a larger class is used. */
enum { PROBES = 8 };

/* The least by which the top grows. */
enum { GROWTH = 32 * 1024 };

struct heap __heap;

/* Sizes under 512 have a class each. Above that, each doubling has four. */
static inline unsigned class_of(size_t size)
{
    if (size < 512)
        return size / GRAIN;
    unsigned log = 31 - __builtin_clz(size);
    return 32 + (log - 9) * 4 + (size >> (log - 2) & 3);
}

/* Marks size bytes at chunk as free and lists them. The next chunk's flag is the caller's job. */
static inline void link_free(struct chunk *chunk, size_t size)
{
    unsigned class = class_of(size);
    struct chunk *first = __heap.classes[class];
    chunk_at(chunk, size - HEADER)->header = size;
    chunk->previous = NULL;
    chunk->next = first;
    chunk->header = size | FREE;
    __heap.classes[class] = chunk;
    if (first)
        first->previous = chunk;
    else
        __heap.occupied[class / 64] |= 1ULL << class % 64;
}

void __heap_unlink(struct chunk *chunk)
{
    struct chunk *previous = chunk->previous, *next = chunk->next;
    if (next)
        next->previous = previous;
    if (previous) {
        previous->next = next;
        return;
    }
    unsigned class = class_of(size_of(chunk));
    __heap.classes[class] = next;
    if (!next)
        __heap.occupied[class / 64] &= ~(1ULL << class % 64);
}

void __heap_release(struct chunk *chunk)
{
    size_t size = size_of(chunk);
    struct chunk *after = chunk_at(chunk, size);
    if (chunk->header & AFTER_FREE) {
        size_t before = chunk_at(chunk, -HEADER)->header;
        chunk = chunk_at(chunk, -before);
        __heap_unlink(chunk);
        size += before;
    }
    if (after == __heap.top) {
        __heap.top = chunk;
        __heap.top_size += size;
        return;
    }
    if (after->header & FREE) {
        __heap_unlink(after);
        size += size_of(after);
    } else {
        after->header |= AFTER_FREE;
    }
    link_free(chunk, size);
}

int __heap_grow(size_t size)
{
    for (size_t added = size - __heap.top_size; __heap.top_size < size; added = size) {
        added = added < GROWTH ? GROWTH : added + GRAIN;
        char *space = __reserve(added);
        if (!space)
            return 0;
        struct chunk *old = __heap.top, *end = chunk_at(old, __heap.top_size);
        if (old && space == memory_of(end)) {
            __heap.top_size += added;
            continue;
        }

        /* Someone else has the memory in between: close the old row and start another. */
        size_t left = __heap.top_size;
        __heap.top = chunk_at(space, GRAIN - HEADER);
        __heap.top_size = added - GRAIN;
        if (old)
            end->header = left ? AFTER_FREE : 0;
        if (left)
            link_free(old, left);
    }
    return 1;
}

/* Empties the quick lists and reports whether they held anything. */
static int merge_quick_chunks(void)
{
    int merged = 0;
    for (int i = 1; i <= QUICK_LIMIT / GRAIN; i++) {
        while (__heap.quick[i]) {
            struct chunk *chunk = __heap.quick[i];
            __heap.quick[i] = chunk->next;
            __heap_release(chunk);
            merged = 1;
        }
    }
    return merged;
}

static inline struct chunk *find_free(size_t size)
{
    unsigned class = class_of(size);
    struct chunk *chunk = __heap.classes[class];
    for (int probes = PROBES; chunk && probes; chunk = chunk->next, probes--)
        if (size_of(chunk) >= size)
            return chunk;

    class++;
    unsigned long long larger = __heap.occupied[class / 64] >> class % 64;
    if (larger)
        return __heap.classes[class + __builtin_ctzll(larger)];
    if (class < 64 && __heap.occupied[1])
        return __heap.classes[64 + __builtin_ctzll(__heap.occupied[1])];
    return NULL;
}

static inline void *take_free(struct chunk *chunk, size_t size)
{
    size_t excess = size_of(chunk) - size;
    __heap_unlink(chunk);
    chunk->header = size;
    if (excess)
        link_free(chunk_at(chunk, size), excess);
    else
        chunk_at(chunk, size)->header &= ~AFTER_FREE;
    return memory_of(chunk);
}

static __attribute__((noinline)) void *allocate(size_t request)
{
    if (request > LARGEST_REQUEST) {
        errno = ENOMEM;
        return NULL;
    }
    size_t size = size_for(request);
    for (;;) {
        struct chunk *chunk = find_free(size);
        if (chunk)
            return take_free(chunk, size);
        if (size <= __heap.top_size) {
            chunk = __heap.top;
            __heap.top = chunk_at(chunk, size);
            __heap.top_size -= size;
            chunk->header = size;
            return memory_of(chunk);
        }
        if (!merge_quick_chunks() && !__heap_grow(size)) {
            errno = ENOMEM;
            return NULL;
        }
    }
}

void *malloc(size_t request)
{
    if (request <= QUICK_LIMIT - HEADER) {
        struct chunk **list = &__heap.quick[size_for(request) / GRAIN];
        struct chunk *chunk = *list;
        if (chunk) {
            *list = chunk->next;
            return memory_of(chunk);
        }
    }
    return allocate(request);
}

void free(void *memory)
{
    if (!memory)
        return;
    struct chunk *chunk = chunk_of(memory);
    size_t size = size_of(chunk);
    if (size > QUICK_LIMIT) {
        __heap_release(chunk);
        return;
    }
    chunk->next = __heap.quick[size / GRAIN];
    __heap.quick[size / GRAIN] = chunk;
}
