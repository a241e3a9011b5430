/* Both syntaxes, the flags, errors, references, and subjects that are long or hard. */
#include <locale.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { B = 0, E = REG_EXTENDED };

static void try(int syntax, const char *pattern, const char *text, int flags)
{
    regex_t regex;
    regmatch_t groups[10];
    printf("%-28s", pattern);
    int error = regcomp(&regex, pattern, syntax);
    if (error) {
        char message[4];
        size_t size = regerror(error, &regex, message, sizeof message);
        printf(" error %d %d\n", error, size > sizeof message && strlen(message) == 3);
        return;
    }
    if (regexec(&regex, text, 10, groups, flags))
        printf(" no match");
    else if (syntax & REG_NOSUB)
        printf(" match");
    else
        for (size_t i = 0; i <= regex.re_nsub; i++)
            printf(" (%d,%d)", (int)groups[i].rm_so, (int)groups[i].rm_eo);
    puts("");
    regfree(&regex);
}

static const struct {
    int syntax;
    const char *pattern, *text;
    int flags;
} cases[] = {
    {E, "", "abc"},
    {E, "a|ab|abc", "xabcd"},
    {E, "(a*)(b?)(b+)b{3}", "aaabbbbbbb"},
    {E, "(a|b)*c|(a|ab)*c", "abc"},
    {E, "(a*)*", "b"},
    {E, "(a*)+", "aab"},
    {E, "(a+)*", "b"},
    {E, "(..)*(...)*", "abcde"},
    {E, "(a){0}b", "ab"},
    {E, "(ab){2,3}(.*)", "abababab"},
    {E, "a{,2}", "aaa"},
    {E, "a()b)", "ab)"},
    {E, "^([^:=]*)(:|:=)(.*)$", "x:y"},
    {E, "([0-9]+)\\.([0-9]+)(e[-+]?[0-9]+)?", "pi is 31.4e-1."},
    {E, "[]a-]+[^]a]", "x-]ab"},
    {E, "[[:upper:][:digit:]]+[[.-.][=a=]\\]+", "aB2-a\\"},
    {E, "\\<\\w+\\>\\s\\S\\W", "  a_1 b."},
    {E, "\\Bb\\b", "b abb"},
    {E, "\\`a|b\\'", "bab"},
    {E, "(.)[éü]+[^a]", "€éü😀"},
    {E | REG_ICASE, "(a[b-d]+)[^x]\\1", "AbC-aBc"},
    {E | REG_NOSUB, "(a)(b)\\2", "abb"},
    {E | REG_NEWLINE, "^b.*[^x]$", "a\nbcd\ne"},
    {E, "^b", "a\nb"},
    {E, "a.b", "a\nb"},
    {E, "^a", "a", REG_NOTBOL},
    {E, "a$", "a", REG_NOTEOL},
    {B, "a|b+(c){1}?", "a|b+(c){1}?"},
    {B, "*a\\(*b\\)", "*a*b"},
    {B, "^*a^$b$", "*a^$b"},
    {B, "\\(^a\\|b\\)\\+c\\?\\(d$\\)", "abd"},
    {B, "a\\{2,\\}", "abaaa"},
    {B, "\\(.\\)\\1", "abccd"},
    {B, "^\\(.*\\)\\1$", "abcabc"},
    {B, "^\\(11\\+\\)\\1\\+$", "111111111"},
    {B, "^\\(11\\+\\)\\1\\+$", "11111111111"},
    {B, "\\(a\\)*b\\1", "b"},
    {B, "\\(\\<a\\)\\1", "aa"},
    {E, "(a", ""},
    {B, "a\\)", ""},
    {E, "a[b", ""},
    {E, "[[:word:]]", ""},
    {E, "[[.ab.]]", ""},
    {E, "[z-a]", ""},
    {E, "a{2,1}", ""},
    {E, "a{1", ""},
    {E, "*a", ""},
    {E, "a\\", ""},
    {E, "(a)\\2", ""},
};

int main(void)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        try(cases[i].syntax, cases[i].pattern, cases[i].text, cases[i].flags);

    puts("where glibc differs: ranges beyond ASCII, and POSIX's rules for groups");
    try(E, "[à-ü]+", "aéü", 0);
    try(E, "(a|ab)(c|bcd)(d*)", "abcd", 0);
    try(E, "((a)|b)*", "ab", 0);
    try(E, "(a|ab|ba)*", "aba", 0);
    try(B, "\\(a*\\)*\\(x\\)\\(\\1\\)", "ax", 0);

    puts("a range, and long subjects");
    regex_t regex;
    regmatch_t range = {1, 5};
    regcomp(&regex, "a+$", E);
    int result = regexec(&regex, "a\0baaa", 1, &range, REG_STARTEND);
    printf("%d (%d,%d)\n", result, (int)range.rm_so, (int)range.rm_eo);
    regfree(&regex);

    enum { LONG = 100000 };
    char *text = memset(calloc(LONG + 1, 1), 'a', LONG);
    try(E, "^(a|b)*(a)$", text, 0);
    try(E, "^(a*)*(a|aa)+b", text, 0);
    free(text);
}
