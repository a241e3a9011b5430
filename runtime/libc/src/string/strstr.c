/* Candidates are found by their first byte. If too many of them fail late, the search changes to
 * Karp and Rabin's rolling hash, so repetitive text does not take quadratic time. */
#include <string.h>

enum { HASH_BASE = 0x01000193, PATIENCE = 256 };

static char *search_by_hash(const char *text, size_t size, const char *needle, size_t length)
{
    if (size < length)
        return NULL;
    unsigned long long wanted = 0, hash = 0, leaving_weight = 1;
    for (size_t i = 0; i < length; i++) {
        wanted = wanted * HASH_BASE + needle[i];
        hash = hash * HASH_BASE + text[i];
        leaving_weight *= HASH_BASE;
    }
    for (const char *last = text + size - length;; text++) {
        if (hash == wanted && !memcmp(text, needle, length))
            return (char *)text;
        if (text == last)
            return NULL;
        hash = hash * HASH_BASE + text[length] - leaving_weight * text[0];
    }
}

char *strstr(const char *text, const char *needle)
{
    if (!*needle)
        return (char *)text;
    size_t wasted = 0;
    for (const char *p = text; (p = strchr(p, *needle)); p++) {
        size_t matched = 1;
        while (needle[matched] && p[matched] == needle[matched])
            matched++;
        if (!needle[matched])
            return (char *)p;
        wasted += matched;
        if (wasted / 4 > (size_t)(p - text) + PATIENCE)
            return search_by_hash(p, strlen(p), needle, strlen(needle));
    }
    return NULL;
}

void *memmem(const void *memory, size_t size, const void *needle, size_t length)
{
    if (!length)
        return (void *)memory;
    if (size < length)
        return NULL;
    const char *text = memory, *stop = text + size - length + 1;
    size_t wasted = 0;
    for (const char *p = text; (p = memchr(p, *(const char *)needle, stop - p)); p++) {
        if (!memcmp(p, needle, length))
            return (void *)p;
        wasted += length;
        if (wasted / 16 > (size_t)(p - text) + PATIENCE)
            return search_by_hash(p, text + size - p, needle, length);
    }
    return NULL;
}
