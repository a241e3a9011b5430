#include <errno.h>
#include <stdio.h>
#include <string.h>

void perror(const char *prefix)
{
    int error = errno;
    if (prefix && *prefix) {
        fputs(prefix, stderr);
        fputs(": ", stderr);
    }
    fputs(strerror(error), stderr);
    fputs("\n", stderr);
    errno = error;
}
