#include <errno.h>
#include <fnmatch.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

/* A byte that is no part of a character counts as one of its own, from this number up. */
enum { STRAY_BYTE = 0x110000 };

static int next_character(const char **text)
{
    wchar_t c = (unsigned char)**text;
    int length = 1, error = errno;
    if (c >= 0x80 && (length = mbrtowc(&c, *text, strnlen(*text, 4), &(mbstate_t){0})) < 0) {
        c = STRAY_BYTE + (unsigned char)**text;
        length = 1;
        errno = error;
    }
    *text += length;
    return c;
}

static int in_range(int c, int low, int high, int flags)
{
    if (!(flags & FNM_CASEFOLD) || c >= STRAY_BYTE)
        return low <= c && c <= high;
    return in_range(towlower(c), low, high, 0) || in_range(towupper(c), low, high, 0);
}

/* Reads one character of a bracket expression, which may be written [.c.] or [=c=]. A backslash
 * is an ordinary character there. */
static int next_member(const char **pattern)
{
    const char *p = *pattern, *end = p + 2;
    if (p[0] == '[' && (p[1] == '.' || p[1] == '=') && p[2]) {
        int c = next_character(&end);
        if (end[0] == p[1] && end[1] == ']') {
            *pattern = end + 2;
            return c;
        }
    }
    return next_character(pattern);
}

/* Returns the end of the [:class:] at p, or NULL if there is none. One that is unknown or
 * unfinished is 0. */
static const char *read_class(const char *p, wctype_t *class)
{
    if (p[0] != '[' || p[1] != ':')
        return NULL;
    char name[8] = "";
    size_t length = 0;
    for (p += 2; islower((unsigned char)p[length]);)
        length++;
    int finished = p[length] == ':' && p[length + 1] == ']';
    *class = wctype(memcpy(name, p, finished && length < sizeof name ? length : 0));
    return finished ? p + length + 2 : p;
}

/* Tests c against the bracket expression that p is just inside. Returns its end, or NULL if it has
 * none. */
static const char *match_bracket(const char *p, int c, int flags, int *matched)
{
    int inverted = *p == '!' || *p == '^', found = 0, valid = 1;
    p += inverted;
    do {
        wctype_t class;
        const char *after_class = read_class(p, &class);
        if (!*p)
            return NULL;
        if (after_class) {
            valid &= class != 0;
            found |= c < STRAY_BYTE && iswctype(c, class);
            p = after_class;
            continue;
        }
        int low = next_member(&p), high = low;
        if (p[0] == '-' && p[1] && p[1] != ']') {
            p++;
            high = next_member(&p);
        }
        found |= in_range(c, low, high, flags);
    } while (*p != ']');
    *matched = valid && found != inverted;
    return p + 1;
}

/* Whether a wildcard may stand for the character at p. */
static int is_ordinary(const char *name, const char *p, int flags)
{
    int in_path = flags & FNM_PATHNAME;
    if (*p == '.' && (flags & FNM_PERIOD))
        return p != name && !(in_path && p[-1] == '/');
    return *p && !(*p == '/' && in_path);
}

/* After a mismatch, only the latest star needs to take one more character. */
int fnmatch(const char *pattern, const char *name, int flags)
{
    const char *p = name, *after_star = NULL, *star_end = NULL;
    for (;;) {
        const char *end, *next = p;
        int matched = 0, c = next_character(&next);
        if (*pattern == '*') {
            if (c == '.' && !is_ordinary(name, p, flags))
                return FNM_NOMATCH;
            after_star = ++pattern;
            star_end = p;
            continue;
        }
        if (!*pattern) {
            if (!c || (c == '/' && (flags & FNM_LEADING_DIR)))
                return 0;
        } else if (*pattern == '?') {
            pattern++;
            matched = is_ordinary(name, p, flags);
        } else if (*pattern == '[' && (end = match_bracket(pattern + 1, c, flags, &matched))) {
            pattern = end;
            matched &= is_ordinary(name, p, flags);
        } else {
            pattern += *pattern == '\\' && pattern[1] && !(flags & FNM_NOESCAPE);
            int literal = next_character(&pattern);
            matched = in_range(c, literal, literal, flags);
        }

        if (matched) {
            p = next;
        } else if (after_star && is_ordinary(name, star_end, flags)) {
            pattern = after_star;
            next_character(&star_end);
            p = star_end;
        } else {
            return FNM_NOMATCH;
        }
    }
}
