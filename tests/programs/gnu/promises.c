// What pure, const and noreturn let the compiler assume, and of which function.
#include <stdio.h>
#include <stdlib.h>

static int calls;
static int square(int x) { return x * x; }
static void spin(int x) { for (;;) {} }
__attribute__((noinline)) int (__attribute__((const)) *pick_const(void))(int) { calls++; return square; }
__attribute__((noinline)) void (__attribute__((noreturn)) *pick_noreturn(void))(int) { calls++; return (void *)spin; }

// Its scratch space changes the heap, between two calls of malloc that may be inlined.
__attribute__((pure, noinline)) int measure(int n) {
  void *volatile a = malloc(4), *volatile b = malloc(4);
  free(a), free(b);
  return n;
}

int main(void) {
  pick_const(), pick_noreturn();
  int sum = 0, *kept[80];
  for (int i = 0; i < 80; i += 2) {
    *(kept[i] = malloc(4)) = i;
    sum += measure(i);
    *(kept[i + 1] = malloc(4)) = i + 1;
  }
  for (int i = 0; i < 80; i++) sum += *kept[i] == i;
  printf("%d %d\n", calls, sum);
}
