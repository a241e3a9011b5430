// A library that sorts the words of a text. It does no I/O, so it imports nothing.
//
//   weir cc -O2 -mexec-model=reactor -Wl,--export=malloc,--export=free sort.c -o sort.wasm
#include <stdlib.h>
#include <string.h>

static int compare(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

// Returns the words in order, or null. The caller frees both strings.
__attribute__((export_name("sort_words"))) char *sort_words(char *text)
{
    size_t size = strlen(text), count = 0;
    char **words = calloc(size / 2 + 1, sizeof *words);
    char *sorted = words ? calloc(size + 1, 1) : NULL;
    if (sorted) {
        for (char *word = strtok(text, " "); word; word = strtok(NULL, " "))
            words[count++] = word;
        qsort(words, count, sizeof *words, compare);
        char *end = sorted;
        for (size_t i = 0; i < count; i++)
            end = stpcpy(stpcpy(end, i ? " " : ""), words[i]);
    }
    free(words);
    return sorted;
}
