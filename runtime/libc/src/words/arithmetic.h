#ifndef WORDS_ARITHMETIC_H
#define WORDS_ARITHMETIC_H

#include <string.h>

/* Evaluates the shell's arithmetic, but for assignments. Reports whether it is valid. */
int __arithmetic(const char *text, long long *value);

/* The length of the name of a variable that starts a text. */
static inline size_t variable_length(const char *text)
{
    const char *letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
    return *text >= '0' && *text <= '9' ? 0 : strspn(text, letters);
}

/* Returns the value of the variable whose name has a length, or null. */
static inline const char *variable(const char *name, size_t length)
{
    extern char **environ;
    for (char **entry = environ; entry && *entry; entry++)
        if (!strncmp(*entry, name, length) && (*entry)[length] == '=')
            return *entry + length + 1;
    return NULL;
}

#endif
