/* Types whose layout and passing two compilers must agree on. */
#include <complex.h>

typedef struct { int x; } One;
typedef struct { struct { double d[1]; } inner; } Nested;
typedef struct { char c; short s; long long l; float f; } Mixed;
typedef struct { int a[40]; } Large;
typedef struct { } Empty;
typedef union { float f; unsigned u; } Bits;
typedef union { short s; } Lone;
typedef struct { unsigned a : 3; int b : 13; int : 0; long long c : 40; _Bool d : 1; } Fields;
typedef struct { int only : 5; } Field;
typedef struct __attribute__((packed)) { char c; int i; } Packed;
typedef struct { _Alignas(32) char c; } Aligned;
typedef struct { long double q; } Quad;

/* Each side defines these under its own prefix. */
#define INTERFACE(side)                                                                   \
    One side##one(One, Empty, char);                                                      \
    Nested side##nested(Nested);                                                          \
    Mixed side##mixed(int, Mixed, Large);                                                 \
    Bits side##bits(Bits, Lone);                                                          \
    Fields side##fields(Fields, Field);                                                   \
    Packed side##packed(Packed, Aligned);                                                 \
    long double side##quad(float, long double, Quad, __int128);                           \
    double complex side##complex_sum(double complex, float complex);                      \
    signed char side##narrow(unsigned char, short, _Bool);                                \
    long double side##variadic(const char *, ...);                                        \
    int side##apply(int (*)(int), int);                                                   \
    extern int side##table[2000], *side##middle;                                          \
    extern int (*const side##hook)(int (*)(int), int);                                    \
    void side##call_other(void);

INTERFACE(a_)
INTERFACE(b_)
