#ifndef EXAMPLES_LIBRARY_WORDS_H
#define EXAMPLES_LIBRARY_WORDS_H

#include <stdio.h>

// Counts the words that are left in a stream.
long count_words(FILE *stream);

#endif
