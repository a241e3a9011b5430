/* The common functions of math.h in both types, on arguments of ordinary size. */
#include <math.h>
#include <stdio.h>

int main(void) {
  unsigned random = 1;
  double sum = 0, rough = 0;
  for (int i = 0; i < 1000000; i++) {
    random = random * 1664525 + 1013904223;
    double x = (random >> 8) * 0x1p-21 + 0x1p-6, y = x / 9;
    sum += sin(x) + cos(x) + exp(y) + log(x) + pow(x, y) + atan2(y, x - 4) + fmod(x, 0.3) + round(x);
    rough += sinf(x) + cosf(x) + expf(y) + logf(x) + powf(x, y) + tanhf(y);
  }
  printf("%.9e %.3e\n", sum, rough);
}
