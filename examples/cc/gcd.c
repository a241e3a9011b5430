#include "examples/cc/gcd.h"

unsigned long gcd(unsigned long a, unsigned long b) { return b ? gcd(b, a % b) : a; }
