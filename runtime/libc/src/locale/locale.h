/* Locales differ in their names, and in whether the encoding is UTF-8 or of single bytes. */
#ifndef LOCALE_LOCALE_H
#define LOCALE_LOCALE_H

#include <locale.h>
#include <string.h>

enum { LOCALE_NAME_SIZE = 32 };

static const char category_names[LC_ALL][12] = {"LC_CTYPE",   "LC_NUMERIC",  "LC_TIME",
                                                "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES"};

/* All zero is the locale in which a program starts. */
struct __locale {
    char names[LC_ALL][LOCALE_NAME_SIZE]; /* empty for "C" */
    char single_byte;
};

extern struct __locale __global_locale;

/* What uselocale has chosen, or null for the global locale. */
extern struct __locale *__thread_locale;

/* Follows the current locale's. Others read it through locale/encoding.h. */
extern char __single_byte;

/* Gives the categories of the mask the named locale. Returns 0, with nothing changed, if there is
 * no such locale. */
int __name_locale(struct __locale *locale, int mask, const char *name);

/* The name for a category or for LC_ALL, or null if there is no such category. */
const char *__locale_name(const struct __locale *locale, int category);

static inline struct __locale *current_locale(void)
{
    return __thread_locale ? __thread_locale : &__global_locale;
}

static inline struct __locale *locale_of(locale_t handle)
{
    return handle == LC_GLOBAL_LOCALE ? &__global_locale : handle;
}

static inline const char *name_of(const struct __locale *locale, int category)
{
    return *locale->names[category] ? locale->names[category] : "C";
}

static inline const char *codeset_of(const struct __locale *locale)
{
    return locale->single_byte ? "ASCII" : "UTF-8";
}

static inline int is_c_locale(const char *name)
{
    return !strcmp(name, "C") || !strcmp(name, "POSIX");
}

#endif
