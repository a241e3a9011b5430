// Commas before variable arguments, lines after a splice, and alignments.
#include <stdio.h>

#define QUOTE_(...) #__VA_ARGS__
#define QUOTE(...) QUOTE_(__VA_ARGS__)
#define LIST(head, ...) [head,##__VA_ARGS__]
#define ONLY(...) [0,##__VA_ARGS__]

#line 100
int where =\
__LINE__, sum = 1 +\
__LINE__;

typedef int up __attribute__((aligned(8)));
typedef int up __attribute__((aligned(32)));
typedef int down __attribute__((aligned(32)));
typedef int down __attribute__((aligned(8)));
typedef int down;

int main(int argc, char **argv) {
  puts(QUOTE(LIST(k) LIST(k,) LIST(k,1) ONLY()));
  _Alignas(64) short row[argc + 1];
  printf("%d %d %zu %zu %zu\n", where, sum, _Alignof(up), _Alignof(down), __alignof__(row));
}
