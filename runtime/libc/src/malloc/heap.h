/* The heap is a row of chunks with boundary tags, followed by untouched space, the top.
 *
 * A chunk is a header word and then the caller's memory, which is aligned to 16. A free chunk is on
 * the list of its size class and repeats its size in its last word, so that the next chunk can
 * merge with it. It never adjoins another free chunk or the top.
 *
 * Small chunks are not merged when freed: they wait on a quick list for the next request of their
 * size, still marked as in use, until the heap would otherwise have to grow.
 */
#ifndef MALLOC_HEAP_H
#define MALLOC_HEAP_H

#include <stddef.h>

enum { HEADER = sizeof(size_t), GRAIN = 16, QUICK_LIMIT = 512, CLASSES = 128 };

/* The flags in the low bits of a header. */
enum { FREE = 1, AFTER_FREE = 2 };

/* No object may be larger than a ptrdiff_t can measure. */
#define LARGEST_REQUEST 0x7fffffffu

struct __attribute__((may_alias)) chunk {
    size_t header;
    struct chunk *next, *previous;
};

struct heap {
    struct chunk *quick[QUICK_LIMIT / GRAIN + 1];
    struct chunk *top;
    size_t top_size; /* not counting a last word, kept for a header that ends the row */
    unsigned long long occupied[CLASSES / 64]; /* a bit for each class that has a chunk */
    struct chunk *classes[CLASSES];
};

extern struct heap __heap;

/* Takes a free chunk off its list. */
void __heap_unlink(struct chunk *chunk);

/* Frees a chunk and merges it with its neighbours. */
void __heap_release(struct chunk *chunk);

/* Enlarges or replaces the top so that it holds size bytes. Returns 0 if memory is out. */
int __heap_grow(size_t size);

static inline size_t size_for(size_t request)
{
    return (request + HEADER + GRAIN - 1) & -GRAIN;
}

static inline size_t size_of(const struct chunk *chunk)
{
    return chunk->header & -GRAIN;
}

static inline struct chunk *chunk_at(void *base, ptrdiff_t offset)
{
    return (struct chunk *)((size_t)base + offset);
}

static inline struct chunk *chunk_of(void *memory)
{
    return chunk_at(memory, -HEADER);
}

static inline void *memory_of(struct chunk *chunk)
{
    return (char *)chunk + HEADER;
}

/* Shortens a chunk in use to size bytes and frees the rest. */
static inline void trim(struct chunk *chunk, size_t size)
{
    size_t excess = size_of(chunk) - size;
    if (!excess)
        return;
    chunk->header -= excess;
    struct chunk *rest = chunk_at(chunk, size);
    rest->header = excess;
    __heap_release(rest);
}

#endif
