/* Translated messages. A program may keep any string that it is given, so nothing here is freed. */
#ifndef INTL_INTL_H
#define INTL_INTL_H

#include <stddef.h>

struct domain {
    struct domain *next;
    const char *directory, *codeset; /* the second may be null */
    struct search *searches;         /* those made so far */
    char name[];
};

/* Finds or makes a domain: with a null name, the current one. Returns null if memory is out. */
struct domain *__text_domain(const char *name);

/* A .mo file, all of whose strings are known to lie within it and to be terminated. */
struct catalogue {
    struct catalogue *next; /* to try for a message that this one lacks */
    struct recoding *recodings;
    const char *plural_forms; /* that field of the header, or null */
    char codeset[32];         /* empty if the header names none */
    unsigned count, originals, translations;
    int is_swapped;
    char file[];
};

/* The plural forms of a translation. Each ends in a zero byte, and the size leaves out the last of those. */
struct forms {
    const char *text;
    size_t size;
};

/* Returns the first catalogue for a list of languages such as "pt_BR:es", or null. */
struct catalogue *__find_catalogues(struct domain *domain, int category, const char *languages);

/* Returns null if the file is missing or damaged. */
struct catalogue *__read_catalogue(const char *path);

/* Returns the index of a message, or -1. */
int __find_message(const struct catalogue *catalogue, const char *original);

struct forms __translation(const struct catalogue *catalogue, unsigned index);

/* The same in another encoding, whose name must last. The text is null if it cannot be converted. */
struct forms __recoded_translation(struct catalogue *catalogue, unsigned index, const char *codeset);

/* Chooses the form for n by a field such as "Plural-Forms: nplurals=2; plural=n>1;". If that is
 * null or faulty, the rule is that of English. */
unsigned long __plural_form(const char *field, unsigned long n);

#endif
