package small

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
)

// Result holds what a program prints for a value of zero and for any other, as
// formats for printf.
type Result [2]string

// The results that the languages share.
var (
	Integer = Result{"%d", "%d"}
	Boolean = Result{"false", "true"}
)

// Runtime says what a program needs around it.
type Runtime struct {
	Result     Result
	NeedsInput bool // the argument may not be left out
	Heap       bool
}

// The main function hands its argument to the program, and prints the result.
const startText = `
func @` + ir.SmallProgram + `(i32) i32 internal noinline
func @printf(i32, i32) i32 variadic
func @fprintf(i32, i32, i32) i32 variadic
func @strtoll(i32, i32, i32) i64
func @exit(i32) void
data @stderr

func @main(i32, i32) i32 {
  %rest = slot 4 align 4
  %list = slot 4 align 4
entry:
  switch %0, wrong, 1: absent, 2: given
absent:
  branch NEEDED, wrong, run
given:
  %text = load.i32 %1 offset 4
  %wide = call.i64 @strtoll, %text, %rest, 10
  %number = wrap.i32 %wide
  %widened = extend_s.i64 %number
  %fits = eq.i32 %wide, %widened
  %end = load.i32 %rest
  %last = load.i32.u8 %end
  %whole = eq.i32 %last, 0
  %some = ne.i32 %end, %text
  %digits = and.i32 %whole, %some
  %good = and.i32 %digits, %fits
  branch %good, run, wrong
run:
  %input = phi.i32 absent: 0, given: %number
  %result = call.i32 @` + ir.SmallProgram + `, %input
  store %list, %result
  %format = select.i32 @.other, @.zero, %result
  %printed = call.i32 @printf, %format, %list variadic
  return 0
wrong:
  %file = load.i32 @stderr
  %said = call.i32 @fprintf, %file, @.usage, %1 variadic
  return 2
}
`

// Allocate names the function that takes a number of bytes from the heap.
const Allocate = "__allocate"

// Nothing is ever freed, so objects are cut from large pieces, with no headers.
const heapText = `
func @malloc(i32) i32
data @.free internal size 8 align 4 { }

func @` + Allocate + `(i32) i32 internal {
entry:
  %next = load.i32 @.free
  %left = load.i32 @.free offset 4
  %short = lt_u.i32 %left, %0
  branch %short, refill, cut
refill:
  %size = add.i32 %0, 65536
  %piece = call.i32 @malloc, %size
  branch %piece, cut, full
cut:
  %object = phi.i32 entry: %next, refill: %piece
  %room = phi.i32 entry: %left, refill: %size
  %after = add.i32 %object, %0
  %less = sub.i32 %room, %0
  store @.free, %after
  store @.free, %less offset 4
  return %object
full:
  %file = load.i32 @stderr
  %said = call.i32 @fprintf, %file, @.full, 0 variadic
  call @exit, 1
  unreachable
}
`

// NewProgram returns the empty function from a program's input to its result.
func NewProgram(start *ir.Pos) *ir.Func {
	f := ir.NewFunc(nil, []ir.Type{ir.I32})
	f.Start, f.Here = start, start
	return f
}

// Wrap returns a unit that runs the function from NewProgram.
func Wrap(program *ir.Func, r Runtime) *ir.Unit {
	text := `unit ""` + startText + line("zero", r.Result[0]) + line("other", r.Result[1]) +
		line("usage", "%s: error: expected one argument, an integer from -2147483648 to 2147483647")
	if r.Heap {
		text += heapText + line("full", "error: out of memory")
	}
	needed := "0"
	if r.NeedsInput {
		needed = "1"
	}
	u, err := irtext.Parse(strings.Replace(text, "NEEDED", needed, 1))
	if err != nil {
		panic(err)
	}
	u.Source, program.Sym = program.Start.File, Lookup(u, ir.SmallProgram)
	program.Sym.Func = program
	return u
}

func line(name, text string) string {
	return fmt.Sprintf("data @.%s internal size %d align 1 read_only mergeable { 0: %q }\n", name, len(text)+2, text+"\n")
}

// Lookup returns a symbol that Wrap has put in u.
func Lookup(u *ir.Unit, name string) *ir.Symbol {
	return u.Symbols[slices.IndexFunc(u.Symbols, func(s *ir.Symbol) bool { return s.Name == name })]
}
