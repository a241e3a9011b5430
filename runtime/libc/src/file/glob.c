#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct search {
    glob_t *found;
    size_t capacity;
    int flags;
    int (*on_error)(const char *, int);
    char path[PATH_MAX + 1]; /* with room for the mark of a directory */
};

static int is_escape(const struct search *s, const char *p)
{
    return *p == '\\' && p[1] && !(s->flags & GLOB_NOESCAPE);
}

static int add(struct search *s, const char *path)
{
    glob_t *found = s->found;
    size_t used = found->gl_offs + found->gl_pathc;
    if (used + 2 > s->capacity) {
        char **grown = reallocarray(found->gl_pathv, used + 1, 2 * sizeof *grown);
        if (!grown)
            return GLOB_NOSPACE;
        found->gl_pathv = grown;
        s->capacity = 2 * (used + 1);
    }
    if (!(found->gl_pathv[used] = strdup(path)))
        return GLOB_NOSPACE;
    found->gl_pathv[used + 1] = NULL;
    found->gl_pathc++;
    return 0;
}

static int add_if_present(struct search *s, size_t length)
{
    struct stat status;
    if (!length || lstat(s->path, &status))
        return 0;
    if ((s->flags & GLOB_MARK) && s->path[length - 1] != '/' && !stat(s->path, &status) &&
        S_ISDIR(status.st_mode))
        strcpy(s->path + length, "/");
    return add(s, s->path);
}

static int expand(struct search *s, size_t length, char *pattern);

/* Goes on from each entry of the path's directory that matches the pattern's first component. */
static int expand_entries(struct search *s, size_t length, char *pattern)
{
    struct dirent **entries;
    int count = scandir(length ? s->path : ".", &entries, NULL, NULL), result = 0;
    if (count < 0) {
        if (errno == ENOMEM)
            return GLOB_NOSPACE;
        if (errno == ENOTDIR)
            return 0;
        if (length > 1)
            s->path[length - 1] = 0;
        int stop = s->on_error && s->on_error(length ? s->path : ".", errno);
        return stop || (s->flags & GLOB_ERR) ? GLOB_ABORTED : 0;
    }
    char *rest = pattern + strcspn(pattern, "/"), separator = *rest;
    int flags = (s->flags & GLOB_NOESCAPE ? FNM_NOESCAPE : 0) |
                ((s->flags & GLOB_PERIOD) && !separator ? 0 : FNM_PERIOD);
    for (int i = 0; i < count; free(entries[i++])) {
        const char *name = entries[i]->d_name;
        *rest = 0;
        int matched = !result && !fnmatch(pattern, name, flags);
        *rest = separator;
        if (!matched || length + strlen(name) >= PATH_MAX)
            continue;
        struct stat status;
        size_t end = stpcpy(s->path + length, name) - s->path;
        if (!separator || (!stat(s->path, &status) && S_ISDIR(status.st_mode)))
            result = expand(s, end, rest);
    }
    free(entries);
    return result;
}

/* Adds the files that match the pattern after the first bytes of the path. */
static int expand(struct search *s, size_t length, char *pattern)
{
    size_t end = length;
    for (char *p = pattern; *p; p++) {
        if (strchr("*?[", *p)) {
            s->path[length] = 0;
            return expand_entries(s, length, pattern);
        }
        if (end == PATH_MAX - 1)
            return 0;
        p += is_escape(s, p);
        s->path[end++] = *p;
        if (*p == '/') {
            pattern = p + 1;
            length = end;
        }
    }
    s->path[end] = 0;
    return add_if_present(s, end);
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static int expand_sorted(struct search *s, char *pattern)
{
    glob_t *found = s->found;
    size_t before = found->gl_pathc, length = 0;
    const char *home;
    if ((s->flags & GLOB_TILDE) && pattern[0] == '~' && (!pattern[1] || pattern[1] == '/') &&
        (home = getenv("HOME")) && strlen(home) < PATH_MAX) {
        length = stpcpy(s->path, home) - s->path;
        pattern++;
    }
    int result = expand(s, length, pattern);
    if (!(s->flags & GLOB_NOSORT))
        qsort(found->gl_pathv + found->gl_offs + before, found->gl_pathc - before, sizeof(char *),
              compare_paths);
    return result;
}

/* The comma or brace that ends an alternative, or NULL. */
static const char *alternative_end(const struct search *s, const char *p)
{
    for (int depth = 0; *p; p += 1 + is_escape(s, p)) {
        if (!depth && (*p == ',' || *p == '}'))
            return p;
        depth += (*p == '{') - (*p == '}');
    }
    return NULL;
}

static int expand_braces(struct search *s, const char *pattern)
{
    const char *open = pattern, *close = NULL;
    while (*open && *open != '{')
        open += 1 + is_escape(s, open);
    if (*open && (s->flags & GLOB_BRACE)) {
        for (close = open; close && *close != '}';)
            close = alternative_end(s, close + 1);
    }
    char *copy = strdup(pattern);
    if (!copy)
        return GLOB_NOSPACE;
    int result = close ? 0 : expand_sorted(s, copy);
    for (const char *p = open, *end; close && p != close && !result; p = end) {
        end = alternative_end(s, ++p);
        char *middle = memcpy(copy + (open - pattern), p, end - p);
        strcpy(middle + (end - p), close + 1);
        result = expand_braces(s, copy);
    }
    free(copy);
    return result;
}

int glob(const char *restrict pattern, int flags, int (*on_error)(const char *, int),
         glob_t *restrict found)
{
    if (!(flags & GLOB_APPEND))
        *found = (glob_t){.gl_offs = flags & GLOB_DOOFFS ? found->gl_offs : 0};
    if (!found->gl_pathv && !(found->gl_pathv = calloc(found->gl_offs + 1, sizeof(char *))))
        return GLOB_NOSPACE;
    struct search s = {found, 0, flags, on_error};
    size_t before = found->gl_pathc;
    int result = expand_braces(&s, pattern);
    if (result || found->gl_pathc > before)
        return result;
    if (flags & GLOB_NOCHECK)
        return add(&s, pattern);
    if (!before && !found->gl_offs)
        globfree(found);
    return GLOB_NOMATCH;
}

void globfree(glob_t *found)
{
    while (found->gl_pathc)
        free(found->gl_pathv[found->gl_offs + --found->gl_pathc]);
    free(found->gl_pathv);
    found->gl_pathv = NULL;
}
