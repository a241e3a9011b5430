/* Blocks that are mostly small, freed in no order, and now and then resized. */
#include <stdio.h>
#include <stdlib.h>

enum { LIVE = 1 << 14 };

int main(void) {
  static unsigned char *blocks[LIVE];
  unsigned random = 1, sum = 0;
  for (int i = 0; i < 6000000; i++) {
    random = random * 1664525 + 1013904223;
    unsigned char **block = &blocks[(random >> 18) % LIVE];
    size_t size = 1 + (random >> 6) % (i % 32 ? 120 : 4000);
    if (*block) sum += **block;
    if (i % 10 == 0) {
      *block = realloc(*block, size);
    } else {
      free(*block);
      *block = malloc(size);
    }
    **block = i;
  }
  printf("%u\n", sum);
}
