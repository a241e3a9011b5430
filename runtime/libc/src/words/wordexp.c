/* A field is gathered as a pattern, in which a backslash marks each character that was quoted. */
#include "words/arithmetic.h"
#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <wordexp.h>

enum { DEEPEST = 100 };

/* Where text goes: to fields, to one string, or nowhere. */
struct output {
    enum { FIELDS, STRING, NOWHERE } kind;
    char *text;
    size_t length;
    int started;     /* there is a field, even if it is empty */
    int after_space; /* white space of IFS has just ended one */
};

struct expansion {
    const char *next;
    wordexp_t *words;
    int flags, error, depth;
};

static void walk(struct expansion *e, struct output *out, char closer, int quoted);

static void fail(struct expansion *e, int error)
{
    e->error = e->error ? e->error : error;
}

static void push(struct expansion *e, struct output *out, char c)
{
    /* The room doubles whenever the length reaches a power of two. */
    char *text = out->length & (out->length - 1) ? out->text : realloc(out->text, 2 * out->length + 2);
    if (!text)
        return fail(e, WRDE_NOSPACE);
    out->text = text;
    text[out->length++] = c;
    text[out->length] = 0;
}

static char *pattern_of(const struct output *out)
{
    return out->length ? out->text : "";
}

static char *unquote(char *pattern)
{
    char *from = pattern, *to = pattern;
    while (*from) {
        from += *from == '\\';
        *to++ = *from++;
    }
    if (to != from)
        *to = 0;
    return pattern;
}

static void add_word(struct expansion *e, const char *word)
{
    wordexp_t *w = e->words;
    size_t at = w->we_offs + w->we_wordc;
    char **list = reallocarray(w->we_wordv, at + 2, sizeof *list);
    if (list)
        w->we_wordv = list;
    if (!list || !(list[at] = strdup(word)))
        return fail(e, WRDE_NOSPACE);
    list[at + 1] = NULL;
    w->we_wordc++;
}

static void end_field(struct expansion *e, struct output *out)
{
    char *pattern = pattern_of(out);
    glob_t found;
    int status = strpbrk(pattern, "*?[") ? glob(pattern, 0, NULL, &found) : GLOB_NOMATCH;
    if (status == GLOB_NOSPACE)
        fail(e, WRDE_NOSPACE);
    if (status) {
        add_word(e, unquote(pattern));
    } else {
        for (size_t i = 0; i < found.gl_pathc; i++)
            add_word(e, found.gl_pathv[i]);
        globfree(&found);
    }
    out->length = out->started = 0;
}

static void put(struct expansion *e, struct output *out, char c, int quoted)
{
    if (out->kind == NOWHERE)
        return;
    if (c == '\\' || (quoted && strchr("*?[", c)))
        push(e, out, '\\');
    push(e, out, c);
    out->started = 1;
}

/* Puts a character that an expansion gave, and which may therefore divide fields. */
static void put_expanded(struct expansion *e, struct output *out, char c, int quoted)
{
    const char *separators = variable("IFS", 3);
    if (quoted || out->kind != FIELDS || !strchr(separators ? separators : " \t\n", c))
        return put(e, out, c, quoted);
    int is_space = strchr(" \t\n", c) != NULL;
    if (out->started || (!is_space && !out->after_space)) {
        end_field(e, out);
        out->after_space = is_space;
    }
    out->after_space &= is_space;
}

static void put_value(struct expansion *e, struct output *out, const char *value, int quoted)
{
    while (value && *value)
        put_expanded(e, out, *value++, quoted);
}

static void put_number(struct expansion *e, struct output *out, long long number, int quoted)
{
    char digits[24];
    sprintf(digits, "%lld", number);
    put_value(e, out, digits, quoted);
}

/* Expands the text up to a closer, unless it is not wanted. The caller frees the result's text. */
static struct output gather(struct expansion *e, char closer, int quoted, int wanted)
{
    struct output string = {wanted ? STRING : NOWHERE};
    walk(e, &string, closer, quoted);
    return string;
}

static void arithmetic(struct expansion *e, struct output *out, int quoted)
{
    struct output sum = gather(e, ')', 1, out->kind != NOWHERE);
    long long value = 0;
    if (e->error || *e->next != ')' ||
        (out->kind != NOWHERE && !__arithmetic(unquote(pattern_of(&sum)), &value)))
        fail(e, WRDE_SYNTAX);
    else
        e->next++;
    put_number(e, out, value, quoted);
    free(sum.text);
}

/* Puts a value without the start, for #, or the end that matches the pattern which follows. */
static void trim(struct expansion *e, struct output *out, const char *value, char how, int quoted)
{
    int longest = *e->next == how;
    e->next += longest;
    struct output pattern = gather(e, '}', 0, out->kind != NOWHERE);
    char *copy = strdup(value ? value : ""), *rest = copy;
    size_t length = copy ? strlen(copy) : 0;
    for (size_t i = 0; copy && i <= length; i++) {
        size_t size = longest ? length - i : i, cut = how == '#' ? size : length - size;
        char saved = copy[cut];
        copy[cut] = how == '#' ? 0 : saved;
        int matches = !fnmatch(pattern_of(&pattern), how == '#' ? copy : copy + cut, 0);
        copy[cut] = matches && how == '%' ? 0 : saved;
        if (matches) {
            rest += how == '#' ? cut : 0;
            break;
        }
    }
    if (!copy)
        fail(e, WRDE_NOSPACE);
    put_value(e, out, rest, quoted);
    free(copy);
    free(pattern.text);
}

/* The forms with = and ?, for a variable that lacks a value. */
static void supply(struct expansion *e, struct output *out, const char *name, size_t length, char how,
                   int quoted)
{
    struct output word = gather(e, '}', quoted, 1);
    char *key = strndup(name, length), *text = unquote(pattern_of(&word));
    if (how == '?' && e->flags & WRDE_SHOWERR && !e->error)
        fprintf(stderr, "%.*s: %s\n", (int)length, name, *text ? text : "parameter null or not set");
    if (how == '?')
        fail(e, WRDE_BADVAL);
    if (!e->error && (!key || setenv(key, text, 1)))
        fail(e, WRDE_NOSPACE);
    put_value(e, out, text, quoted);
    free(key);
    free(word.text);
}

static void parameter(struct expansion *e, struct output *out, int quoted)
{
    int braced = *e->next == '{', counts = braced && e->next[1] == '#';
    const char *name = e->next + braced + counts;
    size_t length = variable_length(name);
    if (!length)
        return braced ? fail(e, WRDE_SYNTAX) : put(e, out, '$', 1);
    const char *value = variable(name, length);
    e->next = name + length;
    int colon = braced && *e->next == ':', has_value = value && (*value || !colon);
    char how = braced ? e->next[colon] : '}';
    if (!how || !strchr(counts ? "}" : colon ? "-=?+" : "}-=?+#%", how) || (counts && colon))
        return fail(e, WRDE_SYNTAX);
    e->next += braced + colon;
    if (!value && strchr("}#%", how) && e->flags & WRDE_UNDEF && out->kind != NOWHERE)
        return fail(e, WRDE_BADVAL);

    if (counts) {
        size_t count = value ? mbstowcs(NULL, value, 0) : 0;
        put_number(e, out, count == (size_t)-1 ? strlen(value) : count, quoted);
    } else if (how == '}') {
        put_value(e, out, value, quoted);
    } else if (how == '#' || how == '%') {
        trim(e, out, value, how, quoted);
    } else if (out->kind == NOWHERE || has_value != (how == '+')) {
        gather(e, '}', quoted, 0);
        put_value(e, out, value, quoted);
    } else if (how == '+' || how == '-') {
        walk(e, out, '}', quoted);
    } else {
        supply(e, out, name, length, how, quoted);
    }
}

static void dollar(struct expansion *e, struct output *out, int quoted)
{
    if (*e->next != '(')
        return parameter(e, out, quoted);
    if (e->next[1] != '(')
        return fail(e, WRDE_CMDSUB);
    e->next += 2;
    arithmetic(e, out, quoted);
}

static void single_quotes(struct expansion *e, struct output *out)
{
    const char *end = strchr(e->next, '\'');
    if (!end)
        return fail(e, WRDE_SYNTAX);
    for (out->started = 1; e->next < end; e->next++)
        put(e, out, *e->next, 1);
    e->next++;
}

static void backslash(struct expansion *e, struct output *out, char closer, int quoted)
{
    char c = *e->next;
    if (!c)
        return fail(e, WRDE_SYNTAX);
    if (quoted && c != closer && !strchr("$`\"\\\n", c))
        return put(e, out, '\\', 1);
    if (*e->next++ != '\n')
        put(e, out, c, 1);
}

/* Expands the text up to a closer, and passes that. */
static void walk(struct expansion *e, struct output *out, char closer, int quoted)
{
    if (e->depth == DEEPEST)
        return fail(e, WRDE_NOSPACE);
    e->depth++;
    int open = 0; /* parentheses */
    for (const char *word = e->next, *home; !e->error && (*e->next != closer || open);) {
        char c = *e->next++;
        open += closer == ')' ? (c == '(') - (c == ')') : 0;
        if (!c) {
            fail(e, WRDE_SYNTAX);
        } else if (c == '$') {
            dollar(e, out, quoted);
        } else if (c == '`') {
            fail(e, WRDE_CMDSUB);
        } else if (c == '\\') {
            backslash(e, out, closer, quoted);
        } else if (c == '"') {
            out->started = 1;
            walk(e, out, '"', 1);
        } else if (c == '\'' && !quoted) {
            single_quotes(e, out);
        } else if (c == '~' && !quoted && e->next - 1 == word && strchr(closer ? "/}" : "/ \t", *e->next) &&
                   (home = variable("HOME", 4))) {
            put_value(e, out, home, 1);
        } else if (closer) {
            put_expanded(e, out, c, quoted);
        } else if (c == ' ' || c == '\t') {
            if (out->started)
                end_field(e, out);
            out->after_space = 0;
            word = e->next;
        } else if (strchr("\n|&;<>(){}", c)) {
            fail(e, WRDE_BADCHAR);
        } else {
            put(e, out, c, 0);
        }
    }
    e->next += closer && !e->error;
    e->depth--;
}

static void drop_words(wordexp_t *words, size_t kept)
{
    while (words->we_wordc > kept) {
        char **last = words->we_wordv + words->we_offs + --words->we_wordc;
        free(*last);
        *last = NULL;
    }
}

void wordfree(wordexp_t *words)
{
    drop_words(words, 0);
    free(words->we_wordv);
    words->we_wordv = NULL;
}

int wordexp(const char *restrict text, wordexp_t *restrict words, int flags)
{
    if (flags & WRDE_REUSE)
        wordfree(words);
    int is_new = !(flags & WRDE_APPEND) || !words->we_wordv;
    if (is_new) {
        size_t offset = flags & WRDE_DOOFFS ? words->we_offs : 0;
        *words = (wordexp_t){0, offset + 1 ? calloc(offset + 1, sizeof(char *)) : NULL, offset};
        if (!words->we_wordv)
            return WRDE_NOSPACE;
    }
    size_t before = words->we_wordc;
    struct expansion e = {text, words, flags};
    struct output out = {FIELDS};
    walk(&e, &out, 0, 0);
    if (out.started && !e.error)
        end_field(&e, &out);
    free(out.text);
    if (e.error && e.error != WRDE_NOSPACE)
        is_new ? wordfree(words) : drop_words(words, before);
    return e.error;
}
