/* Where a domain's catalogues are. Each search is made once, even if it finds nothing. */
#include "intl/intl.h"
#include "locale/locale.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct search {
    struct search *next;
    const char *directory;
    int category;
    struct catalogue *found;
    char languages[];
};

/* The optional parts of language_TERRITORY.codeset@modifier, from the least telling. */
enum { CODESET = 1, TERRITORY = 2, MODIFIER = 4, ALL_PARTS = 7 };

/* Copies the chosen parts of a name. Returns 0 if it lacks one of them. */
static int abridge(char *to, const char *name, int chosen)
{
    int part = 0, seen = 0;
    for (; *name; name++) {
        if (*name == '@')
            part = MODIFIER;
        else if (*name == '.' && part != MODIFIER)
            part = CODESET;
        else if (*name == '_' && !part)
            part = TERRITORY;
        seen |= part;
        if (!part || part & chosen)
            *to++ = *name;
    }
    *to = 0;
    return !(chosen & ~seen);
}

static struct catalogue *read_for(const struct domain *domain, int category, const char *language)
{
    const char *const pieces[] = {domain->directory, "/", language, "/", category_names[category],
                                  "/", domain->name, ".mo"};
    char path[PATH_MAX] = "";
    for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++)
        if (strlcat(path, pieces[i], sizeof path) >= sizeof path)
            return NULL;
    return __read_catalogue(path);
}

static struct catalogue *read_all(const struct domain *domain, int category, const char *list)
{
    struct catalogue *first = NULL, **end = &first;
    for (size_t length; *(list += strspn(list, ":")); list += length) {
        char name[NAME_MAX + 1], shorter[NAME_MAX + 1];
        length = strcspn(list, ":");
        if (length > NAME_MAX || *list == '.' || memchr(list, '/', length))
            continue;
        memcpy(name, list, length);
        name[length] = 0;
        if (is_c_locale(name))
            break;
        for (int chosen = ALL_PARTS; chosen >= 0; chosen--)
            if (abridge(shorter, name, chosen) && (*end = read_for(domain, category, shorter)))
                end = &(*end)->next;
    }
    return first;
}

struct catalogue *__find_catalogues(struct domain *domain, int category, const char *languages)
{
    struct search *s = domain->searches;
    while (s && (s->directory != domain->directory || s->category != category ||
                 strcmp(s->languages, languages)))
        s = s->next;
    if (!s) {
        if (!(s = malloc(sizeof *s + strlen(languages) + 1)))
            return NULL;
        *s = (struct search){domain->searches, domain->directory, category,
                             read_all(domain, category, languages)};
        strcpy(s->languages, languages);
        domain->searches = s;
    }
    return s->found;
}
