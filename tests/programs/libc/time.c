#define _GNU_SOURCE
#include <stdio.h>
#include <sys/time.h>
#include <time.h>

int main(void)
{
    const time_t moments[] = {0,          -1,         951782400,   1230767999,
                              1609459200, 4107542400, -2208988800, 253402300799};
    char text[200];
    for (size_t i = 0; i < sizeof moments / sizeof *moments; i++) {
        struct tm t = *gmtime(&moments[i]);
        strftime(text, sizeof text,
                 "%c|%A %B %C %y %j|%G-%g-%V %U %W %u %w|%D %F %r %R %z|%-d %_m %e %%", &t);
        printf("%s|%d\n", text, mktime(&t) == moments[i]);
    }

    struct tm t = {.tm_year = 123, .tm_mon = 14, .tm_mday = -3, .tm_hour = 49, .tm_sec = -1};
    printf("%lld ", (long long)mktime(&t));
    printf("%s", asctime(&t));
    printf("%zu %zu %g\n", strftime(text, 4, "%Y", &t), strftime(text, 5, "%Y", &t),
           difftime(1, 3));
    const char *rest = strptime("29 february 24, 12:05 AM!", "%d %b %y, %I:%M %p", &t);
    strftime(text, sizeof text, "%a %F %R", &t);
    printf("%s %s %d\n", text, rest, !strptime("13", "%m", &t));

    struct timespec before, after;
    clock_gettime(CLOCK_MONOTONIC, &before);
    nanosleep(&(struct timespec){0, 3000000}, NULL);
    clock_gettime(CLOCK_MONOTONIC, &after);
    long long slept =
        (after.tv_sec - before.tv_sec) * 1000000000LL + after.tv_nsec - before.tv_nsec;
    struct timeval now;
    gettimeofday(&now, NULL);
    printf("%d %d %d\n", slept >= 2000000, now.tv_sec > 1600000000 && time(NULL) >= now.tv_sec - 1,
           clock() >= 0);
    return 0;
}
