/* random_text FIRST COUNT
   For each seed, prints what strftime, wcsftime, strptime and fnmatch make of random inputs. These
   keep to where glibc follows POSIX; programs/libc has the rest. */
#define _GNU_SOURCE
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ANY(array) (array)[below(COUNT(array))]

static unsigned long long state;

static unsigned below(unsigned limit)
{
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (state >> 33) % limit;
}

/* From the year 1000 to about 9900. */
static struct tm any_time(void)
{
    time_t day = (time_t)below(3250000) - 354000, time = day * 86400 + below(86400);
    struct tm t;
    gmtime_r(&time, &t);
    t.tm_zone = "UTC";
    return t;
}

static void format_time(void)
{
    static const char *const flags[] = {"", "", "0", "_", "-", "^", "#", "^_", "0^"};
    static const char letters[] = "aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%";
    char format[64] = "", text[200];
    for (int parts = 1 + below(3); parts; parts--) {
        char letter = letters[below(sizeof letters - 1)];
        int plain = strchr("Fsz", letter) != NULL;
        const char *flag = plain ? "" : ANY(flags);
        /* Releases of glibc differ on a wide %#Z, and on a width after the flag -. */
        strcat(strcat(format, "%"), letter == 'Z' && *flag == '#' ? "" : flag);
        if (!plain && *flag != '-' && below(2))
            sprintf(strchr(format, 0), "%u", 2 + below(28));
        sprintf(strchr(format, 0), "%c|", letter);
    }
    struct tm t = any_time();
    size_t room = below(4) ? sizeof text : below(20), length = strftime(text, room, format, &t);
    printf("strftime %s = %d %.*s", format, (int)length, (int)length, text);

    wchar_t wide_format[64], wide[200];
    mbstowcs(wide_format, format, COUNT(wide_format));
    length = wcsftime(wide, room, wide_format, &t);
    printf(" %d %.*ls\n", (int)length, (int)length, length ? wide : L"");
}

static void parse_time(void)
{
    static const char *const dates[] = {
        "%F", "%D", "%x", "%Y%m%d", "%e %B %Y", "%a, %d %b %y", "%C%y-%m-%d", "%Y %j", "%Y %U %w",
        "%Y %W %a", "%Y %W %u", "%A%n%h%t%d %EY", "%d.%Om.%Y", "%-d/%-m/%Y", "%c", "%s",
    };
    static const char *const clocks[] = {"", " %T", " %R", " %r", " %p %l%%%M", " %X %z", " %k %Z"};
    char format[64], text[200];
    strcpy(format, ANY(dates));
    strcat(format, ANY(clocks));
    struct tm t = any_time(), read = {0};
    if (strstr(format, "%s") && t.tm_year < 70)
        t.tm_year += 1000;
    size_t length = strftime(text, sizeof text, format, &t);
    if (!below(4)) {
        size_t at = below(length);
        text[at] = below(2) ? 0 : '?';
    }
    const char *end = strptime(text, format, &read);
    printf("strptime %s, %s =", format, text);
    if (end)
        printf(" %d: %d-%d-%d %d:%d:%d, days %d %d", (int)(end - text), read.tm_year, read.tm_mon,
               read.tm_mday, read.tm_hour, read.tm_min, read.tm_sec, read.tm_wday, read.tm_yday);
    putchar('\n');
}

static void match(void)
{
    static const char *const atoms[] = {"a", "a", "B", ".", "/", "*", "*", "?", "\\a", "\\*", "]", "-"};
    static const char *const members[] = {"a", "b", "A-C", "a-c", ".", "*", "?", "[:upper:]", "[:punct:]", "[.-.]", "[=*=]", "+-0"};
    static const int options[] = {FNM_PATHNAME, FNM_NOESCAPE, FNM_PERIOD, FNM_LEADING_DIR, FNM_CASEFOLD};
    char pattern[200] = "", name[8] = "";
    for (int parts = below(5); parts; parts--) {
        if (below(4)) {
            strcat(pattern, ANY(atoms));
            continue;
        }
        strcat(pattern, below(3) ? "[" : "[!");
        strcat(pattern, below(6) ? "" : "]");
        for (int count = 1 + below(2); count; count--)
            strcat(pattern, ANY(members));
        strcat(pattern, below(6) ? "]" : "-]");
    }
    int flags = 0;
    for (size_t i = 0; i < COUNT(options); i++)
        flags |= below(3) ? 0 : options[i];
    printf("fnmatch %s %d:", pattern, flags);
    for (int tries = 0; tries < 40; tries++) {
        int length = below(5);
        for (int i = 0; i < length; i++)
            name[i] = "aaabB./*-]\\"[below(11)];
        name[length] = 0;
        /* After "*?", glibc takes a period for a leading one wherever it is. */
        if (!(flags & FNM_PERIOD && strstr(pattern, "*?")) && !fnmatch(pattern, name, flags))
            printf(" <%s>", name);
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    for (int first = atoi(argv[1]), seed = first; seed < first + atoi(argv[2]); seed++) {
        state = seed;
        for (int i = 0; i < 200; i++) {
            format_time();
            parse_time();
            match();
        }
    }
    return 0;
}
