// Constant expressions, folded as the target would compute them.
#define HOLDS(...) _Static_assert(__VA_ARGS__, #__VA_ARGS__)

HOLDS(-7 / 2 == -3 && -7 % 2 == -1 && -8 >> 1 == -4 && -1u >> 31 == 1);
HOLDS((signed char)200 == -56 && (unsigned short)-1 == 65535 && (_Bool)0.1 && (_Bool)256);
HOLDS(-1 > 0u && -1L > 0u && -1LL < 0u && 4294967295u + 1 == 0);
HOLDS(1 || 1 / 0); HOLDS(0 ? 1 / 0 : 1); HOLDS((0 ?: 5) == 5);
HOLDS('\377' == -1 && 'ab' == 0x6162 && '\e' == 27 && L'é' == 0xe9 && U'\U0001f600' == 0x1f600);
HOLDS(sizeof u"\U0001f600" == 6 && sizeof u8"é" == 3 && "abc"[1] == 'b');

#define WIDE(high, low) ((unsigned __int128)high << 64 | low)
HOLDS(WIDE(0, -1ull) * WIDE(0, -1ull) == WIDE(-2ull, 1));
HOLDS(-(__int128)WIDE(6, 0) / 4 == -(__int128)WIDE(1, 1ull << 63) && (__int128)-1 >> 100 == -1);
HOLDS((double)WIDE(1, 0) == 0x1p64 && (unsigned __int128)0x1p100 == WIDE(1ull << 36, 0));

HOLDS(0.1f != 0.1 && (float)0.1 == 0.1f && 0.1 + 0.2 != 0.3 && (int)-2.9 == -2);
HOLDS(16777216.f + 1 == 16777216.f && (float)((1ull << 60) + (1ull << 36) + 1) == 0x1.000002p60f);
HOLDS(1 + 0x1p-112L > 1 && 1 + 0x1p-113L == 1 && 1 + 0x3p-113L == 1 + 0x1p-111L);
HOLDS(1.L / 3 == 0x1.5555555555555555555555555555p-2L && 0.1L == 0x1.999999999999999999999999999ap-4L);
HOLDS(__LDBL_DENORM_MIN__ == 0x1p-16494L && __LDBL_DENORM_MIN__ / 2 == 0 && __LDBL_MAX__ * 2 == __builtin_infl());
HOLDS((double)0x1.00000000000008000001p0L == 0x1.0000000000001p0 && (double)0x1p-1075L == 0);
HOLDS(__builtin_signbit(-0.L * 3) && !__builtin_signbit(1.L - 1) && __builtin_nan("") != __builtin_nan(""));

HOLDS((1. + 2.i) * (3. - 1.i) == 5. + 5.i && (5. + 5.i) / (3. - 1.i) == 1. + 2.i);
HOLDS(__imag__ ~(1. + 2.i) == -2 && __real__(2 * (3 + 4i)) == 6);

HOLDS(__builtin_clz(1) == 31 && __builtin_ctzll(1ull << 40) == 40 && __builtin_popcountl(0xf0f) == 8);
HOLDS(__builtin_ffs(0) == 0 && __builtin_ffs(8) == 4 && __builtin_parity(7) && __builtin_clrsb(-1) == 31);
HOLDS(__builtin_bswap16(0x1234) == 0x3412 && __builtin_bitreverse32(6) == 0x60000000);
HOLDS(__builtin_rotateleft8(0x81, 1) == 3 && __builtin_rotateright64(1, 65) == 1ull << 63);
HOLDS(__builtin_isinf_sign(-__builtin_inff()) == -1 && __builtin_isnormal(1.L) && !__builtin_isfinite(__builtin_nanl("")));
HOLDS(__builtin_fpclassify(0, 1, 2, 3, 4, 0x1p-130f) == 3 && __builtin_copysignl(2, -0.) == -2);
HOLDS(__builtin_strlen("ab\0c") == 2 && __builtin_constant_p(1 + 1) && __builtin_expect(3, 0) == 3);

struct point { int x, y[4]; };
extern struct point points[3];
extern int variable;
HOLDS((unsigned long)&((struct point *)0)->y[2] == 12 && !__builtin_constant_p(variable));
HOLDS(&points[2] - points == 2 && &points[1].x < points[1].y && &variable != 0);
HOLDS(__builtin_object_size(&points[1].y[1], 0) == 32);

static const int table[] = {3, 5}, limit = 4;
enum { FOLDED = limit * 2 };
HOLDS(FOLDED == 8 && table[1] == 5);
