package cgen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// ArrayLoops is the number of loops in a program of Arrays.
const ArrayLoops = 16

// Arrays returns a program of loops over arrays, for the vectoriser. Each is in a function
// loopN, and is checked against a copy whose accesses are volatile. The output is like that of
// the programs of Generate, with a line for each loop.
func Arrays(seed uint64) map[string]string {
	d := dice{rand.New(rand.NewPCG(seed, 0))}
	var text, calls strings.Builder
	fmt.Fprintf(&text, "#define SEED %du\n%s", d.Uint32(), arraysPrelude)
	for i := range ArrayLoops {
		text.WriteString(newArrayLoop(d).functions(i))
		fmt.Fprintf(&calls, "\tcheck(\"loop%d\", try%[1]d);\n", i)
	}
	return map[string]string{"unit0.c": text.String() + "int main(void) {\n\tfill();\n" + calls.String() + "\treturn status;\n}\n"}
}

// arraysPrelude has a pool of memory for each size of integer and each floating type. An array
// starts at one of the first 48 elements, and a loop runs at most 70 rounds.
const arraysPrelude = `#include <stdio.h>
#include <string.h>
typedef signed char i8; typedef short i16; typedef int i32; typedef long long i64;
typedef unsigned char u8; typedef unsigned short u16; typedef unsigned u32; typedef unsigned long long u64;
typedef float f32; typedef double f64;
typedef u64 __attribute__((may_alias)) word;
enum { LENGTH = 144, TRIALS = 8 };
typedef struct { u64 u64[LENGTH]; u32 u32[LENGTH]; u16 u16[LENGTH]; u8 u8[LENGTH]; f32 f32[LENGTH]; f64 f64[LENGTH]; } pools;
static pools initial, got, want;
static u64 state = SEED;
static int status;

static u32 draw(void) { return (state = state * 6364136223846793005u + 1442695040888963407u) >> 32; }

/* Many numbers are equal, or next to the limit of a type. */
__attribute__((noinline)) static u64 number(void) {
	u64 high = draw(), low = draw();
	if (high % 3 == 0) return low % 9 - 4;
	if (high % 3 == 1) return (1ull << ((8 << low % 4) - 1)) + low / 4 % 3 - 1;
	return high << 32 | low;
}

__attribute__((noinline)) static f64 real(void) {
	if (draw() % 16 == 0) return draw() % 2 ? __builtin_nan("") : -0.0;
	return (i16)number() / 4.0;
}

static void fill(void) {
	for (int i = 0; i < LENGTH; i++) {
		initial.u64[i] = number(), initial.u32[i] = number(), initial.u16[i] = number(), initial.u8[i] = number();
		initial.f32[i] = real(), initial.f64[i] = real() / 3;
	}
}

/* The bits of a NaN are unspecified, so it gives way to a number. */
static u64 checksum(pools *p, u64 sum) {
	for (volatile f32 *x = p->f32; x < p->f32 + LENGTH; x++) if (*x != *x) *x = 12345;
	for (volatile f64 *x = p->f64; x < p->f64 + LENGTH; x++) if (*x != *x) *x = 12345;
	for (word *x = (word *)p; x < (word *)(p + 1); x++) sum = (sum ^ sum >> 29 ^ *x) * 0x100000001b3;
	return sum;
}

__attribute__((noinline)) static void check(const char *name, u64 try(pools *, int fast, int n)) {
	u64 gotSum = 0, wantSum = 0;
	for (int trial = 0; trial < TRIALS; trial++) {
		int n = trial < 4 ? (2 << trial) + draw() % 4 - 1 : trial == 4 ? draw() % 35 : 31 + draw() % 40;
		u64 before = state;
		got = want = initial;
		gotSum = checksum(&got, gotSum + try(&got, 1, n));
		state = before;
		wantSum = checksum(&want, wantSum + try(&want, 0, n));
	}
	printf("%s %llx%s\n", name, gotSum, gotSum == wantSum ? "" : " wrong");
	status |= gotSum != wantSum;
}
`

// An element is the name of a type of the prelude.
type element string

var (
	integerElements = []element{"i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64"}
	allElements     = slices.Concat(integerElements, []element{"f32", "f64"})
)

func (e element) isFloat() bool { return e[0] == 'f' }

func (e element) bits() int {
	return map[element]int{"8": 8, "16": 16, "32": 32, "64": 64}[e[1:]]
}

// wrapping returns the type in which arithmetic on e cannot overflow.
func (e element) wrapping() element {
	if e.isFloat() {
		return e
	}
	return element(fmt.Sprint("u", max(e.bits(), 32)))
}

// pool returns the member of the prelude's pools that holds such elements.
func (e element) pool() element {
	if e.isFloat() {
		return e
	}
	return "u" + e[1:]
}

// A term is an expression and its type.
type term struct {
	text string
	typ  element
}

// An arrayLoop is one loop in the making.
type arrayLoop struct {
	dice
	types   []element // those that it computes in
	arrays  []term    // their names, and the types of their elements
	index   string
	numbers []term // variables that an expression may read
	totals  []term
	folds   []string // for each total, an operator, or the comparison by which it keeps an extreme
}

// loopHeads run n rounds, in which i counts up from 0.
var loopHeads = []string{
	"for (int i = 0; i < n; i++)",
	"for (int i = 0; i != n; i++)",
	"for (int i = 0; i <= n - 1; i++)",
	"for (u32 i = 0; i < (u32)n; i++)",
	"for (int i = 0; n--; i++)",
	"for (int i = 0; n > 0; n--, i++)",
	"for (int i = 0, k = 3 * n - 1; k >= 0; k -= 3, i++)",
	"for (u32 i = 0, k = -5 * n - 1; k < 0xfffffffd; k += 5, i++)",
	"for (i64 i = 0, k = n; k > 0; k--, i++)",
}

func newArrayLoop(d dice) *arrayLoop {
	l := &arrayLoop{dice: d, index: "i", types: []element{pick(d, integerElements[:6]...), "i32"}}
	if d.chance(4) {
		l.index = "last - i"
	}
	for range d.between(0, 2) {
		l.types = append(l.types, pick(d, allElements...))
	}
	// Without elements of at most four bytes, there are too few lanes for most expressions.
	l.arrays = []term{{"a0", pick(d, l.types[0], l.types[0], pick(d, l.types...))}}
	for i := range d.between(0, 3) {
		l.arrays = append(l.arrays, term{fmt.Sprint("a", i+1), pick(d, l.types...)})
	}
	for i := range pick(d, 0, 0, 1, 1, 2) {
		l.totals = append(l.totals, term{fmt.Sprint("s", i), pick(d, "i32", "i32", "i32", "u32", "u32", "u32", "i64", "u64", l.integerType())})
		l.folds = append(l.folds, pick(d, "+", "+", "-", "*", "&", "|", "^", "<", ">", "<=", ">="))
	}
	return l
}

func (l *arrayLoop) integerType() element {
	return pick(l.dice, slices.DeleteFunc(slices.Clone(l.types), element.isFloat)...)
}

// functions returns the loop, its volatile copy, and a function that calls one of them.
func (l *arrayLoop) functions(id int) string {
	var types, params, args, setUp, loads, starts strings.Builder
	punned := l.chance(25)
	for _, a := range l.arrays {
		name, pool := string(a.typ), a.typ.pool()
		if punned && !a.typ.isFloat() {
			name, pool = fmt.Sprintf("any%d_%s", id, a.text), "u64"
			fmt.Fprintf(&types, "typedef %s __attribute__((may_alias)) %s;\n", a.typ, name)
		} else if other := pick(l.dice, l.arrays...).typ; a.typ.bits() == 8 && !other.isFloat() {
			pool = other.pool()
		}
		fmt.Fprintf(&params, ", QUALIFIER %s *%s", name, a.text)
		fmt.Fprintf(&setUp, "\t%s *%s = (%[1]s *)p->%[3]s + draw() %% 48 / spacing * spacing;\n", name, a.text, pool)
		fmt.Fprintf(&loads, "\t\t%s x%s = %[2]s[%s];\n", a.typ, a.text, l.index)
		args.WriteString(", " + a.text)
		l.numbers = append(l.numbers, slices.Repeat([]term{{"x" + a.text, a.typ}}, 8/len(l.arrays))...)
	}
	for i := range 2 {
		k := term{fmt.Sprint("k", i), pick(l.dice, l.types...)}
		fmt.Fprintf(&params, ", %s %s", k.typ, k.text)
		fmt.Fprintf(&setUp, "\t%s %s = %s();\n", k.typ, k.text, map[bool]string{false: "number", true: "real"}[k.typ.isFloat()])
		args.WriteString(", " + k.text)
		l.numbers = append(l.numbers, k)
	}
	l.numbers = append(l.numbers, term{"(i32)i", "i32"})
	result := "0"
	for _, s := range l.totals {
		fmt.Fprintf(&starts, "\t%s %s = %s;\n", s.typ, s.text, pick(l.dice, l.literal(s.typ), "n"))
		result = fmt.Sprintf("(%s) * 31ull + %s", result, s.text)
	}
	body := ""
	if len(l.totals) == 0 || l.chance(50) {
		body = l.store(pick(l.dice, l.arrays...))
	}
	for i := range l.totals {
		body += l.fold(i)
	}
	for range pick(l.dice, 0, 0, 1, 1, 1, 2) {
		body += l.statement(2)
	}
	function := fmt.Sprintf("(int n, int count%s) {\n\tint last = n - 1;\n%s\t%s {\n%s%s\t}\n\treturn %s;\n}\n",
		&params, &starts, pick(l.dice, loopHeads...), &loads, body, result)
	return fmt.Sprintf(`
%s__attribute__((noinline)) u64 loop%d%s__attribute__((noinline)) u64 plain%[2]d%[4]s
static u64 try%[2]d(pools *p, int fast, int n) {
	int count = draw() %% 32, spacing = draw() %% 2 ? 1 : 16;
%[5]s	return fast ? loop%[2]d(n, count%[6]s) : plain%[2]d(n, count%[6]s);
}
`, &types, id, strings.ReplaceAll(function, "QUALIFIER ", ""), strings.ReplaceAll(function, "QUALIFIER", "volatile"), &setUp, &args)
}

// at returns an element of an array: now and then, one that belongs to a later round.
func (l *arrayLoop) at(a term) term {
	if l.chance(4) {
		return term{fmt.Sprintf("%s[%s + %d]", a.text, l.index, pick(l.dice, 1, 2, 3, 4, 7, 8, 15, 16, 17)), a.typ}
	}
	return term{fmt.Sprintf("%s[%s]", a.text, l.index), a.typ}
}

func (l *arrayLoop) store(a term) string {
	return fmt.Sprintf("\t\t%s = %s;\n", l.at(a).text, l.value(a.typ, l.between(1, 3)))
}

func (l *arrayLoop) fold(i int) string {
	s, op := l.totals[i], l.folds[i]
	x := l.value(s.typ, l.between(0, 2))
	if op[0] == '<' || op[0] == '>' {
		return fmt.Sprintf("\t\t{ %s v = %s; if (v %s %s) %[4]s = v; }\n", s.typ, x, op, s.text)
	}
	if op == "*" { // or the product would soon be zero
		x = "(" + x + " | 1)"
	}
	guard := ""
	if l.chance(30) {
		guard = "if (" + l.condition(1) + ") "
	}
	return fmt.Sprintf("\t\t%s%s = (%s)%[2]s %[4]s %s;\n", guard, s.text, s.typ.wrapping(), op, x)
}

func (l *arrayLoop) statement(depth int) string {
	a := pick(l.dice, l.arrays...)
	switch kind := l.IntN(8); {
	case kind < 2 && depth > 0:
		return fmt.Sprintf("\t\tif (%s) {\n%s\t\t} else {\n%s%s\t\t}\n", l.condition(1), l.store(a), l.store(a), l.statement(depth-1))
	case kind < 5: // every round reads what some do not write
		return fmt.Sprintf("\t\tif (%s %s %s%s)\n\t%s", l.at(a).text, l.comparison(), l.value(a.typ, 1), pick(l.dice, "", "", " && "+l.condition(0), " || "+l.condition(0)), l.store(a))
	case kind == 5 && len(l.totals) > 0:
		return l.fold(l.IntN(len(l.totals)))
	}
	return l.store(a)
}

func (l *arrayLoop) comparison() string { return pick(l.dice, "<", "<=", ">", ">=", "==", "!=") }

func (l *arrayLoop) condition(depth int) string {
	switch t := pick(l.dice, l.types...); {
	case depth > 0 && l.chance(20):
		return fmt.Sprintf("%s(%s %s %s)", pick(l.dice, "", "!"), l.condition(depth-1), pick(l.dice, "&&", "||", "&", "|", "^"), l.condition(depth-1))
	case l.chance(15):
		return fmt.Sprintf("!!(%s & %s)", l.value(l.integerType(), depth), l.literal("u8"))
	default:
		return fmt.Sprintf("(%s %s %s)", l.value(t, depth), l.comparison(), pick(l.dice, l.literal(t), l.value(t, depth), l.value(l.integerType(), 0)))
	}
}

func (l *arrayLoop) literal(t element) string {
	if t.isFloat() {
		return fmt.Sprintf("(%s)%s", t, pick(l.dice, "0", "0.5", "-1", "3", "0.1", "255", "-1000.25"))
	}
	return fmt.Sprintf("(%s)%s", t, pick(l.dice, "0", "1", "2", "3", "7", "-1", "-3", "100", "127", "128", "-128", "255", "256", "32767", "-32768", "65535",
		"0x7fffffff", "0x80000000", "0x9e3779b97f4a7c15"))
}

// as converts a term, in a way that is defined for all of its values.
func (l *arrayLoop) as(t element, x term) string {
	switch {
	case x.typ.isFloat() && !t.isFloat():
		through, low, high := "i32", "-2e9f", "2e9f"
		if l.chance(30) {
			through, low, high = "u32", "0", "4e9f"
		}
		return fmt.Sprintf("({ %s f = %s; (%s)(%s)((f >= %s) & (f <= %s) ? f : 7); })", x.typ, x.text, t, through, low, high)
	case t.isFloat() && !x.typ.isFloat() && x.typ.bits() == 64 && l.chance(90): // SIMD has no such conversion
		return fmt.Sprintf("(%s)(i32)%s", t, x.text)
	}
	return fmt.Sprintf("(%s)%s", t, x.text)
}

func (l *arrayLoop) leaf() term {
	switch {
	case l.chance(1) && len(l.totals) > 0: // which is then no reduction
		return pick(l.dice, l.totals...)
	case l.chance(5):
		return l.at(pick(l.dice, l.arrays...))
	}
	return pick(l.dice, l.numbers...)
}

// value returns an expression of a type.
func (l *arrayLoop) value(t element, depth int) string {
	if depth == 0 {
		return l.as(t, l.leaf())
	}
	x := func() string { return l.value(t, l.IntN(depth)) }
	y := func() string { return pick(l.dice, x(), x(), l.literal(t)) }
	switch kind := l.IntN(12); {
	case kind < 2:
		from := pick(l.dice, pick(l.dice, l.types...), pick(l.dice, integerElements...))
		return l.as(t, term{l.value(from, depth), from})
	case kind == 2:
		return fmt.Sprintf("(%s)(%s ? %s : %s)", t, l.condition(depth-1), x(), y())
	case kind == 3:
		return fmt.Sprintf("({ %s low = %s, high = %s, c = %s; (%[1]s)(c < low ? low : c > high ? high : c); })", t, l.literal(t), y(), l.value(t, depth-1))
	case kind == 4:
		return fmt.Sprintf("(%s)%s", t, l.condition(depth-1))
	case t.isFloat() && kind < 7:
		suffix := map[element]string{"f32": "f"}[t]
		return fmt.Sprintf("(%s(%s))", pick(l.dice, "-", "__builtin_fabs"+suffix), x())
	case t.isFloat():
		return fmt.Sprintf("(%s %s %s)", l.value(t, depth-1), pick(l.dice, "+", "-", "*", "/"), y())
	case kind < 8:
		return l.shift(t, l.value(t, depth-1))
	}
	return fmt.Sprintf("(%s)((%s)%s %s %s)", t, t.wrapping(), l.value(t, depth-1), pick(l.dice, "+", "+", "-", "-", "*", "&", "|", "^"), y())
}

func (l *arrayLoop) shift(t element, x string) string {
	wide := t.wrapping()
	count := pick(l.dice, 1, 7, 8, 15, 16, l.between(1, 7), l.between(1, wide.bits()-1))
	amount := pick(l.dice, fmt.Sprint(count), fmt.Sprint(count), "count")
	switch l.IntN(6) {
	case 0:
		return fmt.Sprintf("({ %s r = %s; (%s)(r << %d | r >> %d); })", wide, x, t, count, wide.bits()-count)
	case 1, 2:
		return fmt.Sprintf("(%s)((%s)%s %s %s)", t, wide, x, pick(l.dice, "<<", "<<", ">>"), amount)
	}
	return fmt.Sprintf("(%s)(%s >> %s)", t, x, amount)
}
