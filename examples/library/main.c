// Prints the number of words in each file.
#include "examples/library/words.h"

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "r");
        if (!file) {
            perror(argv[i]);
            return 1;
        }
        printf("%ld %s\n", count_words(file), argv[i]);
        fclose(file);
    }
}
