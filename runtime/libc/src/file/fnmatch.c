#include <ctype.h>
#include <fnmatch.h>
#include <string.h>
#include <wctype.h>

static int in_range(int c, int low, int high, int flags)
{
    if (!(flags & FNM_CASEFOLD))
        return low <= c && c <= high;
    return in_range(tolower(c), low, high, 0) || in_range(toupper(c), low, high, 0);
}

static int next_literal(const char **pattern, int flags)
{
    if (**pattern == '\\' && (*pattern)[1] && !(flags & FNM_NOESCAPE))
        ++*pattern;
    return (unsigned char)*(*pattern)++;
}

/* Tests c against the bracket expression that p is just inside. Returns its end, or NULL if it has
 * none. */
static const char *match_bracket(const char *p, int c, int flags, int *matched)
{
    int inverted = *p == '!' || *p == '^', found = 0;
    p += inverted;
    do {
        char name[8];
        const char *close = p[0] == '[' && p[1] == ':' ? strstr(p + 2, ":]") : NULL;
        if (!*p)
            return NULL;
        if (close && close - p - 2 < (int)sizeof name) {
            strlcpy(name, p + 2, close - p - 1);
            found |= c < 0x80 && iswctype(c, wctype(name));
            p = close + 2;
            continue;
        }
        int low = next_literal(&p, flags), high = low;
        if (p[0] == '-' && p[1] && p[1] != ']') {
            p++;
            high = next_literal(&p, flags);
        }
        found |= in_range(c, low, high, flags);
    } while (*p != ']');
    *matched = found != inverted;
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
        int matched = 0, c = (unsigned char)*p;
        const char *end;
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
            int literal = next_literal(&pattern, flags);
            matched = in_range(c, literal, literal, flags);
        }

        if (matched) {
            p++;
        } else if (after_star && is_ordinary(name, star_end, flags)) {
            pattern = after_star;
            p = ++star_end;
        } else {
            return FNM_NOMATCH;
        }
    }
}
