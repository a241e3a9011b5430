// Bit-fields, unions, initialisers and static data.
#include <stdio.h>
#include <string.h>

typedef int T;
struct flags { unsigned low : 3; int sign : 5; char between; unsigned long long wide : 40; int : 0; _Bool last : 1; };
struct node { const struct node *next; const char *name; short pair[2]; };
enum colour { RED = -1, GREEN, BLUE = GREEN + 5 };

static const struct node ring[] = {{ring + 1, "one" + 1, {1}}, [2] = {ring, "three", 3, 4}, [1].next = &ring[2], [1].name = "two"};
static struct flags preset = {9 & 7, -16, 'x', 0xfedcba9876, 1};
static char grid[2][3][4] = {"ab", "cd", [1][2] = {'e', 'f', 'g', 'h'}};

static int next_id(void) { static int id = 10; return id++; }

static void show(struct flags f) { printf("%d %d %c %llx %d\n", f.low, f.sign, f.between, (unsigned long long)f.wide, f.last); }

int main(void) {
  struct flags f = {.sign = 15, .between = 'y'};
  printf("%d ", f.low = 13);
  printf("%d ", f.sign += 1);
  printf("%d\n", f.low - 6 < 0);
  f.low++, f.wide--, f.last = 4;
  show(f), show(preset);

  const struct node *n = ring;
  for (int i = 0; i < 4; i++, n = n->next) printf("%s:%d,%d ", n->name, n->pair[0], n->pair[1]);
  printf("%s %s %.4s %d\n", grid[0][0], grid[0][1], grid[1][2], BLUE);

  union { double d; unsigned words[2]; unsigned char bytes[8]; } u = {1.0};
  u.bytes[7] |= 0x80, u.words[1] += 1 << 20;
  printf("%g\n", u.d);

  for (int round = 0; round < 2; round++) {
    int fresh[6] = {next_id(), [4] = round};
    char text[8] = "hi";
    printf("%d %d %d %d\n", fresh[0], fresh[3], fresh[4], text[7]);
    memset(fresh, 1, sizeof fresh), memset(text, 1, sizeof text);
  }
  { T T = 3; { typedef char T; printf("%d ", (int)sizeof(T)); } printf("%d\n", T * (T)); }
}
