// options: -msimd128
// Every operator on every shape of vector, and loops that can be vectorised,
// each against the same work done one element at a time.
#include <math.h>
#include <stdio.h>
#include <string.h>

static int wrong;

#define CHECK(T, result, lane) do { \
    __typeof__(result) got = result; \
    for (int i = 0; i < 16 / (int)sizeof(T); i++) { \
      volatile T x = a[i], y = b[i]; \
      if (got[i] != (__typeof__(got[0]))(lane)) wrong++, printf("%s: %s\n", #T, #result); \
    } \
  } while (0)
#define SAME(T, op) CHECK(T, a op b, x op y)
#define TEST(T, op) CHECK(T, a op b, -(x op y))
#define ANY(T) SAME(T, +); SAME(T, -); SAME(T, *); SAME(T, /); CHECK(T, -a, -x); CHECK(T, a + 3, x + 3); \
  TEST(T, ==); TEST(T, !=); TEST(T, <); TEST(T, <=); TEST(T, >); TEST(T, >=)
#define INTEGER(T) ANY(T); SAME(T, &); SAME(T, |); SAME(T, ^); CHECK(T, ~a, ~x); CHECK(T, b << 2, y << 2); CHECK(T, a >> n, x >> n)
#define WITH(T, checks) { \
    typedef T vector __attribute__((vector_size(16))); \
    vector a = {0}, b = {1, 2}; \
    for (int i = 0; i < 16 / (int)sizeof(T); i++) a[i] = i ? 5 - 7 * i : 1; \
    for (int i = 2; i < 16 / (int)sizeof(T); i++) b[i] = n + i; \
    checks(T); \
  }

typedef float floats __attribute__((vector_size(16)));

// This vector lives in a local, and changes a lane at a time.
static float lanes(int n) {
  floats sum = {0}, step = {1, 2, 3, 4};
  for (int i = 0; i < n; i++) sum += step, step[2] = sum[1];
  return sum[0] + sum[2];
}

enum { N = 37 };

#define LOOP(name, T, ...) \
  __attribute__((noinline)) static T name(T *to, T *from, int n, T k) { T t = 0; for (int i = 0; i < n; i++) { __VA_ARGS__; } return t; } \
  static T plain_##name(volatile T *to, volatile T *from, int n, T k) { T t = 0; for (int i = 0; i < n; i++) { __VA_ARGS__; } return t; } \
  static void try_##name(void) { \
    for (int gap = -5; gap <= 20; gap++) for (int n = 0; n < N; n += 3) { \
      T fast[3 * N], slow[3 * N]; \
      for (int i = 0; i < 3 * N; i++) fast[i] = slow[i] = i * i % 23 + 1; \
      if (name(fast + N + gap, fast + N, n, 3) != plain_##name(slow + N + gap, slow + N, n, 3) || memcmp(fast, slow, sizeof fast)) \
        wrong++, printf("%s: gap %d, %d rounds\n", #name, gap, n); \
    } \
  }

LOOP(axpy, float, to[i] += k * from[i])
LOOP(roots, double, to[i] = sqrt(from[i]) / k - floor(from[i + 1]))
LOOP(rounded, float, to[i] = (int)(from[i] * 0.7f) + i)
LOOP(clamp, int, int x = from[i]; to[i] = x > 4 * k ? 4 * k : x)
LOOP(dot, unsigned, t += to[i] * from[i])
LOOP(parity, unsigned long long, t ^= from[i] << k, to[i] = from[i] >> 1)
LOOP(bytes, unsigned char, to[i] = (from[i] << 2) + k + i)
LOOP(average, unsigned char, to[i] = (from[i] * 20 + to[i]) >> 1)
LOOP(running, int, t += from[i], to[i] = t)

int main(int argc, char **argv) {
  int n = argc + 2;
  WITH(signed char, INTEGER) WITH(unsigned char, INTEGER) WITH(short, INTEGER) WITH(unsigned short, INTEGER)
  WITH(int, INTEGER) WITH(unsigned, INTEGER) WITH(long long, INTEGER) WITH(unsigned long long, INTEGER)
  WITH(float, ANY) WITH(double, ANY)
  try_axpy(), try_roots(), try_rounded(), try_clamp(), try_dot(), try_parity(), try_bytes(), try_average(), try_running();
  printf("%d wrong, %g\n", wrong, lanes(n));
}
