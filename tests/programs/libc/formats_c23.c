// options: -std=gnu23
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

int main(void)
{
    errno = EPIPE;
    printf("[%m] [%14m] [%.6m] %d\n", 5);
    printf("%2$d %m %1$lld\n", 1LL << 40, 7);
    printf("[%C] [%4S] [%b] [%#B] [%#010b]\n", (wint_t)L'€', L"é", 5, 5, 5);
    printf("%w8d %w16u %w32x %w64d %wf8x %wf16d %wf32d %wf64x %d\n", (int8_t)-3, (uint16_t)-1,
           0xffffffff, INT64_MIN, (uint_fast8_t)255, (int_fast16_t)-9, 1, UINT64_MAX, 2);
    char text[16];
    printf("%d", snprintf(text, sizeof text, "%w24d", 1));
    printf(" %d\n", snprintf(text, sizeof text, "%wd", 1));

    int8_t small[2] = {1, 1};
    int64_t large;
    int_fast16_t fast;
    wchar_t letter, word[8], *allocated;
    int count = sscanf("-3 -5000000000 7fff é €uro ñu", "%w8d %w64i %wf16x %C %S %mS", small, &large,
                       &fast, &letter, word, &allocated);
    printf("%d %d %d %lld %d %lc %ls %ls\n", count, small[0], small[1], (long long)large, fast,
           letter, word, allocated);
    printf("%d\n", sscanf("1", "%w7d", small));

    static const char *const numbers[] = {"0b101", "-0B11", "0b", "0b2", "010", "0x1f"};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        char *end;
        long value = strtol(numbers[i], &end, 0);
        int scanned = -1;
        count = sscanf(numbers[i], "%i", &scanned);
        printf("%ld \"%s\" %lld %jx, %d %d\n", value, end, strtoll(numbers[i], NULL, 2),
               strtoimax(numbers[i], NULL, 16), count, scanned);
    }
    int scanned;
    swscanf(L"0b110", L"%i", &scanned);
    printf("%d %lu %ju\n", scanned, wcstoul(L"0b111", NULL, 0), wcstoumax(L"0b10", NULL, 2));
    return 0;
}
