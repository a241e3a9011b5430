/* Mappings are blocks of the heap, and a file's is a copy of it. */
#include "wasi/fd.h"
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

struct mapping {
    char *start;
    size_t size;
    struct mapping *next;
};

static struct mapping *mappings;

static void *fail(int error)
{
    errno = error;
    return MAP_FAILED;
}

static size_t whole_pages(size_t size)
{
    return (size + PAGESIZE - 1) & -PAGESIZE;
}

void *mmap(void *hint, size_t size, int protection, int flags, int fd, off_t offset)
{
    int from_file = !(flags & MAP_ANONYMOUS);
    if (!size || offset < 0 || !(flags & (MAP_SHARED | MAP_PRIVATE)))
        return fail(EINVAL);
    if ((flags & MAP_FIXED) || (protection & PROT_EXEC) ||
        (from_file && (flags & MAP_SHARED) && (protection & PROT_WRITE)))
        return fail(ENOTSUP);
    if (size > SSIZE_MAX)
        return fail(ENOMEM);

    size_t rounded = whole_pages(size), filled = 0;
    char *start = aligned_alloc(PAGESIZE, rounded + sizeof(struct mapping));
    if (!start)
        return MAP_FAILED;
    while (from_file && filled < size) {
        ssize_t done = pread(fd, start + filled, size - filled, offset + filled);
        if (done < 0) {
            free(start);
            return MAP_FAILED;
        }
        if (!done)
            break;
        filled += done;
    }
    memset(start + filled, 0, rounded - filled);

    struct mapping *mapping = (struct mapping *)(start + rounded);
    *mapping = (struct mapping){start, rounded, mappings};
    mappings = mapping;
    return start;
}

/* Only a whole mapping can be removed. */
int munmap(void *start, size_t size)
{
    for (struct mapping **link = &mappings; *link; link = &(*link)->next) {
        if ((*link)->start == start && (*link)->size == whole_pages(size)) {
            *link = (*link)->next;
            free(start);
            return 0;
        }
    }
    return posix_result(EINVAL);
}

/* All of memory can always be read and written. */
int mprotect(void *start, size_t size, int protection)
{
    return posix_result(protection == (PROT_READ | PROT_WRITE) ? 0 : ENOTSUP);
}

int madvise(void *start, size_t size, int advice)
{
    return posix_result((unsigned)advice <= MADV_WILLNEED ? 0 : EINVAL);
}

int posix_madvise(void *start, size_t size, int advice)
{
    return (unsigned)advice <= POSIX_MADV_DONTNEED ? 0 : EINVAL;
}

/* No mapping can hold a change that is due to its file. */
int msync(void *start, size_t size, int flags)
{
    int both = flags & MS_SYNC && flags & MS_ASYNC;
    int unknown = flags & ~(MS_SYNC | MS_ASYNC | MS_INVALIDATE);
    return posix_result(both || unknown || (size_t)start % PAGESIZE ? EINVAL : 0);
}
