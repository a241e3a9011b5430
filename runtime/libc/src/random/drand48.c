/* The 48-bit generator whose constants POSIX fixes. */
#include <stdint.h>

#define STANDARD_MULTIPLIER 0x5deece66dULL
#define STANDARD_ADDEND 0xb

static unsigned short state[3];
static uint64_t multiplier = STANDARD_MULTIPLIER, addend = STANDARD_ADDEND;

static uint64_t load(const unsigned short parts[3])
{
    return parts[0] | (uint64_t)parts[1] << 16 | (uint64_t)parts[2] << 32;
}

static void store(unsigned short parts[3], uint64_t value)
{
    parts[0] = value;
    parts[1] = value >> 16;
    parts[2] = value >> 32;
}

static uint64_t advance(unsigned short parts[3])
{
    uint64_t value = (load(parts) * multiplier + addend) & ((1ULL << 48) - 1);
    store(parts, value);
    return value;
}

static void restart(uint64_t value)
{
    store(state, value);
    multiplier = STANDARD_MULTIPLIER;
    addend = STANDARD_ADDEND;
}

double erand48(unsigned short parts[3])
{
    return (int64_t)advance(parts) * 0x1p-48;
}

long nrand48(unsigned short parts[3])
{
    return advance(parts) >> 17;
}

long jrand48(unsigned short parts[3])
{
    return (int32_t)(advance(parts) >> 16);
}

double drand48(void)
{
    return (int64_t)advance(state) * 0x1p-48;
}

long lrand48(void)
{
    return advance(state) >> 17;
}

long mrand48(void)
{
    return (int32_t)(advance(state) >> 16);
}

void srand48(long seed)
{
    restart((uint64_t)(uint32_t)seed << 16 | 0x330e);
}

unsigned short *seed48(unsigned short seed[3])
{
    static unsigned short previous[3];
    uint64_t value = load(seed);
    store(previous, load(state));
    restart(value);
    return previous;
}

void lcong48(unsigned short parameters[7])
{
    store(state, load(parameters));
    multiplier = load(parameters + 3);
    addend = parameters[6];
}
