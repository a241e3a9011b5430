// Calls through pointers that were cast to a type with more or fewer parameters.
#include <stdio.h>

typedef void (*callback)(void);
typedef int (*handler)(void *, int, void *);

static int none(void) { return 1; }
static int one(const char *self) { return *self; }
static int three(void *self, int n, const char *data) { return n + *data; }
static void quiet(const char *self, int n) { printf("%s %d\n", self, n); }
static double mixed(double scale, int n, int unused) { return scale * n; }

static callback slots[] = {(callback)none, (callback)one, (callback)three};

int main(void) {
  for (int i = 0; i < 3; i++) printf("%d\n", ((handler)slots[i])("a", 100, "b"));
  void *volatile data = (void *)quiet;
  ((handler)data)("through data", 5, 0);
  double (*volatile fewer)(double, int) = (double (*)(double, int))mixed;
  int (*volatile loose)() = one;
  printf("%g %d %d\n", fewer(1.5, 4), loose("c", 2, 3), slots[1] == (callback)one);
}
