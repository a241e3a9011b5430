// options: -msimd128
// Loops at the edges of what the vectoriser may assume.
#include <stdio.h>
#include <string.h>

#define APART __attribute__((noinline))

static union { unsigned char bytes[1024]; unsigned short halves[512]; unsigned words[256]; } m;

static void reset(void) {
	for (volatile int i = 0; i < 1024; i++) m.bytes[i] = i * 37 + (i >> 3);
}

static void show(const char *name, unsigned long long sum) {
	for (volatile int i = 0; i < 1024; i++) sum = sum * 31 + m.bytes[i];
	printf("%s %llx\n", name, sum);
	reset();
}

// One array starts within the other, or ends just before it.
APART void widen(unsigned *to, const unsigned char *from, int n) {
	for (int i = 0; i < n; i++) to[i] = from[i] * 3;
}

APART void narrow(unsigned char *to, const unsigned *from, const unsigned *end) {
	while (from != end) *to++ = *from++ >> 5;
}

// What a round skips must not undo a store through the other pointer.
APART void either(unsigned char *a, unsigned char *b, int n) {
	for (int i = 0; i < n; i++) {
		unsigned char x = a[i], y = b[i];
		if (x < y) a[i] = y - 1;
		if (x > 99) b[i] = x + 1;
	}
}

// The total is read on the way, and so is no reduction.
APART unsigned limited(const unsigned *a, int n) {
	unsigned sum = 0;
	for (int i = 0; i < n; i++)
		if (sum < 0xc0000000) sum += a[i] >> 3;
	return sum;
}

APART unsigned alternating(const unsigned *a, int n) {
	unsigned sum = 0;
	for (int i = 0; i < n; i++) sum = a[i] - sum;
	return sum;
}

APART unsigned long long least_and_where(const unsigned *a, int n) {
	unsigned least = -1, where = 0;
	for (int i = 0; i < n; i++)
		if (a[i] < least) least = a[i], where = i;
	return (unsigned long long)least << 32 | where;
}

// A step that is no constant, and a counter that wraps.
APART unsigned stepping(unsigned short *a, unsigned from, unsigned to, unsigned step) {
	unsigned total = 0;
	for (unsigned i = from; i != to; i++, total += step) *a++ ^= i >> 20;
	return total;
}

// Both sides fit in a byte, but not with one kind of sign.
APART int mixed_signs(const signed char *a, const unsigned char *b, int n) {
	int count = 0;
	for (int i = 0; i < n; i++) count += (a[i] < b[i]) + 256 * ((unsigned)a[i] < 200u) + 65536 * (a[i] == b[i]);
	return count;
}

int main(void) {
	reset();
	for (int at = 0; at < 500; at += 71) {
		widen(m.words + 30, m.bytes + at, 70), show("widen", 0);
		narrow(m.bytes + at, m.words + 30, m.words + 100), show("narrow", 0);
	}
	for (int at = 15; at <= 49; at += at < 17 || at > 46 ? 1 : 15) either(m.bytes + 32, m.bytes + at, 90), show("either", 0);
	show("limited", limited(m.words, 100));
	show("alternating", alternating(m.words, 100));
	show("least_and_where", least_and_where(m.words, 100));
	show("stepping", stepping(m.halves, -37, 41, 12345));
	show("mixed_signs", mixed_signs((signed char *)m.bytes, m.bytes + 256, 300));
}
