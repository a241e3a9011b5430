#include "malloc/reserve.h"
#include <errno.h>
#include <string.h>

/* The latest stretch that sbrk has handed out. When malloc has taken the memory after it, growing
 * starts another, and shrinking never goes below its start. */
static char *start;
static size_t size;

static size_t rounded(size_t bytes)
{
    return (bytes + 15) & -16;
}

static int is_last(void)
{
    return start + rounded(size) == __reserve(0);
}

static void *shrink(size_t step)
{
    if (step > size)
        return NULL;
    size_t old_size = size;
    if (is_last())
        __unreserve(rounded(size) - rounded(size - step));
    size -= step;
    memset(start + size, 0, step); /* what sbrk adds is always zero */
    return start + old_size;
}

static void *grow(size_t step)
{
    if (is_last() && size + step + 15 > size) {
        size_t added = rounded(size + step) - rounded(size);
        char *space = __reserve(added);
        if (!space)
            return NULL;
        if (space == start + rounded(size)) {
            size += step;
            return start + size - step;
        }
        __unreserve(added); /* the program has grown the memory by itself */
    }
    char *space = __reserve(step);
    if (space && step) {
        start = space;
        size = step;
    }
    return space;
}

void *sbrk(long increment)
{
    void *old_break = increment < 0 ? shrink(-(size_t)increment) : grow(increment);
    if (old_break)
        return old_break;
    errno = ENOMEM;
    return (void *)-1;
}
