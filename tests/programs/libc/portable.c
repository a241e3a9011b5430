/* What the tools of portable packages ask of the system: widths, locale items, the state of a
 * stream, and whether files are ready. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <stdio_ext.h>
#include <string.h>
#include <sys/time.h>
#include <sysexits.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

#define SHOW(expression) printf("%s = %d\n", #expression, (int)(expression))

static void text(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    for (const wchar_t *c = L"a\t\x9f\xad\xe9\x301\x200b\x1100\x1161\x4e2d\xff21\xff71\x1f600"; *c; c++)
        printf("%d ", wcwidth(*c));
    printf("%d %d %d\n", wcwidth(0), wcswidth(L"a\x4e2d\n", 2), wcswidth(L"a\x4e2d\n", 9));
    printf("%s %s %s %s %s [%s] %s\n", nl_langinfo(CODESET), nl_langinfo(ABDAY_7), nl_langinfo(DAY_1),
           nl_langinfo(ABMON_12), nl_langinfo(MON_1), nl_langinfo(THOUSEP), nl_langinfo(D_T_FMT));
}

static void streams(void)
{
    FILE *file = fopen("file", "w+");
    fputs("lost", file);
    SHOW(__fwriting(file) && !__freading(file) && __fpending(file) == 4);
    __fpurge(file);
    fputs("kept", file);
    rewind(file);
    SHOW(getc(file) == 'k' && __freading(file) && !__fwriting(file) && !__fpending(file));
    SHOW(!__freadable(stdout) && __fwritable(stdout) && __freading(stdin));
    fclose(file);
}

static void readiness(void)
{
    int fd = open("file", O_RDWR);
    struct pollfd list[] = {{fd, POLLIN}, {-1, POLLIN}, {99, POLLOUT}, {fd, POLLOUT}};
    SHOW(poll(list, 4, -1));
    SHOW(list[0].revents == POLLIN && !list[1].revents && list[2].revents == POLLNVAL);

    fd_set set;
    FD_ZERO(&set);
    FD_SET(fd, &set), FD_SET(fd, &set), FD_SET(99, &set);
    SHOW(select(100, &set, NULL, NULL, NULL) == -1 && errno == EBADF);
    FD_CLR(99, &set);
    SHOW(select(fd + 1, &set, NULL, NULL, NULL) == 1 && FD_ISSET(fd, &set));

    struct timespec before, after;
    clock_gettime(CLOCK_MONOTONIC, &before);
    SHOW(poll(NULL, 0, 10) + select(fd + 1, NULL, NULL, &set, &(struct timeval){0, 10000}));
    clock_gettime(CLOCK_MONOTONIC, &after);
    SHOW((after.tv_sec - before.tv_sec) * 1000000000 + after.tv_nsec - before.tv_nsec > 15000000);
    SHOW(FD_ISSET(fd, &set));
    close(fd);
}

int main(int count, char **words)
{
    text();
    streams();
    readiness();
    SHOW(!strcmp(program_invocation_name, words[0]) && !strchr(program_invocation_short_name, '/'));
    SHOW(EX_CONFIG);
    return EX_OK;
}
