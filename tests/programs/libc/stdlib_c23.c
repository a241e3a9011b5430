// options: -std=gnu23
#define _GNU_SOURCE
#include <inttypes.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <uchar.h>
#include <wchar.h>

static int by_version(const void *a, const void *b)
{
    return strverscmp(*(char *const *)a, *(char *const *)b);
}

static void text(void)
{
    const char *names[] = {"10", "9", "1", "0", "09", "010", "01", "00", "000", "a1.10", "a1.9", "a1b"};
    qsort(names, sizeof names / sizeof *names, sizeof *names, by_version);
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        printf("%s ", names[i]);

    char options[] = "ro,size=4=5,r=1,size=", *next = options, *value;
    while (*next) {
        int key = getsubopt(&next, (char *[]){"size", "ro", NULL}, &value);
        printf("%d[%s] ", key, value ? value : "none");
    }
    printf("%s %ld", l64a(123456789), a64l("zz1!"));
    printf(" [%s]\n", l64a(0));

    /* The units of a character come one at a time, and go back the same way. */
    mbstate_t in = {0}, out = {0};
    char back[8];
    for (const char *p = "a€😀"; *p || !mbsinit(&in);) {
        unsigned char unit;
        int used = mbrtoc8(&unit, p, 4, &in);
        p += used > 0 ? used : 0;
        printf("%d:%x:%d ", used, unit, (int)c8rtomb(back, unit, &out));
    }
    printf("%.4s %d\n", back, (int)c8rtomb(back, 0x80, &out));
}

static void numbers(void)
{
    static const double values[] = {0, -1.5, 0.00123456, 99.9996, 123456789};
    char buffer[40];
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        int point, negative;
        printf("%s", ecvt(values[i], 4, &point, &negative));
        printf(" %d %d, ", point, negative);
        printf("%s", fcvt(values[i], 4, &point, &negative));
        printf(" %d %d, %s\n", point, negative, gcvt(values[i], 4, buffer));
    }
    printf("%d %s", strfromd(buffer, 5, "%.3e", 1234.56), buffer);
    printf(" %d %s", strfromf(buffer, 40, "%G", 1e-10f), buffer);
    printf(" %d %s\n", strfroml(buffer, 40, "%.f", 2.5L), buffer);
}

static void random_states(void)
{
    char first[9], second[256];
    char *original = initstate(7, first + 1, 8);
    long a = random(), b = random();
    printf("%d", initstate(7, second, sizeof second) == first + 1);
    initstate(7, first + 1, 8);
    printf(" %d", random() == a);
    setstate(second);
    random();
    printf(" %d", setstate(first + 1) == second);
    printf(" %d %d\n", random() == b, !initstate(1, second, 7));
    setstate(original);
}

static void greet(void)
{
    printf("once ");
}

static_assert(INT_FAST16_WIDTH == 16 && SIZE_WIDTH == 8 * sizeof(size_t) && __STDC_VERSION_STDLIB_H__);

int main(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    text();
    numbers();
    random_states();

    static once_flag flag = ONCE_FLAG_INIT;
    call_once(&flag, greet);
    call_once(&flag, greet);
    char *block = aligned_alloc(256, 256);
    printf("%d %zu %zu", memalignment(block) >= 256, memalignment(block + 24), memalignment(NULL));
    free_aligned_sized(block, 256, 256);
    free_sized(malloc(3), 3);
    struct timespec t;
    printf(" %d %d %d", timespec_getres(&t, TIME_UTC) == TIME_UTC && t.tv_nsec > 0,
           timespec_get(&t, TIME_MONOTONIC) == TIME_MONOTONIC, timespec_getres(NULL, 0));
    printf(" %" PRIb64 " %#" PRIB8 "\n", (uint64_t)5, (uint8_t)2);
    return 0;
}
