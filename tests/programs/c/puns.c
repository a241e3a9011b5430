// A pointer to function that changes its type in memory works like one that was cast.
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#define OPAQUE __attribute__((noinline))

// Each way has types of its own, so that none is helped by another.
static int by_union(int x) { return x + 1; }
static double by_copy(double x) { return 2 * x; }
static float in_record(float x) { return x / 2; }
static long long by_list(long long x) { return -x; }

OPAQUE static void copy(void *to, const void *from, size_t n) {
  for (size_t i = 0; i < n; i++) ((char *)to)[i] = ((const char *)from)[i];
}

OPAQUE static long long from_list(int n, ...) {
  va_list list;
  va_start(list, n);
  return va_arg(list, long long (*)(long long, long long))(n, 0);
}

int main(void) {
  volatile union { int (*one)(int); int (*four)(int, int, int, int); } u = {by_union};
  double (*from)(double) = by_copy, (*to)(double, double);
  memcpy(&to, &from, sizeof to);
  struct { int tag; float (*f[1])(float); } a = {1, {in_record}};
  struct { int tag; float (*f[1])(float, float); } b;
  void *source = &a, *target = &b;
  copy(target, source, sizeof b);
  printf("%d %g %g %lld\n", u.four(1, 0, 0, 0), to(4, 0), b.f[0](5, 0), from_list(3, by_list));
}
