// Array bounds that are expressions.
#include <stdio.h>

static int by_size(int n, char a[n * sizeof(short)]) { return a[2 * n - 1]; }
static int by_alignment(int n, char a[][n * _Alignof(int)]) { return sizeof *a; }
static int old_style(n, a) int n; char (*a)[n + sizeof(long)]; { return sizeof *a; }

int main(void) {
  char text[2][8] = {"abcdefg"};
  printf("%c %d %d\n", by_size(2, text[0]), by_alignment(2, text), old_style(4, text));

  // Neither bound is a constant expression, so sizeof evaluates its operand.
  const int three = 3;
  char comma[2][(0, 5)], variable[2][three], fixed[2][7];
  int i = 0, j = 0, k = 0;
  size_t sizes = sizeof comma[i++] + sizeof variable[j++] + sizeof fixed[k++];
  printf("%zu %d %d %d\n", sizes, i, j, k);
}
