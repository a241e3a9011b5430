#include "examples/library/words.h"

int main(void)
{
    FILE *file = fopen("examples/library/pangram.txt", "r");
    long count = file ? count_words(file) : -1;
    printf("counted %ld words\n", count);
    return count != 9;
}
