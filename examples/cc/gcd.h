#ifndef EXAMPLES_CC_GCD_H
#define EXAMPLES_CC_GCD_H

// The greatest common divisor.
unsigned long gcd(unsigned long a, unsigned long b);

#endif
