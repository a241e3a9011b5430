// The value of an assignment is what it stored, even if a call in the same
// expression then changes the object.
#include <stdio.h>

typedef int vector __attribute__((vector_size(16)));
static long double quad;
static __int128 wide;
static _Complex double pair;
static vector lanes;
static struct record { int parts[5]; } record, one = {{1}}, copies[2];
static struct huge { char bytes[3 << 20]; } first, second, third = {{1}};

static int spoil(void) {
  quad = wide = pair = lanes[0] = record.parts[0] = 5;
  return 0;
}

static int head(struct record r, int more) { return r.parts[0] + more; }

int main(void) {
  printf("%d ", (int)((quad = 1) + spoil()));
  printf("%d ", (int)((wide = 1) + spoil()));
  printf("%d ", (int)((pair = 1) + spoil()));
  printf("%d ", ((lanes = (vector){1}) + spoil())[0]);
  printf("%d ", head(record = one, spoil()));
  copies[spoil()] = record = one;
  printf("%d\n", copies[0].parts[0]);

  spoil();
  printf("%d ", (int)(++wide + spoil()));
  printf("%d\n", (int)((quad *= 2) + spoil()));

  first = second = third; // with no copy on the stack, which is smaller
  printf("%d\n", first.bytes[0]);
}
