/* The older names of <strings.h>. */
#include <string.h>

int bcmp(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size);
}

void bcopy(const void *from, void *to, size_t size)
{
    memmove(to, from, size);
}

void bzero(void *memory, size_t size)
{
    memset(memory, 0, size);
}

char *index(const char *string, int c)
{
    return strchr(string, c);
}

char *rindex(const char *string, int c)
{
    return strrchr(string, c);
}

int ffs(int bits)
{
    return bits ? __builtin_ctz(bits) + 1 : 0;
}

int ffsl(long bits)
{
    return bits ? __builtin_ctzl(bits) + 1 : 0;
}

int ffsll(long long bits)
{
    return bits ? __builtin_ctzll(bits) + 1 : 0;
}
