/* Dense matrices: products in two loop orders, on the heap and in static arrays. */
#include <stdio.h>
#include <stdlib.h>

enum { N = 320 };
static int left[N][N], right[N][N], product[N][N];

static void multiply(int n, const double *a, const double *b, double *c) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      double sum = 0;
      for (int k = 0; k < n; k++) sum += a[i * n + k] * b[k * n + j];
      c[i * n + j] = sum;
    }
}

int main(int argc, char **argv) {
  int n = 299 + argc;
  double *a = malloc(n * n * sizeof *a), *b = malloc(n * n * sizeof *b), *c = malloc(n * n * sizeof *c), trace = 0;
  for (int i = 0; i < n * n; i++) a[i] = i % 7 - 3, b[i] = i % 5 * 0.25;
  for (int round = 0; round < 6; round++) {
    multiply(n, a, b, c);
    for (int i = 0; i < n; i++) trace += c[i * n + i], a[i] += round;
  }
  for (int i = 0; i < N; i++)
    for (int j = 0; j < N; j++) left[i][j] = i ^ j, right[i][j] = (i + j) % 9;
  for (int round = 0; round < 5; round++)
    for (int i = 0; i < N; i++)
      for (int k = 0; k < N; k++)
        for (int j = 0; j < N; j++) product[i][j] += left[i][k] * right[k][j];
  printf("%.2f %d\n", trace, product[17][N - 1]);
}
