// Tied operands of asm are all read before any is written, and keep their bits.
#include <stdio.h>

static int swap(int a, int b) { __asm__("" : "=r"(a), "=r"(b) : "0"(b), "1"(a)); return a * 10 + b; }
static int old(int x) { int y; __asm__("" : "=r"(x), "=r"(y) : "0"(7), "1"(x)); return y; }
static unsigned bits(float x) { unsigned i; __asm__("" : "=r"(i) : "0"(x)); return i; }
static int commutative(int x) { int y = 0; __asm__("" : "=r"(y) : "%0"(x), "r"(x)); return y; }
static int alternatives(int x) { int y = 0; __asm__("" : "=r,r"(y) : "0,0"(x)); return y; }

int main(void) { printf("%d %d %x %d %d\n", swap(1, 2), old(5), bits(1), commutative(3), alternatives(4)); }
