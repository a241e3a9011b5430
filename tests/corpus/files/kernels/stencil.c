/* Stencils: heat on a plate, and the game of life. */
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 256 };
static unsigned char cells[2][SIDE][SIDE];

static void diffuse(int w, int h, const float *from, float *to) {
  for (int y = 1; y < h - 1; y++)
    for (int x = 1; x < w - 1; x++) {
      int i = y * w + x;
      to[i] = 0.2f * (from[i] + from[i - 1] + from[i + 1] + from[i - w] + from[i + w]);
    }
}

static void live(unsigned char (*from)[SIDE], unsigned char (*to)[SIDE]) {
  for (int y = 1; y < SIDE - 1; y++)
    for (int x = 1; x < SIDE - 1; x++) {
      int near = 0;
      for (int dy = -1; dy <= 1; dy++)
        for (int dx = -1; dx <= 1; dx++) near += from[y + dy][x + dx];
      to[y][x] = near == 3 || (near == 4 && from[y][x]);
    }
}

int main(int argc, char **argv) {
  int w = 399 + argc, h = 300, alive = 0;
  float *a = calloc(w * h, sizeof *a), *b = calloc(w * h, sizeof *b);
  for (int i = 0; i < w * h; i++) a[i] = b[i] = 1 + i % 100;
  for (int step = 0; step < 300; step++) diffuse(w, h, a, b), diffuse(w, h, b, a);
  unsigned seed = 1;
  for (int y = 1; y < SIDE - 1; y++)
    for (int x = 1; x < SIDE - 1; x++) cells[0][y][x] = (seed = seed * 1664525 + 1013904223) >> 31;
  for (int step = 0; step < 400; step++) live(cells[step & 1], cells[~step & 1]);
  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++) alive += cells[0][y][x];
  printf("%.3f %d\n", a[5 * w + 7], alive);
}
