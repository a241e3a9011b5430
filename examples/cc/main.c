// Prints the greatest common divisor of its arguments.
#include <stdio.h>
#include <stdlib.h>

#include "examples/cc/gcd.h"

int main(int argc, char **argv)
{
    unsigned long divisor = 0;
    for (int i = 1; i < argc; i++)
        divisor = gcd(divisor, strtoul(argv[i], NULL, 10));
    printf("%lu\n", divisor);
}
