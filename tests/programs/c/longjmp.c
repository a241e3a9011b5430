// setjmp and longjmp, directly, through pointers and through the library.
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf outer, *current;

static int descend(int depth, int value) {
  volatile char frame[200];
  frame[0] = 1;
  if (depth == 0) longjmp(*current, value);
  return descend(depth - 1, value) + frame[0];
}

static int (*volatile indirect)(int, int) = descend;

static int give_up(const void *a, const void *b) { longjmp(outer, *(const int *)a + *(const int *)b); }

// Each level catches, and throws again to the level above.
static void nest(int level) {
  jmp_buf here, *above = current;
  current = &here;
  if (setjmp(here) == 0) {
    if (level < 3) nest(level + 1);
    else descend(2, 1);
    puts("not reached");
  }
  printf("caught at %d\n", level);
  current = above;
  longjmp(*current, 1);
}

// Neither the frames nor the arrays may pile up.
static long many(int size) {
  volatile long rounds = 0;
  setjmp(outer);
  if (++rounds < 200000) {
    volatile char array[size];
    array[0] = 3;
    indirect(array[0], 1);
  }
  return rounds;
}

int main(int argc, char **argv) {
  int before = argc * 41;
  current = &outer;
  switch (setjmp(outer)) {
  case 0: descend(5, 0); break;
  case 1: puts("zero becomes one"); indirect(3, 2); break;
  case 2: { int pair[] = {1, 2}; qsort(pair, 2, sizeof *pair, give_up); break; }
  case 3: printf("out of qsort, %d\n", before);
  }
  if (!setjmp(outer)) nest(1);
  printf("%ld\n", many(100));
}
