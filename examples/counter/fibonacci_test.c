#include <stdio.h>

#include "examples/counter/counts.h"

static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int main(void)
{
    int result = fibonacci(10);
    printf("%d, after %ld calls\n", result, calls_of("fibonacci"));
    return result != 55 || calls_of("fibonacci") != 177 || calls_of("main") != 1;
}
