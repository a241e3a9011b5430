#include <stdio.h>

/* For programs older than C11, which removed it. */
char *gets(char *line)
{
    char *to = line;
    int c;
    while ((c = getchar()) != EOF && c != '\n')
        *to++ = c;
    if (c == EOF && (to == line || !feof(stdin)))
        return NULL;
    *to = 0;
    return line;
}
