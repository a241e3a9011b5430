#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <uchar.h>
#include <wchar.h>
#include <wctype.h>

int main(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    wchar_t wide[64], *end;
    char narrow[64];
    printf("%zu", mbstowcs(wide, "aé€😀", 64));
    printf(" %x %zu %zu\n", (unsigned)wide[3], wcstombs(NULL, wide, 0), wcstombs(narrow, wide, 5));
    printf("[%ls] [%5.4ls] [%lc]\n", wide, wide, (wint_t)0x20ac);

    const char *const invalid[] = {"\x80",         "\xc0\x80", "\xe0\x80\x80",
                                   "\xed\xa0\x80", "\xe2\x41", "\xe2\x82"};
    for (size_t i = 0; i < sizeof invalid / sizeof *invalid; i++)
        printf("%d ", (int)mbrtowc(wide, invalid[i], i == 5 ? 2 : 3, &(mbstate_t){0}));
    mbstate_t state = {0};
    char16_t high, low;
    printf("\n%d", (int)mbrtoc16(&high, "😀", 4, &state));
    printf(" %d", (int)mbrtoc16(&low, "", 1, &state));
    printf(" %x %x %zu", high, low, c16rtomb(narrow, high, &state));
    printf(" %.*s\n", (int)c16rtomb(narrow, low, &state), narrow);

    int count =
        swprintf(wide, 64, L"é%4ls|%-3.1s|%lc|%03d|%.1f", L"€€", "éé", (wint_t)0xe9, 7, 2.5);
    printf("%d %ls", count, wide);
    printf(" %d\n", swprintf(wide, 3, L"%d", 1234));
    int number;
    count = swscanf(L"é 12 €uro ñ", L"é%d %2ls%*s %s", &number, wide, narrow);
    printf("%d %d %ls %s\n", count, number, wide, narrow);
    printf("%g", wcstod(L" 1.5e1€", &end));
    printf(" %ls %ld\n", end, wcstol(L"-ff", NULL, 16));

    wcscat(wcscpy(wide, L"one, "), L"twö");
    printf("%zu %ls %d", wcslen(wide), wcsstr(wide, L"tw"), wcscmp(wide, L"one") > 0);
    for (wchar_t *token = wcstok(wide, L", ", &end); token; token = wcstok(NULL, L", ", &end))
        printf(" <%ls>", token);
    printf("\n%d %c\n", iswctype(L'7', wctype("digit")) != 0, towctrans(L'q', wctrans("toupper")));
    count = wcsftime(wide, 64, L"%Y年", gmtime(&(time_t){0}));
    printf("%d %ls\n", count, wide);

    FILE *file = tmpfile();
    fwprintf(file, L"€%d\nnext", 5);
    rewind(file);
    ungetwc(fgetwc(file), file);
    count = fwscanf(file, L"€%d ", &number);
    printf("%d %d %ls %d\n", count, number, fgetws(wide, 64, file), fwide(file, 0) > 0);
    return 0;
}
