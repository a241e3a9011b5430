#include <stdio.h>

int main(int argc, char **argv)
{
#ifdef __OPTIMIZE__
    printf("%*s\n", argc, "optimised");
#endif
#ifndef NDEBUG
    printf("%*s\n", argc, "asserts");
#endif
}
