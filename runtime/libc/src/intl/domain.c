#include "intl/intl.h"
#include <libintl.h>
#include <stdlib.h>
#include <string.h>

static struct domain *domains;
static const char default_name[] = "messages", *current_name = default_name;

/* Returns a lasting copy, the same for equal strings, or null if memory is out. */
static const char *lasting(const char *text)
{
    static struct string {
        struct string *next;
        char text[];
    } *strings;
    struct string *s = strings;
    while (s && strcmp(s->text, text))
        s = s->next;
    if (!s) {
        if (!(s = malloc(sizeof *s + strlen(text) + 1)))
            return NULL;
        strcpy(s->text, text);
        s->next = strings;
        strings = s;
    }
    return s->text;
}

struct domain *__text_domain(const char *name)
{
    name = !name ? current_name : *name ? name : default_name;
    struct domain *d = domains;
    while (d && strcmp(d->name, name))
        d = d->next;
    if (!d && (d = malloc(sizeof *d + strlen(name) + 1))) {
        *d = (struct domain){.next = domains, .directory = "/usr/share/locale"};
        strcpy(d->name, name);
        domains = d;
    }
    return d;
}

char *textdomain(const char *name)
{
    if (name) {
        struct domain *d = __text_domain(name);
        if (!d)
            return NULL;
        current_name = d->name;
    }
    return (char *)current_name;
}

/* A value that is null or empty only asks for the setting. */
static char *bind(const char **setting, const char *value)
{
    if (value && *value) {
        if (!(value = lasting(value)))
            return NULL;
        *setting = value;
    }
    return (char *)*setting;
}

char *bindtextdomain(const char *name, const char *directory)
{
    struct domain *d = name && *name ? __text_domain(name) : NULL;
    return d ? bind(&d->directory, directory) : NULL;
}

char *bind_textdomain_codeset(const char *name, const char *codeset)
{
    struct domain *d = name && *name ? __text_domain(name) : NULL;
    return d ? bind(&d->codeset, codeset) : NULL;
}
