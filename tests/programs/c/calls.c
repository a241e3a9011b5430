// Records by value, variadic functions, old-style definitions and pointers to functions.
#include <stdarg.h>
#include <stdio.h>

struct pair { char tag; double x; };
struct single { float only[1]; };
union either { int i; unsigned char bytes[4]; };
struct large { int cells[40]; };

static struct pair swapped(struct pair a, struct pair b) { a.tag = b.tag; b.x = 0; return a; }
static struct single doubled(struct single s) { s.only[0] *= 2; return s; }
static union either bumped(union either u) { u.bytes[1]++; return u; }
static struct large shifted(struct large l) { for (int i = 39; i; i--) l.cells[i] = l.cells[i - 1]; return l; }

static double total(const char *kinds, ...) {
  va_list args, again;
  double sum = 0;
  va_start(args, kinds);
  va_copy(again, args);
  for (; *kinds; kinds++) switch (*kinds) {
    case 'i': sum += va_arg(args, int); break;
    case 'l': sum += va_arg(args, long long); break;
    case 'd': sum += va_arg(args, double); break;
    case 'L': sum += va_arg(args, long double); break;
    case 'p': sum += va_arg(args, struct pair).x; break;
    case 's': sum += va_arg(args, struct single).only[0]; break;
  }
  sum += 1000 * va_arg(again, int);
  va_end(again);
  va_end(args);
  return sum;
}

static int old(c, f, p) char c; float f; char *p; { return c + (int)f + *p; }

static int add(int a, int b) { return a + b; }
static int sub(int a, int b) { return a - b; }
static int (*choose(int which))(int, int) { static int (*const table[])(int, int) = {add, &sub}; return table[which]; }

static int is_odd(unsigned n);
static int is_even(unsigned n) { return n == 0 || is_odd(n - 1); }
static int is_odd(unsigned n) { return n != 0 && is_even(n - 1); }

int main(void) {
  struct pair a = {'a', 1.5}, b = {'b', 2.5};
  a = swapped(a, b);
  printf("%c %g %g\n", a.tag, a.x, b.x);
  printf("%g %d\n", doubled((struct single){{1.25f}}).only[0], bumped((union either){255}).i);
  struct large l = {{1, 2, [38] = 3}};
  l = shifted(shifted(l));
  printf("%d %d %d\n", l.cells[2], l.cells[3], l.cells[39]);
  printf("%.2f\n", total("ilidpsiLi", (char)2, 1LL << 33, 3, 0.5f, b, (struct single){{0.25f}}, 4, 8.0L, 16));
  printf("%d\n", old(257, 2.75, "\3"));
  printf("%d %d %d\n", choose(0)(5, 3), (**choose(1))(5, 3), is_even(101));
}
