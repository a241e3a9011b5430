// Package cgen writes seeded random C programs that check themselves. They are about
// memory: scopes, pointers chosen at run time, allocations that change type, restrict,
// pointers kept in integers, and all kinds of control flow and calls around these.
//
// A program has many small test functions, each in its own small subset of C. For
// each call of one, main prints a line with the function's name and a checksum of its
// result and of memory. If that is not the expected one, the line ends in " wrong",
// and the exit status is 1. The output is the same on LP64 and ILP32 little-endian targets.
//
// Every node of a function carries both its text and its meaning. The generator runs
// each statement that it adds on an abstract machine, which tracks lifetimes, bounds,
// initialisation, effective types and restrict, and keeps the statement only if the
// behaviour is defined. The same machine gives the expected checksums.
//
// Of the C library, the programs use only malloc, calloc, realloc, free, memcpy,
// memmove, memset, memcmp, setjmp, longjmp and write.
package cgen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

const testsPerProgram = 12

// A program is what its tests share.
type program struct {
	dice
	units     int
	names     int
	records   []*ctype
	heap      []*variable // pointers to the allocations that main makes
	variables []*variable
	scratch   []*variable // through which pointers escape
	seen      *variable   // a checksum that any function may add to
	buffers   []string    // for setjmp
	functions []*function
	tests     []*test
}

// Generate returns the files of a program, by name. Those that end in .c are to be
// compiled and linked together.
func Generate(seed uint64) map[string]string {
	p := &program{dice: dice{rand.New(rand.NewPCG(seed, 0))}}
	p.units = pick(p.dice, 1, 1, 1, 2, 2, 3)
	p.records = []*ctype{p.newStruct("S"), p.newStruct("T"), p.newUnion("U")}
	p.declareGlobals()
	for i := range testsPerProgram {
		g := p.newTest(fmt.Sprint("f", i))
		g.grow()
		p.tests, p.functions = append(p.tests, g.test), append(p.functions, g.functions...)
	}
	files := map[string]string{"program.h": p.header()}
	for unit := range p.units {
		files[fmt.Sprintf("unit%d.c", unit)] = p.unit(unit)
	}
	return files
}

// declareGlobals numbers the regions by their slots.
func (p *program) declareGlobals() {
	for slot := range 2 {
		p.heap = append(p.heap, &variable{name: fmt.Sprint("heap", slot), typ: voidT.pointer, slot: slot, global: true, reserved: true})
	}
	for _, t := range slices.Concat(slices.Repeat(slices.Compact(slices.Clone(numbers)), 2), p.records) {
		if p.chance(50) {
			t = arrayOf(t, min(pick(p.dice, 4, 4, 24), max(blockSize/t.size, 1)))
		}
		slot := len(p.heap) + len(p.variables)
		p.variables = append(p.variables, &variable{name: fmt.Sprint("g", slot), typ: t, slot: slot, global: true, addressable: true})
	}
	p.seen = &variable{name: "seen", typ: u32, global: true}
}

func (p *program) header() string {
	var out strings.Builder
	out.WriteString(prelude)
	if len(p.buffers) > 0 {
		fmt.Fprintf(&out, "#include <setjmp.h>\nextern jmp_buf %s;\n", strings.Join(p.buffers, ", "))
	}
	for _, t := range p.records {
		out.WriteString(t.definition())
	}
	for _, v := range slices.Concat(p.variables, p.scratch) {
		fmt.Fprintf(&out, "extern %s;\n", v.declaration())
	}
	for _, f := range p.functions {
		if !f.isStatic() {
			fmt.Fprintf(&out, "%s;\n", f.signature(f.name))
		}
		if f.indirect {
			fmt.Fprintf(&out, "extern %s;\n", f.signature("(*to_"+f.name+")"))
		}
	}
	return out.String()
}

func (p *program) unit(unit int) string {
	var out strings.Builder
	out.WriteString("#include \"program.h\"\n")
	functions := slices.DeleteFunc(slices.Clone(p.functions), func(f *function) bool { return f.unit != unit })
	for _, f := range functions {
		if f.isStatic() {
			fmt.Fprintf(&out, "%s%s;\n", f.prefix, f.signature(f.name))
		}
		if f.indirect {
			fmt.Fprintf(&out, "%s = %s;\n", f.signature("(*to_"+f.name+")"), f.name)
		}
	}
	for _, f := range functions {
		f.print(&out)
	}
	if unit == 0 {
		p.printMain(&out)
	}
	return out.String()
}

func (p *program) printMain(out *strings.Builder) {
	out.WriteString("\n")
	if len(p.buffers) > 0 {
		fmt.Fprintf(out, "jmp_buf %s;\n", strings.Join(p.buffers, ", "))
	}
	for _, v := range p.scratch {
		fmt.Fprintf(out, "%s;\n", v.declaration())
	}
	regions := strings.Repeat(fmt.Sprintf("{0, %d}, ", blockSize), len(p.heap))
	for _, v := range p.variables {
		fmt.Fprintf(out, "%s;\n", v.declaration())
		regions += fmt.Sprintf("{&%s, %d}, ", v.name, v.typ.size)
	}
	fmt.Fprintf(out, "static struct { void *start; int size; } regions[] = {%s};\n%s\nint main(void) {\n", regions, driver)
	for _, t := range p.tests {
		t.print(out)
	}
	out.WriteString("  return failed;\n}\n")
}
