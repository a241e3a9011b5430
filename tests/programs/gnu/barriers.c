// An empty asm statement may read and write what its operands lead to.
#include <stdio.h>
#include <string.h>
static volatile char secret = 'k';
static volatile int last = 23;

// Each leaves a key in its frame, unless the statement keeps the memset.
#define USE_KEY(name, ...)                                        \
  __attribute__((noinline)) static int name(void) {               \
    char key[24], *p = key;                                       \
    for (int i = 0; i <= last; i++) key[i] = secret;              \
    int result = key[last];                                       \
    memset(key, 0, sizeof key);                                   \
    __asm__ volatile("" __VA_ARGS__);                             \
    return result + !p;                                           \
  }
USE_KEY(by_pointer, : : "r"(key) : "memory")
USE_KEY(by_memory, : : "m"(key))
USE_KEY(by_both, : "+m"(*(char (*)[24])key))
USE_KEY(by_output, : "+r"(p) : : "memory")
USE_KEY(by_tie, : "=r"(p) : "0"(p) : "memory")

__attribute__((noinline)) static int left_on_stack(void) {
  volatile char stack[200];
  int count = 0;
  for (int i = 0; i < 200; i++) count += stack[i] == 'k';
  return count;
}

int main(void) {
  int (*volatile users[])(void) = {by_pointer, by_memory, by_both, by_output, by_tie};
  int left = 0, used = 0;
  for (int i = 0; i < 5; i++) used += users[i]() == 'k', left += left_on_stack() > 1;
  int hidden = 4, copied, calls = 0;
  long double wide = 1.5;
  struct { int a, b; } pair = {1, 2};
  __asm__("" : "+r"(hidden), "=r"(copied), "+r"(wide), "+g"(pair) : "1"(hidden + 1), "r"(calls++), "r"(pair));
  printf("%d %d %d %d %d %Lg %d %d\n", used, left, __builtin_constant_p(hidden), hidden, copied, wide, pair.b, calls);
}
