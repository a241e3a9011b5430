#include <stdlib.h>
#include <string.h>

static char *duplicate(const char *string, size_t length)
{
    char *copy = malloc(length + 1);
    if (!copy)
        return NULL;
    copy[length] = 0;
    return memcpy(copy, string, length);
}

char *strdup(const char *string)
{
    return duplicate(string, strlen(string));
}

char *strndup(const char *string, size_t limit)
{
    return duplicate(string, strnlen(string, limit));
}
