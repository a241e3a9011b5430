/* Flags, widths, precisions and sizes of the integer and text conversions. */
#include <inttypes.h>
#include <limits.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void)
{
    const char *const formats[] = {"%d",    "%5d",   "%-5d",    "%05d",   "%+d", "% d",
                                   "%.0d",  "%8.3d", "%-+8.3d", "%08.3d", "%u",  "%#x",
                                   "%#08X", "%#o",   "%#.0o",   "%hhd",   "%hu"};
    const int values[] = {0, 7, -42, 70000, INT_MIN};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        printf("%-8s", formats[i]);
        for (size_t j = 0; j < sizeof values / sizeof *values; j++) {
            putchar('|');
            printf(formats[i], values[j]);
        }
        puts("|");
    }
    printf("%lld %llu %llx %jd %zu %td\n", LLONG_MIN, ULLONG_MAX, 1ULL << 40, INTMAX_MAX, (size_t)9,
           (ptrdiff_t)-9);
    printf("%" PRId64 " %" PRIu8 " %" PRIXPTR " %p\n", INT64_MIN, UINT8_MAX, (uintptr_t)0xabc,
           (void *)0x1234);
    printf("[%s] [%6s] [%-6s] [%.2s] [%6.2s] [%c] [%3c] [%%]\n", "abc", "abc", "abc", "abc", "abc",
           'x', 'y');
    printf("[%*d] [%*d] [%.*d] [%.*s]\n", 4, 1, -4, 2, -1, 3, 2, "xyz");
    printf("%3$s %1$lld %2$*4$d %1$lld\n", 1LL << 33, 5, "third", 3);

    int before = 0;
    signed char small[2] = {0, 99};
    printf("12345%n678%hhn\n", &before, small);
    printf("%d %d %d\n", before, small[0], small[1]);

    char text[8];
    volatile size_t room = sizeof text;
    int length = snprintf(text, room, "%s-%d", "truncated", 12);
    printf("%d %s %d\n", length, text, snprintf(NULL, 0, "%500d", 1));
    char *allocated;
    length = asprintf(&allocated, "%0600d", 1);
    printf("%d %zu\n", length, strlen(allocated));
    printf("%d\n", printf("%s\n", allocated + 300));
    free(allocated);
    fflush(stdout);
    dprintf(1, "direct %d\n", 1);
    return 0;
}
