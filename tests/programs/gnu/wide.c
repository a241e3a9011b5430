// __int128, long double, complex numbers and vectors.
#include <complex.h>
#include <stdio.h>

typedef unsigned __int128 u128;
typedef short shorts __attribute__((vector_size(8)));
typedef float floats __attribute__((vector_size(16)));

static void show(u128 x) { printf("%016llx%016llx\n", (unsigned long long)(x >> 64), (unsigned long long)x); }
static long double halve(long double x) { return x / 2; }
static floats scale(floats v, float k) { return v * k + 1; }

struct __attribute__((packed)) tight { char c : 3; long long across : 63; short rest : 14; };

int main(void) {
  volatile u128 big = ((u128)0x0123456789abcdef << 64) | 0xfedcba9876543210;
  volatile __int128 minus = -5;
  show(big + big), show(-big), show(big * big), show(big / 1000003), show(minus / 2), show(minus % 3);
  for (volatile int n = 0; n < 128; n += 63) show((big << n) ^ (big >> n) ^ (minus >> n));
  printf("%d %d %d %g %d\n", minus < 0, big > (u128)minus, !minus, (double)big, (int)(__int128)-3e9f / 1000);

  volatile long double third = 1.0L / 3;
  long double x = halve(third), old = x++;
  printf("%.15Lf %.15Lf %d %lld %d\n", x, -old, x > old, (long long)(third * 3e18L + 0.25L), (third - third) ? 1 : 0);

  volatile double complex z = 1 + 2 * I;
  double complex w = z * z / (3 - I) + 0.5;
  w *= 2;
  float complex narrow = ~w;
  _Complex int whole = 3 + 4i;
  whole *= whole;
  printf("%g %g %g %d %d %d\n", creal(w), cimag(w), cimagf(narrow), z == w, __real__ whole, __imag__ whole);

  shorts a = {1, -2, 300, 4}, b = a * a - (a > 2);
  floats f = scale((floats){1, 2, 3, 4}, 0.5f);
  printf("%d %d %d %d %g\n", b[0], b[1], b[2], b[3], f[3]);

  volatile struct tight t = {-2, -0x123456789abcdef, 77};
  t.across += 1;
  printf("%d %lld %d\n", t.c, (long long)t.across, t.rest);
}
