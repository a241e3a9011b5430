#include <string.h>

extern char **environ;

/* Null unless the program can mark the environment as out of date. */
__attribute__((weak)) void __wasilibc_ensure_environ(void);

char *getenv(const char *name)
{
    if (__wasilibc_ensure_environ)
        __wasilibc_ensure_environ();
    size_t length = strlen(name);
    for (char **entry = environ; entry && *entry; entry++)
        if (!strncmp(*entry, name, length) && (*entry)[length] == '=')
            return *entry + length + 1;
    return NULL;
}

/* A program never has more rights than its user. */
char *secure_getenv(const char *name)
{
    return getenv(name);
}
