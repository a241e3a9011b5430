// Package languages tests the small languages and targets: their worked examples,
// and seeded random programs against interpreters that share no code with them.
package languages

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tetratelabs/wazero"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/tests/internal/harness"
)

var (
	first = flag.Uint64("first", 0, "the first seed")
	count = flag.Uint64("programs", 40, "the number of seeds")
)

func TestMain(m *testing.M) { harness.Main(m) }

type random struct{ *rand.Rand }

// seeds yields a source of randomness for each seed.
func seeds(yield func(uint64, random) bool) {
	for seed := *first; seed < *first+*count && yield(seed, random{rand.New(rand.NewPCG(seed, 0))}); {
		seed++
	}
}

func (r random) oneIn(n int) bool { return r.IntN(n) == 0 }

func pick[T any](r random, list ...T) T { return list[r.IntN(len(list))] }

// number is mostly small, and sometimes makes arithmetic wrap.
func (r random) number() int32 {
	if r.oneIn(6) {
		return pick(r, 1<<31-1, 1<<30, 65536, r.Int32())
	}
	return r.Int32N(10)
}

var inputs = []int32{0, 3, -7, 1<<31 - 1}

// apply is the meaning of the operators of all the small languages.
func apply(op string, x, y int32) int32 {
	truths := map[string]bool{"<": x < y, ">": x > y, "<=": x <= y, ">=": x >= y, "==": x == y, "!=": x != y}
	switch truth, compares := truths[op]; {
	case truth:
		return 1
	case compares:
		return 0
	case op == "+":
		return x + y
	case op == "-":
		return x - y
	case op == "*":
		return x * y
	case op == "/":
		return x / y
	}
	panic("no operator " + op)
}

// term is the text of an expression, with how tightly it binds.
type term struct {
	text  string
	binds int
}

const (
	open = iota // it reaches as far right as it can
	comparison
	sum
	product
	closed
)

var bindings = map[string]int{"+": sum, "-": sum, "*": product, "/": product}

func (t term) within(binds int) string {
	if t.binds < binds {
		return "(" + t.text + ")"
	}
	return t.text
}

// infix uses no more parentheses than it must.
func infix(x term, op string, y term) term {
	binds := max(bindings[op], comparison)
	return term{x.within(binds) + " " + op + " " + y.within(binds+1), binds}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func failOn(t testing.TB, source string) func(diag.Diagnostic) {
	return func(d diag.Diagnostic) { t.Errorf("%s\n%s", d, source) }
}

// compile returns a program's IR as the next stage of a pipe would get it.
func compile(t testing.TB, path, source string, level ir.Level) *ir.Unit {
	t.Helper()
	u, err := frontend.LanguageOf(path)(path, []byte(source), failOn(t, source))
	check(t, err)
	var stream bytes.Buffer
	check(t, irwire.Write(&stream, u))
	u, err = irwire.Read(&stream)
	check(t, err)
	check(t, middle.Optimize(u, &job.Job{Level: level, Verify: true}))
	return u
}

// library stands in for the C library, which would take longer to compile than a
// random program does.
const library = `unit "library"
func @_start() void {
entry:
  return
}
func @malloc(i32) i32 {
entry:
  %page = mem_grow.i32 2
  %address = shl.i32 %page, 16
  return %address
}
func @exit(i32) void {
entry:
  trap
}
func @fprintf(i32, i32, i32) i32 variadic {
entry:
  trap
}
data @stderr size 4 align 4 { }
`

// onWazero links a unit, and returns the function of its program.
func onWazero(t *testing.T, u *ir.Unit) func(input int32) (int32, error) {
	t.Helper()
	for _, s := range u.Symbols {
		if s.Name == ir.SmallProgram {
			s.ExportName = "run"
		}
	}
	support, err := irtext.Parse(library)
	check(t, err)
	options := &job.Job{Link: job.Link{Program: ir.Program{StackSize: 1 << 15}}, Verify: true}
	program, err := middle.Link(middle.LinkInputs{Objects: []*ir.Unit{u, support}}, options)
	check(t, err)
	parts, err := backend.Generate(program, &job.Job{Verify: true})
	check(t, err)
	binary, err := backend.Emit(parts, backend.Binary)
	check(t, err)
	engine := wazero.NewRuntimeWithConfig(t.Context(), wazero.NewRuntimeConfigInterpreter())
	module, err := engine.Instantiate(t.Context(), binary)
	check(t, err)
	return func(input int32) (int32, error) {
		results, err := module.ExportedFunction("run").Call(t.Context(), uint64(uint32(input)))
		if err != nil {
			return 0, err
		}
		return int32(results[0]), nil
	}
}

// pipe runs commands that "|" separates. All but the last must succeed.
func pipe(t *testing.T, p harness.Process, line string) harness.Result {
	t.Helper()
	command, rest, more := strings.Cut(line, "|")
	words := strings.Fields(command)
	if !more {
		return p.Run(t, words[0], words[1:]...)
	}
	return pipe(t, p.With(p.Output(t, words[0], words[1:]...)), rest)
}

// output is pipe for commands that all succeed.
func output(t *testing.T, p harness.Process, line string) string {
	t.Helper()
	r := pipe(t, p, line)
	if r.Status != 0 || r.Stderr != "" {
		t.Fatalf("%s: exit status %d\n%s", line, r.Status, r.Stderr)
	}
	return r.Stdout
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

var examples = harness.Process{Dir: "../../examples/languages"}
