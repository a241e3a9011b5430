/* MD5 of RFC 1321, and SHA-2 of FIPS 180-4. SHA-256 takes the upper halves of SHA-512's constants. */
#include "crypt/crypt.h"

/* The fractions of the square roots and of the cube roots of the first primes. */
static const uint64_t square_roots[] = {
    0x6a09e667f3bcc908, 0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1,
    0x510e527fade682d1, 0x9b05688c2b3e6c1f, 0x1f83d9abfb41bd6b, 0x5be0cd19137e2179,
};
static const uint64_t cube_roots[] = {
    0x428a2f98d728ae22, 0x7137449123ef65cd, 0xb5c0fbcfec4d3b2f, 0xe9b5dba58189dbbc,
    0x3956c25bf348b538, 0x59f111f1b605d019, 0x923f82a4af194f9b, 0xab1c5ed5da6d8118,
    0xd807aa98a3030242, 0x12835b0145706fbe, 0x243185be4ee4b28c, 0x550c7dc3d5ffb4e2,
    0x72be5d74f27b896f, 0x80deb1fe3b1696b1, 0x9bdc06a725c71235, 0xc19bf174cf692694,
    0xe49b69c19ef14ad2, 0xefbe4786384f25e3, 0x0fc19dc68b8cd5b5, 0x240ca1cc77ac9c65,
    0x2de92c6f592b0275, 0x4a7484aa6ea6e483, 0x5cb0a9dcbd41fbd4, 0x76f988da831153b5,
    0x983e5152ee66dfab, 0xa831c66d2db43210, 0xb00327c898fb213f, 0xbf597fc7beef0ee4,
    0xc6e00bf33da88fc2, 0xd5a79147930aa725, 0x06ca6351e003826f, 0x142929670a0e6e70,
    0x27b70a8546d22ffc, 0x2e1b21385c26c926, 0x4d2c6dfc5ac42aed, 0x53380d139d95b3df,
    0x650a73548baf63de, 0x766a0abb3c77b2a8, 0x81c2c92e47edaee6, 0x92722c851482353b,
    0xa2bfe8a14cf10364, 0xa81a664bbc423001, 0xc24b8b70d0f89791, 0xc76c51a30654be30,
    0xd192e819d6ef5218, 0xd69906245565a910, 0xf40e35855771202a, 0x106aa07032bbd1b8,
    0x19a4c116b8d2d0c8, 0x1e376c085141ab53, 0x2748774cdf8eeb99, 0x34b0bcb5e19b48a8,
    0x391c0cb3c5c95a63, 0x4ed8aa4ae3418acb, 0x5b9cca4f7763e373, 0x682e6ff3d6b2b8a3,
    0x748f82ee5defb2fc, 0x78a5636f43172f60, 0x84c87814a1f0ab72, 0x8cc702081a6439ec,
    0x90befffa23631e28, 0xa4506cebde82bde9, 0xbef9a3f7b2c67915, 0xc67178f2e372532b,
    0xca273eceea26619c, 0xd186b8c721c0c207, 0xeada7dd6cde0eb1e, 0xf57d4f7fee6ed178,
    0x06f067aa72176fba, 0x0a637dc5a2c898a6, 0x113f9804bef90dae, 0x1b710b35131c471b,
    0x28db77f523047d84, 0x32caab7b40c72493, 0x3c9ebe0a15c9bebc, 0x431d67c49c100d4c,
    0x4cc5d4becb3e42b6, 0x597f299cfc657e2a, 0x5fcb6fab3ad6faec, 0x6c44198c4a475817,
};

/* The fractions of the magnitudes of the sines of 1 to 64. */
static const uint32_t sines[] = {
    0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
    0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
    0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
    0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
    0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
    0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
    0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
    0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391,
};

static int word_size(const struct hash *hash)
{
    return hash->kind == SHA512 ? 8 : 4;
}

/* Where in a run of words a byte lies that has a given significance within its word. */
static int place(const struct hash *hash, int word, int significance)
{
    int size = word_size(hash);
    return word * size + (hash->kind == MD5 ? significance : size - 1 - significance);
}

static uint64_t word_at(const struct hash *hash, int index)
{
    uint64_t word = 0;
    for (int i = word_size(hash); i--;)
        word = word << 8 | hash->block[place(hash, index, i)];
    return word;
}

static void mix_md5(struct hash *hash)
{
    static const unsigned char turns[4][4] = {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
    static const unsigned char firsts[] = {0, 1, 5, 0}, steps[] = {1, 5, 3, 7};
    uint32_t v[4] = {hash->state[0], hash->state[1], hash->state[2], hash->state[3]};
    for (unsigned i = 0; i < 64; i++) {
        uint32_t b = v[(1 - i) % 4], c = v[(2 - i) % 4], d = v[(3 - i) % 4], round = i / 16;
        uint32_t mixed[] = {(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)};
        uint32_t word = word_at(hash, (firsts[round] + steps[round] * i) % 16);
        uint32_t sum = v[-i % 4] + mixed[round] + word + sines[i], turn = turns[round][i % 4];
        v[-i % 4] = b + (sum << turn | sum >> (32 - turn));
    }
    for (int i = 0; i < 4; i++)
        hash->state[i] += v[i];
}

/* Three rotations of a word of 32 or 64 bits, or two and a shift. Excess upper bits are ignored. */
static uint64_t sigma(uint64_t x, int is_wide, const unsigned char by[3], int shifts)
{
    uint64_t word = is_wide ? x : (uint32_t)x, ring = is_wide ? x : word << 32 | word, sum = 0;
    for (int i = 0; i < 3; i++)
        sum ^= i == 2 && shifts ? word >> by[i] : ring >> by[i] | ring << (64 - by[i]);
    return sum;
}

static void mix_sha(struct hash *hash)
{
    static const unsigned char turns[2][4][3] = {
        {{7, 18, 3}, {17, 19, 10}, {2, 13, 22}, {6, 11, 25}},
        {{1, 8, 7}, {19, 61, 6}, {28, 34, 39}, {14, 18, 41}},
    };
    int is_wide = hash->kind == SHA512;
    const unsigned char (*by)[3] = turns[is_wide];
    uint64_t w[80], v[8];
    __builtin_memcpy(v, hash->state, sizeof v);
    for (int i = 0; i < (is_wide ? 80 : 64); i++) {
        w[i] = i < 16 ? word_at(hash, i)
                      : w[i - 16] + sigma(w[i - 15], is_wide, by[0], 1) + w[i - 7] +
                            sigma(w[i - 2], is_wide, by[1], 1);
        uint64_t choice = (v[4] & v[5]) | (~v[4] & v[6]);
        uint64_t majority = (v[0] & v[1]) | (v[2] & (v[0] | v[1]));
        uint64_t sum = v[7] + sigma(v[4], is_wide, by[3], 0) + choice + w[i] +
                       (cube_roots[i] >> (is_wide ? 0 : 32));
        for (int j = 7; j; j--)
            v[j] = v[j - 1];
        v[4] += sum;
        v[0] = sum + sigma(v[0], is_wide, by[2], 0) + majority;
    }
    for (int i = 0; i < 8; i++)
        hash->state[i] += v[i];
}

void __hash_start(struct hash *hash, size_t kind)
{
    *hash = (struct hash){kind, 0, {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476}};
    for (int i = 0; i < 8 && kind != MD5; i++)
        hash->state[i] = square_roots[i] >> (kind == SHA512 ? 0 : 32);
}

void __hash_add(struct hash *hash, const void *data, size_t size)
{
    size_t last = 16 * word_size(hash) - 1;
    for (const unsigned char *next = data; size--;) {
        hash->block[hash->length++ & last] = *next++;
        if (!(hash->length & last))
            (hash->kind == MD5 ? mix_md5 : mix_sha)(hash);
    }
}

void __hash_finish(struct hash *hash, unsigned char *digest)
{
    int size = word_size(hash);
    uint64_t bits = hash->length * 8ULL;
    __hash_add(hash, "\x80", 1);
    while (hash->length % (16 * size) != 14 * size)
        __hash_add(hash, "", 1);
    if (hash->kind != MD5)
        bits = __builtin_bswap64(bits);
    __hash_add(hash, &(uint64_t){0}, 2 * size - sizeof bits);
    __hash_add(hash, &bits, sizeof bits);
    for (size_t i = 0; i < hash->kind; i++)
        digest[place(hash, i / size, i % size)] = hash->state[i / size] >> i % size * 8;
    __hash_start(hash, hash->kind);
}
