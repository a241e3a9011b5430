// Control flow that WebAssembly cannot say directly.
#include <stdio.h>

static void duff(char *to, const char *from, int count) {
  int rounds = (count + 3) / 4;
  switch (count % 4) {
  case 0: do { *to++ = *from++;
  case 3:      *to++ = *from++;
  case 2:      *to++ = *from++;
  case 1:      *to++ = *from++;
          } while (--rounds > 0);
  }
  *to = 0;
}

// A cycle with two entries, whose variables trade places in each round.
static int two_entries(int n) {
  int a = 1, b = 2, t;
  if (n & 1) goto second;
first:
  t = a, a = b, b = t + 3;
  if (--n <= 0) return a * 100 + b;
second:
  a += b;
  if (--n > 0) goto first;
  return a - b;
}

static int sparse(long long x) {
  switch (x) {
  case -9000000000: return 1;
  case -2: case -1: case 0: return 2;
  case 10: x += 5; // falls through
  case 11: x *= 2;
  case 12: return (int)x;
  case 14: break;
  default: return -1;
  case 1 << 20: return 3;
  case 0x100000000 + 10: return 4;
  }
  return 0;
}

static int into_scope(int skip) {
  int total = 0;
  for (int round = 0; round < 2; round++) {
    { int other[4] = {9, 9, 9, 9}, *p = other; total += p[round]; }
    if (skip) goto inside;
    {
      int kept[4], *p;
      total += 100;
    inside:
      p = kept, p[round] = 5;
      { int inner[4] = {1, 2, 3, 4}, *q = inner; total += q[round]; }
      total += p[round];
    }
  }
  return total;
}

int main(void) {
  char text[16];
  for (int n = 1; n <= 6; n++) {
    duff(text, "abcdefg", n);
    printf("%s %d\n", text, two_entries(n));
  }
  static const long long keys[] = {-9000000000, -3, -1, 0, 10, 11, 12, 13, 14, 1 << 20, 0x10000000a, 0x10000000b};
  for (unsigned i = 0; i < sizeof keys / sizeof *keys; i++) printf("%d ", sparse(keys[i]));
  printf("\n%d %d\n", into_scope(0), into_scope(1));
  int found = 0;
  for (int i = 0; i < 5; i++) {
    int j = 0;
    do {
      if (j == 1) continue;
      switch (i) { case 2: continue; case 3: break; default: found += i * j; }
      if (found > 12) goto out;
    } while (++j < 4);
  }
out:
  printf("%d\n", found);
}
