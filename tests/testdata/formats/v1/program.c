#include <errno.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

struct flags { unsigned low : 3; int high : 9; };
typedef int pair __attribute__((vector_size(8)));

int triple(int), shared;
__attribute__((weak)) int absent(void);
static const char *const names[] = {"zero", "one", "many"};
static jmp_buf back;

__attribute__((constructor)) static void prepare(void) { shared += 2; }

static long double sum(int n, ...)
{
    va_list args;
    long double total = 0;
    for (va_start(args, n); n--;)
        total += va_arg(args, double);
    va_end(args);
    return total;
}

static const char *name(int n)
{
    switch (n) {
    case 0 ... 1: return names[n];
    default: longjmp(back, n);
    }
}

int main(int argc, char **argv)
{
    int (*volatile f)(int) = triple;
    char line[argc + 40];
    struct flags flags = {9, -argc};
    struct stat status;
    pair p = (pair){1, argc} * 3;
    snprintf(line, sizeof line, "%d %u %d %d %d", f(shared), flags.low, flags.high, p[1], !absent);
    printf("%s %s %.2Lf %d\n", line, name(argc), sum(2, 1.5, 2.25), (int)((__int128)argc << 70 >> 69));
    fprintf(stdout, "%d %d\n", stat("absent", &status) && errno == ENOENT, gmtime(&(time_t){86400})->tm_mday);
    if (setjmp(back))
        return puts(names[2]), 7;
    name(argc + 1);
}
