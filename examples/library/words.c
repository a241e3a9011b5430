#include "examples/library/words.h"

#include <ctype.h>

long count_words(FILE *stream)
{
    long count = 0;
    for (int previous = ' ', c; (c = getc(stream)) != EOF; previous = c)
        count += isspace(previous) && !isspace(c);
    return count;
}
