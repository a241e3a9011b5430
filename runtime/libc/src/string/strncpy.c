#include <string.h>

/* Copies at most limit characters and no terminator, and returns the end of the copy. */
static char *copy_prefix(char *to, const char *from, size_t limit)
{
    const char *end = memchr(from, 0, limit);
    size_t length = end ? (size_t)(end - from) : limit;
    memcpy(to, from, length);
    return to + length;
}

static char *copy_padded(char *to, const char *from, size_t size)
{
    char *end = copy_prefix(to, from, size);
    return memset(end, 0, to + size - end);
}

char *stpncpy(char *restrict to, const char *restrict from, size_t size)
{
    return copy_padded(to, from, size);
}

char *strncpy(char *restrict to, const char *restrict from, size_t size)
{
    copy_padded(to, from, size);
    return to;
}

char *strncat(char *restrict to, const char *restrict from, size_t limit)
{
    *copy_prefix(to + strlen(to), from, limit) = 0;
    return to;
}
