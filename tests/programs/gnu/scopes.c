// Cleanups, variable-length arrays, statement expressions and computed goto.
#include <alloca.h>
#include <stdio.h>

static void announce(int *p) { printf("[%d]", *p); }
#define GUARD(name, n) int name __attribute__((cleanup(announce))) = n

static int leave(int how) {
  GUARD(a, 1);
  for (int i = 0; i < 2; i++) {
    GUARD(b, 10 + i);
    if (how == 0) continue;
    if (how == 1) break;
    if (how == 2) goto out;
    return a++ + b;
  }
out:
  return ({ GUARD(c, 3); c * 2; });
}

// Without release, these would overflow the stack.
static long arrays(int n) {
  long total = 0;
  for (int round = 0; round < 5000; round++) {
    int grid[n][n + 1];
    grid[n - 1][n] = round;
    if (round & 1) continue;
    total += grid[n - 1][n] + (long)(sizeof grid / sizeof **grid);
  }
  int left = 5000;
again:;
  volatile char block[n * 100];
  block[0] = 1;
  if (--left) goto again;
  return total;
}

static inline __attribute__((always_inline)) int scratch(int n) { volatile char *p = alloca(n); return p[0] = 1; }

static int interpret(const char *code) {
  static const void *const ops[] = {&&stop, &&add, &&twice};
  int value = 0;
  goto *ops[*code++ - '0'];
add: value += 3; goto *ops[*code++ - '0'];
twice: value *= 2; goto *ops[*code++ - '0'];
stop: return value;
}

static int classify(int c) { switch (c) { case -3 ... 3: return 0; case 'a' ... 'z': return 1; } return c ?: 9; }

int main(int argc, char **argv) {
  for (int how = 0; how < 4; how++) printf(" %d\n", leave(how));
  int used = 0;
  for (int i = 0; i < 100; i++) used += scratch(100 * argc);
  printf("%ld %d %d\n", arrays(30), used, interpret("121220"));
  printf("%d %d %d %d\n", classify(-3), classify(3), classify('q'), classify(-4));
  volatile unsigned long long bits = 0x0102030405060780;
  printf("%llx %x %x %d %d %d\n", (unsigned long long)__builtin_bswap64(bits), __builtin_bswap32(bits), __builtin_bswap16(bits),
         __builtin_clzll(bits), __builtin_ctz(bits), __builtin_constant_p(argc));
}
