// What the optimiser must not assume about memory.
#include <stdio.h>
#include <string.h>

struct header { int kind, size; };
struct item { int kind, size; double weight; };
static char buffer[32];
static int table[8], *escaped;

__attribute__((noinline)) static int same(int *a, int *b) { *a = 1; *b = 2; return *a; }
__attribute__((noinline)) static int bytes(int *a, unsigned char *b) { *a = 0; b[1] = 1; return *a; }
__attribute__((noinline)) static int member(struct item *i, int *p) { i->size = 1; *p = 5; return i->size; }
__attribute__((noinline)) static void poke(void) { ++*escaped; }
__attribute__((noinline)) static int before(int *p, int i) { return p[i + 1] + p[i + 2] + table[i + 3]; }

// The distance within one object indexes another.
__attribute__((noinline)) static int distance(char *out, char *cursor) {
  char local[8] = "abcdefg";
  out[3] = 'x';
  out[local + 3 - local + (buffer + sizeof buffer - cursor)] = local[1];
  return out[3];
}

static int sum(const int *p, int n) { int s = 0; while (n--) s += *p++; return s; }

int main(void) {
  int x;
  struct item item = {0};
  printf("%d ", same(&x, &x));
  printf("%d %d\n", bytes(&x, (unsigned char *)&x), member(&item, &item.size));
  int counter = 0, seen = 0;
  escaped = &counter;
  for (int i = 0; i < 4; i++) { seen += counter; poke(); }
  for (int i = 0; i < 8; i++) table[i] = i * table[0] + 1 + i;
  char out[8];
  printf("%d %d %c\n", seen, before(table + 2, -3), distance(out, buffer + sizeof buffer));

  char text[] = "0123456789abcdefghij";
  memmove(text + 2, text, 13), memmove(text, text + 1, 7), memset(text + 15, '-', 3);
  puts(text);

  // Slots may be shared only by scopes that do not overlap.
  int outer[3] = {1, 2, 3}, total = 0;
  for (int i = 0; i < 3; i++) {
    { int a[3] = {i, i, i}; total += sum(a, 3); }
    { int b[5] = {1, 1, 1, 1, i}; { int c[2] = {7, 8}; total += sum(c, 2); } total += sum(b, 5); }
  }
  _Alignas(64) char aligned[3];
  printf("%d %d\n", total + sum(outer, 3), (int)((unsigned long)(char *volatile){aligned} % 64));
}
