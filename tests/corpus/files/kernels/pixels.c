/* Pictures and sound: elements of several widths, clamps, and totals on a condition. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static void blend(uint8_t *to, const uint8_t *over, const uint8_t *alpha, int n) {
  for (int i = 0; i < n; i++) to[i] = (over[i] * alpha[i] + to[i] * (255 - alpha[i])) >> 8;
}

static void amplify(int16_t *to, const int16_t *from, int gain, int n) {
  for (int i = 0; i < n; i++) {
    int loud = from[i] * gain >> 8;
    if (loud > INT16_MAX) loud = INT16_MAX;
    else if (loud < INT16_MIN) loud = INT16_MIN;
    to[i] = loud;
  }
}

static void normalise(float *to, const int16_t *from, int n) {
  for (int i = 0; i < n; i++) to[i] = from[i] * (1.0f / 32768);
}

static unsigned distance(const uint8_t *a, const uint8_t *b, int n) {
  unsigned sum = 0;
  for (int i = 0; i < n; i++) sum += abs(a[i] - b[i]);
  return sum;
}

static int peak(const int16_t *sound, int n) {
  int most = 0;
  for (int i = 0; i < n; i++)
    if (sound[i] > most) most = sound[i];
  return most;
}

static int gate(float *sound, float least, int n) {
  int muted = 0;
  for (int i = 0; i < n; i++)
    if (sound[i] < least) sound[i] = 0, muted++;
  return muted;
}

int main(int argc, char **argv) {
  int n = 19999 + argc;
  uint8_t *a = malloc(n), *b = malloc(n), *alpha = malloc(n);
  int16_t *sound = malloc(2 * n), *loud = malloc(2 * n);
  float *level = malloc(4 * n);
  unsigned seed = 9, digest = 0;
  for (int i = 0; i < n; i++) seed = seed * 1664525 + 1013904223, a[i] = seed >> 24, b[i] = seed >> 16, alpha[i] = i, sound[i] = i * 97;
  for (int round = 0; round < 2000; round++) {
    blend(a, b, alpha, n);
    amplify(loud, sound, 100 + round % 300, n);
    normalise(level, loud, n);
    digest = digest * 31 + distance(a, b, n) + peak(loud, n) + gate(level, 0.1f, n);
  }
  printf("%u\n", digest);
}
