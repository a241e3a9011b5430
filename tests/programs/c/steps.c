// An integer that was the address of one object may step by constants to another.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
int a[4], b[4];
__attribute__((noinline)) int walk(void) {
  uintptr_t u = (uintptr_t)a, end = (uintptr_t)b;
  if (u > end) { b[0] = 1; while (u != end) u -= 4; *(int *)u = 2; return b[0]; }
  b[0] = 1; while (u != end) u += 4; *(int *)u = 2; return b[0];
}
__attribute__((noinline)) int heap(void) {
  int *p = malloc(4), *q = malloc(4);
  intptr_t d = (uintptr_t)q - (uintptr_t)p;
  *q = 1;
#define TRY(n) if (d == n) { *(int *)((uintptr_t)p + n) = 2; return *q; }
  TRY(8) TRY(16) TRY(32) TRY(-16) TRY(-32)
  return 2;
}
__attribute__((noinline)) int past(int n) {
  uintptr_t x = (uintptr_t)(a + n);
  b[0] = 1;
  if (x == (uintptr_t)b) { *(int *)x = 2; return b[0]; }
  return 2;
}
int main(void) { volatile int n = 4; printf("%d %d %d\n", walk(), heap(), past(n)); }
