/* A replaced string is never freed, since a caller of getenv may still hold it. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

extern char **environ;

/* The array that this file allocated last. The program may have pointed environ elsewhere. */
static char **owned;

static int has_name(const char *entry, const char *name, size_t length)
{
    return !strncmp(entry, name, length) && entry[length] == '=';
}

static int is_valid(const char *name)
{
    if (name && *name && !strchr(name, '='))
        return 1;
    errno = EINVAL;
    return 0;
}

static int install(char *entry, size_t name_length)
{
    size_t count = 0;
    for (; environ && environ[count]; count++) {
        if (has_name(environ[count], entry, name_length)) {
            environ[count] = entry;
            return 0;
        }
    }
    char **grown = malloc((count + 2) * sizeof *grown);
    if (!grown)
        return -1;
    memcpy(grown, environ, count * sizeof *grown);
    grown[count] = entry;
    grown[count + 1] = NULL;
    free(owned);
    environ = owned = grown;
    return 0;
}

int setenv(const char *name, const char *value, int overwrite)
{
    if (!is_valid(name))
        return -1;
    const char *old = getenv(name);
    if (old && (!overwrite || !strcmp(old, value)))
        return 0;
    size_t length = strlen(name);
    char *entry = malloc(length + strlen(value) + 2);
    if (!entry)
        return -1;
    memcpy(entry, name, length);
    entry[length] = '=';
    strcpy(entry + length + 1, value);
    if (install(entry, length) == 0)
        return 0;
    free(entry);
    return -1;
}

int unsetenv(const char *name)
{
    if (!is_valid(name))
        return -1;
    if (!environ)
        return 0;
    size_t length = strlen(name);
    char **kept = environ;
    for (char **entry = environ; *entry; entry++)
        if (!has_name(*entry, name, length))
            *kept++ = *entry;
    *kept = NULL;
    return 0;
}

int putenv(char *entry)
{
    const char *equals = strchr(entry, '=');
    return equals ? install(entry, equals - entry) : unsetenv(entry);
}

int clearenv(void)
{
    environ = NULL;
    return 0;
}
