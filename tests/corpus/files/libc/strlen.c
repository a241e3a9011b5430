/* Strings that are mostly short, at every alignment. */
#include <stdio.h>
#include <string.h>

enum { SIZE = 1 << 16 };

int main(void) {
  static char words[SIZE + 1], lines[SIZE + 1];
  unsigned random = 1, sum = 0;
  for (int i = 0; i < SIZE; i++) {
    random = random * 1664525 + 1013904223;
    words[i] = (random >> 16) % 12 ? 'a' + i % 26 : 0;
    lines[i] = (random >> 16) % 400 ? 'a' + i % 26 : 0;
  }
  for (int i = 0; i < 12000000; i++) {
    random = random * 1664525 + 1013904223;
    sum += strlen((i % 8 ? words : lines) + (random >> 16));
  }
  printf("%u\n", sum);
}
