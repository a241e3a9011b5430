package randomc

import (
	"fmt"
	"strings"
)

// The tables are alike, and a helper's parameters may be constant or unused.
const interpreterPrelude = `#include <setjmp.h>
#include <stdarg.h>
typedef unsigned four __attribute__((vector_size(16)));
static const unsigned char left[16] = {3, 1, 4, 1, 5, 9, 2, 6}, right[16] = {3, 1, 4, 1, 5, 9, 2, 6};
static jmp_buf caught;
static volatile unsigned thrown, one = 1;
__attribute__((noinline)) static unsigned mix(unsigned x, unsigned unused, const unsigned char *table) {
	volatile unsigned junk[40];
	for (int i = 0; i < 40; i += 3) junk[i] = x;
	return junk[x % 13 * 3] + table[x & 15];
}
static unsigned twice(unsigned x) { return 2 * x + 1; }
static unsigned flip(unsigned x) { return ~x; }
static unsigned (*handlers[])(unsigned) = {twice, twice, twice, flip};
__attribute__((noinline)) static void throw(unsigned x) { thrown = x, longjmp(caught, 1); }
`

// interpreter returns a function start, which runs a loop around a switch. That has the cases and
// the rounds to be resumed, with one of many kinds of frame and of state.
func (m machine) interpreter() string {
	frame := m.one("unsigned cells[16];", "static unsigned cells[16];", "_Alignas(64) unsigned cells[16];", "_Alignas(512) unsigned cells[16];",
		"unsigned cells[1500];", "unsigned cells[16 * one];", "unsigned *cells = __builtin_alloca(64);")
	steps := []string{
		"x += cells[x & 15];", "cells[x >> 28] ^= x;", "x ^= left[x & 15] + right[x >> 28];", "wide = wide * 77 + x;", "x += wide >> 40;",
		"real += x & 7;", "lanes += x;", "x ^= lanes[2];", "for (unsigned i = x & 3; i; i--) cells[i] += i;", "if (n > rounds - 9) goto done;",
	}
	if m.IntN(2) == 0 { // it is no leaf
		steps = append(steps, "x += mix(x, n, "+m.one("left", "right", "x & 1 ? left : right")+");", "x = handlers[x >> 30](x);",
			m.one("", "if (n > rounds - 40) throw(x);"), m.one("", "{ unsigned more[one + (x & 3)]; more[x & 3] = n; x += mix(more[x & 3], 0, left); }"))
	}
	cases, threaded := 36+m.IntN(16), m.IntN(3) == 0
	fetch := fmt.Sprintf("(x = x * 69069 + n, (x >> 12) %% %d)", cases)
	var body, labels strings.Builder
	for i := range cases {
		code := m.one(steps...) + m.one(steps...)
		if m.IntN(4) == 0 {
			code += "if " + m.condition(1) + " {" + m.statements(0) + "}"
		}
		if code = strings.ReplaceAll(code, "return 1;", "x++;"); threaded {
			fmt.Fprintf(&labels, "&&op%d, ", i)
			fmt.Fprintf(&body, "op%d: %s if (++n >= rounds) goto done; goto *labels[%s];\n", i, code, fetch)
		} else {
			fmt.Fprintf(&body, "case %d: x += %[1]d; %s %s\n", i, code, m.one("break;", "break;", "continue;", ""))
		}
	}
	loop := fmt.Sprintf("for (; n < rounds; n++) switch (%s) {\n%s}", fetch, &body)
	if threaded {
		loop = fmt.Sprintf("static void *const labels[] = {%s};\n%s", &labels, &body)
	}
	more, last := "", "0"
	if m.IntN(3) == 0 {
		more, last = ", ...", "({ va_list list; va_start(list, last); unsigned arg = va_arg(list, unsigned); va_end(list); arg; })"
	}
	return interpreterPrelude + fmt.Sprintf(`%s static unsigned interpret(unsigned rounds, unsigned x, unsigned last%s) {
		%s
		unsigned n = 0, small[3] = {0}, *a = small, *b = small + 1, *c = small + 2;
		unsigned long long wide = x; double real = 0.5; four lanes = {1, 2, x, 4};
		for (int i = 0; i < 16; i++) cells[i] = i;
		%s
	done:
		for (int i = 0; i < 16; i++) x = x * 31 + cells[i];
		return x + *a + *b + *c + wide + (unsigned)real + lanes[1] + last + %s;
	}
	static unsigned start(void) {
		volatile char shift[one * %d];
		shift[0] = 1;
		if (setjmp(caught)) return thrown;
		return interpret(%d * one, %d, 5%s) + shift[0];
	}
	`, m.one("", "__attribute__((noinline))"), more, frame, loop, last, 1+m.IntN(512), []int{1100, 1100, 5200}[m.IntN(3)], m.IntN(1000), strings.ReplaceAll(more, "...", "9u"))
}
