package languages

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/tests/internal/harness"
)

func TestTemporaries(t *testing.T) {
	for mode, want := range map[string][2]int{"naive": {5, 7}, "stack": {2, 4}, "weighted": {2, 2}} {
		l := parseListing(t, output(t, examples, "weir-parse weights.c | weir-tac --temps="+mode))
		left, right := l.functions[1], l.functions[2]
		expect(t, mode, [2]int{left.temps, right.temps}, want)
		expect(t, mode, [2]int32{l.call(left, []int32{3, 4, 5}), l.call(right, []int32{2, 3, 4, 5})}, [2]int32{7, 62})
	}
}

func TestEffectsKeepTheirOrder(t *testing.T) {
	for _, operand := range []string{"g()", "a++", "(a = 1)", "v"} {
		p := harness.Process{Stdin: "int g(void); volatile int v; int f(int a, int b) { return b + (b * " + operand + "); }"}
		expect(t, operand, output(t, p, "weir-parse | weir-tac --temps=weighted"), output(t, p, "weir-parse | weir-tac --temps=stack"))
	}
}

// agree runs a C program compiled, and as a listing in each mode.
func agree(t *testing.T, source string) {
	p := harness.In(t, map[string]string{"p.c": source})
	want, temps := p.Run(t, "weir", "run", "-w", "-O0", "p.c"), map[string]int{}
	if want.Stdout == "" {
		t.Fatalf("the compiled program gives %+v", want)
	}
	for _, mode := range backend.TempsNames {
		l := parseListing(t, output(t, p, "weir-parse -w p.c | weir-tac --temps="+mode))
		status := l.call(l.functions[l.globals["main"]], nil)
		expect(t, mode, harness.Result{Stdout: l.out.String(), Status: int(status)}, want)
		for _, f := range l.functions[1:] {
			temps[mode] += f.temps
		}
	}
	if temps["weighted"] > temps["stack"] || temps["stack"] >= temps["naive"] {
		t.Errorf("the modes take %v temporaries", temps)
	}
}

func TestListingOfAProgram(t *testing.T) { agree(t, harness.Process{}.Read(t, "testdata/listing.c")) }

func TestRandomListings(t *testing.T) {
	var functions, calls strings.Builder
	for seed, r := range seeds {
		fmt.Fprintf(&functions, "int f%d(int a, unsigned b, short c, int *p) {\n", seed)
		for range 4 {
			target := r.lvalue()
			fmt.Fprintf(&functions, "  if (%s) x = %s; else x += %s;\n", r.cExpr(2), r.cExpr(4), r.cExpr(3))
			fmt.Fprintf(&functions, "  y = (%s);\n", pick(r, target+"++", "--"+target, target+pick(r, " = ", " += ", " *= ", " ^= ")+r.cExpr(2)))
		}
		fmt.Fprintf(&functions, "  return x + 3 * y + %s;\n}\n", r.cExpr(3))
		fmt.Fprintf(&calls, "  printf(\"%%d\\n\", f%d(%d, -%d, %d, table + 1));\n", seed, r.number(), r.number(), r.number())
	}
	agree(t, `int printf(const char *, ...);
int x, y, table[8] = {5, -3, 9, 70000, -1};
struct { signed char c; unsigned short h; int low : 5; unsigned wide : 19; _Bool flag; } s = {-3, 60000, -9, 400000, 1};
int mix(int a, unsigned char b) { return a * 7 - b; }
`+functions.String()+"int main(void) {\n"+calls.String()+"}\n")
}

func (r random) lvalue() string {
	return pick(r, "a", "b", "c", "(*p)", "p[2]", "table[b & 7]", "s.c", "s.h", "s.low", "s.wide", "s.flag")
}

// cExpr has no side effects, so C's freedom of order changes nothing.
func (r random) cExpr(depth int) string {
	sub := func() string { return r.cExpr(depth - 1 - r.IntN(2)) }
	switch n := r.IntN(12); {
	case depth <= 0:
		return pick(r, r.lvalue(), r.lvalue(), fmt.Sprint(r.number()))
	case n == 0:
		return fmt.Sprintf("%s(%s)", pick(r, "-", "~", "!", "(signed char)", "(unsigned short)", "(unsigned)", "(_Bool)"), sub())
	case n == 1:
		return fmt.Sprintf("(%s ? %s : %s)", sub(), sub(), sub())
	case n == 2:
		return fmt.Sprintf("mix(%s, %s)", sub(), sub())
	case n == 3:
		return fmt.Sprintf("(%s %s ((%s & 15) + 1))", sub(), pick(r, "/", "%", "<<", ">>"), sub())
	case n == 4:
		return fmt.Sprintf("p[%s & 3]", sub())
	}
	return fmt.Sprintf("(%s %s %s)", sub(), pick(r, strings.Fields("+ + - - * * & | ^ < > <= >= == != && ||")...), sub())
}

func TestListingOfAnInvalidTree(t *testing.T) {
	var tree strings.Builder
	out := stream.NewWriter(&tree, stream.AST)
	check(t, out.Write(&astpb.Decl{Decl: &astpb.Decl_Function{Function: &astpb.Function{Type: 7}}}))
	check(t, out.Close())
	if r := pipe(t, harness.Process{Stdin: tree.String()}, "weir-tac"); r.Status != 1 || !strings.Contains(r.Stderr, "invalid AST") {
		t.Errorf("got %+v", r)
	}
}
