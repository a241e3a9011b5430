// Catalogues that the program writes for itself: sound, in either byte order, and damaged.
#include <errno.h>
#include <libintl.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define CHECK(fact) (errno = 0, printf("%s %s\n", (fact) ? "ok" : "FAILED", #fact))
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* In these, a tilde stands for the zero byte between plural forms. */
struct message {
    const char *original, *translation;
};

static unsigned char image[4096];
static unsigned size;
static int big_endian;

static void put_word(unsigned at, unsigned word)
{
    for (int i = 0; i < 4; i++)
        image[at + (big_endian ? 3 - i : i)] = word >> 8 * i;
}

static void put_string(unsigned entry, const char *text)
{
    put_word(entry, strlen(text));
    put_word(entry + 4, size);
    do
        image[size++] = *text == '~' ? 0 : *text;
    while (*text++);
}

static void compose(const struct message *messages, unsigned count)
{
    const unsigned header[] = {0x950412de, 0, count, 28, 28 + 8 * count, 0, 0};
    for (unsigned i = 0; i < COUNT(header); i++)
        put_word(4 * i, header[i]);
    size = 28 + 16 * count;
    for (unsigned i = 0; i < count; i++) {
        put_string(header[3] + 8 * i, messages[i].original);
        put_string(header[4] + 8 * i, messages[i].translation);
    }
}

#define COMPOSE(...) compose((struct message[]){__VA_ARGS__}, COUNT(((struct message[]){__VA_ARGS__})))

static void save(const char *language, const char *category, const char *domain)
{
    char path[100];
    sprintf(path, "po/%s", language);
    mkdir(path, 0777);
    sprintf(path + strlen(path), "/%s", category);
    mkdir(path, 0777);
    sprintf(path + strlen(path), "/%s.mo", domain);
    FILE *file = fopen(path, "w");
    fwrite(image, 1, size, file);
    fclose(file);
}

/* Saves the image as the German catalogue of a new domain. */
static const char *new_domain(void)
{
    static char name[20];
    static int count;
    sprintf(name, "domain%d", count++);
    save("de", "LC_MESSAGES", name);
    bindtextdomain(name, "po");
    return name;
}

static void settings(void)
{
    const char *text = "text", *first = textdomain(NULL);
    CHECK(gettext(text) == text && ngettext(text, "texts", 1) == text && ngettext("", text, 0) == text);
    CHECK(!strcmp(first, "messages") && !strcmp(textdomain("app"), "app") && !strcmp(textdomain(NULL), "app"));
    CHECK(!strcmp(textdomain(""), "messages") && !strcmp(textdomain("app"), "app"));
    CHECK(!strcmp(bindtextdomain("app", NULL), "/usr/share/locale") && !bindtextdomain("", "po") && !errno);
    CHECK(!strcmp(bindtextdomain("app", "po"), "po") && !strcmp(bindtextdomain("app", ""), "po"));
    CHECK(!bind_textdomain_codeset("app", NULL) && !bind_textdomain_codeset(NULL, "UTF-8"));
}

static void languages(void)
{
    COMPOSE({"January", "Januar"}, {"cat~cats", "Katze~Katzen"}, {"empty", ""}, {"yes", "ja"});
    save("de", "LC_MESSAGES", "app");
    big_endian = 1;
    COMPOSE({"January", "Jaenner"});
    save("de_AT", "LC_MESSAGES", "app");
    COMPOSE({"January", "Jan."});
    save("de@euro", "LC_TIME", "app");
    COMPOSE({"no", "non"}, {"yes", "oui"});
    save("fr", "LC_MESSAGES", "app");
    big_endian = 0;

    setenv("LANG", "de_AT.UTF-8@euro", 1);
    printf("before setlocale: %s\n", gettext("yes"));
    locale_t austrian = newlocale(LC_ALL_MASK, "", NULL);
    printf("_l: %s %s %s %s %s %s\n", gettext_l("yes", austrian), dgettext_l("app", "January", austrian),
           dcgettext_l(NULL, "January", LC_TIME, austrian), ngettext_l("cat", "cats", 1, austrian),
           dngettext_l("app", "cat", "cats", 2, austrian), dcngettext_l("app", "cat", "cats", 2, LC_TIME, austrian));
    uselocale(austrian);
    printf("uselocale: %s %s\n", gettext("yes"), gettext_l("yes", LC_GLOBAL_LOCALE));
    uselocale(LC_GLOBAL_LOCALE);
    setlocale(LC_ALL, "");
    printf("setlocale: %s %s %s %s %s %s %s\n", gettext("January"), gettext("cat"), gettext("empty"),
           ngettext("cat", "cats", 0), ngettext("dog", "dogs", 0), dcgettext("app", "January", LC_TIME),
           dcngettext("app", "cat", "cats", 2, LC_ALL));
    CHECK(!strcmp(dgettext("missing", "yes"), "yes") && !errno);

    const char *const lists[] = {"fr:de", "::xx:de_CH:fr", "en", "fr:C:de", "../po/fr", ""};
    for (unsigned i = 0; i < COUNT(lists); i++) {
        setenv("LANGUAGE", lists[i], 1);
        printf("LANGUAGE=%s: %s %s %s\n", lists[i], gettext("yes"), gettext("no"), gettext("January"));
    }
    bindtextdomain("app", "elsewhere");
    printf("elsewhere: %s\n", gettext("yes"));
}

static void plural(const char *rule)
{
    char header[1000];
    sprintf(header, "Language: de\nPlural-Forms: %s\n", rule);
    COMPOSE({"", header}, {"one~many", "0~1~2~3"});
    const char *domain = new_domain();
    const unsigned long numbers[] = {0, 1, 2, 3, 5, 11, 12, 21, 22, 101, -1};
    printf("%.60s:", rule);
    for (unsigned i = 0; i < COUNT(numbers); i++)
        printf(" %s", dngettext(domain, "one", "many", numbers[i]));
    puts("");
}

static void plurals(void)
{
    plural("nplurals=1; plural=0;");
    plural("nplurals = 2 ; plural = n > 1");
    plural("nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;");
    plural("nplurals=4; plural=10-4-3*n/2%4-3;");
    plural("nplurals=4; plural=!n + !!n*2 + (1 || 0 && 0) * (2 < n == 1);");
    plural("nplurals=3; plural=n;");
    plural("nplurals=9; plural=n;");
    plural("nplurals=4; plural=3/n + 3%0;");
    plural("nplurals=3; plural=(2;");
    plural("nplurals=3; plural=2 2;");
    plural("nplurals=INTEGER; plural=EXPRESSION;");
    char deep[900] = "nplurals=3; plural=";
    memset(deep + strlen(deep), '(', 400);
    strcat(deep, "2");
    memset(deep + strlen(deep), ')', 400);
    plural(deep);
}

static void encodings(void)
{
    COMPOSE({"", "Content-Type: text/plain; charset=ISO-8859-1\n"}, {"door~doors", "T\xfcr~T\xfcren"});
    const char *domain = new_domain(), *kept = dgettext(domain, "door");
    CHECK(!strcmp(kept, "Tür") && !strcmp(dngettext(domain, "door", "doors", 2), "Türen"));
    CHECK(!strcmp(bind_textdomain_codeset(domain, "latin1"), "latin1") && !strcmp(dgettext(domain, "door"), "T\xfcr"));
    CHECK(bind_textdomain_codeset(domain, "unknown") && !strcmp(dgettext(domain, "door"), "door") && !errno);
    CHECK(bind_textdomain_codeset(domain, "UTF-8") && dgettext(domain, "door") == kept);

    COMPOSE({"", "Content-Type: text/plain; charset=utf-8\n"}, {"bad", "\xff"}, {"street", "Straße"});
    domain = new_domain();
    printf("UTF-8: %s\n", dgettext(domain, "street"));
    setlocale(LC_CTYPE, "POSIX");
    printf("ASCII: %s %s\n", dgettext(domain, "street"), dgettext(domain, "bad"));
}

static int translates(void)
{
    return !strcmp(dgettext(new_domain(), "yes"), "ja");
}

static void damage(void)
{
    COMPOSE({"no", "nein"}, {"yes", "ja"});
    CHECK(translates());
    unsigned accepted = 0;
    while (size--)
        accepted += translates();
    printf("cut short and accepted: %u\n", accepted);

    printf("with a wrong word, and accepted:");
    for (unsigned at = 0; at < 28 + 2 * 16; at += 4) {
        const unsigned words[] = {0x20000, 0x20000001, 0x7fffffff, -8, -1};
        accepted = 0;
        for (unsigned i = 0; i < COUNT(words); i++) {
            COMPOSE({"no", "nein"}, {"yes", "ja"});
            put_word(at, words[i]);
            accepted += translates();
        }
        printf(" %u", accepted); /* two words are about the hash table, which is not read */
    }
    puts("");
    COMPOSE({"no", "nein"}, {"yes", "ja"});
    image[size - 1] = '!';
    CHECK(!strcmp(dgettext(new_domain(), "no"), "no"));
}

int main(void)
{
    mkdir("po", 0777);
    settings();
    languages();
    plurals();
    encodings();
    damage();
}
