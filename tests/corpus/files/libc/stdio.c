/* Output by character, string, block and format, and numbers read back. */
#include <stdio.h>

int main(void) {
  unsigned sum = 0;
  for (int i = 0; i < 300000; i++) {
    char text[64];
    int length = snprintf(text, sizeof text, "%d %x", i * 7001, i);
    if (i % 4 == 0) {
      unsigned first, second;
      if (sscanf(text, "%u %x", &first, &second) == 2) sum += first ^ second;
      printf("%.3f %g\n", i / 7.0, i * 0.37);
    }
    printf("%8d %-6s|", i, i % 3 ? "ok" : "retry");
    fwrite(text, 1, length, stdout);
    fputs(" and again ", stdout);
    for (int j = 0; j < length; j++) putchar(text[j]);
    putchar('\n');
  }
  printf("%u\n", sum);
}
