#include <errno.h>
#include <time.h>

enum { ASCTIME_SIZE = 26 };

char *asctime_r(const struct tm *restrict t, char *restrict text)
{
    if (strftime(text, ASCTIME_SIZE, "%c\n", t))
        return text;
    errno = EOVERFLOW;
    return NULL;
}

char *asctime(const struct tm *t)
{
    static char text[ASCTIME_SIZE];
    return asctime_r(t, text);
}

char *ctime_r(const time_t *time, char *text)
{
    struct tm t;
    return localtime_r(time, &t) ? asctime_r(&t, text) : NULL;
}

char *ctime(const time_t *time)
{
    struct tm t;
    return localtime_r(time, &t) ? asctime(&t) : NULL;
}
