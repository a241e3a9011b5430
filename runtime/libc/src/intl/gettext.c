#include "intl/intl.h"
#include "locale/locale.h"
#include <errno.h>
#include <libintl.h>
#include <stdlib.h>
#include <string.h>

/* Returns null if there are too few forms, or that one is empty. */
static const char *form_at(struct forms forms, unsigned long index)
{
    size_t at = 0;
    for (; index && at < forms.size; index--)
        at += strlen(forms.text + at) + 1;
    return at < forms.size && forms.text[at] ? forms.text + at : NULL;
}

/* N is null for a message without a plural. Returns null if there is no translation. */
static const char *translate(const char *name, const char *original, const unsigned long *n,
                             int category, const struct __locale *locale)
{
    struct domain *domain = __text_domain(name);
    if (!domain)
        return NULL;
    const char *languages = getenv("LANGUAGE");
    if (!languages || !*languages)
        languages = name_of(locale, category);
    for (struct catalogue *c = __find_catalogues(domain, category, languages); c; c = c->next) {
        int index = __find_message(c, original);
        if (index < 0)
            continue;
        const char *codeset = domain->codeset ? domain->codeset : codeset_of(locale);
        return form_at(__recoded_translation(c, index, codeset),
                       n ? __plural_form(c->plural_forms, *n) : 0);
    }
    return NULL;
}

char *dcngettext_l(const char *domain, const char *one, const char *many, unsigned long n,
                   int category, locale_t handle)
{
    const struct __locale *locale = locale_of(handle);
    const char *text = NULL;
    if (one && (unsigned)category < LC_ALL && !is_c_locale(name_of(locale, category))) {
        int saved = errno;
        text = translate(domain, one, many ? &n : NULL, category, locale);
        errno = saved;
    }
    return (char *)(text ? text : n == 1 ? one : many);
}

char *dngettext_l(const char *domain, const char *one, const char *many, unsigned long n,
                  locale_t locale)
{
    return dcngettext_l(domain, one, many, n, LC_MESSAGES, locale);
}

char *ngettext_l(const char *one, const char *many, unsigned long n, locale_t locale)
{
    return dcngettext_l(NULL, one, many, n, LC_MESSAGES, locale);
}

char *dcgettext_l(const char *domain, const char *text, int category, locale_t locale)
{
    return dcngettext_l(domain, text, NULL, 1, category, locale);
}

char *dgettext_l(const char *domain, const char *text, locale_t locale)
{
    return dcngettext_l(domain, text, NULL, 1, LC_MESSAGES, locale);
}

char *gettext_l(const char *text, locale_t locale)
{
    return dcngettext_l(NULL, text, NULL, 1, LC_MESSAGES, locale);
}

char *dcngettext(const char *domain, const char *one, const char *many, unsigned long n, int category)
{
    return dcngettext_l(domain, one, many, n, category, current_locale());
}

char *dngettext(const char *domain, const char *one, const char *many, unsigned long n)
{
    return dcngettext_l(domain, one, many, n, LC_MESSAGES, current_locale());
}

char *ngettext(const char *one, const char *many, unsigned long n)
{
    return dcngettext_l(NULL, one, many, n, LC_MESSAGES, current_locale());
}

char *dcgettext(const char *domain, const char *text, int category)
{
    return dcngettext_l(domain, text, NULL, 1, category, current_locale());
}

char *dgettext(const char *domain, const char *text)
{
    return dcngettext_l(domain, text, NULL, 1, LC_MESSAGES, current_locale());
}

char *gettext(const char *text)
{
    return dcngettext_l(NULL, text, NULL, 1, LC_MESSAGES, current_locale());
}
