// options: -std=gnu23 -Wno-unknown-attributes
// What C23 says of tags, inference, compound literals and attributes.
#include <float.h>
#include <stdio.h>

#define IS(e, type) _Generic(e, type: 1, default: 0)

#define LIST struct list { int value; struct list *next; }
LIST;
LIST;
enum colour { RED, GREEN = 4 };
enum colour { GREEN = 4, RED = 0 };
typedef struct point { int x, y; } point;
typedef union either { int i; float f; } either;
typedef enum colour colour;

static int sum(struct pair { int a, b; } p) { return p.a + p.b; }

static void tags(void) {
  struct point { int x, y; } p = {1, 2};
  point q = p, all[] = {p, q};
  union either { float f; int i; } e;
  enum colour { RED, GREEN = 4 } c = GREEN;
  struct pair { int a, b; } pair = {3, 4};
  LIST inner = {5, nullptr};
  p = all[1].x ? q : p;
  printf("%d %d %d %d %d %d\n", IS(&p, point *), IS(&e, either *), IS(&c, colour *), p.y, sum(pair), inner.value);
  {
    struct point { int x, z; } renamed;
    enum colour { RED, GREEN } renumbered;
    printf("%d %d\n", IS(&renamed, point *), IS(&renumbered, colour *));
  }
  {
    enum colour : short;
    printf("%zu\n", sizeof(enum colour));
  }
}

static int *counter(void) { return &(static int){10}; }

typedef short count;
struct [[packed]] loose { char tag; int value; };
struct [[gnu::packed]] tight { char tag; int value; };

enum { HUGE = 4000000000ll, NEXT, KEEPS_TYPE = IS(HUGE, long long) && IS(NEXT, long long) };
static_assert(KEEPS_TYPE);
static_assert(__builtin_isnan(FLT_SNAN) && IS(LDBL_SNAN, long double));
#line 1'000
static_assert(__LINE__ == 1000);

int main(void) {
  tags();
  ++*counter(), ++*counter();
  static int copied = (constexpr point){6, 7}.y;
  printf("%d %d %d\n", *counter(), copied, (register point){8}.x);

  auto count = 4.5;
  const int none = {}, one = {1};
  static int both = none + one;
  printf("%g %d %zu %zu\n", count, both, sizeof(struct loose), sizeof(struct tight));

  short *p = 0;
  printf("%d %d %d ", IS(1 ? p : (void *)(void *)0, void *), IS(1 ? p : (void *)nullptr, void *), IS(1 ? p : (void *)0, short *));
  printf("%d\n", __builtin_types_compatible_p(void, typeof(({ 5; done: }))));
}
