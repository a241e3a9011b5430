/* A linear congruential generator modulo 2^64 with Knuth's MMIX constants. Only the high bits,
 * which have long periods, are used. */

static unsigned long long rand_state = 1, random_state = 1;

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
    return advance(&random_state);
}

void srandom(unsigned seed)
{
    random_state = seed;
}

int rand_r(unsigned *seed)
{
    unsigned long long state = *seed;
    int result = advance(&state);
    *seed = state;
    return result;
}
