/* The word-at-a-time functions at every alignment and length, then the rest by example. */
#define _GNU_SOURCE
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void sweep(int start, int length)
{
    char a[200], b[200], *s = a + start, *t = b + 3;
    memset(a, 0, sizeof a);
    assert(memset(s, 0x81, length) == s && !s[-1] && !s[length]);
    assert(strlen(s) == length && strnlen(s, 5) == (length < 5 ? length : 5));
    assert(strchr(s, 0) == s + length && !strchr(s, 1) && !memchr(s, 0, length));
    assert(stpcpy(t, s) == t + length && !strcmp(s, t) && !memcmp(s, t, length));
    for (int i = 0; i < length; i++) {
        s[i] = 1;
        assert(strchr(s, 1) == s + i && strrchr(s, 1) == s + i && memchr(s, 1, length) == s + i);
        assert(strcmp(s, t) < 0 && memcmp(t, s, length) > 0 && !strncmp(s, t, i) &&
               !memchr(s, 1, i));
        s[i] = t[i];
    }
}

static void search_repetitive_text(void)
{
    static char text[50001], needle[2001];
    memset(text, 'a', sizeof text - 1);
    memset(needle, 'a', sizeof needle - 1);
    needle[1999] = 'b';
    assert(!strstr(text, needle) && !memmem(text, sizeof text, needle, 2000));
    text[49999] = 'b';
    printf("%td %td\n", strstr(text, needle) - text,
           (char *)memmem(text, 50000, needle, 2000) - text);
}

int main(void)
{
    for (int start = 1; start < 10; start++)
        for (int length = 0; length < 140; length += length < 20 ? 1 : 17)
            sweep(start, length);
    search_repetitive_text();

    char text[32] = "abcdefgh";
    memmove(text + 2, text, 5);
    puts(text);
    strncpy(text, "xy", 4);
    printf("%s %d %c\n", text, text[3], text[4]);
    puts(strncat(strcat(text, "z"), "12345", 2));
    printf("%zu %zu %s %s\n", strspn("aabc", "ab"), strcspn("abc", "xc"), strpbrk("a,b", ";,"),
           strcasestr("Hello", "LL"));
    printf("%d %d %d\n", strcasecmp("aB", "Ab"), strncasecmp("ax", "AY", 2) < 0, ffs(40));

    char list[] = ",a,,b c,", fields[] = "a::b", *rest = fields;
    for (char *token = strtok(list, ", "); token; token = strtok(NULL, ", "))
        printf("[%s]", token);
    for (char *field; (field = strsep(&rest, ":"));)
        printf("<%s>", field);
    char *copy = strndup("prefix", 3);
    printf(" %s\n%s; %s; %s\n", copy, strerror(ENOENT), strerror(ERANGE), strerror(EXDEV));
    free(copy);

    int (*const classes[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph,
                                   islower, isprint, ispunct, isspace, isupper, isxdigit};
    for (size_t i = 0; i < sizeof classes / sizeof *classes; i++) {
        int sum = 0;
        for (int c = EOF; c < 256; c++)
            sum += classes[i](c) ? c : 0;
        printf("%d ", sum);
    }
    printf("%c%c%c\n", toupper('a'), tolower('Z'), toupper('{'));
    return 0;
}
