/* The fills that must happen, even just before their memory is freed. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static volatile uintptr_t where;

/* Weir's free leaves the middle of a block as it is. */
static int after(int way)
{
    char *key = malloc(64);
    where = (uintptr_t)key;
    ((volatile char *)key)[32] = 's';
    if (way == 0)
        explicit_bzero(key, 64);
    else if (way == 1)
        memset_explicit(key, 1, 64);
    else
        explicit_memset(key, 2, 64);
    free(key);
    return ((volatile char *)where)[32];
}

int main(void)
{
    char text[] = "secret";
    printf("%d %d %d ", after(0), after(1), after(2));
    printf("%s ", (char *)memset_explicit(text, '-', 2));
    printf("%s\n", (char *)explicit_memset(text + 1, '+', 2));
    return 0;
}
