/* The words are those that a POSIX shell makes. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <wordexp.h>

static void show(const char *text, int flags)
{
    static const char *const errors[] = {[WRDE_BADCHAR] = "BADCHAR", [WRDE_BADVAL] = "BADVAL",
                                         [WRDE_CMDSUB] = "CMDSUB", [WRDE_SYNTAX] = "SYNTAX"};
    wordexp_t words;
    int error = wordexp(text, &words, flags | WRDE_NOCMD);
    printf("%s:", text);
    for (size_t i = 0; !error && i < words.we_wordc; i++)
        printf(" [%s]", words.we_wordv[i]);
    printf(error ? " %s\n" : "\n", errors[error]);
    if (!error)
        wordfree(&words);
}

int main(void)
{
    static const char *const texts[] = {
        "  one\ttwo 'th ree' \"fo\"ur \\ 5 '' \"\\a\\$\" $",
        "$two x${two}y \"$two\" $unset \"$unset\" $empty'' ${#two} $star \"$star\"",
        "~ ~/x a~ '~' ${unset:-~/y}",
        "*.c '*'.c ?.none [ab].c \\[ab].c",
        "${unset-a b} \"${unset:-a b}\" ${empty-x} ${empty:-'c d'} ${two:+y} ${unset+z} ${two:-${never=1}}$never",
        "${new:=made} $new ${path#*/} ${path##*/} ${path%.*} ${path%%.*} ${path%'.*'} ${path#none}",
        "$((1 + 2 * 3)) $(( (n - 1) * -$n )) $((0x10 >> 2 | 010)) $((n > 2 ? 7 % 4 : 1 / 0))",
        "$((0 && 1 / 0)) $((!n || ~0 == -1)) $((1 - 2 - 3)) $((1 < 2 != 2 <= 1)) $((unset + $((n ^ 1))))",
        "a|b", "a }", "'open", "\"open", "${open", "$((1 +))", "$((1 / 0))", "$(command)", "`command`",
        "${unset?}",
    };
    close(creat("a.c", 0644));
    close(creat("b.c", 0644));
    putenv("two= x  y ");
    putenv("empty=");
    putenv("star=*.c");
    putenv("path=a/b/c.tar.gz");
    putenv("n=3");
    putenv("HOME=/my home");
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        show(texts[i], 0);
    show("$unset", WRDE_UNDEF);
    putenv("IFS=: ");
    putenv("list= :a : b::c:");
    show("$list x:y", 0);

    wordexp_t words = {.we_offs = 2};
    wordexp("a b", &words, WRDE_DOOFFS);
    wordexp("bad |", &words, WRDE_DOOFFS | WRDE_APPEND);
    wordexp("c", &words, WRDE_DOOFFS | WRDE_APPEND);
    for (size_t i = 0; i <= words.we_offs + words.we_wordc; i++)
        printf("%s ", words.we_wordv[i] ? words.we_wordv[i] : "null");
    wordexp("again", &words, WRDE_REUSE);
    printf("%zu %s\n", words.we_wordc, words.we_wordv[0]);
}
