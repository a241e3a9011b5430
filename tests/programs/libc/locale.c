#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <fnmatch.h>
#include <langinfo.h>
#include <locale.h>
#include <monetary.h>
#include <nl_types.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>

static void show_encoding(const char *when)
{
    wchar_t c = 0, wide[8];
    char back[8] = "";
    int used = mbrtowc(&c, "é", 2, &(mbstate_t){0});
    mbstowcs(wide, "é", 8);
    snprintf(back, sizeof back, "%ls", wide);
    regex_t regex;
    regcomp(&regex, "^(.)$", REG_EXTENDED);
    printf("%s: %zu %s, %d %x %s %d %d, one character: %d %d\n", when, MB_CUR_MAX,
           nl_langinfo(CODESET), used, (unsigned)c, back, wctob(btowc(0xe9)),
           wctomb(back, 0x20ac), !regexec(&regex, "é", 0, NULL, 0), !fnmatch("?", "é", 0));
    regfree(&regex);
}

static void set(int category, const char *name)
{
    const char *result = setlocale(category, name);
    printf("\"%s\" -> %s\n", name, result ? result : "null");
}

static void by_name(void)
{
    printf("%s\n", setlocale(LC_ALL, NULL));
    show_encoding("at first");
    set(LC_ALL, "C");
    show_encoding("C");
    set(LC_ALL, "POSIX");
    show_encoding("POSIX");
    wchar_t wide[16];
    int length = swprintf(wide, 16, L"€%s", "é");
    printf("%d %x %x", length, (unsigned)wide[0], (unsigned)wide[2]);
    printf(" %zu\n", wcsftime(wide, 16, L"%Y年%m", gmtime(&(time_t){0})));

    set(LC_CTYPE, "C.UTF-8");
    show_encoding("mixed");
    char *saved = strdup(setlocale(LC_ALL, NULL));
    set(LC_ALL, "C.utf8");
    set(LC_ALL, saved);
    free(saved);
    set(LC_ALL, "de_DE.UTF-8");
    set(LC_ALL, "C.ISO-8859-1");
    set(LC_ALL, "LC_CTYPE=POSIX");
    set(LC_ALL + 1, "C");
    show_encoding("after failures");
    set(LC_ALL, "en_US.UTF-8");
}

static void by_object(void)
{
    locale_t bytes = newlocale(LC_ALL_MASK, "POSIX", NULL), copy = duplocale(bytes);
    printf("%d", uselocale(bytes) == LC_GLOBAL_LOCALE);
    printf(" %d %s\n", uselocale(NULL) == bytes, nl_langinfo_l(CODESET, LC_GLOBAL_LOCALE));
    setlocale(LC_ALL, "C.UTF-8");
    show_encoding("own locale");
    uselocale(LC_GLOBAL_LOCALE);
    show_encoding("global again");

    copy = newlocale(LC_CTYPE_MASK, "C.UTF-8", copy);
    printf("%s %s %s %s\n", getlocalename_l(LC_CTYPE, copy), getlocalename_l(LC_TIME, copy),
           nl_langinfo_l(NL_LOCALE_NAME(LC_CTYPE), bytes), nl_langinfo_l(ALTMON_2, copy));
    printf("%d", !newlocale(LC_ALL_MASK, "xx", copy) && errno == ENOENT);
    printf(" %d\n", !newlocale(1 << 20, "C", NULL) && errno == EINVAL);

    char text[32];
    strftime_l(text, sizeof text, "%B", gmtime(&(time_t){0}), copy);
    printf("%d %c %x %d %g %s %s\n", isalpha_l('a', copy), toupper_l('q', copy),
           (unsigned)towupper_l(L'é', copy), wcscasecmp_l(L"É", L"é", copy),
           strtod_l("1.5", NULL, copy), text, strerror_l(EPIPE, copy));
    freelocale(bytes);
    freelocale(copy);
}

static void by_environment(void)
{
    set(LC_ALL, "");
    setenv("LANG", "de_DE.UTF-8", 1);
    set(LC_ALL, "");
    set(LC_ALL, "de_DE.UTF-8");
    setenv("LC_CTYPE", "ja_JP.SJIS", 1);
    set(LC_ALL, "");
    setenv("LC_ALL", "C", 1);
    set(LC_ALL, "");
    show_encoding("LC_ALL=C");
    set(LC_ALL, "C.UTF-8");
    set(LC_ALL, "C");
    show_encoding("C from then on");
}

static void money(void)
{
    static const char *const formats[] = {"%n",    "%11i|",  "%-11n|", "%#5n",   "%=*#5.0n",
                                          "%(n",   "%(#5n|", "%!^.4n", "%% %+n", "%=012#4.1n"};
    char text[32];
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        strfmon(text, sizeof text, formats[i], 123.456);
        printf("[%s]", text);
        ssize_t length = strfmon(text, sizeof text, formats[i], -3456.781);
        printf(" [%s] %zd\n", text, length);
    }
    printf("%zd", strfmon(text, 5, "%Ln", 1.5L));
    printf(" %d", strfmon(text, 4, "%n", 1.5) == -1 && errno == E2BIG);
    printf(" %d\n", strfmon(text, 9, "%d", 1.5) == -1 && errno == EINVAL);
}

int main(void)
{
    by_name();
    by_object();
    by_environment();
    money();
    nl_catd catalog = catopen("absent", NL_CAT_LOCALE);
    printf("%d %s\n", catalog == (nl_catd)-1, catgets(catalog, NL_SETD, 1, "own message"));
    return 0;
}
