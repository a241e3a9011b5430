/* DES, by the tables of FIPS 46-3, which count bits from 1 at the most significant. */
#include "crypt/crypt.h"
#include <crypt.h>

static const unsigned char initial[] = {
    58, 50, 42, 34, 26, 18, 10, 2, 60, 52, 44, 36, 28, 20, 12, 4, 62, 54, 46, 38, 30, 22, 14, 6, 64,
    56, 48, 40, 32, 24, 16, 8, 57, 49, 41, 33, 25, 17, 9, 1, 59, 51, 43, 35, 27, 19, 11, 3, 61, 53,
    45, 37, 29, 21, 13, 5, 63, 55, 47, 39, 31, 23, 15, 7,
};
static const unsigned char key_choice[] = {
    57, 49, 41, 33, 25, 17, 9, 1, 58, 50, 42, 34, 26, 18, 10, 2, 59, 51, 43, 35, 27, 19, 11, 3, 60,
    52, 44, 36, 63, 55, 47, 39, 31, 23, 15, 7, 62, 54, 46, 38, 30, 22, 14, 6, 61, 53, 45, 37, 29,
    21, 13, 5, 28, 20, 12, 4,
};
static const unsigned char round_choice[] = {
    14, 17, 11, 24, 1, 5, 3, 28, 15, 6, 21, 10, 23, 19, 12, 4, 26, 8, 16, 7, 27, 20, 13, 2, 41, 52,
    31, 37, 47, 55, 30, 40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32,
};
static const unsigned char scatter[] = {
    16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13,
    30, 6, 22, 11, 4, 25,
};

/* A row has a digit for each column. */
static const uint64_t boxes[8][4] = {
    {0xe4d12fb83a6c5907, 0x0f74e2d1a6cb9538, 0x41e8d62bfc973a50, 0xfc8249175b3ea06d},
    {0xf18e6b34972dc05a, 0x3d47f28ec01a69b5, 0x0e7ba4d158c6932f, 0xd8a13f42b67c05e9},
    {0xa09e63f51dc7b428, 0xd709346a285ecbf1, 0xd6498f30b12c5ae7, 0x1ad069874fe3b52c},
    {0x7de3069a1285bc4f, 0xd8b56f03472c1ae9, 0xa690cb7df13e5284, 0x3f06a1d8945bc72e},
    {0x2c417ab6853fd0e9, 0xeb2c47d150fa3986, 0x421bad78f9c5630e, 0xb8c71e2d6f09a453},
    {0xc1af92680d34e75b, 0xaf427c9561de0b38, 0x9ef528c3704a1db6, 0x432c95fabe17608d},
    {0x4b2ef08d3c975a61, 0xd0b7491ae35c2f86, 0x14bdc37eaf680592, 0x6bd814a7950fe23c},
    {0xd2846fb1a93e50c7, 0x1fd8a374c56b0e92, 0x7b419ce206adf358, 0x21e74a8dfc90356b},
};

static uint64_t choose(uint64_t from, int width, const unsigned char *bits, int count)
{
    uint64_t chosen = 0;
    while (count--)
        chosen = chosen << 1 | (from >> (width - *bits++) & 1);
    return chosen;
}

static uint64_t round_key(uint64_t halves, int round)
{
    static const unsigned char turns[] = {1, 2, 4, 6, 8, 10, 12, 14, 15, 17, 19, 21, 23, 25, 27, 28};
    const uint64_t mask = (1 << 28) - 1, turn = turns[round];
    uint64_t high = halves >> 28, low = halves & mask;
    high = (high << turn | high >> (28 - turn)) & mask;
    low = (low << turn | low >> (28 - turn)) & mask;
    return choose(high << 28 | low, 56, round_choice, 48);
}

static uint32_t scramble(uint32_t half, uint64_t key, unsigned salt)
{
    uint64_t ring = (uint64_t)half << 33 | (uint64_t)half << 1 | half >> 31, wide = 0, result = 0;
    for (int i = 0; i < 8; i++)
        wide = wide << 6 | (ring >> (28 - 4 * i) & 63);
    for (int i = 0; i < 12; i++)
        if (salt >> i & (wide >> (47 - i) ^ wide >> (23 - i)) & 1)
            wide ^= 0x1000001ULL << (23 - i);
    for (int i = 0; i < 8; i++) {
        int six = (wide ^ key) >> (42 - 6 * i) & 63, row = (six >> 4 & 2) | (six & 1);
        result = result << 4 | (boxes[i][row] >> (60 - 4 * (six >> 1 & 15)) & 15);
    }
    return choose(result, 32, scatter, 32);
}

uint64_t __des(uint64_t block, uint64_t key, unsigned salt, int decrypts)
{
    key = choose(key, 64, key_choice, 56);
    block = choose(block, 64, initial, 64);
    for (int i = 0; i < 16; i++)
        block = block << 32 | (block >> 32 ^ scramble(block, round_key(key, decrypts ? 15 - i : i), salt));
    block = block << 32 | block >> 32;
    uint64_t result = 0;
    for (int i = 0; i < 64; i++)
        result |= (block >> (63 - i) & 1) << (64 - initial[i]);
    return result;
}

static uint64_t shared_key;

static uint64_t pack(const char *bits)
{
    uint64_t packed = 0;
    for (int i = 0; i < 64; i++)
        packed = packed << 1 | (bits[i] & 1);
    return packed;
}

void setkey(const char *bits)
{
    shared_key = pack(bits);
}

void encrypt(char bits[64], int decrypts)
{
    uint64_t block = __des(pack(bits), shared_key, 0, decrypts);
    for (int i = 0; i < 64; i++)
        bits[i] = block >> (63 - i) & 1;
}
