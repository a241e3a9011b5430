// Conversions and operators, on values that the optimiser cannot see and on constants.
#include <stdio.h>
#include <limits.h>

#define BOTH(format, type, value, expression) do { \
    volatile type hidden = value; \
    { type x = hidden; printf(format " ", expression); } \
    { type x = value; printf(format "\n", expression); } \
  } while (0)

#define DIVIDE(type, d) for (unsigned i = 0; i < sizeof samples / sizeof *samples; i++) { \
    volatile type divisor = d; \
    type x = (type)samples[i]; \
    wrong += x / (type)(d) != x / divisor || x % (type)(d) != x % divisor; \
  }

static const long long samples[] = {0, 1, -1, 6, 7, -7, 255, 65535, 999999999, -1000000000, INT_MAX, INT_MIN, INT_MIN + 1, UINT_MAX - 3, LLONG_MAX};

int main(void) {
  BOTH("%d", int, 0x1f80, (signed char)x);
  BOTH("%d", signed char, -3, (unsigned short)x);
  BOTH("%d", unsigned char, 200, (x += 100, x));
  BOTH("%d", short, -32768, (x--, x));
  BOTH("%d", _Bool, 0, (x--, x += 2, x));
  BOTH("%d", long long, 1LL << 32, (_Bool)x);
  BOTH("%d", int, -1, x < 1u);
  BOTH("%lld", int, -5, x + 0u + 0LL);
  BOTH("%llu", unsigned long long, -1, x >> 63 << 33);
  BOTH("%d", int, -7, x >> 1);
  BOTH("%d", int, 3, (x *= 1.75, x));
  BOTH("%u", double, 4e9, (unsigned)x);
  BOTH("%lld", float, -1.9e10f, (long long)x);
  BOTH("%.1f", unsigned long long, 0x8000008000000001, (float)x);
  BOTH("%.1f", unsigned, 0xffffffff, (double)x);
  BOTH("%g", double, 0.0, -x);
  BOTH("%g", double, -0.0, x + 0.0);
  BOTH("%d", double, 0.0, (x /= x, (x == x) + 2 * (x != x) + 4 * !(x < 1) + 8 * !x));
  BOTH("%.9g", float, 0.1f, (float)(x * 3.0));
  int wrong = 0;
  DIVIDE(int, 2) DIVIDE(int, 3) DIVIDE(int, 7) DIVIDE(int, 1024) DIVIDE(int, -10) DIVIDE(int, INT_MAX)
  DIVIDE(unsigned, 3) DIVIDE(unsigned, 7) DIVIDE(unsigned, 1000000007) DIVIDE(unsigned, 0x80000001)
  DIVIDE(unsigned char, 10) DIVIDE(unsigned short, 255) DIVIDE(long long, 16) DIVIDE(unsigned long long, 10)
  printf("%d\n", wrong);
  struct { char c[12]; } cells[9];
  BOTH("%d", int, 7, (int)(&cells[1] - &cells[x]));
}
