/* strftime, strptime and fnmatch where glibc is no guide to POSIX. */
#include <fnmatch.h>
#include <stdio.h>
#include <time.h>
#include <wchar.h>

static void format(int year, const char *how)
{
    char text[200];
    strftime(text, sizeof text, how, &(struct tm){.tm_year = year - 1900, .tm_mon = 6, .tm_mday = 4, .tm_yday = 184});
    printf("%d: %s\n", year, text);
}

static void parse(const char *text, const char *how)
{
    struct tm t = {0};
    const char *end = strptime(text, how, &t);
    if (end)
        printf("%d-%d-%d %d:%d:%d <%s>\n", t.tm_year + 1900, t.tm_mon + 1, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec, end);
    else
        puts("refused");
}

static void match(const char *pattern, const char *yes, const char *no)
{
    printf("%s: %d %d\n", pattern, fnmatch(pattern, yes, 0) == 0, fnmatch(pattern, no, 0) == FNM_NOMATCH);
}

int main(void)
{
    static const int years[] = {1987, 33, 54321, -44};
    for (int i = 0; i < 4; i++)
        format(years[i], "%F %012F %+12F %03F %+4Y %+5Y %06G %Y");
    for (int i = 0; i < 3; i++)
        format(years[i], "%C %01C %04C %+2C %+3C");
    wchar_t wide[32];
    wcsftime(wide, 32, L"é%+6Y", &(struct tm){.tm_year = 87});
    printf("%ls\n", wide);

    parse("86461 s", "%s");
    parse("-1", "%s");
    parse("99999999999999999999", "%s");
    parse("+054321-07-04", "%F");
    parse("+0198707", "%+6Y%m");
    parse("-44", "%Y");
    parse("2020-W53-5", "%G-W%V-%u");
    parse("5 p.m.", "%I %p");

    match("[\\]", "\\", "]");
    match("[a\\]]", "\\]", "]");
    match("[\\-a]", "^", "-");
    match("[!\\x]", "y", "\\");
    match("\\[a]", "[a]", "a");
    match("[[.-.][=]=]]", "]", ".");
    match("?[à-ë]", "€é", "ez");
    return 0;
}
