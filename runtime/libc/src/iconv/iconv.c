#include "iconv/encoding.h"
#include "iconv/translit.h"
#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>

enum { SKIPS_INVALID = 1, DISCARDS = 2, SPELLS = 4 };

struct converter {
    struct encoding from, to; /* BY_MARK until the mark is read or written */
    struct encoding first_from, first_to;
    unsigned options;
};

/* Names are compared in capitals, and without their punctuation. */
static const struct {
    char name[12];
    struct encoding encoding;
} encodings[] = {
    {"UTF8", {UTF8}},
    {"ASCII", {ASCII}},
    {"USASCII", {ASCII}},
    {"ANSIX341968", {ASCII}},
    {"ISO646US", {ASCII}},
    {"ISO88591", {LATIN1}},
    {"LATIN1", {LATIN1}},
    {"L1", {LATIN1}},
    {"WINDOWS1252", {WINDOWS1252}},
    {"CP1252", {WINDOWS1252}},
    {"UCS2", {UCS2, LITTLE}},
    {"UCS2LE", {UCS2, LITTLE}},
    {"UCS2BE", {UCS2, BIG}},
    {"UTF16", {UTF16, BY_MARK}},
    {"UTF16LE", {UTF16, LITTLE}},
    {"UTF16BE", {UTF16, BIG}},
    {"UTF32", {UTF32, BY_MARK}},
    {"UTF32LE", {UTF32, LITTLE}},
    {"UTF32BE", {UTF32, BIG}},
    {"UCS4", {UTF32, BIG}},
    {"UCS4LE", {UTF32, LITTLE}},
    {"UCS4BE", {UTF32, BIG}},
    {"WCHART", {UTF32, LITTLE}},
};

static int is_named(const char *text, size_t length, const char *name)
{
    for (; length; length--, text++)
        if (!strchr("-_. ", *text) && toupper((unsigned char)*text) != *name++)
            return 0;
    return !*name;
}

/* Reads a name and the options after it. Returns 0 if any is unknown. */
static int parse_name(const char *text, struct encoding *encoding, unsigned *options)
{
    size_t length = strcspn(text, "/");
    int found = !length || is_named(text, length, "CHAR");
    *encoding = (struct encoding){MB_CUR_MAX == 1 ? ASCII : UTF8};
    for (size_t i = 0; !found && i < sizeof encodings / sizeof *encodings; i++) {
        found = is_named(text, length, encodings[i].name);
        *encoding = encodings[i].encoding;
    }
    for (text += length; *(text += strspn(text, "/,")); text += length) {
        length = strcspn(text, "/,");
        if (is_named(text, length, "IGNORE"))
            *options |= SKIPS_INVALID | DISCARDS;
        else if (is_named(text, length, "NONIDENTICALDISCARD"))
            *options |= DISCARDS;
        else if (is_named(text, length, "TRANSLIT"))
            *options |= SPELLS;
        else
            return 0;
    }
    return found;
}

iconv_t iconv_open(const char *to, const char *from)
{
    struct converter c = {0}, *copy;
    if (!parse_name(to, &c.to, &c.options) || !parse_name(from, &c.from, &c.options)) {
        errno = EINVAL;
        return (iconv_t)-1;
    }
    c.first_from = c.from;
    c.first_to = c.to;
    if (!(copy = malloc(sizeof c)))
        return (iconv_t)-1;
    *copy = c;
    return copy;
}

int iconv_close(iconv_t converter)
{
    if (converter == (iconv_t)-1) {
        errno = EBADF;
        return -1;
    }
    free(converter);
    return 0;
}

/* One step of a conversion. */
struct step {
    unsigned taken, length;
    int is_inexact;
    char bytes[(1 + LONGEST_SPELLING) * LONGEST_FORM];
};

/* Without a mark the input is big-endian, as Unicode says. Returns the length of the mark. */
static unsigned read_mark(struct encoding *e, const char *bytes)
{
    e->order = LITTLE;
    if (read_unit(*e, bytes) != BYTE_ORDER_MARK)
        e->order = BIG;
    return read_unit(*e, bytes) == BYTE_ORDER_MARK ? unit_size(*e) : 0;
}

/* Works out what the first character of the input becomes. Returns 0 or an errno value. */
static int convert(struct converter *c, const char *input, size_t size, struct step *step)
{
    if (c->from.order == BY_MARK && size >= unit_size(c->from) &&
        (step->taken = read_mark(&c->from, input)))
        return 0;
    unsigned character;
    int length = decode(c->from, input, size, &character);
    if (length < 0)
        return EINVAL;
    step->taken = length ? length : unit_size(c->from);
    if (!length)
        return c->options & SKIPS_INVALID ? 0 : EILSEQ;

    if (c->to.order == BY_MARK)
        step->length = write_unit(c->to, step->bytes, BYTE_ORDER_MARK);
    length = encode(c->to, step->bytes + step->length, character);
    step->length += length;
    step->is_inexact = !length;
    if (length || !(c->options & SPELLS))
        return length || (c->options & DISCARDS) ? 0 : EILSEQ;
    char text[LONGEST_SPELLING];
    for (unsigned i = 0, count = spell(text, character); i < count; i++)
        step->length += encode(c->to, step->bytes + step->length, text[i]);
    return 0;
}

size_t iconv(iconv_t converter, char **restrict input, size_t *restrict size,
             char **restrict output, size_t *restrict room)
{
    struct converter *c = converter;
    if (converter == (iconv_t)-1) {
        errno = EBADF;
        return -1;
    }
    if (!input || !*input) {
        c->from = c->first_from;
        c->to = c->first_to;
        return 0;
    }
    size_t inexact = 0;
    while (*size) {
        struct step step;
        step.length = step.is_inexact = 0;
        int error = convert(c, *input, *size, &step);
        if (error || step.length > *room) {
            errno = error ? error : E2BIG;
            return -1;
        }
        if (step.length && c->to.order == BY_MARK)
            c->to.order = LITTLE;
        for (unsigned i = 0; i < step.length; i++)
            *(*output)++ = step.bytes[i];
        *room -= step.length;
        *input += step.taken;
        *size -= step.taken;
        inexact += step.is_inexact;
    }
    return inexact;
}
