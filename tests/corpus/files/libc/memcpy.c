/* Copies that are mostly short, at every alignment. */
#include <stdio.h>
#include <string.h>

enum { SIZE = 1 << 15 };

int main(void) {
  static unsigned char from[2 * SIZE], to[2 * SIZE];
  unsigned random = 1, sum = 0;
  for (int i = 0; i < 2 * SIZE; i++) from[i] = i * 31 >> 3;
  for (int i = 0; i < 12000000; i++) {
    random = random * 1664525 + 1013904223;
    size_t at = random >> 17, size = (random >> 8) % (i % 64 ? 64 : 4096);
    memcpy(to + at, from + (random >> 4) % SIZE, size);
    sum += to[at + size / 2];
  }
  printf("%u\n", sum);
}
