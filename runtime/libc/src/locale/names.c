/* What the name of a locale stands for. */
#include "locale/locale.h"
#include <stdlib.h>
#include <string.h>

/* "C" is UTF-8 until the program takes "C" from its environment. So the locale in which it starts
 * can be saved and restored, and yet LC_ALL=C means what it does elsewhere. */
static char c_is_single_byte;

static const char *from_environment(int category)
{
    const char *const order[] = {"LC_ALL", category_names[category], "LANG"};
    for (int i = 0; i < 3; i++) {
        const char *name = getenv(order[i]);
        if (name && *name)
            return name;
    }
    return category == LC_CTYPE ? "C.UTF-8" : "C";
}

static int is_utf8(const char *codeset)
{
    size_t length = strcspn(codeset, "@");
    return (length == 5 && !strncasecmp(codeset, "UTF-8", 5)) ||
           (length == 4 && !strncasecmp(codeset, "UTF8", 4));
}

/* The environment's choice is taken as a name for C.UTF-8, unless it has another encoding. */
static int exists(const char *name, int category)
{
    if (is_c_locale(name))
        return 1;
    const char *dot = strchr(name, '.');
    if ((dot && !is_utf8(dot + 1)) || strpbrk(name, ";="))
        return 0;
    return !strncmp(name, "C.", 2) || !strncmp(name, "en_US.", 6) ||
           !strcmp(name, from_environment(category));
}

/* Finds a category's part of a name such as "LC_CTYPE=C.UTF-8;LC_NUMERIC=C;...". */
static const char *part_of(const char *name, int category, size_t *length)
{
    size_t skipped = strlen(category_names[category]);
    const char *part = strstr(name, category_names[category]);
    if (!part || part[skipped] != '=') {
        *length = strlen(name);
        return name;
    }
    part += skipped + 1;
    *length = strcspn(part, ";");
    return part;
}

int __name_locale(struct __locale *locale, int mask, const char *name)
{
    struct __locale changed = *locale;
    for (int category = 0; category < LC_ALL; category++) {
        if (!(mask >> category & 1))
            continue;
        size_t length;
        const char *part = part_of(*name ? name : from_environment(category), category, &length);
        if (length >= LOCALE_NAME_SIZE)
            return 0;
        memcpy(changed.names[category], part, length);
        changed.names[category][length] = 0;
        if (!exists(changed.names[category], category))
            return 0;
    }
    if (mask & LC_CTYPE_MASK) {
        int is_c = !strcmp(changed.names[LC_CTYPE], "C");
        c_is_single_byte |= is_c && !*name;
        changed.single_byte = is_c ? c_is_single_byte : !strcmp(changed.names[LC_CTYPE], "POSIX");
    }
    *locale = changed;
    return 1;
}

const char *__locale_name(const struct __locale *locale, int category)
{
    static char whole[LC_ALL * (sizeof *category_names + LOCALE_NAME_SIZE)];
    if (category != LC_ALL)
        return (unsigned)category < LC_ALL ? name_of(locale, category) : NULL;
    char *end = whole;
    int differ = 0;
    for (int i = 0; i < LC_ALL; i++) {
        differ |= strcmp(name_of(locale, i), name_of(locale, 0));
        end = stpcpy(stpcpy(stpcpy(stpcpy(end, category_names[i]), "="), name_of(locale, i)), ";");
    }
    end[-1] = 0;
    return differ ? whole : name_of(locale, 0);
}
