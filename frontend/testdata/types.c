// The types of declarations and expressions.
#define IS(expression, ...) _Static_assert(_Generic(expression, __VA_ARGS__: 1, default: 0), #expression)
#define SAME(a, b) _Static_assert(__builtin_types_compatible_p(a, b), #a)
#define DIFFER(a, b) _Static_assert(!__builtin_types_compatible_p(a, b), #a)

IS(2147483647, int); IS(2147483648, long long); IS(0x80000000, unsigned); IS(0x80000000L, unsigned long);
IS(1ull, unsigned long long); IS(1.f, float); IS(1e1L, long double); IS(2.i, _Complex double);
IS('a', int); IS(u'a', unsigned short); IS(U'a', unsigned); IS("a" L"b", int *); IS(&"a" "é", char (*)[4]);

extern char c; extern unsigned short us; extern unsigned u; extern long l; extern long long ll;
extern const volatile int cv; extern float f; extern _Complex float z;
IS(+c, int); IS(us * us, int); IS(u + l, unsigned long); IS(u + ll, long long); IS(c << ll, int);
IS(ll + f, float); IS(z * 1.0, _Complex double); IS(cv, int); IS(c++, char); IS(!f, int); IS(__real__ z, float);

extern struct { unsigned narrow : 31, full : 32; unsigned long long wide : 40, tiny : 3; } b;
IS(+b.narrow, int); IS(+b.full, unsigned); IS(+b.wide, unsigned long long); IS(+b.tiny, int);
IS(+(b.narrow = 1), int);

extern int *p; extern const int *cp; extern void *v; extern int matrix[2][3];
IS(c ? p : cp, const int *); IS(c ? cp : v, const void *); IS(c ? p : (void *)0, int *); IS(c ? 0 : p, int *);
IS(c ? c : us, int); IS(p ?: cp, const int *); IS(p - cp, long); IS(sizeof c, unsigned long);
IS(matrix, int (*)[3]); IS(&matrix, int (*)[2][3]); IS(1[matrix], int *); IS((0, matrix[0]), int *);

extern const struct { int m[2]; } constant;
IS(&constant.m[0], const int *);

enum positive { P }; enum negative { N = -1 }; enum big { B = 0x80000000 };
SAME(enum positive, unsigned); SAME(enum negative, int); DIFFER(enum positive, enum big);
IS(P, int); IS(+B, unsigned);

typedef int row[3];
SAME(const row *, const int (*)[3]); SAME(int[], int[4]); DIFFER(int[3], int[4]); DIFFER(char, signed char);
SAME(void (*)(int[5], int(void), const int), void (*)(int *, int (*)(void), int));
SAME(int (*)(), int (*)(double)); DIFFER(int (*)(), int (*)(float)); DIFFER(int (*)(), int (*)(int, ...));

int (*(*table[2])(int))[4];
IS((*table[0](1))[0], int);
extern int composite[]; extern int composite[7]; extern int composite[];
_Static_assert(sizeof composite == 28, "composite type");

typedef int lanes __attribute__((vector_size(16)));
typedef float reals __attribute__((vector_size(16)));
extern reals r;
IS(r * 2, reals); IS(~(lanes)r, lanes); IS(r[1], float);

typedef char T;
void shadowing(int n) {
  IS((T)0, char);
  {
    long T = sizeof T;
    IS(T, long);
  }
  for (struct { T T; } s; ; ) { IS(s.T, char); }
  __auto_type inferred = matrix;
  IS(inferred, int (*)[3]);
  IS(({ n; 1.f; }), float);
  IS(__builtin_choose_expr(0, 1, 2.0), double);
T:
  goto T;
}
