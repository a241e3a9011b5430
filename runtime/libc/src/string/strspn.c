#include <string.h>

/* A set of bytes, one bit each. */
typedef unsigned long long byte_set[4];

static inline void add_all(byte_set set, const char *bytes)
{
    for (const unsigned char *p = (const unsigned char *)bytes; *p; p++)
        set[*p / 64] |= 1ULL << *p % 64;
}

static inline int contains(const byte_set set, unsigned char byte)
{
    return set[byte / 64] >> byte % 64 & 1;
}

size_t strspn(const char *string, const char *accepted)
{
    byte_set set = {0};
    add_all(set, accepted);
    size_t length = 0;
    while (contains(set, string[length]))
        length++;
    return length;
}

size_t strcspn(const char *string, const char *rejected)
{
    byte_set set = {1}; /* the terminator */
    add_all(set, rejected);
    size_t length = 0;
    while (!contains(set, string[length]))
        length++;
    return length;
}

char *strpbrk(const char *string, const char *wanted)
{
    string += strcspn(string, wanted);
    return *string ? (char *)string : NULL;
}
