// options: -msimd128
// What the memory model allows a program to do.
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define OPAQUE __attribute__((noinline))
static volatile int one = 1;

// The store through p must not outlive first, whose space second takes.
int elsewhere[4];
OPAQUE int dead_slot(int local, int last, int at) {
  for (int round = 0;; round++) {
    { int first[4]; int *p = local ? first : elsewhere; *p = -1; }
    { int second[4]; second[at] = round; if (round == last) return second[at * local]; }
  }
}

// A store gives allocated memory a new type, so no two change places.
OPAQUE void retype(short *same, float *each, int n) {
  for (int i = 0; i < n; i++) { *same = 3; each[i] = 1.5f; }
}
OPAQUE void overtake(int *ints, float *floats, int n) {
  for (int i = 0; i < n; i++) { floats[i] = 0.5f; ints[i] = i; }
}
// Nor does one pass a read of what it replaces.
OPAQUE void consume(int *behind, float *ahead, float *out, int n) {
  for (int i = 0; i < n; i++) { behind[i] = -1; out[i] = ahead[i]; }
}

static void types(void) {
  void *block = malloc(41 * 4);
  retype(block, block, one);
  printf("%g", *(volatile float *)block);
  overtake((int *)block + 1, block, 40 * one);
  float sum = 0, out[40];
  for (int i = 0; i < 40; i++) sum += ((float *)block)[i];
  for (int i = 0; i < 41; i++) ((float *)block)[i] = i;
  printf(" %g", sum);
  consume(block, (float *)block + 1, out, 40 * one);
  for (int i = sum = 0; i < 40; i++) sum += out[i];
  printf(" %g\n", sum);
  free(block);
}

// Arithmetic on integers leads from one object to any other whose address is known.
int low[4], high[4];
OPAQUE intptr_t distance(void *from, void *to) { return (uintptr_t)to - (uintptr_t)from; }
OPAQUE int by_cast(intptr_t d) { high[0] = 1; *(int *)((uintptr_t)low + d) = 2; return high[0]; }
OPAQUE int by_words(intptr_t d) { low[0] = 1; *(int *)((uintptr_t)high + 4 * d) = 3; return low[0]; }
OPAQUE int by_words_back(intptr_t d) { high[0] = 1; *(int *)((uintptr_t)low + 4 * d) = 3; return high[0]; }
OPAQUE int by_union(void) {
  int a = 0, b = 1;
  union { int *p; uintptr_t n; } u = {&a};
  u.n += distance(&a, &b);
  b = 1, *u.p = 4;
  return b;
}
OPAQUE int by_xor(void) {
  int a = 0, b = 1;
  volatile uintptr_t link = (uintptr_t)&a ^ (uintptr_t)&b;
  *(int *)((uintptr_t)&a ^ link) = 5;
  return b;
}
OPAQUE int by_neighbour(void) {
  int a = 0, b = 0;
  uintptr_t past_a = (uintptr_t)&a + sizeof a, past_b = (uintptr_t)&b + sizeof b;
  if (past_a == (uintptr_t)&b) return *(int *)past_a = 6, b;
  if (past_b == (uintptr_t)&a) return *(int *)past_b = 6, a;
  return 6;
}

typedef void *__attribute__((may_alias)) any_pointer;
typedef short pair[2];
typedef pair __attribute__((may_alias)) any_pair;
OPAQUE long as_pointer(long *word, any_pointer *p) { *word = 1; *p = 0; return *word; }
OPAQUE long as_pair(long *word, any_pair *p) { *word = 1; (*p)[0] = 9; return *word; }
enum __attribute__((may_alias)) any_number { NONE, MANY = 1 << 30 };
OPAQUE int as_number(float *x, enum any_number *e) { *x = 1; *e = NONE; return *x; }

// What has not changed since setjmp keeps its value.
static jmp_buf back;
OPAQUE int tens(int i) { if (i == 6) longjmp(back, 1); return 10 * i; }
OPAQUE int kept(void) {
  int latest[1], copy[1], written[2];
  for (int i = 0;; i++) {
    latest[0] = tens(i);
    if (i != 3) continue;
    copy[0] = latest[0], written[one] = 7;
    if (setjmp(back)) return copy[0] + written[one];
  }
}

int main(void) {
  printf("%d\n", dead_slot(one, 12, one - 1));
  types();
  printf("%d %d %d ", by_cast(distance(low, high)), by_words(distance(high, low) / 4), by_words_back(distance(low, high) / 4));
  printf("%d %d %d\n", by_union(), by_xor(), by_neighbour());
  long word;
  float real;
  printf("%d ", as_number(&real, (enum any_number *)&real));
  printf("%ld ", as_pointer(&word, (any_pointer *)&word));
  printf("%ld %d\n", as_pair(&word, (any_pair *)&word), kept());
}
