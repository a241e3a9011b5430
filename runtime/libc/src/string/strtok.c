#include <string.h>

static char *next_token(char *string, const char *separators, char **rest)
{
    if (!string && !(string = *rest))
        return NULL;
    string += strspn(string, separators);
    char *end = string + strcspn(string, separators);
    *rest = *end ? end + 1 : NULL;
    if (end == string)
        return NULL;
    if (*end)
        *end = 0;
    return string;
}

char *strtok_r(char *restrict string, const char *restrict separators, char **restrict rest)
{
    return next_token(string, separators, rest);
}

char *strtok(char *restrict string, const char *restrict separators)
{
    static char *rest;
    return next_token(string, separators, &rest);
}

char *strsep(char **rest, const char *separators)
{
    char *field = *rest;
    if (!field)
        return NULL;
    char *end = strpbrk(field, separators);
    if (end)
        *end++ = 0;
    *rest = end;
    return field;
}
