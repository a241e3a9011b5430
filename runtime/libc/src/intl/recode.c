/* Translations in another encoding than their catalogue's. Each is converted when it is first asked for. */
#include "intl/intl.h"
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

struct recoding {
    struct recoding *next;
    const char *codeset;
    iconv_t converter;
    struct forms translations[];
};

static struct recoding *recoding_for(struct catalogue *c, const char *codeset)
{
    struct recoding *r = c->recodings;
    while (r && strcmp(r->codeset, codeset))
        r = r->next;
    if (!r && (r = calloc(1, sizeof *r + c->count * sizeof *r->translations))) {
        char target[64];
        strlcpy(target, codeset, sizeof target);
        strlcat(target, "//TRANSLIT", sizeof target);
        *r = (struct recoding){c->recodings, codeset, iconv_open(target, c->codeset)};
        c->recodings = r;
    }
    return r;
}

static struct forms convert(iconv_t converter, struct forms from)
{
    for (size_t capacity = from.size + 1; capacity > from.size; capacity *= 2) {
        char *text = malloc(capacity), *input = (char *)from.text, *output = text;
        size_t left = from.size, room = capacity - 1;
        iconv(converter, NULL, NULL, NULL, NULL);
        if (text && iconv(converter, &input, &left, &output, &room) != (size_t)-1) {
            *output = 0;
            return (struct forms){text, output - text};
        }
        int may_fit = text && errno == E2BIG;
        free(text);
        if (!may_fit)
            break;
    }
    return (struct forms){0};
}

struct forms __recoded_translation(struct catalogue *c, unsigned index, const char *codeset)
{
    if (!*c->codeset || !strcasecmp(c->codeset, codeset))
        return __translation(c, index);
    struct recoding *r = recoding_for(c, codeset);
    if (!r || r->converter == (iconv_t)-1)
        return (struct forms){0};
    if (!r->translations[index].text)
        r->translations[index] = convert(r->converter, __translation(c, index));
    return r->translations[index];
}
