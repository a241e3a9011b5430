// What the module offers its host.
#include <stdlib.h>

#include "examples/library/words.h"

#define EXPORT(name) __attribute__((export_name(name)))

EXPORT("allocate") void *allocate(size_t size) { return malloc(size); }

// Counts the words of a text from allocate, and frees it. Returns -1 on failure.
EXPORT("count_words") long count_words_in(char *text, size_t size)
{
    FILE *stream = fmemopen(text, size, "r");
    long count = stream ? count_words(stream) : -1;
    if (stream)
        fclose(stream);
    free(text);
    return count;
}
