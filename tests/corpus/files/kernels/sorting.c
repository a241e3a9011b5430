/* Sorting: by partition, by heap, by merging, and by the library. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 600000 };

static void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }

static void quick(int *v, int n) {
  if (n < 12) {
    for (int i = 1; i < n; i++)
      for (int j = i; j > 0 && v[j] < v[j - 1]; j--) swap(&v[j], &v[j - 1]);
    return;
  }
  int pivot = v[n / 2], i = 0, j = n - 1;
  while (i <= j) {
    while (v[i] < pivot) i++;
    while (v[j] > pivot) j--;
    if (i <= j) swap(&v[i++], &v[j--]);
  }
  quick(v, j + 1);
  quick(v + i, n - i);
}

static void sift(int *v, int at, int n) {
  for (int child; (child = 2 * at + 1) < n; at = child) {
    if (child + 1 < n && v[child + 1] > v[child]) child++;
    if (v[at] >= v[child]) return;
    swap(&v[at], &v[child]);
  }
}

static void heap(int *v, int n) {
  for (int i = n / 2; i-- > 0;) sift(v, i, n);
  while (n-- > 1) swap(v, v + n), sift(v, 0, n);
}

static void merge(int *v, int n) {
  static int spare[COUNT];
  if (n < 2) return;
  int half = n / 2, i = 0, j = half, k = 0;
  merge(v, half), merge(v + half, n - half);
  while (i < half && j < n) spare[k++] = v[j] < v[i] ? v[j++] : v[i++];
  while (i < half) spare[k++] = v[i++];
  memcpy(v, spare, k * sizeof *v);
}

static int compare(const void *a, const void *b) { return (*(const int *)a > *(const int *)b) - (*(const int *)a < *(const int *)b); }
static void library(int *v, int n) { qsort(v, n / 8, sizeof *v, compare); }

int main(void) {
  static int values[COUNT];
  void (*sorts[])(int *, int) = {quick, quick, heap, merge, library};
  unsigned seed = 3, digest = 0;
  for (int round = 0; round < 10; round++) {
    for (int i = 0; i < COUNT; i++) values[i] = (seed = seed * 1664525 + 1013904223) >> 8;
    sorts[round % 5](values, COUNT);
    for (int i = 0; i < COUNT; i++) digest = digest * 31 + values[i];
  }
  printf("%u\n", digest);
}
