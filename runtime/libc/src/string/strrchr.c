#include <string.h>

char *strrchr(const char *string, int c)
{
    for (size_t i = strlen(string) + 1; i--;)
        if (string[i] == (char)c)
            return (char *)string + i;
    return NULL;
}
