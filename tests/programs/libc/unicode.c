#define _GNU_SOURCE
#include <fnmatch.h>
#include <locale.h>
#include <regex.h>
#include <stdio.h>
#include <wchar.h>
#include <wctype.h>

int main(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    static const char *const classes[] = {"alnum", "alpha", "blank", "cntrl", "digit", "graph",
                                          "lower", "print", "punct", "space", "upper", "xdigit"};
    static const wint_t samples[] = {
        'a',    'Z',    '7',    ' ',    0x85,   0xa0,   0xaa,    0xb5,    0xd7,    0xdf,    0xe9,
        0xff,   0x100,  0x101,  0x130,  0x131,  0x17f,  0x1c5,   0x301,   0x3a3,   0x3c2,   0x416,
        0x663,  0x10d0, 0x13a0, 0x1e9e, 0x2003, 0x2007, 0x2028,  0x20ac,  0x212a,  0x2160,  0x24b6,
        0x3000, 0x4e2d, 0xac00, 0xd800, 0xff21, 0x10400, 0x1d400, 0x1e943, 0x1f600, 0x20000, 0x110000,
        WEOF};
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        wint_t c = samples[i];
        printf("%x: %x %x", (unsigned)c, (unsigned)towlower(c), (unsigned)towupper(c));
        for (size_t k = 0; k < sizeof classes / sizeof *classes; k++)
            if (iswctype(c, wctype(classes[k])))
                printf(" %s", classes[k]);
        printf("\n");
    }

    regex_t regex;
    regcomp(&regex, "^[[:alpha:]]+ \\<ЖУК$", REG_EXTENDED | REG_ICASE);
    printf("%d %d\n", regexec(&regex, "été жук", 0, NULL, 0), fnmatch("É*", "été", FNM_CASEFOLD));

    /* A limit on the source may divide a character. */
    const char *bytes = "aé€";
    wchar_t wide[8];
    mbstate_t state = {0};
    printf("%zu", mbsnrtowcs(wide, &bytes, 4, 8, &state));
    printf(" %d", mbsinit(&state));
    printf(" %zu", mbsnrtowcs(wide + 2, &bytes, 4, 6, &state));
    printf(" %d %ls\n", !bytes, wide);
    const wchar_t *next = wide;
    char narrow[8];
    printf("%zu", wcsnrtombs(narrow, &next, 2, sizeof narrow, &state));
    printf(" %td", next - wide);
    printf(" %td", wcpcpy(wide, L"one") - wide);
    printf(" %td", wcpncpy(wide + 3, L"tw", 4) - wide);
    printf(" %ls\n", wcswcs(wide, L"et"));
    return 0;
}
