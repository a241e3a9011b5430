#include <ctype.h>
#include <string.h>

int strncasecmp(const char *a, const char *b, size_t limit)
{
    for (; limit; limit--, a++, b++) {
        int difference = tolower((unsigned char)*a) - tolower((unsigned char)*b);
        if (difference || !*a)
            return difference;
    }
    return 0;
}

int strcasecmp(const char *a, const char *b)
{
    return strncasecmp(a, b, -1);
}

char *strcasestr(const char *text, const char *needle)
{
    size_t length = strlen(needle);
    for (; strncasecmp(text, needle, length); text++)
        if (!*text)
            return NULL;
    return (char *)text;
}
