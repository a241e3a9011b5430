/* Prints the result of each intrinsic on edge and random inputs. The test writes cases.h. */
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <wasm_simd128.h>

typedef union {
    v128_t v128_t;
    int8_t int8_t[16];
    uint8_t uint8_t[16];
    int16_t int16_t[8];
    uint16_t uint16_t[8];
    int32_t int32_t[4];
    uint32_t uint32_t[4];
    int64_t int64_t[2];
    uint64_t uint64_t[2];
    float floats[4];
    double doubles[2];
} value;

#define CASE(id, ...) \
    __attribute__((noinline, export_name(#id))) void id(value *out, const value *in) { __VA_ARGS__; }
#include "cases.h"
#undef CASE

static const struct {
    const char *name;
    void (*run)(value *, const value *);
} cases[] = {
#define CASE(id, ...) {#id, id},
#include "cases.h"
};

static uint64_t state = 1;

static uint64_t next(void)
{
    state = state * 6364136223846793005 + 1442695040888963407;
    return state >> 32 | state << 32;
}

/* An integer at or beside 0, the limits of a width, or the limits of half of it. */
static uint64_t edge(int bits)
{
    uint64_t top = 1ULL << (bits - 1), half = 1ULL << (bits / 2 - 1);
    return (uint64_t[]){0, top, top / 2, half, -half, 2 * half}[next() % 6] + next() % 3 - 1;
}

static double real_edge(void)
{
    static const double edges[] = {0, 0.5, 1, 1.5, 2.5, 0x1p-149, 0x1p-1074, 0x1.fffffep30, 0x1p31 - 0.5,
                                   0x1p31, 0x1p32 - 1, 0x1p32, 0x1p23 + 0.5, 0x1.fffffep127, 1e300, INFINITY, NAN};
    double x = next() % 4 ? edges[next() % (sizeof edges / sizeof *edges)] : next() % 100000 / 7.0;
    return next() % 2 ? x : -x;
}

static void fill(value *v, int kind)
{
    for (int i = 0; i < 16; i++)
        switch (kind) {
        case 0: v->uint8_t[i] = next(); break;
        case 1: v->uint8_t[i] = edge(8); break;
        case 2: v->uint16_t[i % 8] = edge(16); break;
        case 3: v->uint32_t[i % 4] = edge(32); break;
        case 4: v->uint64_t[i % 2] = edge(64); break;
        case 5: v->floats[i % 4] = real_edge(); break;
        case 6: v->doubles[i % 2] = real_edge(); break;
        default: v->uint8_t[i] = next() % 16 ? 0 : next() % 40;
        }
}

/* Which NaN an arithmetic instruction yields depends on the order of its operands. */
static void tidy_nans(const char *name, value *v)
{
    if (!strstr(name, "add") && !strstr(name, "mul") && !strstr(name, "_min") && !strstr(name, "_max"))
        return;
    for (int i = 0; i < 4; i++)
        if (strstr(name, "_f32x4_") && isnan(v->floats[i]))
            v->floats[i] = NAN;
        else if (strstr(name, "_f64x2_") && isnan(v->doubles[i % 2]))
            v->doubles[i % 2] = NAN;
}

int main(void)
{
    static value inputs[256][3];
    for (int round = 0; round < 256; round++)
        for (int i = 0; i < 3; i++)
            fill(&inputs[round][i], round % 8);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        for (int round = 0; round < 256; round++) {
            value out[2] = {0};
            cases[i].run(out, inputs[round]);
            tidy_nans(cases[i].name, out);
            printf("%s %d: %llx %llx %llx\n", cases[i].name, round, out->uint64_t[0], out->uint64_t[1], out[1].uint64_t[0]);
        }
}
