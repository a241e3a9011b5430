/* Integers and records: in random order, in order, and with few distinct keys. */
#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 150000 };

struct record { int key, payload[5]; };

static int by_key(const void *a, const void *b) {
  int x = *(const int *)a, y = *(const int *)b;
  return (x > y) - (x < y);
}

int main(void) {
  static int numbers[COUNT];
  static struct record records[COUNT];
  unsigned random = 1, sum = 0;
  for (int order = 0; order < 3; order++) {
    for (int i = 0; i < COUNT; i++) {
      random = random * 1664525 + 1013904223;
      records[i].key = numbers[i] = order == 0 ? random >> 4 : order == 1 ? i : random >> 28;
    }
    qsort(numbers, COUNT, sizeof *numbers, by_key);
    qsort(records, COUNT, sizeof *records, by_key);
    for (int i = 0; i < COUNT; i++) sum = sum * 31 + numbers[i] + records[i].key;
  }
  printf("%u\n", sum);
}
