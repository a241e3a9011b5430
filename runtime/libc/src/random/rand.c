/* A linear congruential generator modulo 2^64 with Knuth's MMIX constants. Only the high bits,
 * which have long periods, are used. */
#include <errno.h>
#include <stddef.h>

static unsigned long long rand_state = 1;

/* The state of random is the first eight bytes of an array, which need not be aligned. */
static char first_array[sizeof rand_state] = {1}, *random_array = first_array;

static inline int advance(unsigned long long *state)
{
    *state = *state * 6364136223846793005ULL + 1442695040888963407ULL;
    return *state >> 33;
}

int rand(void)
{
    return advance(&rand_state);
}

void srand(unsigned seed)
{
    rand_state = seed;
}

long random(void)
{
    unsigned long long state;
    __builtin_memcpy(&state, random_array, sizeof state);
    int result = advance(&state);
    __builtin_memcpy(random_array, &state, sizeof state);
    return result;
}

void srandom(unsigned seed)
{
    __builtin_memcpy(random_array, &(unsigned long long){seed}, sizeof first_array);
}

char *setstate(char *array)
{
    char *before = random_array;
    random_array = array;
    return before;
}

char *initstate(unsigned seed, char *array, size_t size)
{
    if (size < sizeof first_array) {
        errno = EINVAL;
        return NULL;
    }
    char *before = setstate(array);
    srandom(seed);
    return before;
}

int rand_r(unsigned *seed)
{
    unsigned long long state = *seed;
    int result = advance(&state);
    *seed = state;
    return result;
}
